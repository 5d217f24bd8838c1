#include "support/unicode.h"

#include "support/ascii.h"
#include "support/unicode_tables.h"

namespace jse {

bool unicode::CodePointSet::contains(char32_t c) const {
  bool inside = false;
  char32_t runEnd = 0;
  int shift = 0;
  for (const uint8_t byte : runLengths) {
    runEnd += (byte & 0x7FU) << shift;
    if (byte >= 0x80) {
      shift += 7;
      continue;
    }
    if (c < runEnd) {
      return inside;
    }
    inside = !inside;
    shift = 0;
  }
  return false;
}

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
