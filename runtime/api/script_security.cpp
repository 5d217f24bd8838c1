#include "runtime/api/script_security.h"

#include <string_view>

#include "runtime/api/wide/callbacks.h"
#include "runtime/api/wrapper_function.h"
#include "runtime/core/properties.h"
#include "runtime/core/unwinding.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/vm/program.h"

namespace jse::api {
namespace {

static_assert(jseSecureReject == static_cast<int>(Permission::Reject) &&
              jseSecureAllow == static_cast<int>(Permission::Allow) &&
              jseSecureGuard == static_cast<int>(Permission::Guard));

Value functionIn(Context& cx, Object* global, const char* name) {
  const Value value = getProperty(cx, global, keyOf(cx, name));
  if (!value.isUndefined() && !isCallable(value)) {
    throwTypeError(cx, "The security script's % is not a function", String::fromUtf8(cx, name));
  }
  return value;
}

SecurityManager runSecurityScript(HostState& host, const Script& script, const ScriptScope& scope,
                                  Security* outer) {
  Context& cx = host.cx;
  Object* global = scope.globals()->object;
  Unit* unit = script.load(cx, script);
  // What the host has put in the context's global object itself is found last.
  unit->origin = {cx.heap.make<GlobalScope>(GlobalScope{global, nullptr, cx.global()}), outer};
  runUnder(cx, outer,
           [&] { call(cx, instantiateProgram(cx, *unit, ProgramKind::Script), global); });
  const SecurityManager manager = {.initialize = functionIn(cx, global, "jseSecurityInit"),
                                   .guard = functionIn(cx, global, "jseSecurityGuard"),
                                   .terminate = functionIn(cx, global, "jseSecurityTerm"),
                                   .realm = scope.realm()};
  if (manager.initialize.isUndefined()) {
    throwError(cx, ErrorType::Error, "The security script has no function jseSecurityInit");
  }
  return manager;
}

Security* securityOfSecureCode(HostState& host) {
  HostExtras& extras = host.extras();
  if (host.parameters.jseSecureCode == nullptr) {
    return extras.baseSecurity;
  }
  if (extras.secureCodeSecurity == nullptr) {
    const char* code = secureCodeOf(host);
    const bool isText = std::string_view(code).find('{') != std::string_view::npos;
    const Script script =
        isText ? Script::of(nullptr, code, nullptr) : Script::of(code, nullptr, nullptr);
    extras.secureCodeSecurity = loadSecurityScript(host, script, extras.baseSecurity);
  }
  return extras.secureCodeSecurity;
}

Value valueOfField(HostState& host, jseVariable handle) {
  if (handle == nullptr) {
    return Value::undefined();
  }
  const Variable* variable = host.variables.find(handle);
  if (variable == nullptr) {
    throwError(host.cx, ErrorType::Error, "A security variable of the link parameters has ended");
  }
  return dereference(host.cx, *variable->place);
}

// An insecure wrapper function has been let through already, so what it starts is as free as it is.
Security* inheritedSecurity(HostState& host) {
  Context& cx = host.cx;
  const bool isInWrapper = host.call != nullptr && host.call->frame != nullptr;
  if (isInWrapper && host.call->frame == cx.frame && !isSecureWrapper(*cx.frame)) {
    return nullptr;
  }
  Security* current = currentSecurity(cx);
  return current != nullptr ? current : securityOfSecureCode(host);
}

}  // namespace

Security* securityFor(HostState& host, const Script& script) {
  Security* inherited = inheritedSecurity(host);
  if (script.manager != nullptr) {
    return addSecurity(host.cx, inherited, *script.manager);
  }
  const jseExternalLinkParameters& fields = host.parameters;
  if ((script.settings & jseNewSecurity) == 0 || fields.jseSecurityInit == nullptr) {
    return inherited;
  }
  return addSecurity(host.cx, inherited,
                     {.initialize = valueOfField(host, fields.jseSecurityInit),
                      .guard = valueOfField(host, fields.jseSecurityGuard),
                      .terminate = valueOfField(host, fields.jseSecurityTerm),
                      .variable = valueOfField(host, fields.securityVariable)});
}

Security* loadSecurityScript(HostState& host, const Script& script, Security* outer) {
  Context& cx = host.cx;
  if (!options::kMultipleGlobals) {
    throwError(cx, ErrorType::Error, "A security script needs JSE_MULTIPLE_GLOBAL");
  }
  auto* scope = cx.heap.make<ScriptScope>(host, jseNewDefines | ScriptScope::kNewRealm, false);
  SecurityManager manager;
  const auto run = [&] {
    scope->begin(nullptr);
    manager = runSecurityScript(host, script, *scope, outer);
  };
  tryFinally(cx, run, [&] { scope->end(); });
  return addSecurity(cx, outer, manager);
}

}  // namespace jse::api
