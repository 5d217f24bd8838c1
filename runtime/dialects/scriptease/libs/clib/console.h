#pragma once

// The context's console: the host's services, or else the process's standard streams. A service can
// throw, and can run script code.

#include <string_view>

#include "runtime/dialects/scriptease/libs/libraries.h"

namespace jse::libs::clib {

// Gives false, with C's errno set, if it is known to have failed.
bool writeConsole(Context& cx, jseConsoleStream stream, std::string_view bytes);
bool flushConsole();

// These give a byte, or EOF.
int readConsole(Context& cx);
int readKey(Context& cx);

bool isKeyWaiting(Context& cx);

}  // namespace jse::libs::clib
