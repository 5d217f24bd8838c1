#pragma once

// Turns the JIT on for a context. This is part of the `jse` library; only the code generator, which
// needs LLVM, is in the plug-in, and that is not loaded until a function is hot.

#include <cstdint>
#include <memory>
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
};

// The JIT is on for as long as this lives. Destroy it before the context, while no script runs.
// That does not wait for a compilation, so a process that is ending should flush its output and
// call _Exit: LLVM's own destructors must not run while it works.
class Jit {
 public:
  Jit(Context& cx, Options options);
  ~Jit();

 private:
  std::unique_ptr<class Tier> tier_;
};

}  // namespace jse::jit
