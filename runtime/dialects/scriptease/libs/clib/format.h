#pragma once

#include <span>

#include "runtime/core/context.h"

namespace jse::libs::clib {

// What becomes of a conversion for which no value is left.
enum class IfMissing : uint8_t { Throw, KeepText };

// What printf would print. The values may be references.
String* formatText(Context& cx, String* format, std::span<const Value> values,
                   IfMissing ifMissing = IfMissing::Throw);

}  // namespace jse::libs::clib
