#pragma once

#include <string_view>

#include "runtime/dialects/scriptease/core/reference.h"
#include "runtime/vm/function_code.h"

namespace jse::debug {

// What the debugger's tokens mean in a frame, or among the globals if that is null. Reading it
// evaluates them, also after the call has ended. It can throw.
Reference* bindExpression(Context& cx, std::string_view tokens, const Frame* frame);

// The same among the globals of the frame's script.
Reference* bindGlobalExpression(Context& cx, std::string_view tokens, const Frame* frame);

}  // namespace jse::debug
