#pragma once

#include <optional>

#include "runtime/core/context.h"

namespace jse::tools {

// For the value of --timeout. Reports why if it is not a number of seconds.
std::optional<double> parseTimeout(const char* text);

// Interrupts the context's script after that long. If the process has not ended soon afterwards,
// because the script is waiting for input, say, it is ended. Without a context, the caller
// polls hasTimedOut().
void startWatchdog(Context* cx, double seconds);

bool hasTimedOut();
void reportTimeout();

}  // namespace jse::tools
