#pragma once

#include <sys/types.h>

#include "runtime/dialects/scriptease/libs/libraries.h"
#include "runtime/dialects/scriptease/libs/library_parts.h"

namespace jse::libs {

struct ScriptThread;

struct SElibState {
  Object* addressedTexts = nullptr;  // the copies that SElib.pointer has made, by their text
  HeapVector<pid_t> children;        // spawned, and not yet known to have ended
  HeapVector<ScriptThread*> threads;
  uint32_t threadsStarted = 0;
};

inline SElibState& selibState(Context& cx) {
  SElibState*& state = libraryState(cx).selib;
  if (state == nullptr) {
    state = cx.heap.make<SElibState>();
  }
  return *state;
}

// What waits looks for an interrupt this often.
constexpr uint32_t kLongestSleep = 20;
void sleepFor(ulong milliseconds);

// Each adds what the build has of one part of SElib.
void addBlob(Context& cx, Object* global, const Selection& chosen);
void addMemoryAccess(Context& cx, Object* global, const Selection& chosen);
void addDirectory(Context& cx, Object* global, const Selection& chosen);
void addPaths(Context& cx, Object* global, const Selection& chosen);
void addInterpret(Context& cx, Object* global, const Selection& chosen);
void addThreads(Context& cx, Object* global, const Selection& chosen);
void addSpawn(Context& cx, Object* global, const Selection& chosen);
void addSuspend(Context& cx, Object* global, const Selection& chosen);
void addDynamicLink(Context& cx, Object* global, const Selection& chosen);

}  // namespace jse::libs
