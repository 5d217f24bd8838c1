#pragma once

// All that core/ needs from vm/, which defines these.

#include <cstdint>
#include <initializer_list>
#include <span>

#include "runtime/core/function.h"

namespace jse {

// These throw a TypeError if `callee` is not a function, or not a constructor.
Value call(Context& cx, Value callee, Value thisValue, std::span<const Value> arguments = {});
Object* construct(Context& cx, Value callee, std::span<const Value> arguments = {});

inline Value call(Context& cx, Value callee, Value thisValue,
                  std::initializer_list<Value> arguments) {
  return call(cx, callee, thisValue, std::span(arguments));
}

// The new frame becomes Context::frame. The caller writes the arguments.
Frame* pushCall(Context& cx, Value callee, Value thisValue, uint32_t argumentCount,
                Flags<FrameFlag> flags = {});

// Whether the running instruction is ScriptEase's read of what it is about to call.
bool isReadingCallee(const Context& cx);

// Of the script code that a frame is running.
Security* securityOf(const Frame& frame);

// Empties the inline caches and withdraws compiled code, after a change that neither watches for.
void forgetAssumptions(Context& cx);

// Lets go of all that is kept for speed alone. On a fixed heap any allocation may do this.
void dropCaches(Context& cx);

String* functionName(Context& cx, const FunctionCode& code);
uint32_t parameterCount(const FunctionCode& code);
bool isConstructor(const FunctionCode& code);

// Clears what is above the running call, so that it keeps nothing alive.
void forgetDeadStack(Context& cx);

// Makes the global of that name if a script has declared it and it is still to be made; with no
// key, makes them all.
void makeDeclaredGlobals(Context& cx, PropertyKey key);

struct StackTrace;
StackTrace* captureStackTrace(Context& cx);
// For running out of memory: a trace that is made beforehand, and filled without allocating.
StackTrace* makeSpareStackTrace(Context& cx);
void recaptureStackTrace(const Context& cx, StackTrace& spare);

}  // namespace jse
