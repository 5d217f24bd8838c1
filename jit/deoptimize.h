#pragma once

#include <cstdint>

#include "jit/frontend/compilation.h"

namespace jse::jit {

// Deoptimisation. Gives the interpreter the frames of an exit: `frame`, and one above it for each
// inlined call. Context::frame is then the innermost. `values` are as Backend::generate describes.
void restoreFrames(Context& cx, Frame* frame, const Compilation& compilation, const ExitInfo& exit,
                   const uint64_t* values);

}  // namespace jse::jit
