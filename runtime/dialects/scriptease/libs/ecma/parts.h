#pragma once

// Each adds one of the things that ScriptEase has beside the standard library.

#include "runtime/dialects/scriptease/libs/library_parts.h"

namespace jse::libs {

void addBufferClass(Context& cx, Object* global);
void addSystemTime(Context& cx, const Selection& chosen);
void addErrorClasses(Context& cx, Object* global, const Selection& chosen);

}  // namespace jse::libs
