#pragma once

#include "runtime/core/context.h"

namespace jse::tools {

// A value as a person wants to see it. It runs no script code, not even a getter. It can throw.
String* display(Context& cx, Value value);

}  // namespace jse::tools
