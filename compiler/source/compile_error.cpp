#include "compiler/source/compile_error.h"

namespace jse::compiler {
namespace {

std::string join(std::initializer_list<std::string_view> parts) {
  std::string text;
  for (const std::string_view part : parts) {
    text += part;
  }
  return text;
}

}  // namespace

void fail(Offset offset, std::string_view message) {
  throw CompileError{offset, std::string(message)};
}

void fail(Offset offset, std::initializer_list<std::string_view> messageParts) {
  throw CompileError{offset, join(messageParts)};
}

void failIncomplete(Offset offset, std::initializer_list<std::string_view> messageParts) {
  throw CompileError{offset, join(messageParts), true};
}

void failNewerSyntax(Offset offset, std::string_view features) {
  fail(offset, {features, " are newer than ES5; transpile the source to ES5 first"});
}

void failLimit(Offset offset, std::string_view things, uint32_t limit) {
  fail(offset, {"too many ", things, " (the limit is ", std::to_string(limit), ")"});
}

}  // namespace jse::compiler
