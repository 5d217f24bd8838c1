#include "support/number_digits.h"

#include <optional>

#include "support/ascii.h"
#include "support/tuning.h"

namespace jse {
namespace {

// A lower bound on the place of the point, at most one too low.
int estimateDecimalPoint(BinaryFloat value) {
  return floorLog10OfPowerOfTwo(value.normalized().exponent + 63) + 1;
}

// The state of Loitsch's Grisu3, in units of the scaled significand. Digits are cut from the upper
// end of an interval that is `error` too wide at each end.
struct GrisuInterval {
  uint64_t width;
  uint64_t distanceToValue;
  uint64_t error;

  void multiplyByTen() {
    width *= 10;
    distanceToValue *= 10;
    error *= 10;
  }

  // Whether the candidate one `place` lower is in the interval, and closer to `target`.
  bool prefersLower(uint64_t rest, uint64_t place, uint64_t target) const {
    return rest < target && width - rest >= place &&
           (rest + place < target || target - rest > rest + place - target);
  }

  // Moves the last digit towards the value. False if the error leaves the result in doubt.
  bool settle(char& lastDigit, uint64_t rest, uint64_t place) const {
    while (prefersLower(rest, place, distanceToValue - error)) {
      --lastDigit;
      rest += place;
    }
    if (prefersLower(rest, place, distanceToValue + error)) {
      return false;
    }
    return rest >= 2 * error && rest + 4 * error <= width;
  }
};

// Gives up on about one double in two hundred.
std::optional<Digits> tryGrisu(BinaryFloat value, std::span<char> out) {
  const BinaryFloat upper = BinaryFloat{value.significand * 2 + 1, value.exponent - 1}.normalized();
  const int shift = value.exponent - upper.exponent;
  const BinaryFloat middle{value.significand << shift, upper.exponent};
  const uint64_t lowerGap = uint64_t{1} << (shift - (value.hasCloserLowerNeighbour() ? 2 : 1));
  const BinaryFloat lower{middle.significand - lowerGap, upper.exponent};

  // This power leaves between 32 and 60 bits after the binary point.
  const PowerOfTen power =
      PowerOfTen::atMost(floorLog10OfPowerOfTwo(-61 - upper.exponent) + PowerOfTen::kStep);
  const BinaryFloat scaledUpper = upper * power.value;
  const uint64_t top = scaledUpper.significand + 1;
  GrisuInterval interval{top - ((lower * power.value).significand - 1),
                         top - (middle * power.value).significand, 1};

  const int fractionBits = -scaledUpper.exponent;
  const uint64_t one = uint64_t{1} << fractionBits;
  auto whole = static_cast<uint32_t>(top >> fractionBits);
  uint64_t fraction = top & (one - 1);

  Digits digits{0, 1 - power.decimalExponent};
  uint32_t divisor = 1;
  for (; divisor <= whole / 10; divisor *= 10) {
    ++digits.point;
  }
  uint64_t rest = top;
  uint64_t place = one;
  for (; divisor != 0 && rest >= interval.width; divisor /= 10) {
    out[digits.count++] = static_cast<char>('0' + whole / divisor);
    whole %= divisor;
    rest = (uint64_t{whole} << fractionBits) + fraction;
    place = uint64_t{divisor} << fractionBits;
  }
  while (rest >= interval.width) {
    interval.multiplyByTen();
    rest *= 10;
    out[digits.count++] = static_cast<char>('0' + (rest >> fractionBits));
    rest &= one - 1;
  }
  if (!interval.settle(out[digits.count - 1], rest, place)) {
    return std::nullopt;
  }
  return digits;
}

}  // namespace

Digits shortestDecimalDigits(double value, std::span<char> out) {
  const std::optional<Digits> digits =
      tuning::kFastPaths ? tryGrisu(BinaryFloat::of(value), out) : std::nullopt;
  return digits ? *digits : shortestDigits(value, 10, out);
}

// Steele and White's free-format algorithm. Its frame is too large to become part of another.
[[gnu::noinline]] Digits shortestDigits(double value, uint32_t radix, std::span<char> out) {
  const BinaryFloat binary = BinaryFloat::of(value);
  // The value is remainder / scale. Text reads back as it from `margin` below to
  // `upperFactor * margin` above; an even significand wins the ties at both ends.
  const int upperFactor = binary.hasCloserLowerNeighbour() ? 2 : 1;
  const int endsIncluded = binary.significand % 2 == 0 ? 1 : 0;
  BigInteger remainder(binary.significand * 4);
  BigInteger scale(4);
  BigInteger margin(2 / upperFactor);
  const auto scaleBy = [&](uint32_t base, int exponent) {
    remainder.multiplyByPower(base, exponent);
    margin.multiplyByPower(base, exponent);
    scale.multiplyByPower(base, -exponent);
  };
  const auto canRoundUp = [&] {
    return remainder.compareSum(margin, upperFactor, scale) + endsIncluded > 0;
  };

  // Starts with the point too far left, or just right.
  Digits digits{0, radix == 10 ? estimateDecimalPoint(binary) : 0};
  scaleBy(2, binary.exponent);
  scaleBy(radix, -digits.point);
  for (; remainder.compare(scale) < 0; --digits.point) {
    scaleBy(radix, 1);
  }
  for (; canRoundUp(); ++digits.point) {
    scaleBy(radix, -1);
  }

  while (true) {
    scaleBy(radix, 1);
    uint32_t digit = remainder.takeQuotient(scale);
    const bool down = remainder.compare(margin) < endsIncluded;
    const bool up = canRoundUp();
    if (down && up) {
      const int pastHalf = remainder.compareSum(remainder, 1, scale);
      digit += pastHalf > 0 || (pastHalf == 0 && digit % 2 != 0) ? 1 : 0;
    } else if (up) {
      ++digit;
    }
    out[digits.count++] = digitCharacter(digit);
    if (down || up) {
      return digits;
    }
  }
}

DecimalExpansion::DecimalExpansion(BinaryFloat value)
    : remainder_(value.significand), scale_(1), point_(estimateDecimalPoint(value)) {
  remainder_.multiplyByPower(2, value.exponent);
  scale_.multiplyByPower(2, -value.exponent);
  remainder_.multiplyByPower(10, -point_);
  scale_.multiplyByPower(10, point_);
  if (remainder_.compare(scale_) >= 0) {
    scale_.multiply(10);
    ++point_;
  }
}

uint32_t DecimalExpansion::takeDigit() {
  remainder_.multiply(10);
  return remainder_.takeQuotient(scale_);
}

Digits DecimalExpansion::takeRounded(int count, std::span<char> out) {
  if (count < 0) {
    return {0, point_};
  }
  for (int i = 0; i < count; ++i) {
    out[i] = digitCharacter(takeDigit());
  }
  if (takeDigit() < 5) {
    return {count, point_};
  }
  while (count > 0 && out[count - 1] == '9') {
    --count;
  }
  if (count == 0) {
    out[0] = '1';
    return {1, point_ + 1};
  }
  ++out[count - 1];
  return {count, point_};
}

}  // namespace jse
