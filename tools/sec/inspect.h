#pragma once

#include <string>

#include "tools/common/exit_status.h"

namespace jse::tools {

ExitStatus verifyFile(const std::string& path);
ExitStatus dumpFile(const std::string& path);

}  // namespace jse::tools
