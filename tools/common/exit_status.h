#pragma once

namespace jse::tools {

enum class ExitStatus {
  Success = 0,
  ScriptFailed = 1,  // a syntax error, an uncaught exception or a limit
  BadUsage = 2,      // also a file that cannot be read or written
  Refused = 3,       // a token file did not pass the verifier
};

}  // namespace jse::tools
