#include "runtime/dialects/scriptease/libs/packed_number.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace jse::libs {
namespace {

// The bits of a packed number. Only the x87's format reaches `high`, with its sign and exponent.
struct Bits {
  uint64_t low = 0;
  uint16_t high = 0;
};

constexpr uint16_t kExtendedSign = 0x8000;
constexpr uint16_t kExtendedSpecial = 0x7FFF;  // the exponent of infinity and NaN
constexpr int kExtendedBias = 16383;
constexpr uint64_t kTopBit = uint64_t{1} << 63;

Bits toExtended(double number) {
  const uint16_t sign = std::signbit(number) ? kExtendedSign : 0;
  if (std::isnan(number)) {
    return {kTopBit | kTopBit >> 1, kExtendedSpecial};
  }
  if (std::isinf(number)) {
    return {kTopBit, static_cast<uint16_t>(sign | kExtendedSpecial)};
  }
  if (number == 0) {
    return {0, sign};
  }
  int exponent = 0;
  const double fraction = std::frexp(std::fabs(number), &exponent);
  return {static_cast<uint64_t>(std::ldexp(fraction, 64)),
          static_cast<uint16_t>(sign | (exponent - 1 + kExtendedBias))};
}

double fromExtended(Bits bits) {
  using Limits = std::numeric_limits<double>;
  const int exponent = bits.high & kExtendedSpecial;
  const double special = (bits.low & ~kTopBit) == 0 ? Limits::infinity() : Limits::quiet_NaN();
  const double magnitude = exponent == kExtendedSpecial ? special
                                                        : std::ldexp(static_cast<double>(bits.low),
                                                                     exponent - kExtendedBias - 63);
  return (bits.high & kExtendedSign) != 0 ? -magnitude : magnitude;
}

Bits toBits(double number, NumberKind kind, size_t size) {
  if (kind != NumberKind::Float) {
    return {wrapToUint64(number)};
  }
  if (size == sizeof(float)) {
    return {std::bit_cast<uint32_t>(static_cast<float>(number))};
  }
  return size == sizeof(double) ? Bits{std::bit_cast<uint64_t>(number)} : toExtended(number);
}

double fromBits(Bits bits, NumberKind kind, size_t size) {
  if (kind == NumberKind::Unsigned) {
    return static_cast<double>(bits.low);
  }
  if (kind == NumberKind::Signed) {
    const uint64_t sign = kTopBit >> (64 - 8 * std::clamp<size_t>(size, 1, sizeof(uint64_t)));
    return static_cast<double>(static_cast<int64_t>((bits.low ^ sign) - sign));
  }
  if (size == sizeof(float)) {
    return std::bit_cast<float>(static_cast<uint32_t>(bits.low));
  }
  return size == sizeof(double) ? std::bit_cast<double>(bits.low) : fromExtended(bits);
}

// Where the byte of that significance lies.
size_t placeOf(size_t significance, size_t size, std::endian order) {
  return order == std::endian::little ? significance : size - 1 - significance;
}

}  // namespace

uint64_t wrapToUint64(double number) {
  if (!std::isfinite(number)) {
    return 0;
  }
  const auto magnitude = static_cast<uint64_t>(std::fmod(std::fabs(number), 0x1p64));
  return number < 0 ? 0 - magnitude : magnitude;
}

double unpackNumber(std::span<const uint8_t> bytes, NumberKind kind, std::endian order) {
  Bits bits;
  for (size_t i = 0; i < bytes.size(); i++) {
    const uint64_t byte = bytes[placeOf(i, bytes.size(), order)];
    if (i < sizeof(uint64_t)) {
      bits.low |= byte << (8 * i);
    } else {
      bits.high |= static_cast<uint16_t>(byte << (8 * (i - sizeof(uint64_t))));
    }
  }
  return fromBits(bits, kind, bytes.size());
}

void packNumber(double number, std::span<uint8_t> bytes, NumberKind kind, std::endian order) {
  const Bits bits = toBits(number, kind, bytes.size());
  for (size_t i = 0; i < bytes.size(); i++) {
    const uint64_t word = i < sizeof(uint64_t) ? bits.low : bits.high;
    bytes[placeOf(i, bytes.size(), order)] =
        static_cast<uint8_t>(word >> (8 * (i % sizeof(uint64_t))));
  }
}

}  // namespace jse::libs
