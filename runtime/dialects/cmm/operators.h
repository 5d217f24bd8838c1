#pragma once

// Cmm's operators. All of this can throw.

#include "runtime/core/context.h"
#include "tokfmt/opcodes.h"

namespace jse::cmm {

// For CmmAdd to CmmShiftRight.
Value calculate(Context& cx, tokfmt::Operation operation, Value left, Value right);

bool differ(Context& cx, Value left, Value right);
// These give a number that compares with 0 as left does with right: NaN if they have no order.
Value compare(Context& cx, Value left, Value right);
Value compareText(Context& cx, Value left, Value right);

}  // namespace jse::cmm
