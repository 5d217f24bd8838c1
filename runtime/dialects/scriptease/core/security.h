#pragma once

// ScriptEase's security manager. Script code remembers the security that it was loaded under, and
// needs that manager's leave to call an insecure native function, or a script function from
// outside. Whatever a native function calls, it calls on behalf of the script that called it.

#include <cstdint>
#include <span>

#include "runtime/core/context.h"

namespace jse {

enum class Permission : uint8_t { Reject, Allow, Guard };

// Each may be undefined.
struct SecurityManager {
  Value initialize = Value::undefined();
  Value guard = Value::undefined();
  Value terminate = Value::undefined();
  Value variable = Value::undefined();  // they all get it; without one, a new object
  Realm* realm = nullptr;  // the standard objects of its functions, if they have their own
};

struct Security {
  struct Rule {
    Object* function;
    Permission permission;
  };

  SecurityManager manager;
  Security* outer = nullptr;    // which must agree too
  Security* earlier = nullptr;  // among those that are terminated as the context ends
  HeapVector<Rule> rules;
  // False if no script code is outside it, which spares its calls a check.
  bool guardsScriptFunctions = true;
  // Any script function may then be called, but it gets no more rights than its caller has.
  bool followsCalls = false;
};

// A new layer inside `outer`, which may be null. Runs the manager's initialisation, so it can
// throw.
Security* addSecurity(Context& cx, Security* outer, const SecurityManager& manager);
// Forgets the rules, and runs the initialisation again with another argument after its variable.
void initializeSecurity(Context& cx, Security& security, std::span<const Value> more = {});
// Runs its termination now, and can throw. What was loaded under it stays so.
void endSecurity(Context& cx, Security& security);
// Does that for every layer, as the context ends. Errors go to Context::reportError.
void terminateSecurity(Context& cx);

namespace detail {
Security* findSecurity(Context& cx, const Frame* frame);
void checkNativeCall(Context& cx, const Frame& call);
Frame* pushSecurityMarker(Context& cx, Security* security);
}  // namespace detail

inline bool hasSecurity(const Context& cx) {
  return options::kSecurity && cx.hasSecurity;
}

// Null stands for no security, which is outside every layer.
inline bool encloses(const Security* outer, const Security* inner) {
  while (inner != nullptr && inner != outer) {
    inner = inner->outer;
  }
  return inner == outer;
}

// Whether code under it needs leave to call some script functions.
inline bool guardsCalls(const Security* security) {
  while (options::kSecurity && security != nullptr && !security->guardsScriptFunctions) {
    security = security->outer;
  }
  return options::kSecurity && security != nullptr;
}

// That of the running code; null for none.
inline Security* currentSecurity(Context& cx) {
  return hasSecurity(cx) ? detail::findSecurity(cx, cx.frame) : nullptr;
}

// These throw a SecurityError unless the caller may make the call. An insecure native function
// calls the first before it does anything.
inline void checkCall(Context& cx, const Frame& call) {
  if (hasSecurity(cx)) {
    detail::checkNativeCall(cx, call);
  }
}
void checkScriptCall(Context& cx, const Frame& call, const Security* home);

// What `body` calls, it calls as code of that security does. A throw needs no tidying up.
template <typename Body>
void runUnder(Context& cx, Security* security, const Body& body) {
  const Frame* marker = hasSecurity(cx) ? detail::pushSecurityMarker(cx, security) : nullptr;
  body();
  if (marker != nullptr) {
    cx.frame = marker->caller;
  }
}

}  // namespace jse
