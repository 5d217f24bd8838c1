#include <algorithm>

#include "runtime/api/data_types.h"
#include "runtime/core/array_span.h"

using namespace jse;
using namespace jse::api;

namespace {

// A string or a buffer from some byte on, or an array from some element on.
struct OffsetReference : Reference {
  static const Access kAccess;

  OffsetReference(Context& cx, Reference* all, int64_t start)
      : Reference(cx, kAccess), whole(all), offset(start) {}

  size_t startIn(size_t size) const {
    return static_cast<size_t>(std::clamp<int64_t>(offset, 0, static_cast<int64_t>(size)));
  }

  Reference* whole;  // never another of these
  int64_t offset;
};

Value readPart(Context& cx, Reference& self) {
  const auto& part = static_cast<OffsetReference&>(self);
  const Value whole = part.whole->read(cx);
  if (whole.isString()) {
    const std::string_view text = whole.asString()->toUtf8(cx);
    return String::fromUtf8(cx, {text.begin() + part.startIn(text.size()), text.end()});
  }
  return options::kScriptEase && whole.isObject() ? shiftedArray(cx, whole.asObject(), part.offset)
                                                  : whole;
}

void writePart(Context& cx, Reference& self, Value value) {
  const auto& part = static_cast<OffsetReference&>(self);
  const Value whole = part.whole->read(cx);
  if (whole.isString() && value.isString()) {
    const std::string_view text = whole.asString()->toUtf8(cx);
    value = String::concat(
        cx, String::fromUtf8(cx, {text.begin(), text.begin() + part.startIn(text.size())}),
        value.asString());
  } else if (isBufferValue(whole) && isBufferValue(value)) {
    const std::span<const uint8_t> before = as<Buffer>(whole)->bytes();
    const std::span<const uint8_t> after = as<Buffer>(value)->bytes();
    Buffer* joined = Buffer::make(cx, before.first(part.startIn(before.size())));
    std::ranges::copy(after,
                      joined->reserve(cx, std::max<int64_t>(part.offset, 0), after.size()).begin());
    value = joined;
  }
  part.whole->write(cx, value);
}

constinit const Reference::Access OffsetReference::kAccess = {readPart, writePart};

Reference* shifted(Context& cx, Reference* reference, int64_t offset) {
  if (const auto* part = reference->tryAs<OffsetReference>()) {
    reference = part->whole;
    offset += part->offset;
  }
  return offset != 0 ? cx.heap.make<OffsetReference>(cx, reference, offset) : reference;
}

}  // namespace

jseVariable jseCreateSiblingVariable(jseContext jsecontext, jseVariable olderSiblingVar,
                                     slong elementOffsetFromOlderSibling) {
  const ApiCall call(jsecontext, __func__);
  const slong offset = elementOffsetFromOlderSibling;
  Variable* older = call.find(olderSiblingVar);
  if (older == nullptr ||
      !call.require(offset == static_cast<int32_t>(offset), "the offset is too large")) {
    return nullptr;
  }
  Reference* shared = call.share(*older->place);
  const bool isMade =
      shared != nullptr && call.run([&] { shared = shifted(call.cx(), shared, offset); });
  return isMade ? call.create(shared, Lifetime::Owned) : nullptr;
}
