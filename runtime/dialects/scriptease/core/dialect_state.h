#pragma once

#include "runtime/core/context.h"

namespace jse {

struct ActiveHook;
struct CmmState;
struct Security;
struct SourceSettings;

// What a context knows only once ScriptEase is used in it.
struct DialectState {
  Shape* bufferShape = nullptr;
  Shape* viewShape = nullptr;
  Object* defaultBehavior = nullptr;  // DYN_DEFAULT
  const ActiveHook* activeHooks = nullptr;
  SourceSettings* sourceSettings = nullptr;  // for eval too
  CmmState* cmm = nullptr;

  Object* securityMarker = nullptr;
  Security* initializingSecurity = nullptr;
  Security* latestSecurity = nullptr;
};

inline DialectState& dialectState(Context& cx) {
  if (cx.dialectState == nullptr) {
    cx.dialectState = cx.heap.make<DialectState>();
  }
  return *cx.dialectState;
}

}  // namespace jse
