#include "tools/sec/repl/input_compiler.h"

#include <string_view>
#include <utility>

namespace jse::tools {
namespace {

using compiler::Diagnostic;

bool startsWithBrace(std::string_view text) {
  const size_t first = text.find_first_not_of(" \t\r\n");
  return first != std::string_view::npos && text[first] == '{';
}

compiler::Result compileAsObject(const std::string& text, const compiler::Options& options) {
  // Unlike a parenthesis it needs no closing, which would hide that the text ends too soon.
  const std::string prefix = "0,";
  compiler::Result result = compiler::compileScript(prefix + text, options);
  if (auto* error = std::get_if<Diagnostic>(&result); error != nullptr && error->line == 1) {
    error->sourceLine.erase(0, prefix.size());
    error->column -= prefix.size();
  }
  return result;
}

// Whether the reading that gave `error` understood more of the text than the other.
bool gotFurther(const Diagnostic& error, const Diagnostic& other) {
  if (error.isIncomplete != other.isIncomplete) {
    return error.isIncomplete;
  }
  return std::pair(error.line, error.column) > std::pair(other.line, other.column);
}

compiler::Result compileObjectOrScript(const std::string& text, const compiler::Options& options) {
  if (!startsWithBrace(text)) {
    return compiler::compileScript(text, options);
  }
  compiler::Result object = compileAsObject(text, options);
  const auto* objectError = std::get_if<Diagnostic>(&object);
  if (objectError == nullptr) {
    return object;
  }
  compiler::Result block = compiler::compileScript(text, options);
  const auto* blockError = std::get_if<Diagnostic>(&block);
  return blockError != nullptr && gotFurther(*objectError, *blockError) ? object : block;
}

}  // namespace

InputCompiler::InputCompiler(const SourceOptions& sourceOptions)
    : reader_(sourceOptions.includePaths) {
  options_.displayName = "<repl>";
  options_.storedName = options_.displayName;
  options_.keepSource = true;
  options_.returnsCompletion = true;
  options_.dialect = sourceOptions.dialectOf(options_.displayName);
  options_.definitions = sourceOptions.definitions;
  options_.encoding = sourceOptions.encoding;
  options_.includeReader = &reader_;
  options_.preprocessed = &preprocessed_;
}

compiler::Result InputCompiler::compile(const std::string& text) {
  compiler::Result result = compileObjectOrScript(text, options_);
  if (std::holds_alternative<compiler::Tokens>(result)) {
    // Of two definitions of a name, the later counts.
    const std::vector<compiler::Definition>& added = preprocessed_.definitions;
    options_.definitions.insert(options_.definitions.end(), added.begin(), added.end());
  }
  return result;
}

}  // namespace jse::tools
