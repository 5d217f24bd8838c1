#pragma once

// Which security a script starts under. All of it can throw.

#include "runtime/api/script.h"

namespace jse::api {

Security* securityFor(HostState& host, const Script& script);

// Runs a script that defines a manager's functions, and gives a new layer inside `outer`. The
// script has globals and libraries of its own, so that those whom it guards cannot change what it
// relies on.
Security* loadSecurityScript(HostState& host, const Script& script, Security* outer);

}  // namespace jse::api
