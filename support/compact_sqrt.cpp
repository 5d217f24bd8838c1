#include "support/compact_sqrt.h"

#include <cmath>
#include <cstdint>
#include <limits>

#include "support/binary_float.h"

namespace jse {

// The schoolbook method, which takes two bits of the value for each bit of the root.
double compactSqrt(double value) {
  if (!(value > 0) || std::isinf(value)) {
    return value < 0 ? std::numeric_limits<double>::quiet_NaN() : value;
  }
  BinaryFloat square = BinaryFloat::of(value).normalized();
  if (square.exponent % 2 != 0) {
    square.significand >>= 1;
    ++square.exponent;
  }
  // One more than a double has, to round by. A root is never exactly halfway.
  constexpr int kRootBits = BinaryFloat::kFractionBits + 2;
  uint64_t root = 0;
  uint64_t remainder = 0;
  for (int i = 0; i < kRootBits; ++i) {
    remainder = remainder << 2 | square.significand >> 62;
    square.significand <<= 2;
    const uint64_t trial = root << 2 | 1;
    root <<= 1;
    if (remainder >= trial) {
      remainder -= trial;
      ++root;
    }
  }
  return BinaryFloat{(root + 1) / 2, square.exponent / 2 + 32 - (kRootBits - 1)}.toDouble();
}

}  // namespace jse
