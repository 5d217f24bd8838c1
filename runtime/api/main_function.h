#pragma once

// JSE_INTERPRET_CALL_MAIN. These can throw.

#include <string_view>

#include "runtime/core/array.h"
#include "runtime/core/context.h"

namespace jse::api {

// The global function `main`, or null.
Object* findMain(Context& cx);

void appendWords(Context& cx, Array& argv, std::string_view arguments);

}  // namespace jse::api
