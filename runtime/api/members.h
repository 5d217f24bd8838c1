#pragma once

#include "runtime/api/api_call.h"

namespace jse::api {

// The object in the variable, or the global one for null. It follows the rules of ApiCall's
// methods.
Object* objectOrGlobal(const ApiCall& call, jseVariable handle);

// What the variable stands for, even if it is a locked copy. Null if that is only itself.
inline Reference* originOf(const Variable& variable) {
  const bool isLocked = variable.extras != nullptr && variable.extras->origin != nullptr;
  return isLocked ? variable.extras->origin : variable.reference();
}

inline MemberReference* memberOf(const Variable& variable) {
  Reference* origin = originOf(variable);
  return origin != nullptr ? origin->tryAs<MemberReference>() : nullptr;
}

}  // namespace jse::api
