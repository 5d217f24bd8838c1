#pragma once

#include <cstdint>
#include <optional>

#include "runtime/core/string.h"
#include "runtime/core/value.h"
#include "support/assert.h"

namespace jse {

// A property's name in one word: an index up to kMaxIndex, or an atom that does not spell one.
class PropertyKey {
 public:
  static constexpr uint32_t kMaxIndex = INT32_MAX;

  // No property has this key.
  constexpr PropertyKey() = default;
  // Only for a string whose isName() holds, as it does for all of `names`.
  PropertyKey(String* name) : bits_(reinterpret_cast<uintptr_t>(name)) {
    JSE_ASSERT(name == nullptr || name->isName());
  }

  static constexpr PropertyKey index(uint32_t index) {
    JSE_ASSERT(index <= kMaxIndex);
    PropertyKey key;
    key.bits_ = uintptr_t{index} << 1 | 1;
    return key;
  }
  static PropertyKey fromString(Context& cx, String* string);
  static PropertyKey fromText(Context& cx, TextView text);
  // For any integer up to 2^53.
  static PropertyKey fromInteger(Context& cx, uint64_t integer);

  constexpr bool isNone() const { return bits_ == 0; }
  constexpr bool isIndex() const { return (bits_ & 1) != 0; }
  constexpr uint32_t asIndex() const {
    JSE_ASSERT(isIndex());
    return static_cast<uint32_t>(bits_ >> 1);
  }
  String* asName() const {
    JSE_ASSERT(!isIndex());
    return reinterpret_cast<String*>(bits_);
  }

  // An array index may be as high as 2^32 - 2. Those above kMaxIndex are kept as names.
  std::optional<uint32_t> arrayIndex() const;

  String* toString(Context& cx) const;
  uint32_t hash() const { return isIndex() ? (asIndex() * 0x9E3779B1) >> 7 : asName()->hash(); }

  constexpr bool operator==(const PropertyKey&) const = default;

 private:
  uintptr_t bits_ = 0;
};

}  // namespace jse
