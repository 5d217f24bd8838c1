#pragma once

#include "runtime/api/library.h"
#include "runtime/vm/source_compiler.h"

namespace jse::api {

// What jseNewContextSettings and JSE_INTERPRET_NO_INHERIT give one script for itself. While the
// scope is entered the context has those things, and the scope keeps the context's.
class ScriptScope {
 public:
  // A setting: standard objects of its own, without initialising the libraries again.
  static constexpr jseNewContextSettings kNewRealm = jseAllNew + 1;

  ScriptScope(HostState& host, jseNewContextSettings settings, bool inherits)
      : host_(host), settings_(settings), inherits_(inherits) {}

  // Makes what is new, and enters. It can throw, and must be ended even so.
  void begin(const GlobalScope* outer);
  const GlobalScope* globals() const { return globals_; }
  // Null unless it has standard objects of its own.
  Realm* realm() const { return realm_; }

  // These do not throw. It is ended while it is entered.
  void enterOrLeave();
  void end();

 private:
  struct Instance {
    Library* library;
    void* data;
  };

  bool has(jseNewContextSettings setting) const { return (settings_ & setting) != 0; }
  void makeGlobals(const GlobalScope* outer);
  void addLibraries();
  void initialize(Library& library);

  HostState& host_;
  jseNewContextSettings settings_;
  bool inherits_;
  const GlobalScope* globals_ = nullptr;
  Realm* realm_ = nullptr;
  SourceSettings* sourceSettings_ = nullptr;
  ScopedState state_{.libraryOwner = this};
  HeapVector<Instance> instances_;
};

}  // namespace jse::api
