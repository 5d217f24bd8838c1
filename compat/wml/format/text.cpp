#include "compat/wml/format/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>

#include "support/ascii.h"
#include "support/number_text.h"
#include "support/utf8.h"

namespace jse::wml {

std::optional<Text> fromUtf8(std::string_view bytes) {
  Text text;
  while (!bytes.empty()) {
    text += takeUtf8(bytes);
    if (text.back() == kInvalidCodePoint) {
      return std::nullopt;
    }
  }
  return text;
}

std::string toUtf8(TextRef text) {
  std::string bytes;
  for (const char32_t c : text) {
    std::array<char, 4> encoded{};
    bytes.append(encoded.data(), encodeUtf8(c, encoded));
  }
  return bytes;
}

Text fromLatin1(std::string_view bytes) {
  Text text;
  for (const char byte : bytes) {
    text += static_cast<uint8_t>(byte);
  }
  return text;
}

bool isNameCharacter(char32_t c) {
  return isAsciiLetter(c) || isAsciiDigit(c) || c == '_';
}

bool isName(std::string_view text) {
  return !text.empty() && !isAsciiDigit(text.front()) && std::ranges::all_of(text, isNameCharacter);
}

size_t lengthOfNumber(std::string_view text) {
  size_t end = 0;
  const auto skipOneOf = [&](std::string_view choices) {
    const bool isThere = end < text.size() && choices.find(text[end]) != std::string_view::npos;
    end += isThere ? 1 : 0;
    return isThere;
  };
  const auto skipDigits = [&] {
    const size_t begin = end;
    end = std::min(text.find_first_not_of("0123456789", end), text.size());
    return end > begin;
  };
  const bool hasWhole = skipDigits();
  const bool hasFraction = skipOneOf(".") && skipDigits();
  if (!hasWhole && !hasFraction) {
    return 0;
  }
  if (skipOneOf("eE")) {
    skipOneOf("+-");
    return skipDigits() ? end : 0;
  }
  return end;
}

std::optional<float> floatOf(std::string_view number) {
  float value = 0;
  if (std::from_chars(number.data(), number.data() + number.size(), value).ec == std::errc()) {
    return value < std::numeric_limits<float>::min() ? 0 : value;
  }
  return parseNumber(number) < 1 ? std::optional(0.0F) : std::nullopt;
}

}  // namespace jse::wml
