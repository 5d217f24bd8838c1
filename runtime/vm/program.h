#pragma once

#include "runtime/vm/unit.h"

namespace jse {

enum class ProgramKind : uint8_t {
  Script,
  Eval,  // the globals that it declares can be deleted
};

// Declares the unit's globals, and makes the closure of its entry function.
Closure* instantiateProgram(Context& cx, Unit& unit, ProgramKind kind, Scope* scope = nullptr);

// The same, for a ScriptEase program that runs among the variables of a frame, as `eval` code does.
// It may have been compiled for the frame's `scope`, or as a script.
Closure* instantiateInFrame(Context& cx, Unit& unit, const Frame& frame, Scope* scope);

}  // namespace jse
