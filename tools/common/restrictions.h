#pragma once

#include <optional>

namespace jse::tools {

// What --secure, --sandbox and --timeout ask for.
struct Restrictions {
  const char* securityScript = nullptr;  // the file that defines the manager's functions
  bool sandbox = false;
  std::optional<double> timeout;  // in seconds
};

}  // namespace jse::tools
