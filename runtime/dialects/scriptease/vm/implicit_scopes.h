#pragma once

// Objects in which a function looks for a name before the globals, although its code was not
// compiled to do so: ScriptEase's implicit `this` and parents, and a host's `localVarContext`.

#include "runtime/vm/dialect_hooks.h"

namespace jse {

enum class ImplicitScope : uint8_t {
  This = 1 << 0,
  Parents = 1 << 1,    // the chain of `__parent__` from `this`
  Variables = 1 << 2,  // the object stands for variables, and so is never the `this` of a call
};

// An immutable list, the innermost first.
struct ImplicitScopes {
  Object* object;  // null stands for the `this` of each call, and can only come first
  Flags<ImplicitScope> searched;
  const ImplicitScopes* outer;
};

}  // namespace jse

namespace jse::scriptease {

// Which of `This` and `Parents` apply to the function's own `this`.
Flags<ImplicitScope> ownImplicitScopes(const Closure& function);
void setOwnImplicitScopes(Context& cx, Closure& function, Flags<ImplicitScope> searched);

// What code that is made in the frame inherits, or null.
const ImplicitScopes* implicitScopesAt(Context& cx, const Frame& frame);
Closure* makeClosureIn(Context& cx, FunctionCode* code, Scope* scope, const ImplicitScopes* scopes);

}  // namespace jse::scriptease
