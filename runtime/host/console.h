#pragma once

// The globals `print` and `console`.

#include <array>
#include <string_view>

#include "runtime/core/function.h"
#include "runtime/core/properties.h"
#include "runtime/embed.h"

namespace jse::host {

using Writer = void (*)(std::string_view text);

// The arguments as text, with spaces between them and a line end after them.
std::string_view lineOf(Context& cx, const Arguments& args);

template <Writer Write>
Value printLine(Context& cx, const Arguments& args) {
  Write(lineOf(cx, args));
  return Value::undefined();
}

// It can throw.
template <Writer Output, Writer Error>
void defineConsole(Context& cx, Object* global) {
  static constexpr std::array kGlobalFunctions = {builtin::method("print", printLine<Output>, 0)};
  static constexpr std::array kConsoleFunctions = {
      builtin::method("log", printLine<Output>, 0),
      builtin::method("info", printLine<Output>, 0),
      builtin::method("warn", printLine<Error>, 0),
      builtin::method("error", printLine<Error>, 0),
  };
  defineProperties(cx, global, kGlobalFunctions);
  Object* console = Object::make(cx);
  defineProperties(cx, console, kConsoleFunctions);
  defineValue(cx, global, PropertyKey::fromText(cx, "console"), console, kHiddenAttributes);
}

}  // namespace jse::host
