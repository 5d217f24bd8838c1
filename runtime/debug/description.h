#pragma once

#include "runtime/core/string.h"
#include "runtime/core/value.h"

namespace jse::debug {

// One short line, which leaves out an object's members. It runs no script code, but can throw.
String* describe(Context& cx, Value value);

}  // namespace jse::debug
