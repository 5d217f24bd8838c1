#pragma once

// Cmm's versions of the global functions that look at a variable or an array itself, and so cannot
// be given a translated copy.

#include "runtime/core/function.h"
#include "support/text_view.h"

namespace jse::cmm {

// `original` is the library's function, and `args` are as many as that needs. Can throw.
using GlobalFunction = Value (*)(Context& cx, Value original, const Arguments& args);

// The name is in lower case. Null for any other function.
GlobalFunction globalFunctionFor(TextView name);

}  // namespace jse::cmm
