#include <array>
#include <cmath>
#include <limits>

#include "runtime/core/conversions.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"
#include "support/ascii.h"
#include "support/number_text.h"

namespace jse::ecma {
namespace {

using Limits = std::numeric_limits<double>;
constexpr double kMaxValue = Limits::max();
constexpr double kMinValue = Limits::denorm_min();
constexpr double kNotANumber = Limits::quiet_NaN();
constexpr double kPositiveInfinity = Limits::infinity();
constexpr double kNegativeInfinity = -Limits::infinity();
constexpr double kEpsilon = Limits::epsilon();
constexpr double kMaxSafeInteger = 9007199254740991;
constexpr double kMinSafeInteger = -kMaxSafeInteger;

Value constructNumber(Context& cx, const Arguments& args) {
  const Value number = args.count() == 0 ? Value::int32(0) : Value::number(toNumber(cx, args[0]));
  return args.isConstruct() ? toObject(cx, number) : number;
}

Value valueOf(Context& cx, const Arguments& args) {
  const Wrapper* wrapper = as<Wrapper>(args.thisValue());
  if (wrapper != nullptr && wrapper->kind() == ObjectKind::Number) {
    return wrapper->primitive;
  }
  if (!args.thisValue().isNumber()) {
    throwWrongValue(cx, args, "a number", args.thisValue());
  }
  return args.thisValue();
}

int checkRange(Context& cx, double count, int least, int most, const char* name) {
  if (count < least || count > most) {
    throwError(cx, ErrorType::Range, "The % must be between % and %",
               {String::make(cx, name), Value::int32(least), Value::int32(most)});
  }
  return static_cast<int>(count);
}

Value toStringInRadix(Context& cx, const Arguments& args) {
  const Value number = valueOf(cx, args);
  const int radix =
      args[0].isUndefined() ? 10 : checkRange(cx, toInteger(cx, args[0]), 2, kMaxRadix, "radix");
  if (radix == 10) {
    return toString(cx, number);
  }
  LongNumberBuffer buffer;
  const auto length = static_cast<uint32_t>(formatRadix(number.asNumber(), radix, buffer));
  if (length <= buffer.size()) {
    return String::make(cx, TextView(buffer.data(), length));
  }
  std::span<char> units;
  String* result = String::allocate(cx, length, units);
  formatRadix(number.asNumber(), radix, units);
  return result;
}

Value toLocaleString(Context& cx, const Arguments& args) {
  return toString(cx, valueOf(cx, args));
}

Value toFixed(Context& cx, const Arguments& args) {
  const double number = valueOf(cx, args).asNumber();
  const int digits =
      checkRange(cx, toInteger(cx, args[0]), 0, kMaxRequestedDigits, "number of digits");
  LongNumberBuffer buffer;
  return String::make(cx, formatFixed(number, digits, buffer));
}

Value toExponential(Context& cx, const Arguments& args) {
  const double number = valueOf(cx, args).asNumber();
  const double requested = toInteger(cx, args[0]);
  std::optional<int> digits;
  if (std::isfinite(number) && !args[0].isUndefined()) {
    digits = checkRange(cx, requested, 0, kMaxRequestedDigits, "number of digits");
  }
  LongNumberBuffer buffer;
  return String::make(cx, formatExponential(number, digits, buffer));
}

Value toPrecision(Context& cx, const Arguments& args) {
  const Value number = valueOf(cx, args);
  const double requested = toInteger(cx, args[0]);
  if (args[0].isUndefined() || !std::isfinite(number.asNumber())) {
    return toString(cx, number);
  }
  const int precision = checkRange(cx, requested, 1, kMaxRequestedDigits, "precision");
  LongNumberBuffer buffer;
  return String::make(cx, formatPrecision(number.asNumber(), precision, buffer));
}

constexpr std::array kConstructorProperties = {
    builtin::prototype(Intrinsic::NumberPrototype),
    builtin::constant("MAX_VALUE", kMaxValue),
    builtin::constant("MIN_VALUE", kMinValue),
    builtin::constant("NaN", kNotANumber),
    builtin::constant("NEGATIVE_INFINITY", kNegativeInfinity),
    builtin::constant("POSITIVE_INFINITY", kPositiveInfinity),
    builtin::constant("EPSILON", kEpsilon),
    builtin::constant("MAX_SAFE_INTEGER", kMaxSafeInteger),
    builtin::constant("MIN_SAFE_INTEGER", kMinSafeInteger),
};

constexpr std::array kPrototypeProperties = {
    builtin::object("constructor", Intrinsic::NumberConstructor),
    builtin::method("toExponential", toExponential, 1),
    builtin::method("toFixed", toFixed, 1),
    builtin::method("toLocaleString", toLocaleString, 0),
    builtin::method("toPrecision", toPrecision, 1),
    builtin::method("toString", toStringInRadix, 1),
    builtin::method("valueOf", valueOf, 0),
};

}  // namespace

constinit const BuiltinObject kNumberConstructor = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::constructor("Number", constructNumber, 1),
    .properties = kConstructorProperties};

constinit const BuiltinObject kNumberPrototype = {.kind = ObjectKind::Number,
                                                  .properties = kPrototypeProperties};

}  // namespace jse::ecma
