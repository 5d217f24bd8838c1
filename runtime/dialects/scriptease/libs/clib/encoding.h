#pragma once

// Text is UTF-8 outside the engine. A byte that is not part of UTF-8 is read as the lone surrogate
// U+DC00 plus its value, which is written as that byte again; so any bytes survive as text.

#include <algorithm>
#include <span>
#include <string_view>

#include "runtime/core/context.h"

namespace jse::libs::clib {

constexpr char32_t escapeByte(uint8_t byte) {
  return 0xDC00 + char32_t{byte};
}

inline std::string_view asChars(std::span<const uint8_t> bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

inline std::string_view beforeNul(std::span<const uint8_t> bytes) {
  return asChars({bytes.begin(), std::ranges::find(bytes, 0)});
}

// Decodes the first character of non-empty `bytes`, and drops it from there.
char32_t takeCharacter(std::string_view& bytes);
String* decodeText(Context& cx, std::string_view bytes);

std::string_view encodeCharacter(char32_t character, std::span<char, 4> room);
// The result may share the text's memory, and has no NUL after it.
std::string_view encodeText(Context& cx, TextView text);

}  // namespace jse::libs::clib
