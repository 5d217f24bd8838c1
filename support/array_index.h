#pragma once

#include <cstdint>
#include <optional>

#include "support/text_view.h"

namespace jse {

// ECMAScript's "array index": the integer below 2^32 - 1 that `text` is the canonical spelling of.
constexpr std::optional<uint32_t> parseArrayIndex(TextView text) {
  constexpr uint32_t kMostDigits = 10;
  if (text.empty() || text.length() > kMostDigits || (text[0] == '0' && text.length() > 1)) {
    return std::nullopt;
  }
  uint64_t index = 0;
  for (uint32_t i = 0; i < text.length(); i++) {
    if (text[i] < '0' || text[i] > '9') {
      return std::nullopt;
    }
    index = index * 10 + (text[i] - '0');
  }
  return index < UINT32_MAX ? std::optional(static_cast<uint32_t>(index)) : std::nullopt;
}

}  // namespace jse
