#pragma once

#include "runtime/api/host_state.h"

namespace jse::api {

// For a script's function, which will run under the security that is in force now. Can throw.
void callAtExit(HostState& host, Value function);

// Runs those of HostState::scoped, the latest first, and prints their errors. It does not throw.
inline void runAtExitFunctions(HostState& host) {
  if (host.runAtExit != nullptr) {
    host.runAtExit(host);
  }
}

}  // namespace jse::api
