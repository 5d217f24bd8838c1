#pragma once

#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>

#include "compiler/syntax/atoms.h"

namespace jse::compiler {

// A primitive value that is known while compiling.
struct Constant {
  enum class Kind : uint8_t { Undefined, Null, Boolean, Number, String };

  static constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();

  static Constant undefined() { return {Kind::Undefined, Atom::Empty, kNaN}; }
  static Constant null() { return {Kind::Null, Atom::Empty, 0}; }
  static Constant ofBoolean(bool value) { return {Kind::Boolean, Atom::Empty, value ? 1.0 : 0.0}; }
  static Constant ofString(Atom value) { return {Kind::String, value, 0}; }
  // CPUs differ in the NaNs that they produce, and the output must not.
  static Constant ofNumber(double value) {
    return {Kind::Number, Atom::Empty, std::isnan(value) ? kNaN : value};
  }

  bool isString() const { return kind == Kind::String; }
  bool isNullish() const { return kind == Kind::Undefined || kind == Kind::Null; }
  bool isTruthy() const {
    return isString() ? string != Atom::Empty : number != 0 && !std::isnan(number);
  }

  // Nothing for -0.
  std::optional<int32_t> asInt32() const {
    const bool inRange = number >= std::numeric_limits<int32_t>::min() &&
                         number <= std::numeric_limits<int32_t>::max();
    if (kind != Kind::Number || !inRange || number != std::trunc(number) ||
        (number == 0 && std::signbit(number))) {
      return std::nullopt;
    }
    return static_cast<int32_t>(number);
  }

  Kind kind = Kind::Undefined;
  Atom string = Atom::Empty;
  double number = kNaN;  // ToNumber of the value, unless it is a string
};

}  // namespace jse::compiler
