#pragma once

#include <string>
#include <vector>

#include "runtime/platform/sockets.h"
#include "tokfmt/bytes.h"

namespace jse::tools::debugger {

// Runs the tokens as `sec run --jit=off` does, for the debugger at the other end of the socket.
[[noreturn]] void runAsChild(platform::Socket socket, const std::string& path, tokfmt::Bytes tokens,
                             std::vector<std::string> arguments);

}  // namespace jse::tools::debugger
