#pragma once

// The global functions that read and test numbers.

#include "runtime/core/builtin.h"

namespace jse::ecma {

Value parseInt(Context& cx, const Arguments& args);
Value parseFloat(Context& cx, const Arguments& args);
Value isNaN(Context& cx, const Arguments& args);
Value isFinite(Context& cx, const Arguments& args);

}  // namespace jse::ecma
