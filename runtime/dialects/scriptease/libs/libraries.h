#pragma once

// ScriptEase's own libraries. All of it can throw.

#include "runtime/api/host_call.h"
#include "runtime/api/library.h"
#include "runtime/dialects/scriptease/libs/selection.h"

namespace jse::libs {

// Each puts what is chosen of a library in a global object, and may be called for several in one
// context.
void installLang(Context& cx, Object* global, const Selection& chosen);
void installEcma(Context& cx, Object* global, const Selection& chosen);
void installClib(Context& cx, Object* global, const Selection& chosen);
void installSElib(Context& cx, Object* global, const Selection& chosen);
void installScreen(Context& cx, Object* global, const Selection& chosen);
void installTest(Context& cx, Object* global, const Selection& chosen);

// Deletes standard globals, but not what the host or a script has put in their place.
void removeStandardNames(Context& cx, Object* global, const Selection& unwanted);

// Gives `child` the libraries of the engine and of the command, with what was chosen of them. A
// host's tables and their data are for one thread, and are left out.
void copyLibraries(const HeapVector<api::Library*>& libraries, HostState& child);

struct ClibState;
struct SElibState;
struct WideServices;

// What the libraries keep for a context. It is in the collected heap.
struct LibraryState {
  jseServices services{};  // the libraries call those of servicesOf()
  [[no_unique_address]] api::HostedOnly<WideServices*> wideServices{};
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
