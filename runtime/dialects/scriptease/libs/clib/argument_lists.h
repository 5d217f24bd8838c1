#pragma once

#include <span>

#include "runtime/core/context.h"

namespace jse::libs::clib {

// What is left of an argument that va_start has made. Some may be references.
std::span<const Value> listArgument(Context& cx, const Arguments& args, uint32_t index);

}  // namespace jse::libs::clib
