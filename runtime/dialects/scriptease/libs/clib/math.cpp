#include <algorithm>
#include <cmath>

#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/state.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "runtime/platform/platform.h"

namespace jse::libs::clib {
namespace {

// As C's library does, but for this context's errno.
Value checked(Context& cx, double result, double x, double y = 0) {
  if (std::isnan(result) && !std::isnan(x) && !std::isnan(y)) {
    state(cx).errorNumber = EDOM;
  } else if (std::isinf(result) && std::isfinite(x) && std::isfinite(y)) {
    state(cx).errorNumber = ERANGE;
  }
  return Value::number(result);
}

template <double (*Function)(double)>
Value unary(Context& cx, const Arguments& args) {
  const double x = toNumber(cx, args[0]);
  return checked(cx, Function(x), x);
}

template <double (*Function)(double, double)>
Value binary(Context& cx, const Arguments& args) {
  const double x = toNumber(cx, args[0]);
  const double y = toNumber(cx, args[1]);
  return checked(cx, Function(x, y), x, y);
}

enum class Extreme : uint8_t { Least, Greatest };

Value extreme(Context& cx, const Arguments& args) {
  double result = toNumber(cx, args[0]);
  for (const Value each : args.from(1)) {
    const double number = toNumber(cx, each);
    const bool wins = args.variant<Extreme>() == Extreme::Least ? number < result : number > result;
    result = wins || std::isnan(number) ? number : result;
  }
  return Value::number(result);
}

Value divide(Context& cx, const Arguments& args) {
  const double numerator = toInteger(cx, args[0]);
  const double denominator = toInteger(cx, args[1]);
  if (denominator == 0) {
    throwRangeError(cx, "Division by zero");
  }
  const double remainder = std::fmod(numerator, denominator);
  Object* result = Object::make(cx);
  // Adding zero turns -0 into 0.
  setMember(cx, result, "quot", Value::number((numerator - remainder) / denominator + 0.0));
  setMember(cx, result, "rem", Value::number(remainder + 0.0));
  return result;
}

Value splitExponent(Context& cx, const Arguments& args) {
  int exponent = 0;
  const double mantissa = std::frexp(toNumber(cx, args[0]), &exponent);
  assign(cx, args[1], Value::int32(exponent));
  return Value::number(mantissa);
}

Value joinExponent(Context& cx, const Arguments& args) {
  const double mantissa = toNumber(cx, args[0]);
  const double exponent = std::clamp<double>(toInteger(cx, args[1]), INT16_MIN, INT16_MAX);
  return checked(cx, std::ldexp(mantissa, static_cast<int>(exponent)), mantissa);
}

Value splitFraction(Context& cx, const Arguments& args) {
  double whole = 0;
  const double fraction = std::modf(toNumber(cx, args[0]), &whole);
  assign(cx, args[1], Value::number(whole));
  return Value::number(fraction);
}

// A linear congruential generator with Knuth's constants, so a seed gives the same on any system.
Value nextRandom(Context& cx, const Arguments& /*args*/) {
  uint64_t& random = state(cx).randomState;
  random = random * 6364136223846793005U + 1442695040888963407U;
  return Value::int32(static_cast<int32_t>(random >> 33) & kLargestRandom);
}

Value seedRandom(Context& cx, const Arguments& args) {
  state(cx).randomState = args[0].isUndefined() ? platform::randomSeed() : toUint32(cx, args[0]);
  return Value::undefined();
}

constexpr std::array kAllMathFunctions = {
    secure("abs", unary<::fabs>, 1),
    secure("labs", unary<::fabs>, 1),
    secure("fabs", unary<::fabs>, 1),
    secure("ceil", unary<::ceil>, 1),
    secure("floor", unary<::floor>, 1),
    secure("sqrt", unary<::sqrt>, 1),
    secure("exp", unary<::exp>, 1),
    secure("log", unary<::log>, 1),
    secure("log10", unary<::log10>, 1),
    secure("sin", unary<::sin>, 1),
    secure("cos", unary<::cos>, 1),
    secure("tan", unary<::tan>, 1),
    secure("asin", unary<::asin>, 1),
    secure("acos", unary<::acos>, 1),
    secure("atan", unary<::atan>, 1),
    secure("sinh", unary<::sinh>, 1),
    secure("cosh", unary<::cosh>, 1),
    secure("tanh", unary<::tanh>, 1),
    secure("atan2", binary<::atan2>, 2),
    secure("fmod", binary<::fmod>, 2),
    secure("pow", binary<::pow>, 2),
    secure("min", extreme, 1, Extreme::Least),
    secure("max", extreme, 1, Extreme::Greatest),
    secure("div", divide, 2),
    secure("ldiv", divide, 2),
    secure("frexp", splitExponent, 1).byReference(1),
    secure("ldexp", joinExponent, 2),
    secure("modf", splitFraction, 1).byReference(1),
    secure("rand", nextRandom, 0),
    secure("srand", seedRandom, 0),
};
constexpr auto kMathFunctions = builtIn("CLIB", kAllMathFunctions);

}  // namespace

Functions mathFunctions() {
  return kMathFunctions.span();
}

}  // namespace jse::libs::clib
