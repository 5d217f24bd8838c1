#pragma once

#include <string_view>

namespace jse::fuzz {

// Differential fuzzing. The input is JavaScript, which follows tests/jit/prelude.js. It must print
// the same with the eager JIT as in the interpreter.
void fuzzJit(std::string_view input);

}  // namespace jse::fuzz
