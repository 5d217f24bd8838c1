#pragma once

// What serun does when it is part of a program that `sec build` made.

#include <span>

#include "tools/common/exit_status.h"

namespace jse::tools {

bool hasAttachedTokens();

// `words` is the whole command line. All but the program's name go to the script.
ExitStatus runAttachedTokens(std::span<char* const> words);

}  // namespace jse::tools
