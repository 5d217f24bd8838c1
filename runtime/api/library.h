#pragma once

// The libraries of a context: the host's tables, and the engine's own. All of it can throw.

#include "runtime/api/host_state.h"

namespace jse::api {

struct WrapperSpec;

struct Library {
  // Puts its properties in a global object.
  void (*install)(Context& cx, Library& self, Object* global) = nullptr;
  const char* objectName = nullptr;
  const jseFunctionDescription* table = nullptr;
  // By entry. Functions that share one are the same to a security manager.
  const WrapperSpec** specs = nullptr;

  jseLibraryInitFunction initialize = nullptr;
  jseLibraryTermFunction terminate = nullptr;
  void* data = nullptr;
  bool hasEnded = false;

  const ScriptScope* owner = nullptr;
  Library* previous = nullptr;
};

// Only makes it known, so that it is installed for scripts that start afresh, and is ended.
Library& registerLibrary(HostState& host, const Library& library);

// Ends those of one owner, the latest first. It does not throw.
void endLibraries(HostState& host, const ScriptScope* owner);

// A global object with the standard library, and nothing else.
Object* makeStandardGlobal(Context& cx);

// The oldest first.
HeapVector<Library*> allLibraries(HostState& host);

// Gives a native function the `prototype` that a script's function has.
void addPrototypeTo(Context& cx, Object* constructor);

// Defines a data property, which may be a hook or `_prototype`.
void defineMember(Context& cx, Object* holder, PropertyKey key, Value value, Attributes attributes);

// Calls its function for that, if it has one. Gives false if that throws.
bool terminateLibrary(HostState& host, const Library& library);

}  // namespace jse::api
