#pragma once

// compiler/ and jit/, as the runtime sees them.

#include "runtime/vm/source_compiler.h"

namespace jse {

SourceCompiler& standardCompiler();

// Gives false if there is no JIT to be had.
bool startStandardTier(Context& cx, bool isEager);

}  // namespace jse
