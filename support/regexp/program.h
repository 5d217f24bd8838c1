#pragma once

#include <array>
#include <cstdint>

#include "support/regexp/bytecode.h"
#include "support/regexp/flags.h"

namespace jse::regexp {

// A compiled pattern. Matching never changes it, so copies may share the code.
struct Program {
  const Word* code = nullptr;  // The start of a block from the Allocator.
  Flags flags;
  uint32_t groupCount = 0;     // Group 0 is the whole match.
  uint32_t registerCount = 0;  // Two a group, and then those of the loops.

  // The rest only speeds up the search for a place to start.
  uint32_t minLength = 0;
  std::array<Word, Guard::kWords> startGuard{};  // For any position but 0.
  uint32_t firstTest = 0;                        // The first instruction that is not a Save.
  // A run of Unit instructions that every match passes through, at most `literalDistance` code
  // units from its start.
  uint32_t literal = 0;
  uint32_t literalLength = 0;
  uint32_t literalDistance = 0;
  bool isAnchored = false;       // Only position 0 can match.
  bool skipsLeadingRun = false;  // A run is there, and if it fails so would any start inside it.
};

}  // namespace jse::regexp
