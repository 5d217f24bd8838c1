#pragma once

// The commands as a host of the engine.

#include <span>

#include "runtime/core/context.h"
#include "tools/common/heap_options.h"

namespace jse::tools {

// A new context. If there is no memory for one, the process reports that and ends.
Context& startContext(const HeapOptions& heap);

// What the commands give a script besides the standard library. Both can throw.
void defineGlobals(Context& cx, std::span<char* const> arguments);
void loadScriptEaseLibraries(Context& cx);

// Prints Context::exception.
void reportUncaught(Context& cx);

// Runs the at-exit functions, destructors and the like. Gives false if one has failed, now or
// earlier.
bool finishContext(Context& cx);

}  // namespace jse::tools
