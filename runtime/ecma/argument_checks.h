#pragma once

// Checks and conversions of a library function's receiver and arguments. Each throws if it fails.

#include <cstdint>

#include "runtime/core/context.h"
#include "runtime/core/conversions.h"
#include "runtime/core/function.h"
#include "support/inlining.h"

namespace jse::ecma {

// The TypeError names the function that was called, and what it `expected`: "a Date".
[[noreturn]] void throwWrongValue(Context& cx, const Arguments& args, const char* expected,
                                  Value actual);

Value functionArgument(Context& cx, const Arguments& args, uint32_t index);
Object* objectArgument(Context& cx, const Arguments& args, uint32_t index);

template <typename T>
T* receiverAs(Context& cx, const Arguments& args, const char* expected) {
  T* receiver = as<T>(args.thisValue());
  if (receiver == nullptr) {
    throwWrongValue(cx, args, expected, args.thisValue());
  }
  return receiver;
}

Object* objectReceiver(Context& cx, const Arguments& args);

// `this`, or what it wraps. `kind` is Boolean, Number or String.
Value primitiveReceiver(Context& cx, const Arguments& args, ObjectKind kind, const char* expected);

void requireNew(Context& cx, const Arguments& args);

// On a 32-bit CPU a call of one of these is much shorter than fetching a Value and passing it on.

JSE_INLINE_FOR_SPEED Object* thisAsObject(Context& cx, const Arguments& args) {
  return toObject(cx, args.thisValue());
}

JSE_INLINE_FOR_SPEED bool isMissing(const Arguments& args, uint32_t index) {
  return args[index].isUndefined();
}

JSE_INLINE_FOR_SPEED double numberArgument(Context& cx, const Arguments& args, uint32_t index) {
  return toNumber(cx, args[index]);
}

JSE_INLINE_FOR_SPEED double integerArgument(Context& cx, const Arguments& args, uint32_t index) {
  return toInteger(cx, args[index]);
}

JSE_INLINE_FOR_SPEED String* stringArgument(Context& cx, const Arguments& args, uint32_t index) {
  return toString(cx, args[index]);
}

JSE_INLINE_FOR_SPEED TextView textArgument(Context& cx, const Arguments& args, uint32_t index) {
  return stringArgument(cx, args, index)->view(cx);
}

JSE_INLINE_FOR_SPEED PropertyKey keyArgument(Context& cx, const Arguments& args, uint32_t index) {
  return toPropertyKey(cx, args[index]);
}

}  // namespace jse::ecma
