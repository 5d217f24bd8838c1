#pragma once

#include "runtime/core/context.h"

namespace jse {

// For an error message: the name by which the frame's running instruction calls something, or null.
String* calleeName(Context& cx, const Frame& frame);

}  // namespace jse
