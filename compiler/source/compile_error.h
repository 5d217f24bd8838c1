#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

namespace jse::compiler {

// A place in the source, in bytes from its start.
using Offset = uint32_t;

// Thrown by any pass, and turned into a Diagnostic before it can leave the compiler.
struct CompileError {
  Offset offset = 0;
  std::string message;
  bool isIncomplete = false;
  bool isOutOfStack = false;
};

// These take views so that the recursive passes have no strings in their stack frames.
[[noreturn]] void fail(Offset offset, std::string_view message);
[[noreturn]] void fail(Offset offset, std::initializer_list<std::string_view> messageParts);

// For a source that ends too soon.
[[noreturn]] void failIncomplete(Offset offset,
                                 std::initializer_list<std::string_view> messageParts);

// `features` is a plural: "arrow functions".
[[noreturn]] void failNewerSyntax(Offset offset, std::string_view features);

// `things` is a plural too: "arguments in one call".
[[noreturn]] void failLimit(Offset offset, std::string_view things, uint32_t limit);

}  // namespace jse::compiler
