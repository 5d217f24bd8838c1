#pragma once

#include "compiler/source/options.h"
#include "compiler/source/source.h"

namespace jse::compiler {

// Obeys the directives of ScriptEase: adds the included files to `source`, and rewrites its text.
// Names before the offset `firstReplaceable` are the compiler's own, and are left as they are.
Preprocessed preprocess(Source& source, const Options& options, Offset firstReplaceable = 0);

}  // namespace jse::compiler
