#pragma once

// The methods of Array.prototype that add, remove or move elements.

#include "runtime/ecma/array_like.h"

namespace jse::ecma {

Value arrayPush(Context& cx, const Arguments& args);
Value arrayPop(Context& cx, const Arguments& args);
Value arrayShift(Context& cx, const Arguments& args);
Value arrayUnshift(Context& cx, const Arguments& args);
Value arraySplice(Context& cx, const Arguments& args);

void reverseElements(ArrayLike& array);

}  // namespace jse::ecma
