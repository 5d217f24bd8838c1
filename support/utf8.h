#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "support/text_view.h"

namespace jse {

constexpr char32_t kInvalidCodePoint = 0xFFFFFFFF;
constexpr char32_t kReplacementCharacter = 0xFFFD;
constexpr char32_t kMaxCodePoint = 0x10FFFF;
constexpr char32_t kFirstSurrogate = 0xD800;

constexpr bool isSurrogate(char32_t c) {
  return c >= 0xD800 && c <= 0xDFFF;
}

constexpr bool isLeadSurrogate(char32_t c) {
  return c >= 0xD800 && c <= 0xDBFF;
}

constexpr bool isTrailSurrogate(char32_t c) {
  return c >= 0xDC00 && c <= 0xDFFF;
}

constexpr char32_t combineSurrogates(char32_t lead, char32_t trail) {
  return 0x10000 + ((lead - 0xD800) << 10) + (trail - 0xDC00);
}

// Decodes one code point from the front of non-empty `bytes` and drops it from there. Surrogates
// are decoded like any other (WTF-8). A malformed sequence drops one byte: kInvalidCodePoint.
char32_t takeUtf8(std::string_view& bytes);

// Returns how many bytes it wrote.
size_t encodeUtf8(char32_t codePoint, std::span<char, 4> out);

// Returns how many units it wrote.
size_t encodeUtf16(char32_t codePoint, std::span<char16_t, 2> out);

// Reads the code point at `index` and steps past it. A lone surrogate is returned as it is.
char32_t takeCodePoint(TextView text, uint32_t& index);

// Reads the code point that ends before `index` and steps back over it.
char32_t takePreviousCodePoint(TextView text, uint32_t& index);

}  // namespace jse
