#pragma once

// ScriptEase's own libraries. All of it can throw.

#include "runtime/api/host_call.h"

namespace jse::libs {

// Each puts a library in a global object, and may be called for several in one context.
void installLang(Context& cx, Object* global);
void installEcma(Context& cx, Object* global);
void installClib(Context& cx, Object* global);
void installSElib(Context& cx, Object* global);
void installScreen(Context& cx, Object* global);
void installTest(Context& cx, Object* global);

struct ClibState;
struct SElibState;

// What the libraries keep for a context. It is in the collected heap.
struct LibraryState {
  jseServices services{};
  ClibState* clib = nullptr;
  SElibState* selib = nullptr;
};

inline LibraryState& libraryState(Context& cx) {
  LibraryState*& state = cx.host->extras().libraries;
  if (state == nullptr) {
    state = cx.heap.make<LibraryState>();
  }
  return *state;
}

// Has `finish` called as the context ends, after all script code.
void callWhenContextEnds(Context& cx, void (*finish)(Context& cx));

// Calls the host, as in `[&](jseContext context) { services.Suspend(context, time); }`, and throws
// what that raises.
template <typename Body>
void callService(Context& cx, const char* name, const Body& body) {
  HostState& host = *cx.host;
  api::throwIfFailed(cx, api::runCallback(host, [&] { body(host.link); }), name);
}

}  // namespace jse::libs
