#pragma once

// Each adds what the build has of one part of the Lang library.

#include "runtime/dialects/scriptease/libs/library_parts.h"

namespace jse::libs {

void addVariableFunctions(Context& cx, Object* global, const Selection& chosen);
void addAttributeFunctions(Context& cx, Object* global, const Selection& chosen);
void addConversions(Context& cx, Object* global, const Selection& chosen);

}  // namespace jse::libs
