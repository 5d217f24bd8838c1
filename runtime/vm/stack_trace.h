#pragma once

#include "runtime/core/context.h"
#include "runtime/core/string_builder.h"

namespace jse {

// Appends a line for each call, innermost first: "\n    at name (file:line:column)".
void appendStackTrace(Context& cx, StringBuilder& out, const StackTrace* trace);

// The trace of the last `throw` that no script caught, for a thrown value that is not an error.
const StackTrace* uncaughtTrace(const Context& cx);

}  // namespace jse
