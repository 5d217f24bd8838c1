#pragma once

#include "tools/common/exit_status.h"
#include "tools/sec/source_options.h"

namespace jse::tools::debugger {

// Serves the Debug Adapter Protocol until the editor disconnects.
ExitStatus serveDap(const SourceOptions& options);

}  // namespace jse::tools::debugger
