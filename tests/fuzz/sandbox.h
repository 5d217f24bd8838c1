#pragma once

#include <cstdint>
#include <string_view>

#include "tokfmt/bytes.h"

namespace jse::fuzz {

enum class Jit : uint8_t { Off, Eager };

// Runs verified tokens in a small heap, for a short time, with ScriptEase's libraries but none of
// their insecure functions. Given `input`, the script has that, the same as `inputBytes`, and
// `require(condition)`, which aborts.
void runInSandbox(tokfmt::Bytes tokens, std::string_view input = {}, Jit jit = Jit::Off);

}  // namespace jse::fuzz
