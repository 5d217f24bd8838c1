#pragma once

// Where the host starts script code: the callbacks that watch it, and what becomes of its errors.

#include "runtime/api/api_call.h"

namespace jse::api {

// On the C stack, for as long as the script code runs.
struct Boundary {
  const Frame* frame;  // the innermost that is outside it
  bool trapsErrors;
  const Boundary* outer;
  const CatchPoint* catchPoint;  // the innermost that is outside it
  bool* isPrinted;               // null if an error is not to be printed where it arises
};

// Plugs in the callbacks that the link parameters have now.
void watchScripts(HostState& host);

// Whether a `try`, or a call that traps errors, would get what is thrown now.
bool willBeTrapped(HostState& host);

// Prints Context::exception now, while the host can still inspect the calls that it will end, if it
// is sure to be printed. It stays the exception.
void printIfUncaught(HostState& host);

// Like attempt(), for a body that runs scripts. With `isPrinted`, an error may be printed where it
// arises, which sets that.
template <typename Body>
bool attemptScript(HostState& host, bool trapsErrors, const Body& body, bool* isPrinted = nullptr) {
  if (!options::kHostControl) {
    return attempt(host.cx, body);
  }
  const Boundary*& innermost = host.extras().boundary;
  const Boundary boundary = {host.cx.frame, trapsErrors, innermost, host.cx.catchPoint, isPrinted};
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

// The collector takes whatever earlier calls have left on the C stack for pointers.
void wipeDeadNativeStack();

// After script code, whose data the host may be about to let go of.
inline void forgetDeadCalls(const Context& cx) {
  if (tuning::kReclaimsEagerly && cx.isShortOfMemory) [[unlikely]] {
    wipeDeadNativeStack();
  }
}

struct Outcome {
  bool hasSucceeded;
  Value value;  // the result, a trapped error, or a hole
};

// For when attemptScript() has failed. An exit is a success. An error is printed or trapped.
Outcome outcomeOfThrow(HostState& host, bool trapsErrors);

inline Outcome outcomeOfThrow(HostState& host, bool trapsErrors, bool isPrinted) {
  if (options::kHostControl && isPrinted && host.cx.ending == Ending::None) {
    outcomeOfThrow(host, /*trapsErrors=*/true);
    return {false, Value::hole()};
  }
  return outcomeOfThrow(host, trapsErrors);
}

}  // namespace jse::api
