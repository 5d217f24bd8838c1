#pragma once

// `try` for native code. A throw is a longjmp, so no destructor can do the cleaning up.

#include "runtime/core/context.h"
#include "runtime/core/errors.h"

namespace jse {

// Runs `cleanUp` however `body` ends, and throws on what that threw.
template <typename Body, typename CleanUp>
void tryFinally(Context& cx, const Body& body, const CleanUp& cleanUp) {
  const bool hasReturned = attempt(cx, body);
  cleanUp();
  if (!hasReturned) {
    rethrow(cx);
  }
}

// Catches what a script could: gives false and leaves the value in Context::exception. An Ending is
// thrown on, after `cleanUp`.
template <typename Body, typename CleanUp>
bool tryCatch(Context& cx, const Body& body, const CleanUp& cleanUp) {
  const bool hasReturned = attempt(cx, body);
  cleanUp();
  if (!hasReturned && cx.ending != Ending::None) {
    rethrow(cx);
  }
  return hasReturned;
}

template <typename Body>
bool tryCatch(Context& cx, const Body& body) {
  return tryCatch(cx, body, [] {});
}

}  // namespace jse
