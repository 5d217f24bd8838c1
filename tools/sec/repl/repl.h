#pragma once

#include "tools/common/exit_status.h"
#include "tools/sec/source_options.h"

namespace jse::tools {

// Reads, runs and prints until standard input ends.
struct ReplCommand {
  ExitStatus execute() const;

  SourceOptions sourceOptions;
};

}  // namespace jse::tools
