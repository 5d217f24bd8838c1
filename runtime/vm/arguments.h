#pragma once

#include <span>

#include "runtime/core/function.h"

namespace jse {

// The `arguments` object of a call. Given a scope, the parameters live in its first slots.
Object* makeArguments(Context& cx, Closure* callee, std::span<const Value> values,
                      Scope* scope = nullptr);

}  // namespace jse
