#pragma once

// The standard library's tables. A file defines those of its object, for instance:
//
//   constexpr auto kMethods = std::array{builtin::method("valueOf", valueOf, 0), ...};
//   constinit const BuiltinObject kBooleanPrototype = {.kind = ..., .properties = kMethods};
//
// Written as `constexpr std::array kMethods`, GCC 12 would put the table in RAM.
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
