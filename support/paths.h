#pragma once

#include <algorithm>
#include <string_view>

#include "support/unicode_case.h"

namespace jse {

// What follows the last slash of either kind.
constexpr std::string_view baseNameOf(std::string_view path) {
  path.remove_prefix(path.find_last_of("/\\") + 1);
  return path;
}

// `extension` is in lower case, with its dot. The path's letter case does not matter.
constexpr bool hasExtension(std::string_view path, std::string_view extension) {
  path.remove_prefix(path.size() - std::min(path.size(), extension.size()));
  return std::ranges::equal(path, extension, {}, [](char c) {
    return static_cast<char>(toAsciiCase(static_cast<uint8_t>(c), LetterCase::Lower));
  });
}

constexpr bool hasCmmExtension(std::string_view path) {
  return hasExtension(path, ".cmm") || hasExtension(path, ".hmm");
}

}  // namespace jse
