#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "tools/common/exit_status.h"
#include "tools/common/heap_options.h"
#include "tools/sec/source_options.h"

namespace jse {
class Context;
}

namespace jse::tools {

enum class JitSetting : uint8_t { On, Off, Eager };

struct RunCommand {
  ExitStatus execute() const;

  std::string file;
  std::span<char* const> arguments;
  JitSetting jit = JitSetting::On;
  bool jitLog = false;
  HeapOptions heap;
  std::optional<std::string> securityScript;
  bool sandbox = false;
  bool allowsHttp = false;
  std::optional<double> timeout;
  SourceOptions sourceOptions;
};

// As `sec run` does when it is given no options.
void startDefaultJit(Context& cx);

}  // namespace jse::tools
