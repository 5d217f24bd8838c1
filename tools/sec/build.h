#pragma once

#include <string>

#include "compiler/compiler.h"
#include "tools/common/exit_status.h"
#include "tools/sec/source_options.h"

namespace jse::tools {

// Makes one executable of a runtime and a script's tokens.
struct BuildCommand {
  ExitStatus execute() const;

  std::string file;
  std::string output;
  std::string runtime;  // if empty, the serun beside sec
  compiler::Options options = tokenFileOptions();
  SourceOptions sourceOptions;
};

}  // namespace jse::tools
