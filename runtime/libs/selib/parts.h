#pragma once

#include <sys/types.h>

#include "runtime/libs/libraries.h"
#include "runtime/libs/library_parts.h"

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
void addBlob(Context& cx, Object* global);
void addMemoryAccess(Context& cx, Object* global);
void addDirectory(Context& cx, Object* global);
void addPaths(Context& cx, Object* global);
void addInterpret(Context& cx, Object* global);
void addThreads(Context& cx, Object* global);
void addSpawn(Context& cx, Object* global);
void addSuspend(Context& cx, Object* global);
void addDynamicLink(Context& cx, Object* global);

}  // namespace jse::libs
