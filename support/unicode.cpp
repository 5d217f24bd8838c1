#include "support/unicode.h"

#include "support/ascii.h"
#include "support/unicode_tables.h"

namespace jse {

bool isWhiteSpace(char32_t c) {
  if (c < 0x1680) {
    return c == ' ' || c == '\t' || c == '\v' || c == '\f' || c == 0xA0;
  }
  return c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x205F || c == 0x3000 ||
         c == 0xFEFF;
}

bool isIdentifierStart(char32_t c) {
  if (c < 0x80) {
    return isAsciiLetter(c) || c == '$' || c == '_';
  }
  return unicode::kIdentifierStart.contains(c);
}

bool isIdentifierPart(char32_t c) {
  constexpr char32_t kZeroWidthNonJoiner = 0x200C;
  constexpr char32_t kZeroWidthJoiner = 0x200D;
  if (c < 0x80) {
    return isIdentifierStart(c) || isAsciiDigit(c);
  }
  return c == kZeroWidthNonJoiner || c == kZeroWidthJoiner ||
         unicode::kIdentifierContinue.contains(c);
}

}  // namespace jse
