#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "support/text_view.h"

namespace jse {

constexpr char32_t kInvalidCodePoint = 0xFFFFFFFF;
constexpr char32_t kReplacementCharacter = 0xFFFD;

// Decodes one code point from the front of non-empty `bytes` and drops it from there. Surrogates
// are decoded like any other (WTF-8). A malformed sequence drops one byte: kInvalidCodePoint.
char32_t takeUtf8(std::string_view& bytes);

// Returns how many bytes it wrote.
size_t encodeUtf8(char32_t codePoint, std::span<char, 4> out);

// Reads the code point at `index` and steps past it. A lone surrogate is returned as it is.
char32_t takeCodePoint(TextView text, uint32_t& index);

}  // namespace jse
