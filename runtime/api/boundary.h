#pragma once

// Where the host starts script code: the callbacks that watch it, and what becomes of its errors.

#include "runtime/api/api_call.h"

namespace jse::api {

// On the C stack, for as long as the script code runs.
struct Boundary {
  const Frame* frame;  // the innermost that is outside it
  bool trapsErrors;
  const Boundary* outer;
};

// Plugs in the callbacks that the link parameters have now.
void watchScripts(HostState& host);

// Whether a `try`, or a call that traps errors, would get what is thrown now.
bool willBeTrapped(HostState& host);

// Like attempt(), for a body that runs scripts.
template <typename Body>
bool attemptScript(HostState& host, bool trapsErrors, const Body& body) {
  if (!options::kHostControl) {
    return attempt(host.cx, body);
  }
  const Boundary*& innermost = host.extras().boundary;
  const Boundary boundary = {host.cx.frame, trapsErrors, innermost};
  innermost = &boundary;
  watchScripts(host);
  const bool hasReturned = attempt(host.cx, body);
  innermost = boundary.outer;
  return hasReturned;
}

// What is flagged or interrupted before a script starts is not meant for it.
inline void startAfresh(HostState& host) {
  host.quitFlag = 0;
  noteIdle(host.cx);
}

struct Outcome {
  bool hasSucceeded;
  Value value;  // the result, a trapped error, or a hole
};

// For when attemptScript() has failed. An exit is a success. An error is printed or trapped.
Outcome outcomeOfThrow(HostState& host, bool trapsErrors);

}  // namespace jse::api
