#pragma once

// The standard streams. If standard output cannot be written, the process reports that and ends.

#include <string_view>

#include "tools/common/exit_status.h"

namespace jse::tools {

// Comes first in main(). The name starts each error message.
void startCommand(const char* name);
const char* commandName();

// Flushes, and ends the process without running destructors, which the JIT's thread may be using.
[[noreturn]] void endCommand(ExitStatus status);

void writeOutput(std::string_view text);
void flushOutput();
// Keeps the order of the two streams when they go to one place.
void writeError(std::string_view text);

// "command: message" and a newline, formatted as by printf.
[[gnu::format(printf, 1, 2)]] void reportError(const char* format, ...);

}  // namespace jse::tools
