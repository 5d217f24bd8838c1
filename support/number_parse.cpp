#include <algorithm>
#include <limits>

#include "support/ascii.h"
#include "support/inlining.h"
#include "support/number_digits.h"
#include "support/number_text.h"
#include "support/text_search.h"
#include "support/tuning.h"

namespace jse {
namespace {

constexpr double kNotANumber = std::numeric_limits<double>::quiet_NaN();
constexpr double kInfinite = std::numeric_limits<double>::infinity();
constexpr uint64_t kMaxExactInteger = uint64_t{1} << 53;
constexpr int kSpareBits = 64 - 53;
constexpr int kMaxLeadingDigits = 19;

constexpr std::array<double, 23> kExactPowersOfTen = {
    1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

// 0.d1d2... * 10^point, where d1 is not zero.
struct Decimal {
  TextView digits;  // May have a '.' among them.
  uint64_t leading = 0;
  int leadingCount = 0;
  int64_t point = 0;
};

JSE_INLINE_FOR_SPEED char16_t unitAt(const TextView& text, uint32_t index) {
  return index < text.length() ? text[index] : 0;
}

// Steps over a sign, and says whether it was a minus.
bool takeSign(const TextView& text, uint32_t& index) {
  const char16_t unit = unitAt(text, index);
  if (unit == '+' || unit == '-') {
    ++index;
  }
  return unit == '-';
}

uint32_t skipDigits(const TextView& text, uint32_t index, int radix) {
  while (digitValue(unitAt(text, index)) < radix) {
    ++index;
  }
  return index;
}

// Compares with the exact `boundary` digit by digit, so that long input needs no more memory.
[[gnu::noinline]] int compareExactly(const Decimal& decimal, BinaryFloat boundary) {
  DecimalExpansion expansion(boundary);
  if (decimal.point != expansion.point()) {
    return decimal.point < expansion.point() ? -1 : 1;
  }
  for (uint32_t i = 0; i < decimal.digits.length(); ++i) {
    if (decimal.digits[i] == '.') {
      continue;
    }
    const int difference = digitValue(decimal.digits[i]) - static_cast<int>(expansion.takeDigit());
    if (difference != 0) {
      return difference;
    }
  }
  return expansion.onlyZerosRemain() ? 0 : -1;
}

// Rounds an estimate in 64 bits, and looks at all the digits only when it is too close to call.
double roundToDouble(const Decimal& decimal, int exponent) {
  // Dropped digits cost under 19 units, and each of the three roundings at most 2.
  constexpr uint64_t kMaxError = 32;
  const PowerOfTen power = PowerOfTen::atMost(exponent);
  const BinaryFloat adjustment =
      BinaryFloat::of(kExactPowersOfTen[exponent - power.decimalExponent]).normalized();
  BinaryFloat estimate = BinaryFloat{decimal.leading, 0}.normalized();
  estimate = (estimate * adjustment).normalized();
  estimate = (estimate * power.value).normalized();

  const int dropped = std::max(kSpareBits, BinaryFloat::kMinExponent - estimate.exponent);
  BinaryFloat result{0, estimate.exponent + dropped};
  std::optional<int> pastHalf;
  if (dropped < 64) {
    result.significand = estimate.significand >> dropped;
    const uint64_t half = uint64_t{1} << (dropped - 1);
    const uint64_t rest = estimate.significand & (2 * half - 1);
    if (rest < half - kMaxError || rest > half + kMaxError) {
      pastHalf = rest < half ? -1 : 1;
    }
  }
  if (!pastHalf) {
    pastHalf = compareExactly(decimal, {2 * result.significand + 1, result.exponent - 1});
  }
  if (*pastHalf > 0 || (*pastHalf == 0 && result.significand % 2 != 0)) {
    ++result.significand;
  }
  return result.toDouble();
}

// Needs no table. Doubles are in the order of their bits, so each comparison settles one bit.
double searchForDouble(const Decimal& decimal) {
  uint64_t bits = 0;
  for (uint64_t bit = uint64_t{1} << 62; bit != 0; bit >>= 1) {
    const uint64_t candidate = bits | bit;
    if (candidate > std::bit_cast<uint64_t>(kInfinite)) {
      continue;
    }
    const BinaryFloat below = BinaryFloat::of(std::bit_cast<double>(candidate - 1));
    const int pastHalf = compareExactly(decimal, {2 * below.significand + 1, below.exponent - 1});
    if (pastHalf > 0 || (pastHalf == 0 && candidate % 2 == 0)) {
      bits = candidate;
    }
  }
  return std::bit_cast<double>(bits);
}

double exactPowerOfTen(size_t exponent) {
  if (tuning::kFastPaths) {
    return kExactPowersOfTen[exponent];
  }
  double power = 1;
  for (; exponent > 0; --exponent) {
    power *= 10;
  }
  return power;
}

double toDouble(const Decimal& decimal) {
  if (decimal.leading == 0 || decimal.point < -323) {
    return 0;
  }
  if (decimal.point > 309) {
    return kInfinite;
  }
  const int exponent = static_cast<int>(decimal.point) - decimal.leadingCount;
  const auto magnitude = static_cast<size_t>(std::abs(exponent));
  if (decimal.leading <= kMaxExactInteger && magnitude < kExactPowersOfTen.size()) {
    // Both operands are exact, so the one operation rounds correctly.
    const auto leading = static_cast<double>(decimal.leading);
    const double power = exactPowerOfTen(magnitude);
    return exponent < 0 ? leading / power : leading * power;
  }
  return tuning::kFastPaths ? roundToDouble(decimal, exponent) : searchForDouble(decimal);
}

// Takes nothing, and returns 0, unless a whole exponent follows.
int64_t takeExponent(const TextView& text, uint32_t& index) {
  // More than any count of digits can make up for.
  constexpr int64_t kSaturated = int64_t{1} << 40;
  if ((unitAt(text, index) | 0x20) != 'e') {
    return 0;
  }
  uint32_t next = index + 1;
  const bool negative = takeSign(text, next);
  int64_t exponent = 0;
  while (isAsciiDigit(unitAt(text, next))) {
    exponent = std::min(exponent * 10 + digitValue(text[next]), kSaturated);
    index = ++next;
  }
  return negative ? -exponent : exponent;
}

double takeUnsignedDecimal(const TextView& text, uint32_t& index) {
  Decimal decimal;
  bool sawDigit = false;
  bool sawPoint = false;
  uint32_t firstSignificant = index;
  for (;; ++index) {
    const char16_t unit = unitAt(text, index);
    if (unit == '.' && !sawPoint) {
      sawPoint = true;
      continue;
    }
    if (!isAsciiDigit(unit)) {
      break;
    }
    sawDigit = true;
    if (unit == '0' && decimal.leading == 0) {
      firstSignificant = index + 1;
      decimal.point -= sawPoint ? 1 : 0;
      continue;
    }
    decimal.point += sawPoint ? 0 : 1;
    if (decimal.leadingCount < kMaxLeadingDigits) {
      decimal.leading = decimal.leading * 10 + (unit - '0');
      ++decimal.leadingCount;
    }
  }
  if (!sawDigit) {
    return kNotANumber;
  }
  decimal.digits = text.slice(firstSignificant, index);
  decimal.point += takeExponent(text, index);
  return toDouble(decimal);
}

// StrDecimalLiteral, or NaN.
double takeDecimal(const TextView& text, uint32_t& index) {
  constexpr TextView kInfinityName = "Infinity";
  const bool negative = takeSign(text, index);
  const uint32_t nameEnd = index + kInfinityName.length();
  if (unitAt(text, index) == 'I' && nameEnd <= text.length() &&
      text.slice(index, nameEnd) == kInfinityName) {
    index = nameEnd;
    return negative ? -kInfinite : kInfinite;
  }
  const double magnitude = takeUnsignedDecimal(text, index);
  return negative && magnitude >= 0 ? -magnitude : magnitude;
}

// The radix that a prefix at `index` names, or 0.
int prefixedRadix(const TextView& text, uint32_t index) {
  if (unitAt(text, index) != '0') {
    return 0;
  }
  switch (unitAt(text, index + 1) | 0x20) {
    case 'x':
      return 16;
    case 'o':
      return 8;
    case 'b':
      return 2;
    default:
      return 0;
  }
}

double parseLongDigits(TextView digits, int radix) {
  BigInteger value(0);
  for (uint32_t i = 0; i < digits.length(); ++i) {
    value.multiply(radix, digitValue(digits[i]));
    if (value.bitLength() > std::numeric_limits<double>::max_exponent) {
      return kInfinite;
    }
  }
  if (value.isZero()) {
    return 0;
  }
  BinaryFloat result{value.leadingBits() >> kSpareBits, value.bitLength() - 53};
  bool breaksTie = result.significand % 2 != 0;
  for (int i = 0; i < result.exponent - 1 && !breaksTie; ++i) {
    breaksTie = value.bit(i);
  }
  if (value.bit(result.exponent - 1) && breaksTie) {
    ++result.significand;
  }
  return result.toDouble();
}

}  // namespace

double parseDigits(TextView digits, int radix) {
  if (!tuning::kFastPaths) {
    return parseLongDigits(digits, radix);
  }
  uint64_t value = 0;
  for (uint32_t i = 0; i < digits.length(); ++i) {
    value = value * radix + digitValue(digits[i]);
    if (value > kMaxExactInteger) {
      return parseLongDigits(digits, radix);
    }
  }
  return static_cast<double>(value);
}

double parseNumber(TextView text) {
  text = trimEnd(trimStart(text));
  if (text.empty()) {
    return 0;
  }
  if (const int radix = prefixedRadix(text, 0); radix != 0) {
    const bool valid = text.length() > 2 && skipDigits(text, 2, radix) == text.length();
    return valid ? parseDigits(text.slice(2, text.length()), radix) : kNotANumber;
  }
  uint32_t index = 0;
  const double value = takeDecimal(text, index);
  return index == text.length() ? value : kNotANumber;
}

double parseFloatPrefix(TextView text) {
  uint32_t index = 0;
  return takeDecimal(trimStart(text), index);
}

double parseIntPrefix(TextView text, int32_t radix) {
  text = trimStart(text);
  uint32_t begin = 0;
  const bool negative = takeSign(text, begin);
  if ((radix == 0 || radix == 16) && prefixedRadix(text, begin) == 16) {
    radix = 16;
    begin += 2;
  } else if (radix == 0) {
    radix = 10;
  }
  if (radix < 2 || radix > kMaxRadix) {
    return kNotANumber;
  }
  const uint32_t end = skipDigits(text, begin, radix);
  if (end == begin) {
    return kNotANumber;
  }
  const double magnitude = parseDigits(text.slice(begin, end), radix);
  return negative ? -magnitude : magnitude;
}

int32_t wrapToInt32(double value) {
  const BinaryFloat binary = BinaryFloat::of(value);
  // The infinities and NaN have the largest exponent of all.
  if (binary.exponent >= 32 || binary.exponent <= -64) {
    return 0;
  }
  const auto magnitude =
      static_cast<uint32_t>(binary.exponent < 0 ? binary.significand >> -binary.exponent
                                                : binary.significand << binary.exponent);
  return static_cast<int32_t>(std::bit_cast<int64_t>(value) < 0 ? 0 - magnitude : magnitude);
}

}  // namespace jse
