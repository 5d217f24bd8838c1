#pragma once

// Checks of a library function's receiver and arguments. Each throws if it fails.

#include <cstdint>

#include "runtime/core/context.h"
#include "runtime/core/function.h"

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

void requireNew(Context& cx, const Arguments& args);

}  // namespace jse::ecma
