#pragma once

namespace jse {

constexpr bool isAsciiDigit(char32_t c) {
  return c >= '0' && c <= '9';
}

constexpr bool isAsciiLetter(char32_t c) {
  return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

constexpr int kMaxRadix = 36;

// The value of a digit or letter, or kMaxRadix, which is a digit in no radix.
constexpr int digitValue(char32_t c) {
  if (isAsciiDigit(c)) {
    return static_cast<int>(c - '0');
  }
  return isAsciiLetter(c) ? static_cast<int>((c | 0x20) - 'a') + 10 : kMaxRadix;
}

// The digit or lower-case letter for `value`.
constexpr char digitCharacter(unsigned value) {
  return static_cast<char>(value < 10 ? '0' + value : 'a' + value - 10);
}

}  // namespace jse
