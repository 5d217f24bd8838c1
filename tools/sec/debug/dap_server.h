#pragma once

#include "tools/common/exit_status.h"
#include "tools/sec/debug/debug.h"

namespace jse::tools::debugger {

// Serves the Debug Adapter Protocol until the editor disconnects.
ExitStatus serveDap(const DebugCommand& command);

}  // namespace jse::tools::debugger
