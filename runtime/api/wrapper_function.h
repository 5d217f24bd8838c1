#pragma once

#include "runtime/api/library.h"
#include "runtime/core/function.h"

namespace jse::api {

// What a script function that runs a C function is made from. It is in the collected heap.
struct WrapperSpec : BuiltinProperty {
  jseLibraryFunction function;
  const Library* library;
  int8_t mostArguments;  // negative for no limit
  bool isSecure;
};

// What is wrong with the entry's counts or attributes, or null.
const char* faultOfAttributes(const jseFunctionDescription& entry);

// `name` must outlive it, or be the start of a block of the heap.
const WrapperSpec* makeWrapperSpec(Context& cx, const char* name,
                                   const jseFunctionDescription& entry, const Library& library);

// Of a wrapper function's frame.
inline const WrapperSpec& specOf(const Frame& frame) {
  return *static_cast<const WrapperSpec*>(static_cast<const NativeFunction*>(frame.callee)->spec);
}

inline bool isSecureWrapper(const Frame& frame) {
  return specOf(frame).isSecure;
}

}  // namespace jse::api
