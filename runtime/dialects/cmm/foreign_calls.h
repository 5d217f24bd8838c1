#pragma once

#include "runtime/vm/function_code.h"

namespace jse::cmm {

// For a function that the program does not define: one that calls it, and translates the arguments
// and the result. Can throw.
Value foreignFunction(Context& cx, const FunctionCode& caller, PropertyKey name);

}  // namespace jse::cmm
