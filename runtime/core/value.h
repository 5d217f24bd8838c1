#pragma once

#include <bit>
#include <cstdint>
#include <limits>

#include "support/assert.h"

namespace jse {

class Object;
class String;

// Any script value, in 64 bits.
//
//   FFFE 0000 iiii iiii   an int32
//   0002 .... to FFFA ..  a double, plus 2^49; every NaN is a canonical one
//   0000 pppp pppp pppp   a pointer or a constant, told apart by the three low bits
//
// A pointer is within a few bytes of what it points to, so a conservative collector sees it.
class Value {
 public:
  // Where a pointer has 32 bits, the upper word alone tells the three apart, which takes less code.
  static constexpr uint64_t kDoubleOffset = uint64_t{1} << (sizeof(uintptr_t) == 4 ? 32 : 49);
  static constexpr uint64_t kInt32Tag = -kDoubleOffset;
  static constexpr uint64_t kTagMask = kInt32Tag | 7;
  // Tag 3 is kept for symbols.
  static constexpr uint64_t kObjectTag = 0;
  static constexpr uint64_t kStringTag = 1;
  static constexpr uint64_t kInternalTag = 4;
  // Each pair differs in one bit.
  static constexpr uint64_t kPairBit = 8;
  static constexpr uint64_t kNull = 0x02;
  static constexpr uint64_t kUndefined = kNull | kPairBit;
  static constexpr uint64_t kFalse = 0x12;
  static constexpr uint64_t kTrue = kFalse | kPairBit;

  Value() = default;
  Value(Object* object) : bits_(reinterpret_cast<uintptr_t>(object)) { JSE_ASSERT(isObject()); }
  Value(String* string) : bits_(reinterpret_cast<uintptr_t>(string) + kStringTag) {
    JSE_ASSERT(isString());
  }

  static constexpr Value fromBits(uint64_t bits) { return Value(bits, Raw{}); }
  static constexpr Value undefined() { return fromBits(kUndefined); }
  static constexpr Value null() { return fromBits(kNull); }
  static constexpr Value boolean(bool value) { return fromBits(value ? kTrue : kFalse); }
  static constexpr Value int32(int32_t value) {
    return fromBits(kInt32Tag | static_cast<uint32_t>(value));
  }
  static constexpr Value uint32(uint32_t value) {
    return value <= INT32_MAX ? int32(static_cast<int32_t>(value)) : fromDouble(value);
  }
  static constexpr Value nan() { return fromDouble(std::numeric_limits<double>::quiet_NaN()); }

  // For the result of arithmetic on values, which is never an unusual NaN. It stays a double.
  static constexpr Value fromDouble(double value) {
    JSE_ASSERT(std::bit_cast<uint64_t>(value) < kInt32Tag - kDoubleOffset);
    return fromBits(std::bit_cast<uint64_t>(value) + kDoubleOffset);
  }

  // For any double. It becomes an int32 if that loses nothing.
  static Value number(double value) {
    if (value >= INT32_MIN && value <= INT32_MAX) {
      const auto integer = static_cast<int32_t>(value);
      const bool exact =
          std::bit_cast<uint64_t>(static_cast<double>(integer)) == std::bit_cast<uint64_t>(value);
      return exact ? int32(integer) : fromDouble(value);
    }
    return value == value ? fromDouble(value) : nan();
  }

  // No value: a gap in an array, or "not there". It is all zeros, as new memory is. Scripts never
  // see it, and the type tests below must not be asked about it.
  static constexpr Value hole() { return fromBits(0); }

  // Something of the engine's own in a slot. Scripts never see these either.
  template <typename T>
  static Value internal(T* pointer) {
    JSE_ASSERT((reinterpret_cast<uintptr_t>(pointer) & kTagMask) == 0);
    return fromBits(reinterpret_cast<uintptr_t>(pointer) + kInternalTag);
  }

  constexpr uint64_t bits() const { return bits_; }
  constexpr bool isHole() const { return bits_ == 0; }
  constexpr bool isUndefined() const { return bits_ == kUndefined; }
  constexpr bool isNull() const { return bits_ == kNull; }
  constexpr bool isNullish() const { return (bits_ & ~kPairBit) == kNull; }
  constexpr bool isBoolean() const { return (bits_ & ~kPairBit) == kFalse; }
  constexpr bool isInt32() const { return bits_ >= kInt32Tag; }
  constexpr bool isNumber() const { return (bits_ & kInt32Tag) != 0; }
  constexpr bool isDouble() const { return isNumber() && !isInt32(); }
  constexpr bool isObject() const { return (bits_ & kTagMask) == kObjectTag; }
  constexpr bool isString() const { return (bits_ & kTagMask) == kStringTag; }
  constexpr bool isInternal() const { return (bits_ & kTagMask) == kInternalTag; }

  constexpr bool asBoolean() const { return bits_ == kTrue; }
  constexpr int32_t asInt32() const {
    JSE_ASSERT(isInt32());
    return static_cast<int32_t>(bits_);
  }
  constexpr double asDouble() const {
    JSE_ASSERT(isDouble());
    return std::bit_cast<double>(bits_ - kDoubleOffset);
  }
  constexpr double asNumber() const { return isInt32() ? asInt32() : asDouble(); }
  Object* asObject() const {
    JSE_ASSERT(isObject());
    return reinterpret_cast<Object*>(static_cast<uintptr_t>(bits_));
  }
  String* asString() const {
    JSE_ASSERT(isString());
    return reinterpret_cast<String*>(static_cast<uintptr_t>(bits_ - kStringTag));
  }
  template <typename T>
  T* asInternal() const {
    JSE_ASSERT(isInternal());
    return reinterpret_cast<T*>(static_cast<uintptr_t>(bits_ - kInternalTag));
  }

  // The same bits. For the language's equalities see operators.h.
  constexpr bool isIdenticalTo(Value other) const { return bits_ == other.bits_; }

 private:
  struct Raw {};
  constexpr Value(uint64_t bits, Raw /*unused*/) : bits_(bits) {}

  uint64_t bits_;
};

}  // namespace jse
