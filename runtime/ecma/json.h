#pragma once

#include "runtime/core/context.h"

namespace jse::ecma {

Value jsonParse(Context& cx, const Arguments& args);
Value jsonStringify(Context& cx, const Arguments& args);

// A backslash and a letter of the first stand for the character at the same place in the second.
constexpr std::string_view kJsonEscapeLetters = "\"\\bfnrt/";
constexpr std::string_view kJsonEscapedCharacters = "\"\\\b\f\n\r\t/";

}  // namespace jse::ecma
