#pragma once

// The standard library's tables. A file defines those of its object, for instance:
//
//   constexpr std::array kMethods = {builtin::method("valueOf", valueOf, 0), ...};
//   constinit const BuiltinObject kBooleanPrototype = {.kind = ..., .properties = kMethods};
//
// A function that appears in another file's table is declared in a header of its own file.

#include "runtime/core/builtin.h"
#include "runtime/core/context.h"

namespace jse::ecma {

#define INTRINSIC(name) extern const BuiltinObject k##name;
#include "runtime/core/intrinsics.def"
#undef INTRINSIC

// The entry of an object that the build leaves out is null.
extern const Context::Library kLibrary;

}  // namespace jse::ecma
