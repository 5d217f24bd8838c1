#pragma once

// ScriptEase's conditions, in which an empty buffer is false. To standard code it is an object.

#include "runtime/core/buffer.h"
#include "runtime/core/conversions.h"
#include "runtime/vm/function_code.h"

namespace jse::scriptease {

inline bool isTrue(Value value) {
  return isBufferValue(value) ? !as<Buffer>(value)->bytes().empty() : toBoolean(value);
}

inline bool testsBuffers(const FunctionCode& code) {
  return options::kBuffers && code.has(Trait::ScriptEase);
}

inline bool isTrueIn(const FunctionCode& code, Value value) {
  return testsBuffers(code) ? isTrue(value) : toBoolean(value);
}

}  // namespace jse::scriptease
