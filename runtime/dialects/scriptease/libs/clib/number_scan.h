#pragma once

// Numbers in C's syntax. Each takes the longest that is there; if none is, at most a sign.

#include <optional>

#include "runtime/dialects/scriptease/libs/clib/text_source.h"

namespace jse::libs::clib {

// With radix 0, a leading "0x" or "0" decides it.
std::optional<double> scanInteger(Context& cx, TextSource& source, int radix);
std::optional<double> scanFloat(Context& cx, TextSource& source);

// As C's unsigned long of 32 bits has it, if that can hold it.
double toUnsigned(double integer);

}  // namespace jse::libs::clib
