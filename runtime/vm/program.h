#pragma once

#include "runtime/vm/unit.h"

namespace jse {

enum class ProgramKind : uint8_t {
  Script,
  Eval,  // the globals that it declares can be deleted
};

// Declares the unit's globals, and makes the closure of its entry function.
Closure* instantiateProgram(Context& cx, Unit& unit, ProgramKind kind, Scope* scope = nullptr);

}  // namespace jse
