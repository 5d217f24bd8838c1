#pragma once

#include <array>
#include <cstdint>

#include "support/text_view.h"

namespace jse {

enum class LetterCase : uint8_t { Lower, Upper };

constexpr char32_t toAsciiCase(char32_t c, LetterCase target) {
  const char32_t firstToChange = target == LetterCase::Upper ? 'a' : 'A';
  return c - firstToChange < 26 ? c ^ 0x20 : c;
}

using CaseBuffer = std::array<char16_t, 3>;

// Converts the code point at `index` and steps past it, by Unicode's full mapping for no particular
// language. The text around it decides the form of a sigma.
TextView takeInCase(TextView text, uint32_t& index, LetterCase target, CaseBuffer& buffer);

// How a regular expression compares letters: exactly, by the `i` flag, or by `i` with `u`.
enum class CaseFolding : uint8_t { None, Legacy, Unicode };

// Canonicalize: two characters match when their results are equal. It is idempotent.
char32_t canonicalize(char32_t c, CaseFolding folding);

// The first code point from `c` on that canonicalize() may change, or kInvalidCodePoint.
char32_t nextCaseSensitive(char32_t c);

}  // namespace jse
