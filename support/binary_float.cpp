#include "support/binary_float.h"

#include <array>

#include "support/big_integer.h"

namespace jse {
namespace {

constexpr int kPowerCount = (PowerOfTen::kMax - PowerOfTen::kMin) / PowerOfTen::kStep + 1;
constexpr int kIndexOfOne = -PowerOfTen::kMin / PowerOfTen::kStep;
constexpr uint32_t kStepFactor = 100'000'000;

consteval uint64_t roundedLeadingBits(const BigInteger& value) {
  return value.leadingBits() + (value.bit(value.bitLength() - 65) ? 1 : 0);
}

consteval std::array<uint64_t, kPowerCount> computeSignificands() {
  std::array<uint64_t, kPowerCount> table{};
  BigInteger power(1);
  for (int i = kIndexOfOne; i < kPowerCount; ++i) {
    table[i] = roundedLeadingBits(power);
    power.multiply(kStepFactor);
  }
  BigInteger reciprocal(1);
  reciprocal.multiplyByPower(2, BigInteger::kMaxBits - 1);
  for (int i = kIndexOfOne - 1; i >= 0; --i) {
    reciprocal.divide(kStepFactor);
    table[i] = roundedLeadingBits(reciprocal);
  }
  return table;
}

constexpr std::array<uint64_t, kPowerCount> kSignificands = computeSignificands();

constexpr int floorLog2OfPowerOfTen(int exponent) {
  return (exponent * 1741647) >> 19;
}

}  // namespace

BinaryFloat operator*(BinaryFloat left, BinaryFloat right) {
  const uint64_t leftHigh = left.significand >> 32;
  const uint64_t leftLow = left.significand & UINT32_MAX;
  const uint64_t rightHigh = right.significand >> 32;
  const uint64_t rightLow = right.significand & UINT32_MAX;
  const uint64_t highByLow = leftHigh * rightLow;
  const uint64_t lowByHigh = leftLow * rightHigh;
  const uint64_t middle = ((leftLow * rightLow) >> 32) + (highByLow & UINT32_MAX) +
                          (lowByHigh & UINT32_MAX) + (uint64_t{1} << 31);
  return {leftHigh * rightHigh + (highByLow >> 32) + (lowByHigh >> 32) + (middle >> 32),
          left.exponent + right.exponent + 64};
}

PowerOfTen PowerOfTen::atMost(int limit) {
  const int index = (limit - kMin) / kStep;
  const int exponent = kMin + index * kStep;
  return {{kSignificands[index], floorLog2OfPowerOfTen(exponent) - 63}, exponent};
}

}  // namespace jse
