#include <algorithm>

#include "runtime/api/data_types.h"
#include "runtime/api/text_calls.h"
#include "runtime/dialects/scriptease/core/array_span.h"

using namespace jse;
using namespace jse::api;

namespace {

// A string or a buffer from some byte or unit on, or an array from some element on.
template <Counting Measure>
struct OffsetReference : Reference {
  static const Access kAccess;

  OffsetReference(Context& cx, Reference* all, int64_t start)
      : Reference(cx, kAccess), whole(all), offset(start) {}

  size_t startIn(size_t size) const {
    return static_cast<size_t>(std::clamp<int64_t>(offset, 0, static_cast<int64_t>(size)));
  }

  String* before(Context& cx, String* string) const {
    if (Measure == Counting::Units) {
      return string->slice(cx, 0, static_cast<uint32_t>(startIn(string->length())));
    }
    const std::string_view text = string->toUtf8(cx);
    return String::fromUtf8(cx, {text.begin(), text.begin() + startIn(text.size())});
  }

  String* from(Context& cx, String* string) const {
    if (Measure == Counting::Units) {
      return string->slice(cx, static_cast<uint32_t>(startIn(string->length())), string->length());
    }
    const std::string_view text = string->toUtf8(cx);
    return String::fromUtf8(cx, {text.begin() + startIn(text.size()), text.end()});
  }

  Reference* whole;  // never another that counts as this does
  int64_t offset;
};

template <Counting Measure>
Value readPart(Context& cx, Reference& self) {
  const auto& part = static_cast<OffsetReference<Measure>&>(self);
  const Value whole = part.whole->read(cx);
  if (whole.isString()) {
    return part.from(cx, whole.asString());
  }
  return options::kScriptEase && whole.isObject() ? shiftedArray(cx, whole.asObject(), part.offset)
                                                  : whole;
}

template <Counting Measure>
void writePart(Context& cx, Reference& self, Value value) {
  const auto& part = static_cast<OffsetReference<Measure>&>(self);
  const Value whole = part.whole->read(cx);
  if (whole.isString() && value.isString()) {
    value = String::concat(cx, part.before(cx, whole.asString()), value.asString());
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

template <Counting Measure>
constinit const Reference::Access OffsetReference<Measure>::kAccess = {readPart<Measure>,
                                                                       writePart<Measure>};

template <Counting Measure>
Reference* shifted(Context& cx, Reference* reference, int64_t offset) {
  if (const auto* part = reference->tryAs<OffsetReference<Measure>>()) {
    reference = part->whole;
    offset += part->offset;
  }
  return offset != 0 ? cx.heap.make<OffsetReference<Measure>>(cx, reference, offset) : reference;
}

}  // namespace

template <Counting Measure>
jseVariable api::createSibling(const ApiCall& call, jseVariable olderSibling, slong offset) {
  Variable* older = call.find(olderSibling);
  if (older == nullptr ||
      !call.require(offset == static_cast<int32_t>(offset), "the offset is too large")) {
    return nullptr;
  }
  Reference* shared = call.share(*older->place);
  const bool isMade =
      shared != nullptr && call.run([&] { shared = shifted<Measure>(call.cx(), shared, offset); });
  return isMade ? call.create(shared, Lifetime::Owned) : nullptr;
}

template jseVariable api::createSibling<Counting::Units>(const ApiCall&, jseVariable, slong);

jseVariable jseCreateSiblingVariable(jseContext jsecontext, jseVariable olderSiblingVar,
                                     slong elementOffsetFromOlderSibling) {
  return createSibling<Counting::Bytes>({jsecontext, __func__}, olderSiblingVar,
                                        elementOffsetFromOlderSibling);
}
