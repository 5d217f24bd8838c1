#pragma once

// What a library on top of the shared engine needs, to offer the C API with its compiler and JIT.

#include <cstdarg>

#include "runtime/api/host_state.h"

namespace jse::api {

// Like jseEnableJit, with `start` in the place of startLinkedTier().
bool enableJit(jseContext context, jseJitMode mode, bool (*start)(Context& cx, bool isEager));

// Like jseLibErrorPrintf.
void raiseFormatted(jseContext context, const char* format, va_list arguments);
void raiseFormatted(jseContext context, const char16_t* format, va_list arguments);

}  // namespace jse::api
