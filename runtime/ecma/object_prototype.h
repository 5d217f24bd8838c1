#pragma once

#include "runtime/core/context.h"

namespace jse::ecma {

// What Object.prototype.toString calls it.
const char* classNameOf(Context& cx, Value value);

// Object.prototype.toString.
Value objectToString(Context& cx, const Arguments& args);

// Calls the method `name` of `base`, with no arguments.
Value invoke(Context& cx, Value base, TextView name);

}  // namespace jse::ecma
