#include <array>
#include <cmath>
#include <limits>
#include <numbers>

#include "runtime/core/conversions.h"
#include "runtime/core/function.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"
#include "runtime/ecma/optional_parts.h"
#include "runtime/platform/platform.h"
#include "support/compact_sqrt.h"

namespace jse::ecma {
namespace {

constexpr double kInfinite = std::numeric_limits<double>::infinity();
constexpr double kSqrtOfHalf = std::numbers::sqrt2 / 2;

JSE_INLINE_FOR_SPEED Value apply(Context& cx, const Arguments& args, double (*operation)(double)) {
  return Value::number(operation(numberArgument(cx, args, 0)));
}

template <double (*Operation)(double)>
Value unary(Context& cx, const Arguments& args) {
  return apply(cx, args, Operation);
}

template <double (*Operation)(double, double)>
Value binary(Context& cx, const Arguments& args) {
  const double left = numberArgument(cx, args, 0);
  return Value::number(Operation(left, numberArgument(cx, args, 1)));
}

template <double (*Operation)(double)>
Value rounding(Context& cx, const Arguments& args) {
  return tuning::kFastPaths && args[0].isInt32() ? args[0] : apply(cx, args, Operation);
}

// A build that saves memory derives the next few from others, to link less of the C library.

double roundUp(double value) {
  if (tuning::kSystemMath) {
    return std::ceil(value);
  }
  const double whole = std::trunc(value);
  return whole < value ? whole + 1 : whole;
}

double roundDown(double value) {
  return tuning::kSystemMath ? std::floor(value) : -roundUp(-value);
}

double squareRoot(double value) {
  return tuning::kSystemMath ? std::sqrt(value) : compactSqrt(value);
}

// Of a right triangle whose hypotenuse is 1.
double otherLeg(double leg) {
  return squareRoot((1 - leg) * (1 + leg));
}

double arcSine(double value) {
  return tuning::kSystemMath ? std::asin(value) : std::atan2(value, otherLeg(value));
}

double arcCosine(double value) {
  return tuning::kSystemMath ? std::acos(value) : std::atan2(otherLeg(value), value);
}

double tangent(double value) {
  return tuning::kSystemMath ? std::tan(value) : std::sin(value) / std::cos(value);
}

// Adding a half and taking the floor would round twice.
double roundHalfUp(double value) {
  const double above = roundUp(value);
  return above - 0.5 > value ? above - 1 : above;
}

// C gives 1 for these.
double power(double base, double exponent) {
  if (std::fabs(base) == 1 && !std::isfinite(exponent)) {
    return std::numeric_limits<double>::quiet_NaN();
  }
  return std::pow(base, exponent);
}

// -0 is below 0 here.
bool isBelow(double left, double right) {
  return left < right || (left == right && std::signbit(left));
}

Value extreme(Context& cx, const Arguments& args) {
  const bool greatest = args.variant<BuiltinId>() == BuiltinId::MathMax;
  if (tuning::kFastPaths && args.count() == 2 && args[0].isInt32() && args[1].isInt32()) {
    return (args[0].asInt32() > args[1].asInt32()) == greatest ? args[0] : args[1];
  }
  double best = greatest ? -kInfinite : kInfinite;
  for (uint32_t i = 0; i < args.count(); i++) {
    const double number = numberArgument(cx, args, i);
    if (std::isnan(number) || (greatest ? isBelow(best, number) : isBelow(number, best))) {
      best = number;
    }
  }
  return Value::number(best);
}

// SplitMix64, by Steele, Lea and Flood. It is not for secrets.
Value random(Context& cx, const Arguments& /*args*/) {
  if (cx.randomState == 0) {
    cx.randomState = platform::randomSeed();
  }
  cx.randomState += 0x9E3779B97F4A7C15;
  uint64_t bits = cx.randomState;
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
  bits ^= bits >> 31;
  return Value::fromDouble(static_cast<double>(bits >> 11) * 0x1p-53);
}

constexpr Candidate transcendental(const char* name, NativeCode code, uint8_t length) {
  return onlyIf(options::kTranscendentalMath,
                builtin::identified(name, code, length, BuiltinId::MathTranscendental));
}

constexpr auto kMathCandidates = std::to_array<Candidate>({
    builtin::constant("E", std::numbers::e),
    builtin::constant("LN10", std::numbers::ln10),
    builtin::constant("LN2", std::numbers::ln2),
    builtin::constant("LOG10E", std::numbers::log10e),
    builtin::constant("LOG2E", std::numbers::log2e),
    builtin::constant("PI", std::numbers::pi),
    builtin::constant("SQRT1_2", kSqrtOfHalf),
    builtin::constant("SQRT2", std::numbers::sqrt2),
    builtin::identified("abs", unary<std::fabs>, 1, BuiltinId::MathAbs),
    transcendental("acos", unary<arcCosine>, 1),
    transcendental("asin", unary<arcSine>, 1),
    transcendental("atan", unary<std::atan>, 1),
    transcendental("atan2", binary<std::atan2>, 2),
    builtin::identified("ceil", rounding<roundUp>, 1, BuiltinId::MathCeil),
    transcendental("cos", unary<std::cos>, 1),
    transcendental("exp", unary<std::exp>, 1),
    builtin::identified("floor", rounding<roundDown>, 1, BuiltinId::MathFloor),
    transcendental("log", unary<std::log>, 1),
    builtin::identified("max", extreme, 2, BuiltinId::MathMax),
    builtin::identified("min", extreme, 2, BuiltinId::MathMin),
    transcendental("pow", binary<power>, 2),
    builtin::identified("random", random, 0, BuiltinId::MathRandom),
    builtin::identified("round", rounding<roundHalfUp>, 1, BuiltinId::MathRound),
    transcendental("sin", unary<std::sin>, 1),
    builtin::identified("sqrt", unary<squareRoot>, 1, BuiltinId::MathSqrt),
    transcendental("tan", unary<tangent>, 1),
});
constexpr auto kMathProperties = presentOf<kMathCandidates>();

}  // namespace

constinit const BuiltinObject kMathObject = {.properties = kMathProperties};

}  // namespace jse::ecma
