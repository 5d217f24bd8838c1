#pragma once

#include "runtime/core/context.h"
#include "runtime/core/function.h"

namespace jse {

// The function as it was written, or null if its token file did not keep the source.
String* sourceText(Context& cx, const Closure& closure);

bool isStrict(const Closure& closure);

}  // namespace jse
