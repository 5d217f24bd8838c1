#include <algorithm>
#include <array>
#include <span>

#include "runtime/core/context.h"
#include "runtime/core/conversions.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/string_methods.h"
#include "support/collation.h"

namespace jse::ecma {
namespace {

using ShortText = std::array<char32_t, 32>;

class InterruptPoller final : public Poller {
 public:
  explicit InterruptPoller(Context& cx) : cx_(cx) {}

  void poll() override { cx_.checkInterrupt(); }

 private:
  Context& cx_;
};

std::span<const char32_t> decomposed(Context& cx, String* string, ShortText& buffer) {
  InterruptPoller poller(cx);
  const TextView text = string->view(cx);
  const size_t length = decompose(text, buffer, poller);
  if (length <= buffer.size()) {
    return {buffer.data(), length};
  }
  const std::span<char32_t> larger(cx.heap.makeDataArray<char32_t>(length), length);
  decompose(text, larger, poller);
  return larger;
}

}  // namespace

Value stringLocaleCompare(Context& cx, const Arguments& args) {
  String* left = thisString(cx, args);
  String* right = stringArgument(cx, args, 0);
  if (!tuning::kRareBuiltins) {
    return Value::int32(std::clamp(compare(left->view(cx), right->view(cx)), -1, 1));
  }
  ShortText leftBuffer;
  ShortText rightBuffer;
  InterruptPoller poller(cx);
  return Value::int32(
      collate(decomposed(cx, left, leftBuffer), decomposed(cx, right, rightBuffer), poller));
}

}  // namespace jse::ecma
