#pragma once

#include "runtime/core/context.h"
#include "runtime/core/string_builder.h"

namespace jse {

// Appends a line for each script call, innermost first: "\n    at name (file:line:column)".
void appendStackTrace(Context& cx, StringBuilder& out, const StackTrace* trace);

}  // namespace jse
