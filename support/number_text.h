#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "support/text_view.h"

namespace jse {

using NumberBuffer = std::array<char, 32>;

// Number::toString in base 10: the shortest digits that read back as `value`.
std::string_view formatNumber(double value, NumberBuffer& buffer);

// StringToNumber, correctly rounded: white space, 0x/0o/0b and Infinity; otherwise NaN.
double parseNumber(TextView text);

// The value of `digits`, all of which are valid in `radix`.
double parseDigits(TextView digits, int radix);

// ToInt32.
int32_t wrapToInt32(double value);

}  // namespace jse
