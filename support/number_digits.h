#pragma once

// Turns positive, finite doubles into digits. number_text.h lays them out.

#include <cstdint>
#include <span>

#include "support/big_integer.h"
#include "support/binary_float.h"

namespace jse {

// Describes digit characters d1 d2 ... in a buffer, which stand for 0.d1d2... * radix^point.
struct Digits {
  int count;
  int point;
};

constexpr int kMaxShortestDecimalDigits = 18;
constexpr int kMaxShortestDigits = 54;

// The fewest digits that read back as `value`, and the closest to it among those.
Digits shortestDecimalDigits(double value, std::span<char> out);
Digits shortestDigits(double value, uint32_t radix, std::span<char> out);

// The exact decimal expansion of a value, a digit at a time.
class DecimalExpansion {
 public:
  explicit DecimalExpansion(BinaryFloat value);

  int point() const { return point_; }
  bool onlyZerosRemain() const { return remainder_.isZero(); }
  uint32_t takeDigit();

  // The first `count` digits, with a tie rounded up. `out` has room for at least one digit.
  Digits takeRounded(int count, std::span<char> out);

 private:
  // What is left is remainder_ / scale_, which is below 1.
  BigInteger remainder_;
  BigInteger scale_;
  int point_;
};

}  // namespace jse
