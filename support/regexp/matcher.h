#pragma once

#include <cstdint>
#include <span>

#include "support/regexp/allocator.h"
#include "support/regexp/program.h"
#include "support/text_view.h"

namespace jse::regexp {

enum class MatchResult : uint8_t {
  NoMatch,
  Match,
  TooComplex,  // The backtrack stack reached its limit, or the Allocator had no more.
};

// In both registers of a group that took no part in the match.
constexpr uint32_t kUnset = UINT32_MAX;

// Finds the first match that starts at or after `from`, or only at `from` if the program is sticky.
// `from` is at most the subject's length, and there are `program.registerCount` registers. After a
// match, group n runs from registers[2 * n] to registers[2 * n + 1].
MatchResult search(const Program& program, TextView subject, uint32_t from,
                   std::span<uint32_t> registers, Allocator& allocator);

}  // namespace jse::regexp
