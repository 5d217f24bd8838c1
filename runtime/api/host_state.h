#pragma once

#include <optional>

#include "runtime/api/context_link.h"
#include "runtime/api/variable_table.h"
#include "runtime/vm/origin.h"
#include "seall.h"

namespace jse {
namespace libs {
struct LibraryState;
}

namespace api {

class ScriptScope;
struct AtExit;
struct Boundary;
struct CallStack;
struct Extension;
struct HostWording;
struct Library;
struct WideState;

// The host's choice of a global object, which holds for what is started from `frame`.
struct ChosenGlobals {
  const GlobalScope* scope = nullptr;
  const Frame* frame = nullptr;
};

// One run of a wrapper function or a callback, on the C stack.
struct HostCall {
  bool hasFailed() const { return throwsResult || !thrown.isHole(); }

  Frame* frame = nullptr;  // null unless it is a wrapper function
  Value thisValue = Value::undefined();
  HostCall* outer = nullptr;
  ChosenGlobals outerGlobals{};
  Variable* temporaries = nullptr;
  Value result = Value::hole();
  jseVariable resultVariable = nullptr;  // if it lasts until the return, it overrides `result`
  Value thrown = Value::hole();          // an error, or the result of a script that is to end
  Ending ending = Ending::None;
  bool throwsResult = false;
};

struct SourcePlace {
  String* file = nullptr;
  uint32_t line = 0;
};

// What a script may have anew, for as long as it runs.
struct ScopedState {
  AtExit* latestAtExit = nullptr;
  Extension* latestExtension = nullptr;
  const ScriptScope* libraryOwner = nullptr;  // of those that are added now; null for the context
};

// What a host that is no more than a small device does without.
struct HostExtras {
  SteppedScript* latestSteppedScript = nullptr;
  const Boundary* boundary = nullptr;
  ChosenGlobals globals;
  jseVariable globalVariable = nullptr;
  Security* secureCodeSecurity = nullptr;
  Security* baseSecurity = nullptr;     // every script that the host starts is under it
  const Object* syntaxError = nullptr;  // the latest, whose trace does not say where it is
  SourcePlace syntaxErrorPlace;
  std::optional<SourcePlace> errorPlace;  // while a callback is being told of an error
  HeapVector<char*> fileNames;
  libs::LibraryState* libraries = nullptr;
  Object* keptTexts = nullptr;
  [[no_unique_address]] HostedOnly<WideState*> wideState{};
  const char* linkDirectory = nullptr;  // where `#link` looks first
  uint32_t collectionHolds = 0;
  bool isAtError = false;
  HostWording* wording = nullptr;
};

}  // namespace api

// The C API's part of a context. It is in the collected heap.
//
// The host's code always runs inside an attempt(), and each call that it makes starts another. So
// no throw passes over its frames, and Context::catchPoint tells whether it has been called back.
struct HostState {
  explicit HostState(Context& context) : cx(context) {}

  bool hasOption(jseLinkOptions option) const { return (parameters.options & option) != 0; }
  // Can throw, unless kHasExtras.
  api::HostExtras& extras() { return kHasExtras || extras_ != nullptr ? *extras_ : makeExtras(); }
  api::HostExtras& makeExtras() { return *(extras_ = cx.heap.make<api::HostExtras>()); }

  static constexpr bool kHasExtras = options::kHostControl || options::kMultipleGlobals ||
                                     options::kScriptEase || options::kResources;

  Context& cx;
  api::ContextLink* link = nullptr;
  api::HostCall* call = nullptr;
  api::VariableTable variables;
  api::CallStack* spareStacks = nullptr;
  api::CallStack* latestStack = nullptr;  // which most calls mean, so it is tried first
  api::Library* latestLibrary = nullptr;
  api::ScopedState scoped;
  // Each is set by the first call that needs it, so that other hosts link none of its code.
  void (*runAtExit)(HostState& host) = nullptr;
  void (*putWhenEnded)(HostState& host, api::Variable& variable) = nullptr;
  void* linkData = nullptr;
  jseExternalLinkParameters parameters{};
  uint8_t dialect = jseDialectDefault;
  uint8_t quitFlag = 0;  // outside any HostCall
  bool isPrintingError = false;
  bool hasWideParameters = false;  // see wide/callbacks.h

 private:
  api::HostExtras* extras_ = nullptr;
};

namespace api {

// Makes the context one that the C API can be used on. Can throw.
HostState& attachHost(Context& cx);

// Runs all that must be run before the context is destroyed. It does not throw.
void finishHost(HostState& host);

}  // namespace api
}  // namespace jse
