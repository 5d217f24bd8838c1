#pragma once

namespace jse::tools {

// What --secure and --sandbox ask for.
struct SecurityOptions {
  const char* script = nullptr;  // the file that defines the manager's functions
  bool sandbox = false;
};

}  // namespace jse::tools
