#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace jse {

// An unsigned integer with room for any double scaled to a whole number, and no more: callers keep
// within kMaxBits. It is constexpr so that the table of powers of ten is computed by the compiler.
class BigInteger {
 public:
  static constexpr int kMaxBits = 1248;

  constexpr explicit BigInteger(uint64_t value) {
    for (; value != 0; value >>= kLimbBits) {
      limbs_[size_++] = static_cast<uint32_t>(value);
    }
  }

  constexpr bool isZero() const { return size_ == 0; }

  constexpr int bitLength() const {
    return isZero() ? 0 : size_ * kLimbBits - std::countl_zero(limbs_[size_ - 1]);
  }

  // Bits below bit 0 read as zero.
  constexpr bool bit(int index) const {
    return index >= 0 && ((limb(index / kLimbBits) >> (index % kLimbBits)) & 1) != 0;
  }

  // The 64 highest bits, truncated.
  constexpr uint64_t leadingBits() const {
    const int length = bitLength();
    uint64_t bits = 0;
    for (int index = length - 1; index >= length - 64; --index) {
      bits = (bits << 1) | (bit(index) ? 1 : 0);
    }
    return bits;
  }

  constexpr void multiply(uint32_t factor, uint32_t addend = 0) {
    uint64_t carry = addend;
    for (int i = 0; i < size_; ++i) {
      carry += static_cast<uint64_t>(limbs_[i]) * factor;
      limbs_[i] = static_cast<uint32_t>(carry);
      carry >>= kLimbBits;
    }
    if (carry != 0) {
      limbs_[size_++] = static_cast<uint32_t>(carry);
    }
  }

  // Multiplies by base^exponent, if the exponent is positive.
  constexpr void multiplyByPower(uint32_t base, int exponent) {
    const uint32_t limit = UINT32_MAX / base;
    while (exponent > 0) {
      uint32_t factor = 1;
      for (; exponent > 0 && factor <= limit; --exponent) {
        factor *= base;
      }
      multiply(factor);
    }
  }

  constexpr void divide(uint32_t divisor) {
    uint64_t remainder = 0;
    for (int i = size_ - 1; i >= 0; --i) {
      remainder = (remainder << kLimbBits) | limbs_[i];
      limbs_[i] = static_cast<uint32_t>(remainder / divisor);
      remainder %= divisor;
    }
    dropLeadingZeros();
  }

  // Leaves the remainder and returns the quotient, which must be small.
  constexpr uint32_t takeQuotient(const BigInteger& divisor) {
    uint32_t quotient = 0;
    for (; compare(divisor) >= 0; ++quotient) {
      subtract(divisor);
    }
    return quotient;
  }

  // Negative, zero or positive.
  constexpr int compare(const BigInteger& other) const {
    if (size_ != other.size_) {
      return size_ - other.size_;
    }
    for (int i = size_ - 1; i >= 0; --i) {
      if (limbs_[i] != other.limbs_[i]) {
        return limbs_[i] < other.limbs_[i] ? -1 : 1;
      }
    }
    return 0;
  }

  // Compares this + factor * addend with `other`, without room for the sum.
  constexpr int compareSum(const BigInteger& addend, int factor, const BigInteger& other) const {
    int64_t carry = 0;
    bool differs = false;
    for (int i = 0; i < size_ || i < addend.size_ || i < other.size_; ++i) {
      carry += int64_t{limb(i)} + int64_t{addend.limb(i)} * factor - other.limb(i);
      differs = differs || static_cast<uint32_t>(carry) != 0;
      carry >>= kLimbBits;
    }
    if (carry < 0) {
      return -1;
    }
    return carry > 0 || differs ? 1 : 0;
  }

 private:
  static constexpr int kLimbBits = 32;

  constexpr uint32_t limb(int index) const { return index < size_ ? limbs_[index] : 0; }

  constexpr void subtract(const BigInteger& smaller) {
    int64_t borrow = 0;
    for (int i = 0; i < size_; ++i) {
      borrow += int64_t{limbs_[i]} - smaller.limb(i);
      limbs_[i] = static_cast<uint32_t>(borrow);
      borrow >>= kLimbBits;
    }
    dropLeadingZeros();
  }

  constexpr void dropLeadingZeros() {
    while (size_ > 0 && limbs_[size_ - 1] == 0) {
      --size_;
    }
  }

  std::array<uint32_t, kMaxBits / kLimbBits> limbs_{};
  int size_ = 0;
};

}  // namespace jse
