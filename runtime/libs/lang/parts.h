#pragma once

// Each adds what the build has of one part of the Lang library.

#include "runtime/libs/library_parts.h"

namespace jse::libs {

void addVariableFunctions(Context& cx, Object* global);
void addAttributeFunctions(Context& cx, Object* global);
void addConversions(Context& cx, Object* global);

}  // namespace jse::libs
