#pragma once

#include "runtime/dialects/scriptease/libs/clib/text_source.h"

namespace jse::libs::clib {

// As scanf does, for the function that `args` is a call of. Nothing is read unless the format is
// sound and the targets can take all that it gives.
int32_t scanText(Context& cx, const Arguments& args, TextSource& source, String* format,
                 std::span<const Value> targets);

}  // namespace jse::libs::clib
