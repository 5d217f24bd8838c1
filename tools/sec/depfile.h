#pragma once

#include <span>
#include <string>
#include <vector>

#include "tools/common/exit_status.h"

namespace jse::tools {

struct Dependencies {
  std::string target;
  std::string source;
  std::vector<std::string> includedFiles;
};

// Writes rules in the syntax of Make, which Ninja and CMake read too. Reports a failure.
ExitStatus writeDepfile(const std::string& path, std::span<const Dependencies> rules);

}  // namespace jse::tools
