#pragma once

#include <cstdint>

namespace jse::regexp {

constexpr uint32_t kMaxGroupDepth = 512;
constexpr uint32_t kMaxCaptures = 32767;

// Larger repeat counts are read as this one, which no string is long enough to tell apart.
constexpr uint32_t kUnbounded = INT32_MAX;

// As far as a jump can reach.
constexpr uint32_t kMaxCodeWords = (1U << 23) - 1;

// Twelve bytes each.
constexpr uint32_t kMaxBacktrackEntries = 1U << 23;

}  // namespace jse::regexp
