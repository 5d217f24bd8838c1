// Lang and Float.

#include <chrono>
#include <cmath>
#include <limits>

#include "compat/wml/core/operators.h"
#include "compat/wml/libraries/libraries.h"

namespace jse::wml {
namespace {

Value absolute(const LibraryCall& call) {
  const Value number = call[0].toNumber();
  return number.isValid() && number.asNumber() < 0 ? applyUnary(Op::Negate, number) : number;
}

// The first wins a tie, and each keeps its own type.
template <Op Beats>
Value extreme(const LibraryCall& call) {
  const Value first = call[0].toNumber();
  const Value second = call[1].toNumber();
  const Value secondWins = applyBinary(Beats, second, first);
  if (!secondWins.isValid()) {
    return {};
  }
  return secondWins.asBoolean() ? second : first;
}

Value parseIntegerStart(const LibraryCall& call) {
  return parseInteger(call[0].toString().asString(), Extent::Start);
}

Value parseFloatStart(const LibraryCall& call) {
  return parseFloat(call[0].toString().asString(), Extent::Start);
}

Value isInteger(const LibraryCall& call) {
  return Value::boolean(parseIntegerStart(call).isValid());
}

Value isFloat(const LibraryCall& call) {
  return kHasFloats ? Value::boolean(parseFloatStart(call).isValid()) : Value();
}

template <int32_t Number>
Value constant(const LibraryCall& /*call*/) {
  return Value::integer(Number);
}

Value hasFloats(const LibraryCall& /*call*/) {
  return Value::boolean(kHasFloats);
}

Value exitScript(const LibraryCall& call) {
  throw Exit{call[0]};
}

Value abortScript(const LibraryCall& call) {
  const std::string reason = call[0].isValid() ? toUtf8(call[0].toString().asString()) : "invalid";
  throw Failure{WS_ERR_ABORT, std::string("the script has aborted: ").append(reason)};
}

// Knuth's linear congruential generator, so that a seed gives the same numbers on every system.
Value nextRandom(const LibraryCall& call) {
  const std::optional<int32_t> highest = truncated(call[0]);
  if (!highest || *highest < 0) {
    return {};
  }
  std::optional<uint64_t>& state = call.context.randomState;
  if (!state) {
    state = std::chrono::system_clock::now().time_since_epoch().count();
  }
  state = *state * 6364136223846793005U + 1442695040888963407U;
  const uint64_t choices = static_cast<uint64_t>(*highest) + 1;
  return Value::integer(static_cast<int64_t>((*state >> 32) * choices >> 32));
}

Value seedRandom(const LibraryCall& call) {
  const std::optional<int32_t> seed = truncated(call[0]);
  if (!seed) {
    return {};
  }
  call.context.randomState = *seed >= 0 ? std::optional<uint64_t>(*seed) : std::nullopt;
  return Value::emptyString();
}

double roundHalfUp(double number) {
  return std::floor(number + 0.5);
}

template <double (*Round)(double)>
Value rounded(const LibraryCall& call) {
  const Value number = call[0].toNumber();
  if (!kHasFloats || !number.isValid() || std::fabs(number.asNumber()) > UINT32_MAX) {
    return {};
  }
  return Value::integer(static_cast<int64_t>(Round(number.asNumber())));
}

Value power(const LibraryCall& call) {
  const Value base = call[0].toFloat();
  const Value exponent = call[1].toFloat();
  return base.isFloat() && exponent.isFloat()
             ? Value::real(std::pow(base.asNumber(), exponent.asNumber()))
             : Value();
}

Value squareRoot(const LibraryCall& call) {
  const Value number = call[0].toFloat();
  return number.isFloat() ? Value::real(std::sqrt(number.asNumber())) : Value();
}

Value largestFloat(const LibraryCall& /*call*/) {
  return Value::real(std::numeric_limits<float>::max());
}

Value smallestFloat(const LibraryCall& /*call*/) {
  return Value::real(std::numeric_limits<float>::min());
}

}  // namespace

constexpr std::array<LibraryCode, kLangSignatures.size()> kLangCode = {
    absolute,          extreme<Op::Less>,   extreme<Op::Greater>,
    parseIntegerStart, parseFloatStart,     isInteger,
    isFloat,           constant<INT32_MAX>, constant<INT32_MIN>,
    hasFloats,         exitScript,          abortScript,
    nextRandom,        seedRandom,          constant<static_cast<int32_t>(Charset::Utf8)>};

constexpr std::array<LibraryCode, kFloatSignatures.size()> kFloatCode = {
    rounded<::trunc>,     rounded<::floor>, rounded<::ceil>, power,
    rounded<roundHalfUp>, squareRoot,       largestFloat,    smallestFloat};

}  // namespace jse::wml
