#pragma once

#include "compat/wml/core/value.h"
#include "compat/wml/format/bytecode.h"

namespace jse::wml {

// For the instructions that only replace the top of the stack, or its two top values.
Value applyUnary(Op op, const Value& operand);
Value applyBinary(Op op, Value left, const Value& right);

}  // namespace jse::wml
