#pragma once

// ScriptEase's `_class`. The library knows the classes, so ecma/ defines this.

#include "runtime/core/context.h"

namespace jse {

// The name that Object.prototype.toString gives the value's class.
String* classPropertyOf(Context& cx, Value value);

}  // namespace jse
