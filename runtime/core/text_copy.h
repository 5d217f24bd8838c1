#pragma once

#include <algorithm>
#include <string_view>

#include "support/text_view.h"

namespace jse {

inline bool isAscii(std::string_view bytes) {
  return std::ranges::all_of(bytes, [](char c) { return static_cast<uint8_t>(c) < 0x80; });
}

inline bool fitsLatin1(TextView text) {
  for (uint32_t i = 0; text.isWide() && i < text.length(); i++) {
    if (text.wide()[i] > 0xFF) {
      return false;
    }
  }
  return true;
}

// The text must fit Latin-1.
inline void copyText(TextView text, char* out) {
  if (!text.isWide()) {
    std::copy_n(text.narrow(), text.length(), out);
    return;
  }
  for (uint32_t i = 0; i < text.length(); i++) {
    out[i] = static_cast<char>(text.wide()[i]);
  }
}

inline void copyText(TextView text, char16_t* out) {
  if (text.isWide()) {
    std::copy_n(text.wide(), text.length(), out);
    return;
  }
  for (uint32_t i = 0; i < text.length(); i++) {
    out[i] = static_cast<uint8_t>(text.narrow()[i]);
  }
}

}  // namespace jse
