#include "runtime/core/operators.h"

#include <array>
#include <cmath>

#include "runtime/core/context.h"
#include "runtime/core/conversions.h"
#include "runtime/core/dialect_hooks.h"
#include "runtime/core/function.h"
#include "runtime/core/properties.h"

namespace jse {

Value add(Context& cx, Value left, Value right) {
  if (left.isObject() || right.isObject()) {
    left = toPrimitive(cx, left, Hint::Default);
    right = toPrimitive(cx, right, Hint::Default);
  }
  if (left.isString() || right.isString()) {
    return String::concat(cx, toString(cx, left), toString(cx, right));
  }
  return Value::number(toNumber(cx, left) + toNumber(cx, right));
}

namespace {

// Long division, in which every step is exact. It is a tenth of the size of the C library's fmod.
double moduloBySubtracting(double dividend, double divisor) {
  const double unit = std::fabs(divisor);
  double rest = std::fabs(dividend);
  if (unit == 0 || std::isnan(unit) || !std::isfinite(rest)) {
    return Value::nan().asDouble();
  }
  double multiple = unit;
  while (multiple <= rest - multiple) {
    multiple += multiple;
  }
  while (rest >= unit) {
    rest -= multiple <= rest ? multiple : 0;
    multiple *= 0.5;
  }
  return std::copysign(rest, dividend);
}

}  // namespace

double modulo(double dividend, double divisor) {
  if (!tuning::kFastPaths) {
    return moduloBySubtracting(dividend, divisor);
  }
  // fmod takes time for each bit of the quotient, and large whole numbers are common here.
  constexpr double kLimit = 9007199254740992;
  if (dividend > 0 && dividend < kLimit && divisor >= 1 && divisor < kLimit) {
    const auto wholeDividend = static_cast<int64_t>(dividend);
    const auto wholeDivisor = static_cast<int64_t>(divisor);
    if (static_cast<double>(wholeDividend) == dividend &&
        static_cast<double>(wholeDivisor) == divisor) {
      return static_cast<double>(wholeDividend % wholeDivisor);
    }
  }
  return std::fmod(dividend, divisor);
}

bool strictlyEqual(Context& cx, Value left, Value right) {
  if ((left.isDouble() || right.isDouble()) && left.isNumber() && right.isNumber()) {
    return left.asNumber() == right.asNumber();
  }
  if (left.isString() && right.isString()) {
    return left.asString()->equals(cx, right.asString());
  }
  return left.isIdenticalTo(right);
}

bool looselyEqual(Context& cx, Value left, Value right) {
  if (left.isNullish() || right.isNullish()) {
    return left.isNullish() && right.isNullish();
  }
  if (left.isObject() != right.isObject()) {
    return looselyEqual(cx, toPrimitive(cx, left, Hint::Default),
                        toPrimitive(cx, right, Hint::Default));
  }
  if (left.isObject() || (left.isString() && right.isString())) {
    return strictlyEqual(cx, left, right);
  }
  return toNumber(cx, left) == toNumber(cx, right);
}

bool sameValue(Context& cx, Value left, Value right) {
  if (left.isNumber() && right.isNumber()) {
    return Value::number(left.asNumber()).isIdenticalTo(Value::number(right.asNumber()));
  }
  return strictlyEqual(cx, left, right);
}

Ordering compareValues(Context& cx, Value left, Value right) {
  if (left.isInt32() && right.isInt32()) {
    const Ordering unequal = left.asInt32() < right.asInt32() ? Ordering::Less : Ordering::Greater;
    return left.asInt32() == right.asInt32() ? Ordering::Equal : unequal;
  }
  left = toPrimitive(cx, left, Hint::Number);
  right = toPrimitive(cx, right, Hint::Number);
  const bool areStrings = left.isString() && right.isString();
  const double a = areStrings ? compare(left.asString()->view(cx), right.asString()->view(cx))
                              : toNumber(cx, left);
  const double b = areStrings ? 0 : toNumber(cx, right);
  if (a == b) {
    return Ordering::Equal;
  }
  if (a < b) {
    return Ordering::Less;
  }
  return a > b ? Ordering::Greater : Ordering::Unordered;
}

bool instanceOf(Context& cx, Value value, Value constructor) {
  const InternalMethods* methods = exoticMethodsFor(cx, constructor);
  if (methods != nullptr && methods->hasInstance != nullptr) {
    if (const std::optional<bool> answer =
            methods->hasInstance(cx, constructor.asObject(), value)) {
      return *answer;
    }
  }
  if (!isCallable(constructor)) {
    throwTypeError(cx, "The right side of 'instanceof' is not a function, but %", constructor);
  }
  while (const auto* bound = as<BoundFunction>(constructor)) {
    constructor = bound->target;
  }
  if (!value.isObject()) {
    return false;
  }
  const Value prototype = getProperty(cx, constructor, names::prototype());
  if (!prototype.isObject()) {
    throwTypeError(cx, "The right side of 'instanceof' has % for its prototype", prototype);
  }
  return inheritsFrom(cx, value.asObject(), prototype.asObject());
}

bool isIn(Context& cx, Value key, Value object) {
  if (!object.isObject()) {
    throwError(cx, ErrorType::Type, "Cannot use 'in' to search for '%' in %", {key, object});
  }
  return hasProperty(cx, object.asObject(), toPropertyKey(cx, key));
}

String* typeNameString(tokfmt::TypeName type) {
  if (options::kBuffers && type == tokfmt::TypeName::Buffer) {
    return dialect::bufferTypeName();
  }
  using enum names::Id;
  constexpr std::array kIds = {undefined, object, boolean, number, string, function};
  return const_cast<String*>(&names::kAll[static_cast<size_t>(kIds[static_cast<size_t>(type)])]);
}

}  // namespace jse
