#pragma once

#include <array>
#include <cstdio>
#include <string>

namespace jse {

// For an error message: '@', or U+00A0 for what may not show.
inline std::string characterName(char32_t c) {
  if (c > ' ' && c < 0x7F) {
    return {'\'', static_cast<char>(c), '\''};
  }
  std::array<char, sizeof "U+FFFFFFFF"> name{};
  std::snprintf(name.data(), name.size(), "U+%04X", static_cast<unsigned>(c));
  return name.data();
}

}  // namespace jse
