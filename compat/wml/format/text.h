#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace jse::wml {

using Text = std::u32string;
using TextRef = std::u32string_view;

// Nothing if it is not UTF-8. A lone surrogate, which `\u` can spell, passes both ways.
std::optional<Text> fromUtf8(std::string_view bytes);
std::string toUtf8(TextRef text);
Text fromLatin1(std::string_view bytes);

constexpr bool isSpace(char32_t c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}

bool isNameCharacter(char32_t c);
bool isName(std::string_view text);

// How long the unsigned decimal number at the start is. 0 if there is none, or its exponent is cut
// short.
size_t lengthOfNumber(std::string_view text);
// For all of such a number. Too small a one is zero, and too large a one nothing.
std::optional<float> floatOf(std::string_view number);

}  // namespace jse::wml
