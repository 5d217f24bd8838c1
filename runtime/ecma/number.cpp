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
  const Value number =
      args.count() == 0 ? Value::int32(0) : Value::number(numberArgument(cx, args, 0));
  return args.isConstruct() ? toObject(cx, number) : number;
}

Value numberValueOf(Context& cx, const Arguments& args) {
  if (tuning::kFastPaths && args.thisValue().isNumber()) {
    return args.thisValue();
  }
  return primitiveReceiver(cx, args, ObjectKind::Number, "a number");
}

int checkRange(Context& cx, double count, int least, int most, const char* name) {
  if (count < least || count > most) {
    throwError(cx, ErrorType::Range, "The % must be between % and %",
               {String::make(cx, name), Value::int32(least), Value::int32(most)});
  }
  return static_cast<int>(count);
}

Value toStringInRadix(Context& cx, const Arguments& args) {
  const Value number = numberValueOf(cx, args);
  const int radix =
      isMissing(args, 0) ? 10 : checkRange(cx, integerArgument(cx, args, 0), 2, kMaxRadix, "radix");
  if (radix == 10) {
    return toString(cx, number);
  }
  // A second pass writes what does not fit in the buffer.
  std::array<char, tuning::kFastPaths ? sizeof(LongNumberBuffer) : 0> buffer;
  const auto length = static_cast<uint32_t>(formatRadix(number.asNumber(), radix, buffer));
  if (tuning::kFastPaths && length <= buffer.size()) {
    return String::make(cx, TextView(buffer.data(), length));
  }
  std::span<char> units;
  String* result = String::allocate(cx, length, units);
  formatRadix(number.asNumber(), radix, units);
  return result;
}

Value numberToLocaleString(Context& cx, const Arguments& args) {
  return toString(cx, numberValueOf(cx, args));
}

// toFixed, toExponential and toPrecision.
Value toNotation(Context& cx, const Arguments& args) {
  const double number = numberValueOf(cx, args).asNumber();
  const double requested = integerArgument(cx, args, 0);
  const auto notation = args.variant<Notation>();
  std::optional<int> digits;
  if (notation == Notation::Fixed || (std::isfinite(number) && !isMissing(args, 0))) {
    const bool isPrecision = notation == Notation::General;
    digits = checkRange(cx, requested, isPrecision ? 1 : 0, kMaxRequestedDigits,
                        isPrecision ? "precision" : "number of digits");
  }
  LongNumberBuffer buffer;
  return String::make(cx, formatDecimal(number, notation, digits, buffer));
}

constexpr auto kNumberConstructorProperties = std::array{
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

constexpr auto kNumberPrototypeProperties = std::array{
    builtin::object("constructor", Intrinsic::NumberConstructor),
    builtin::method("toExponential", toNotation, 1, Notation::Exponential),
    builtin::method("toFixed", toNotation, 1, Notation::Fixed),
    builtin::method("toLocaleString", numberToLocaleString, 0),
    builtin::method("toPrecision", toNotation, 1, Notation::General),
    builtin::method("toString", toStringInRadix, 1),
    builtin::method("valueOf", numberValueOf, 0),
};

}  // namespace

constinit const BuiltinObject kNumberConstructor = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::constructor("Number", constructNumber, 1),
    .properties = kNumberConstructorProperties};

constinit const BuiltinObject kNumberPrototype = {.kind = ObjectKind::Number,
                                                  .properties = kNumberPrototypeProperties};

}  // namespace jse::ecma
