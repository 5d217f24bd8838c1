#pragma once

#include "runtime/core/context.h"

namespace jse::tools {

// Defines the globals `print` and `console`. It can throw.
void defineConsole(Context& cx, Object* global);

}  // namespace jse::tools
