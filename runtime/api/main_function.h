#pragma once

// JSE_INTERPRET_CALL_MAIN. These can throw.

#include <string_view>

#include "runtime/core/context.h"

namespace jse::api {

// The global function `main`, or null.
Object* findMain(Context& cx);

// argv is the script's name, and then the words of `arguments`.
Value callMain(Context& cx, Object* main, std::string_view scriptName, std::string_view arguments);

}  // namespace jse::api
