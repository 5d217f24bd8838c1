#pragma once

// The language's type conversions.

#include <cmath>
#include <cstdint>

#include "runtime/core/object.h"
#include "runtime/core/property_key.h"
#include "support/number_text.h"

namespace jse {

enum class Hint : uint8_t { Default, Number, String };
Value toPrimitive(Context& cx, Value value, Hint hint);

inline bool toBoolean(Value value) {
  if (value.isBoolean()) {
    return value.asBoolean();
  }
  if (value.isNumber()) {
    return value.isInt32() ? value.asInt32() != 0 : std::fabs(value.asDouble()) > 0;
  }
  return value.isObject() || (value.isString() && value.asString()->length() != 0);
}

namespace detail {
double toNumberSlowly(Context& cx, Value value);
String* toStringSlowly(Context& cx, Value value);
Object* toObjectSlowly(Context& cx, Value value);
}  // namespace detail

inline double toNumber(Context& cx, Value value) {
  return value.isNumber() ? value.asNumber() : detail::toNumberSlowly(cx, value);
}

inline int32_t toInt32(Context& cx, Value value) {
  return value.isInt32() ? value.asInt32() : wrapToInt32(toNumber(cx, value));
}

inline uint32_t toUint32(Context& cx, Value value) {
  return static_cast<uint32_t>(toInt32(cx, value));
}

// ToIntegerOrInfinity.
double toInteger(Context& cx, Value value);
uint64_t toLength(Context& cx, Value value);
// A position as `slice` takes it: a negative one counts from the end, and it is kept in range.
uint64_t toRelativeIndex(Context& cx, Value value, uint64_t length);

inline String* toString(Context& cx, Value value) {
  return value.isString() ? value.asString() : detail::toStringSlowly(cx, value);
}

inline Object* toObject(Context& cx, Value value) {
  return value.isObject() ? value.asObject() : detail::toObjectSlowly(cx, value);
}

PropertyKey toPropertyKey(Context& cx, Value value);

}  // namespace jse
