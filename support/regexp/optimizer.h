#pragma once

#include <span>

#include "support/regexp/program.h"

namespace jse::regexp {

// Fills in the guards of `code`, makes runs possessive where that changes no match, and works out
// the program's hints for the search.
void optimize(std::span<Word> code, Program& program);

}  // namespace jse::regexp
