#include "runtime/core/property_key.h"

#include "runtime/core/context.h"
#include "runtime/core/conversions.h"
#include "support/array_index.h"

namespace jse {

PropertyKey PropertyKey::fromString(Context& cx, String* string) {
  if (string->isName()) {
    return string;
  }
  const std::optional<uint32_t> number = parseArrayIndex(string->view(cx));
  return number && *number <= kMaxIndex ? index(*number) : cx.atoms.intern(cx, string);
}

PropertyKey PropertyKey::fromText(Context& cx, TextView text) {
  const std::optional<uint32_t> number = parseArrayIndex(text);
  return number && *number <= kMaxIndex ? index(*number) : cx.atoms.intern(cx, text);
}

PropertyKey PropertyKey::fromInteger(Context& cx, uint64_t integer) {
  if (integer <= kMaxIndex) {
    return index(static_cast<uint32_t>(integer));
  }
  return toPropertyKey(cx, Value::number(static_cast<double>(integer)));
}

std::optional<uint32_t> PropertyKey::arrayIndex() const {
  if (isIndex()) {
    return asIndex();
  }
  constexpr uint32_t kDigitsAboveMaxIndex = 10;
  return asName()->length() == kDigitsAboveMaxIndex ? parseArrayIndex(asName()->flatView())
                                                    : std::nullopt;
}

String* PropertyKey::toString(Context& cx) const {
  return isIndex() ? jse::toString(cx, Value::uint32(asIndex())) : asName();
}

}  // namespace jse
