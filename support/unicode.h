#pragma once

namespace jse {

constexpr bool isLineTerminator(char32_t c) {
  return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
}

// ECMAScript's WhiteSpace, which leaves out the line terminators.
bool isWhiteSpace(char32_t c);

bool isIdentifierStart(char32_t c);
bool isIdentifierPart(char32_t c);

}  // namespace jse
