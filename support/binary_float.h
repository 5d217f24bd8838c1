#pragma once

#include <bit>
#include <cstdint>

namespace jse {

// significand * 2^exponent, with 11 more bits than a double has.
struct BinaryFloat {
  static constexpr int kFractionBits = 52;
  static constexpr uint64_t kHiddenBit = uint64_t{1} << kFractionBits;
  static constexpr int kMinExponent = -1074;
  static constexpr int kMaxExponent = 971;

  uint64_t significand;
  int exponent;

  // Exact, and without the sign. The exponent is that of the double's last place.
  static constexpr BinaryFloat of(double value) {
    const auto bits = std::bit_cast<uint64_t>(value);
    const uint64_t fraction = bits & (kHiddenBit - 1);
    const auto biased = static_cast<int>((bits >> kFractionBits) & 0x7FF);
    if (biased == 0) {
      return {fraction, kMinExponent};
    }
    return {fraction | kHiddenBit, biased - 1 + kMinExponent};
  }

  // The inverse of of(). The significand may have been rounded up to the next power of two.
  constexpr double toDouble() const {
    if (exponent > kMaxExponent) {
      return __builtin_inf();
    }
    const auto biased = static_cast<uint64_t>(exponent - kMinExponent);
    return std::bit_cast<double>((biased << kFractionBits) + significand);
  }

  // At a power of two, the double below is half as far away as the double above.
  constexpr bool hasCloserLowerNeighbour() const {
    return significand == kHiddenBit && exponent > kMinExponent;
  }

  constexpr BinaryFloat normalized() const {
    const int shift = std::countl_zero(significand);
    return {significand << shift, exponent - shift};
  }
};

// The high half of the product, rounded: at most half a unit off.
BinaryFloat operator*(BinaryFloat left, BinaryFloat right);

struct PowerOfTen {
  static constexpr int kStep = 8;
  static constexpr int kMin = -344;
  static constexpr int kMax = 328;

  BinaryFloat value;  // Normalized, and at most half a unit off.
  int decimalExponent;

  // The largest tabulated power with an exponent of at most `limit`; every kStep-th is tabulated.
  static PowerOfTen atMost(int limit);
};

// floor(log10(2^exponent)), for any exponent of a double.
constexpr int floorLog10OfPowerOfTwo(int exponent) {
  return (exponent * 315653) >> 20;
}

}  // namespace jse
