#pragma once

#include <optional>
#include <span>
#include <string>

#include "tools/common/exit_status.h"
#include "tools/sec/source_options.h"

namespace jse::tools {

struct DebugCommand {
  ExitStatus execute() const;

  // One of these three.
  std::string file;
  std::optional<std::string> listenAddress;
  bool servesDap = false;

  bool needsMutualLogin = false;
  std::span<char* const> arguments;
  SourceOptions sourceOptions;
};

}  // namespace jse::tools
