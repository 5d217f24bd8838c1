#pragma once

#include <stdexcept>
#include <string>

#include "tools/common/exit_status.h"

namespace jse::tools::debugger {

// Something that the user asked for cannot be done. The debugger says why, and goes on if it can.
struct Failure : std::runtime_error {
  explicit Failure(const std::string& why, ExitStatus ifFatal = ExitStatus::BadUsage)
      : std::runtime_error(why), status(ifFatal) {}

  ExitStatus status;
};

}  // namespace jse::tools::debugger
