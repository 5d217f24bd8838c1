#pragma once

// Turns the JIT on for a context. This is part of the `jse` library; only the code generator, which
// needs LLVM, is in the plug-in, and that is not loaded until a function is hot.

#include <cstdint>
#include <string>

#include "runtime/core/context.h"

namespace jse::jit {

enum class Mode : uint8_t {
  Background,  // compiles hot functions on another thread
  Eager,       // compiles on the script's thread after very little warm-up, for tests
};

struct Options {
  std::string pluginPath;
  Mode mode = Mode::Background;
  bool log = false;  // tells stderr what is compiled or deoptimised, and why
  // Whether the process may end by `exit`. The script then waits for the first compilation.
  bool mayDestroyStatics = true;
};

// Gives false on a processor that it is not for. OptimizingTier::end() undoes it.
bool start(Context& cx, Options options);

}  // namespace jse::jit
