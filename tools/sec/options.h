#pragma once

#include <string>
#include <vector>

#include "tools/common/exit_status.h"

namespace jse::tools {

// `sec options`
struct OptionsCommand {
  ExitStatus execute() const;

  std::string file;
  std::vector<std::string> includePaths;
  std::vector<std::string> definitions;
};

}  // namespace jse::tools
