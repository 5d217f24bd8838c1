#pragma once

// A call starts as a plain frame: the callee, `this` and the arguments, which is all that a native
// function needs. For a script function it is then *prepared*: it has its code and room for all its
// registers, `this` is converted or newly made, and missing parameters are undefined. If the
// function keeps its arguments, they are all just below the frame. The other registers are cleared
// only if the interpreter is to run it.

#include <cstdint>
#include <span>

#include "runtime/core/vm_hooks.h"
#include "runtime/vm/stack.h"

namespace jse {

// Throws a TypeError if it cannot be called in that way.
void checkCallee(Context& cx, Value callee, bool isConstruct);
[[noreturn]] void throwNotCallable(Context& cx, Value callee, bool isConstruct);

// Carries out Context::frame's call if that ends in a native function: pops it and gives the
// result. Otherwise gives a hole, and Context::frame is a prepared frame.
Value beginCall(Context& cx);

// Carries out Context::frame's call whatever it is, and pops it.
Value finishCall(Context& cx);

Value coerceThis(Context& cx, const FunctionCode& callee, Value thisValue);

// The shape that `new` starts an object with.
Shape* instanceShapeOf(Context& cx, Closure* constructor);

inline std::span<const Value> keptArguments(const Frame& frame) {
  return {reinterpret_cast<const Value*>(&frame) - frame.argumentCount, frame.argumentCount};
}

inline Value resultOfReturn(const Frame& frame, Value returned) {
  return frame.isConstruct() && !returned.isObject() ? frame.thisValue() : returned;
}

}  // namespace jse
