#include "runtime/core/conversions.h"

#include <algorithm>

#include "runtime/core/context.h"
#include "runtime/core/properties.h"
#include "runtime/core/vm_hooks.h"

namespace jse {

Value toPrimitive(Context& cx, Value value, Hint hint) {
  if (!value.isObject()) {
    return value;
  }
  const bool prefersString = hint == Hint::String || (hint == Hint::Default &&
                                                      value.asObject()->kind() == ObjectKind::Date);
  const InternalMethods* methods = exoticMethodsFor(cx, value);
  if (methods != nullptr && methods->defaultValue != nullptr) [[unlikely]] {
    const Value answer = methods->defaultValue(cx, value.asObject(), prefersString);
    if (!answer.isHole()) {
      return answer;
    }
  }
  for (const bool useToString : {prefersString, !prefersString}) {
    const Value method = getProperty(cx, value, useToString ? names::toString() : names::valueOf());
    if (isCallable(method)) {
      const Value result = call(cx, method, value);
      if (!result.isObject()) {
        return result;
      }
    }
  }
  throwTypeError(cx, "Cannot convert object to primitive value");
}

double detail::toNumberSlowly(Context& cx, Value value) {
  if (value.isObject()) {
    return toNumber(cx, toPrimitive(cx, value, Hint::Number));
  }
  if (value.isString()) {
    return parseNumber(value.asString()->view(cx));
  }
  if (value.isUndefined()) {
    return Value::nan().asDouble();
  }
  return value.asBoolean() ? 1 : 0;
}

String* detail::toStringSlowly(Context& cx, Value value) {
  if (value.isNumber()) {
    NumberBuffer buffer;
    return String::make(cx, formatNumber(value.asNumber(), buffer));
  }
  if (value.isObject()) {
    return toString(cx, toPrimitive(cx, value, Hint::String));
  }
  if (value.isBoolean()) {
    return value.asBoolean() ? names::trueWord() : names::falseWord();
  }
  return value.isNull() ? names::null() : names::undefined();
}

Object* detail::toObjectSlowly(Context& cx, Value value) {
  if (value.isNullish()) {
    throwTypeError(cx, "Cannot convert % to an object", value);
  }
  Object* prototype = firstHolder(cx, value);
  return Wrapper::make(cx, prototype->kind(), prototype, value);
}

double toInteger(Context& cx, Value value) {
  if (value.isInt32()) {
    return value.asInt32();
  }
  const double number = toNumber(cx, value);
  // Adding zero turns -0 into 0.
  return std::isnan(number) ? 0 : std::trunc(number) + 0.0;
}

uint64_t toLength(Context& cx, Value value) {
  constexpr double kMaxSafeInteger = 9007199254740991;
  return static_cast<uint64_t>(std::clamp(toInteger(cx, value), 0.0, kMaxSafeInteger));
}

uint64_t toRelativeIndex(Context& cx, Value value, uint64_t length) {
  const double position = toInteger(cx, value);
  const auto limit = static_cast<double>(length);
  return static_cast<uint64_t>(std::clamp(position < 0 ? limit + position : position, 0.0, limit));
}

PropertyKey toPropertyKey(Context& cx, Value value) {
  if (value.isDouble()) {
    value = Value::number(value.asDouble());
  }
  if (value.isInt32() && value.asInt32() >= 0) {
    return PropertyKey::index(static_cast<uint32_t>(value.asInt32()));
  }
  return PropertyKey::fromString(cx, toString(cx, value));
}

}  // namespace jse
