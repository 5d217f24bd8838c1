#include "runtime/dialects/scriptease/core/security.h"

#include <algorithm>
#include <array>

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/rewording.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/core/destructors.h"
#include "runtime/dialects/scriptease/core/dialect_state.h"
#include "runtime/dialects/scriptease/core/reference.h"

namespace jse {
namespace {

Value doNothing(Context& /*cx*/, const Arguments& /*args*/) {
  return Value::undefined();
}

// A frame of this function carries a Security in place of its `this`.
constexpr BuiltinProperty kMarker = builtin::method("", doNothing, 0);

Value setSecurity(Context& cx, const Arguments& args) {
  Security* security = dialectState(cx).initializingSecurity;
  // A script that runs meanwhile, such as a destructor, must not give itself leave.
  if (security == nullptr || currentSecurity(cx) != security->outer) {
    throwError(cx, ErrorType::Error, "setSecurity can be called only from jseSecurityInit");
  }
  if (!isCallable(args.thisValue())) {
    throwTypeError(cx, "setSecurity is for functions, not for %", args.thisValue());
  }
  const int32_t permission = args[0].isNumber() ? toInt32(cx, args[0]) : -1;
  if (permission < 0 || permission > static_cast<int32_t>(Permission::Guard)) {
    throwTypeError(cx, "setSecurity takes jseSecureAllow, jseSecureGuard or jseSecureReject");
  }
  security->rules.push(cx.heap, {args.thisValue().asObject(), static_cast<Permission>(permission)});
  return Value::undefined();
}

constexpr double kReject = static_cast<double>(Permission::Reject);
constexpr double kAllow = static_cast<double>(Permission::Allow);
constexpr double kGuard = static_cast<double>(Permission::Guard);

constexpr auto kConstants = std::array{
    builtin::constant("jseSecureReject", kReject),
    builtin::constant("jseSecureAllow", kAllow),
    builtin::constant("jseSecureGuard", kGuard),
};
constexpr auto kFunctionMethods = std::array{builtin::method("setSecurity", setSecurity, 1)};

void startUsingSecurity(Context& cx) {
  addBuiltinProperties(cx, cx.global(), kConstants);
  dialectState(cx).securityMarker = NativeFunction::make(cx, kMarker);
  cx.hasSecurity = true;
}

// A manager's functions are not subject to it.
Value callManager(Context& cx, const Security& security, Value function,
                  std::span<const Value> first, std::span<const Value> rest = {}) {
  HeapVector<Value> arguments;
  arguments.push(cx.heap, security.manager.variable);
  for (const std::span<const Value> part : {first, rest}) {
    for (const Value argument : part) {
      arguments.push(cx.heap, argument);
    }
  }
  const auto swapRealm = [&] {
    if (security.manager.realm != nullptr) {
      cx.swapRealm(*security.manager.realm);
    }
  };
  // A manager with standard objects of its own also names functions that were made outside them.
  const auto offerSetSecurity = [&] {
    addBuiltinProperties(cx, cx.intrinsic(Intrinsic::FunctionPrototype), kFunctionMethods);
  };
  Value result = Value::undefined();
  offerSetSecurity();
  swapRealm();
  const bool hasReturned = attempt(cx, [&] {
    offerSetSecurity();
    runUnder(cx, security.outer,
             [&] { result = call(cx, function, Value::undefined(), arguments.span()); });
  });
  swapRealm();
  if (!hasReturned) {
    rethrow(cx);
  }
  return result;
}

// A library has one function object in each global object that it is added to.
bool isSameFunction(Object* a, Object* b) {
  const auto* first = as<NativeFunction>(a);
  const auto* second = as<NativeFunction>(b);
  return a == b || (first != nullptr && second != nullptr && first->spec == second->spec);
}

// The latest rule counts.
Security::Rule ruleFor(const Security& security, Object* function) {
  for (uint32_t i = security.rules.size(); i > 0; i--) {
    if (isSameFunction(security.rules[i - 1].function, function)) {
      return security.rules[i - 1];
    }
  }
  return {function, Permission::Reject};
}

bool permits(Context& cx, const Security& security, const Frame& call) {
  const Security::Rule rule = ruleFor(security, call.callee);
  if (rule.permission != Permission::Guard || security.manager.guard.isUndefined()) {
    return rule.permission == Permission::Allow;
  }
  HeapVector<Value> values;
  for (const Value argument : call.from(0)) {
    values.push(cx.heap, dereference(cx, argument));
  }
  const Value callee = rule.function;
  return toBoolean(callManager(cx, security, security.manager.guard, {&callee, 1}, values.span()));
}

// Whether a caller's security follows its calls. What is beyond a marker has no say.
bool isFollowed(Context& cx, const Frame* frame) {
  for (; frame != nullptr; frame = frame->caller) {
    const bool isMarker = frame->callee == cx.dialectState->securityMarker;
    const Security* layer =
        isMarker || frame->code != nullptr ? detail::findSecurity(cx, frame) : nullptr;
    while (layer != nullptr && !layer->followsCalls) {
      layer = layer->outer;
    }
    if (layer != nullptr || isMarker) {
      return layer != nullptr;
    }
  }
  return false;
}

[[noreturn]] void throwRejected(Context& cx, Object* function) {
  const Value name = getOwnProperty(cx, function, names::name()).value_or(OwnProperty{}).value;
  const bool isNamed = !name.isHole() && name.isString() && name.asString()->length() != 0;
  String* message = String::concat(cx, cx.atoms.internStatic(cx, "Not allowed to call "),
                                   isNamed ? name.asString() : names::function());
  throwValue(cx, makeNamedError(cx, "SecurityError", inHostsWords(cx, message)));
}

// A host may make a layer for each script, so only the first few wait for the context's end.
void planTermination(Context& cx, Security& security) {
  constexpr int kMostWaiting = 16;
  Security*& latest = dialectState(cx).latestSecurity;
  int waiting = 0;
  for (const Security* each = latest; each != nullptr; each = each->earlier) {
    waiting++;
  }
  if (options::kDynamicObjects && waiting >= kMostWaiting) {
    Destructors::of(cx).add(cx, security);
  } else {
    security.earlier = std::exchange(latest, &security);
  }
}

}  // namespace

Security* addSecurity(Context& cx, Security* outer, const SecurityManager& manager) {
  if (!cx.hasSecurity) {
    startUsingSecurity(cx);
  }
  auto* security = cx.heap.make<Security>();
  security->manager = manager;
  if (manager.variable.isUndefined()) {
    security->manager.variable = Object::make(cx);
  }
  security->outer = outer;
  if (!manager.terminate.isUndefined()) {
    planTermination(cx, *security);
  }
  initializeSecurity(cx, *security);
  return security;
}

void initializeSecurity(Context& cx, Security& security, std::span<const Value> more) {
  if (security.manager.initialize.isUndefined()) {
    return;
  }
  security.rules = {};
  DialectState& state = dialectState(cx);
  Security* const other = std::exchange(state.initializingSecurity, &security);
  const bool hasReturned =
      attempt(cx, [&] { callManager(cx, security, security.manager.initialize, more); });
  state.initializingSecurity = other;
  if (!hasReturned) {
    security.rules = {};
    rethrow(cx);
  }
}

void endSecurity(Context& cx, Security& security) {
  for (Security** link = &dialectState(cx).latestSecurity; *link != nullptr;
       link = &(*link)->earlier) {
    if (*link == &security) {
      *link = security.earlier;
      break;
    }
  }
  if (const Value terminate = std::exchange(security.manager.terminate, Value::undefined());
      !terminate.isUndefined()) {
    callManager(cx, security, terminate, {});
  }
}

void terminateSecurity(Context& cx) {
  Security* latest = hasSecurity(cx) ? cx.dialectState->latestSecurity : nullptr;
  for (Security* security = latest; security != nullptr; security = security->earlier) {
    const bool hasFailed = !attempt(cx, [&] { endSecurity(cx, *security); });
    if (hasFailed && cx.ending == Ending::None && cx.reportError != nullptr) {
      cx.reportError(cx);
    }
  }
}

Security* detail::findSecurity(Context& cx, const Frame* frame) {
  for (; frame != nullptr; frame = frame->caller) {
    if (frame->code != nullptr) {
      return securityOf(*frame);
    }
    if (frame->callee == cx.dialectState->securityMarker) {
      return frame->thisValue().asInternal<Security>();
    }
  }
  return nullptr;
}

void detail::checkNativeCall(Context& cx, const Frame& call) {
  if (isFollowed(cx, call.caller)) {
    throwRejected(cx, call.callee);
  }
  for (const Security* layer = findSecurity(cx, call.caller); layer != nullptr;
       layer = layer->outer) {
    if (!permits(cx, *layer, call)) {
      throwRejected(cx, call.callee);
    }
  }
}

void checkScriptCall(Context& cx, const Frame& call, const Security* home) {
  for (const Security* layer = detail::findSecurity(cx, call.caller); !encloses(layer, home);
       layer = layer->outer) {
    if (layer->guardsScriptFunctions && !layer->followsCalls && !permits(cx, *layer, call)) {
      throwRejected(cx, call.callee);
    }
  }
}

Frame* detail::pushSecurityMarker(Context& cx, Security* security) {
  return pushCall(cx, cx.dialectState->securityMarker, Value::internal(security), 0);
}

}  // namespace jse
