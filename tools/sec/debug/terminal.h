#pragma once

#include "tools/sec/debug/debug.h"

namespace jse::tools::debugger {

// Takes commands from standard input. Gives the script's status, if it has ended.
ExitStatus runInTerminal(const DebugCommand& command);

}  // namespace jse::tools::debugger
