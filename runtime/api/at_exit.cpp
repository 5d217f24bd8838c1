#include "runtime/api/at_exit.h"

#include "runtime/api/boundary.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/core/security.h"

namespace jse::api {

// Of the host, or else of a script.
struct AtExit {
  jseAtExitFunc hostFunction;
  void* parameter;
  Value scriptFunction;
  Security* security;
  AtExit* previous;
};

namespace {

void run(HostState& host, const AtExit& entry) {
  Context& cx = host.cx;
  if (entry.hostFunction == nullptr) {
    runUnder(cx, entry.security, [&] { call(cx, entry.scriptFunction, Value::undefined()); });
    return;
  }
  const HostCall done = runCallback(host, [&] { entry.hostFunction(host.link, entry.parameter); });
  throwIfFailed(cx, done, "An at-exit function");
}

void runAll(HostState& host) {
  while (const AtExit* entry = host.scoped.latestAtExit) {
    host.scoped.latestAtExit = entry->previous;
    host.quitFlag = 0;
    if (!attemptScript(host, /*trapsErrors=*/false, [&] { run(host, *entry); })) {
      printException(host);
    }
  }
}

void add(HostState& host, AtExit entry) {
  entry.previous = host.scoped.latestAtExit;
  host.scoped.latestAtExit = host.cx.heap.make<AtExit>(entry);
  host.runAtExit = runAll;
}

}  // namespace

void callAtExit(HostState& host, Value function) {
  add(host, {nullptr, nullptr, function, currentSecurity(host.cx), nullptr});
}

}  // namespace jse::api

void jseCallAtExit(jseContext jsecontext, jseAtExitFunc exitFunction, void* param) {
  const jse::api::ApiCall call(jsecontext, __func__);
  if (call.require(exitFunction != nullptr, "the function is NULL")) {
    call.run([&] {
      jse::api::add(call.host(), {exitFunction, param, jse::Value::undefined(), nullptr, nullptr});
    });
  }
}
