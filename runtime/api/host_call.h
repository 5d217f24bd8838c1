#pragma once

// Running the host's code. None of this throws, unless it says so.

#include "runtime/api/host_state.h"
#include "runtime/core/callout.h"

namespace jse::api {

// Carries out a deferred put, if it has one.
inline void endVariable(HostState& host, Variable& variable) {
  if (options::kDynamicObjects && variable.extras != nullptr && variable.extras->putsWhenEnded) {
    host.putWhenEnded(host, variable);
  }
  host.variables.release(variable);
}

inline void beginHostCall(HostState& host, HostCall& call) {
  call.outer = std::exchange(host.call, &call);
  if (options::kMultipleGlobals) {
    call.outerGlobals = host.extras().globals;
  }
}

inline void endHostCall(HostState& host, HostCall& call) {
  while (Variable* temporary = call.temporaries) {
    call.temporaries = temporary->next;
    endVariable(host, *temporary);
  }
  if (options::kMultipleGlobals) {
    host.extras().globals = call.outerGlobals;
  }
  host.call = call.outer;
}

// Its temporaries end with it, and what it raises is in what this gives.
template <typename Body>
HostCall runCallback(HostState& host, const Body& body) {
  HostCall call;
  beginHostCall(host, call);
  callHost(host.cx, body);
  endHostCall(host, call);
  return call;
}

// `name` is that of the host's function.
void throwIfFailed(Context& cx, const HostCall& call, const char* name);

// Gives Context::exception, which then no longer keeps it alive.
inline Value takeException(Context& cx) {
  cx.exceptionTrace = nullptr;
  return std::exchange(cx.exception, Value::undefined());
}

// Gives Context::exception to the running HostCall to throw, or else prints it.
void raiseException(HostState& host);
// Shows Context::exception through PrintErrorFunc, if it is an error, and takes it.
void printException(HostState& host);

// Whether the latest throw must go on through the script that called the host.
inline bool endsOuterScripts(const Context& cx) {
  return options::kHostControl && cx.ending > Ending::Exit;
}

// Once no script is left running, an interrupt is over.
inline void noteIdle(Context& cx) {
  if (options::kHostControl && cx.catchPoint == nullptr && cx.attention.isInterrupted()) {
    cx.attention.endInterrupt();
  }
}

}  // namespace jse::api
