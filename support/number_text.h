#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "support/text_view.h"

namespace jse {

using NumberBuffer = std::array<char, 32>;

// Number::toString in base 10: the shortest digits that read back as `value`.
std::string_view formatNumber(double value, NumberBuffer& buffer);

// The most digits that formatDecimal() can be asked for.
constexpr int kMaxRequestedDigits = 100;
using LongNumberBuffer = std::array<char, 128>;

// As Number.prototype's toFixed, toExponential and toPrecision write, and count their digits.
enum class Notation : uint8_t { Fixed, Exponential, General };

// Rounds the exact value; a tie goes away from zero. With no count of digits, which Fixed must
// have, it gives the shortest that read back as `value`. `out` is a LongNumberBuffer if there is a
// count.
std::string_view formatDecimal(double value, Notation notation, std::optional<int> requestedDigits,
                               std::span<char> out);

// The shortest digits in `radix` that identify `value`, with no exponent. Writes as much as fits
// and returns the whole length, which can pass 1000.
size_t formatRadix(double value, int radix, std::span<char> out);

// StringToNumber, correctly rounded: white space, 0x/0o/0b and Infinity; otherwise NaN.
double parseNumber(TextView text);

// The global parseFloat and parseInt: both ignore what follows the number. Radix 0 means 10, or 16
// after "0x".
double parseFloatPrefix(TextView text);
double parseIntPrefix(TextView text, int32_t radix);

// The value of `digits`, all of which are valid in `radix`.
double parseDigits(TextView digits, int radix);

// ToInt32.
int32_t wrapToInt32(double value);

}  // namespace jse
