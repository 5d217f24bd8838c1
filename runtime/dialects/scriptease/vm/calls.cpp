// Calls that a dynamic object's hook or a security manager has a say in.

#include "runtime/vm/calls.h"

#include <algorithm>

#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/core/security.h"
#include "runtime/vm/dialect_hooks.h"

namespace jse::dialect {
namespace {

// What was bound under a security manager is called under it, whoever calls it.
Value callSecuredBound(Context& cx, Frame& call) {
  Security* security = static_cast<const BoundFunction*>(call.callee)->security;
  checkScriptCall(cx, call, security);
  Value result = Value::undefined();
  runUnder(cx, security, [&] {
    std::ranges::copy(
        call.from(0),
        pushCall(cx, call.callee, call.thisValue(), call.count(), call.flags)->registers() + 1);
    result = finishCall(cx);
  });
  return result;
}

Object* findCallHook(Context& cx, Value callee, bool isConstruct) {
  return options::kDynamicObjects && cx.hasDynamicObjects
             ? dynamic::findCallHook(cx, callee, isConstruct)
             : nullptr;
}

}  // namespace

bool hasCallHook(Context& cx, Value callee, bool isConstruct) {
  return findCallHook(cx, callee, isConstruct) != nullptr;
}

Value interceptCall(Context& cx, Frame& call) {
  if (Object* hook = findCallHook(cx, call.callee, call.isConstruct())) {
    return dynamic::callThroughHook(cx, call, hook);
  }
  // A getter of the arguments may have taken the hook away.
  if (!call.callee->isCallable()) {
    throwNotCallable(cx, call.callee, call.isConstruct());
  }
  if (!hasSecurity(cx)) {
    return Value::hole();
  }
  if (const auto* closure = as<Closure>(call.callee)) {
    checkScriptCall(cx, call, closure->code->unit->origin.security);
  }
  const auto* bound = as<BoundFunction>(call.callee);
  const bool changesSecurity = bound != nullptr && bound->security != nullptr &&
                               bound->security != detail::findSecurity(cx, call.caller);
  return changesSecurity ? callSecuredBound(cx, call) : Value::hole();
}

}  // namespace jse::dialect
