#pragma once

// Helpers for WTF-8, the encoding of all text inside the compiler.

#include <cstdint>
#include <string>
#include <string_view>

namespace jse::compiler {

constexpr bool isSurrogate(char32_t c) {
  return c >= 0xD800 && c <= 0xDFFF;
}

constexpr bool isAscii(char c) {
  return static_cast<uint8_t>(c) < 0x80;
}

// These join the halves of a surrogate pair, so that equal strings have equal bytes.
void appendCodePoint(std::string& text, char32_t codePoint);
void appendText(std::string& text, std::string_view more);

// With U+FFFD for each byte that is not part of a character.
std::string toValidText(std::string_view bytes);

std::string toAsciiLowerCase(std::string_view text);
bool equalsIgnoringAsciiCase(std::string_view left, std::string_view right);

std::u16string toUtf16(std::string_view text);

}  // namespace jse::compiler
