#include "compiler/compile_error.h"

#include <utility>

namespace jse::compiler {

void fail(Offset offset, std::string_view message) {
  throw CompileError{offset, std::string(message)};
}

void fail(Offset offset, std::initializer_list<std::string_view> messageParts) {
  std::string message;
  for (const std::string_view part : messageParts) {
    message += part;
  }
  throw CompileError{offset, std::move(message)};
}

void failNewerSyntax(Offset offset, std::string_view features) {
  fail(offset, {features, " are newer than ES5; transpile the source to ES5 first"});
}

void failLimit(Offset offset, std::string_view things, uint32_t limit) {
  fail(offset, {"too many ", things, " (the limit is ", std::to_string(limit), ")"});
}

}  // namespace jse::compiler
