#pragma once

// The instructions that only ScriptEase has.

#include <array>

#include "runtime/dialects/scriptease/core/reference.h"
#include "runtime/vm/function_code.h"

namespace jse::scriptease {

// Whether a call of it gets references for those of its arguments that are variables.
inline bool takesReferences(Value callee) {
  while (const auto* bound = as<BoundFunction>(callee)) {
    callee = bound->target;
  }
  if (const auto* closure = as<Closure>(callee)) {
    return closure->code->has(Trait::TakesReferences);
  }
  const auto* native = as<NativeFunction>(callee);
  return native != nullptr && native->spec->takesReferences;
}

// Those that an operation does not take are undefined.
using Operands = std::array<Value, 3>;

// For the function `code`, which is the running one.
Value operate(Context& cx, const FunctionCode& code, tokfmt::Operation operation,
              const Operands& operands);

Value referToSlot(Context& cx, Scope* scope, uint32_t slot);

// `f.arguments`: those of the innermost running call of it, or a hole if they were not kept.
Value runningArguments(Context& cx, Closure* function);

// For a native function that takes references. Like dereference(), but a global that does not exist
// is an error, and a cfunction's string is brought up to date.
Value valueOfArgument(Context& cx, Value argument);

// For an argument that is taken by reference.
Value variableOfArgument(Value argument);

// For the operations of Cmm. runtime/dialects/cmm/ defines it.
Value operateAsCmm(Context& cx, const FunctionCode& code, tokfmt::Operation operation, Value first,
                   Value second);

// Carries out `#link`. The C API defines it.
void linkExtension(Context& cx, String* name);

}  // namespace jse::scriptease
