#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace jse::api {

// A message whose text a host may replace.
struct Resource {
  bool isPhrase(size_t detail) const { return (phrases >> detail & 1) != 0; }

  uint32_t id;
  std::string_view text;  // with a NUL after it; %1, %2 and so on come in that order
  uint8_t phrases = 0;    // a bit for each detail that is the engine's words, and not the user's
};

// In the order of their numbers.
std::span<const Resource> allResources();

}  // namespace jse::api
