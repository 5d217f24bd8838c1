#include "runtime/api/script_scope.h"

#include <ranges>

#include "runtime/api/at_exit.h"
#include "runtime/api/host_call.h"
#include "runtime/api/source.h"
#include "runtime/core/storage.h"
#include "runtime/dialects/scriptease/core/dialect_state.h"

namespace jse::api {

void ScriptScope::begin(const GlobalScope* outer) {
  Context& cx = host_.cx;
  globals_ = outer;
  enterOrLeave();
  if (options::kScriptEase && has(jseNewDefines)) {
    auto* copy = cx.heap.make<SourceSettings>();
    for (const Definition& definition : sourceSettingsOf(host_).definitions) {
      copy->definitions.push(cx.heap, definition);
    }
    sourceSettings_ = std::exchange(dialectState(cx).sourceSettings, copy);
  }
  if (!inherits_ && has(jseNewLibrary | kNewRealm)) {
    auto* realm = cx.heap.make<Realm>();
    cx.swapRealm(*realm);
    realm_ = realm;
  }
  if (!inherits_ || has(jseNewFunctions | jseNewGlobalObject)) {
    makeGlobals(outer);
  }
  if (!inherits_ || has(jseNewLibrary)) {
    addLibraries();
  }
}

void ScriptScope::makeGlobals(const GlobalScope* outer) {
  Context& cx = host_.cx;
  GlobalScope scope{};
  if (inherits_) {
    scope.outer = outer != nullptr
                      ? outer
                      : cx.heap.make<GlobalScope>(GlobalScope{cx.global(), nullptr, nullptr});
    scope.object = Object::make(cx, scope.outer->object);
    scope.library = scope.outer->library;
  } else {
    scope.object = makeStandardGlobal(cx);
  }
  storage::makeOwned(cx, scope.object);
  globals_ = cx.heap.make<GlobalScope>(scope);
}

void ScriptScope::addLibraries() {
  const bool hasOwnGlobals = !inherits_ || has(jseNewFunctions | jseNewGlobalObject);
  for (Library* library : allLibraries(host_)) {
    if (hasOwnGlobals) {
      library->install(host_.cx, *library, globals_->object);
    }
    if (has(jseNewLibrary)) {
      initialize(*library);
    }
  }
}

void ScriptScope::initialize(Library& library) {
  // Without an init function the data is the host's one copy, which only the last end may free.
  if (library.initialize == nullptr) {
    return;
  }
  instances_.push(host_.cx.heap, {&library, library.data});
  ChosenGlobals& chosen = host_.extras().globals;
  const ChosenGlobals outer = std::exchange(chosen, {globals_, host_.cx.frame});
  callHost(host_.cx, [&] { library.data = library.initialize(host_.link, library.data); });
  chosen = outer;
}

void ScriptScope::enterOrLeave() {
  Context& cx = host_.cx;
  if (has(jseNewAtExit)) {
    std::swap(host_.scoped.latestAtExit, state_.latestAtExit);
  }
  if (has(jseNewExtensionLib | jseNewLibrary)) {
    std::swap(host_.scoped.libraryOwner, state_.libraryOwner);
  }
  if (has(jseNewExtensionLib | jseNewLibrary | jseNewFunctions | jseNewGlobalObject) ||
      !inherits_) {
    std::swap(host_.scoped.latestExtension, state_.latestExtension);
  }
  if (sourceSettings_ != nullptr) {
    std::swap(cx.dialectState->sourceSettings, sourceSettings_);
  }
  if (realm_ != nullptr) {
    cx.swapRealm(*realm_);
  }
  for (Instance& instance : instances_) {
    std::swap(instance.library->data, instance.data);
  }
}

void ScriptScope::end() {
  if (has(jseNewAtExit)) {
    runAtExitFunctions(host_);
  }
  endLibraries(host_, this);
  for (const Instance& instance : std::views::reverse(instances_.span())) {
    if (!terminateLibrary(host_, *instance.library)) {
      printException(host_);
    }
  }
  enterOrLeave();
}

}  // namespace jse::api
