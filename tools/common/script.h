#pragma once

#include <span>

#include "runtime/core/context.h"
#include "tokfmt/verifier.h"
#include "tools/common/exit_status.h"
#include "tools/common/heap_options.h"

namespace jse::tools {

// A new context. If there is no memory for one, the process reports that and ends.
Context& startContext(const HeapOptions& heap);

// What the commands give a script besides the standard library. It can throw.
void defineGlobals(Context& cx, std::span<char* const> arguments);

void reportRefusal(const char* path, tokfmt::Bytes bytes, const tokfmt::Refusal& refusal);

// Verifies and runs `tokens` in place, with the commands' globals, and reports what goes wrong.
ExitStatus runScript(Context& cx, const char* path, tokfmt::Bytes tokens,
                     std::span<char* const> arguments);

}  // namespace jse::tools
