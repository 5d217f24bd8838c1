#include "runtime/api/members.h"
#include "runtime/core/storage.h"
#include "runtime/vm/running_code.h"

using namespace jse;
using namespace jse::api;

namespace {

// An object that has been the global one gets back what it had around it.
const GlobalScope* scopeFor(const ApiCall& call, Object* object) {
  Context& cx = call.cx();
  if (object == cx.global()) {
    return nullptr;
  }
  const FunctionCode* running = scriptCodeFrom(cx.frame);
  for (const GlobalScope* known :
       {call.globals().globals, running != nullptr ? running->unit->origin.globals : nullptr}) {
    if (known != nullptr && known->object == object) {
      return known;
    }
  }
  storage::makeOwned(cx, object);
  return cx.heap.make<GlobalScope>(GlobalScope{object, nullptr, cx.global()});
}

void setGlobalObject(const ApiCall& call, jseVariable variable) {
  if (!call.require(options::kMultipleGlobals, "it needs JSE_MULTIPLE_GLOBAL") ||
      call.find(variable) == nullptr) {
    return;
  }
  if (Object* object = objectOrGlobal(call, variable)) {
    call.run([&] { call.host().extras().globals = {scopeFor(call, object), call.cx().frame}; });
  }
}

}  // namespace

jseVariable jseGlobalObject(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  Object* global = objectOrGlobal(call, nullptr);
  if (global == nullptr || !HostState::kHasExtras || call.host().call != nullptr) {
    return call.create(global, Lifetime::Temporary);
  }
  // Here a temporary lasts as long as the context, so one serves for every call.
  jseVariable& handle = call.host().extras().globalVariable;
  const Variable* earlier = call.host().variables.find(handle);
  if (earlier == nullptr || !earlier->place->isIdenticalTo(global)) {
    handle = call.create(global, Lifetime::Temporary);
  }
  return handle;
}

void jseSetGlobalObject(jseContext jsecontext, jseVariable variable) {
  setGlobalObject({jsecontext, __func__}, variable);
}

void jseSetGlobalObjectEx(jseContext jsecontext, jseVariable variable, jseActionFlags /*flags*/) {
  setGlobalObject({jsecontext, __func__}, variable);
}
