#pragma once

#include <csignal>
#include <string>
#include <vector>

#include "runtime/platform/sockets.h"
#include "tokfmt/bytes.h"

namespace jse::tools::debugger {

// Interrupts the script, for when its agent cannot be reached. The child gets it if we die, too.
constexpr int kInterruptSignal = SIGUSR1;
// Lets the child outlive us.
constexpr int kReleaseSignal = SIGUSR2;

// How long a script that is being ended has for its at-exit functions before it is killed.
constexpr unsigned kSecondsToEnd = 5;

// Runs the tokens as `sec run --jit=off` does, for the debugger at the other end of the socket.
[[noreturn]] void runAsChild(platform::Socket socket, const std::string& path, tokfmt::Bytes tokens,
                             std::vector<std::string> arguments);

}  // namespace jse::tools::debugger
