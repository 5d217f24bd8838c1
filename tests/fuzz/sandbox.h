#pragma once

#include <string_view>

#include "tokfmt/bytes.h"

namespace jse::fuzz {

// Runs verified tokens in a small heap, for a short time, with ScriptEase's libraries but none of
// their insecure functions. Given `input`, the script has that, and `require(condition)`, which
// aborts.
void runInSandbox(tokfmt::Bytes tokens, std::string_view input = {});

}  // namespace jse::fuzz
