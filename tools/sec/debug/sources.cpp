#include "tools/sec/debug/sources.h"

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "compiler/source/decoding.h"
#include "runtime/debug/statements.h"
#include "tokfmt/verifier.h"
#include "tools/sec/compile.h"
#include "tools/sec/debug/failure.h"

namespace jse::tools::debugger {
namespace {

namespace fs = std::filesystem;

std::string readFile(const std::string& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file || fs::is_directory(path)) {
    throw Failure("cannot read " + path + ": " + std::strerror(file ? EISDIR : errno));
  }
  std::ostringstream content;
  content << file.rdbuf();
  return content.str();
}

void checkTokenFile(const std::string& path, const compiler::Tokens& tokens) {
  if (const std::optional<tokfmt::Refusal> refusal = tokfmt::verify(tokens)) {
    throw Failure(path + ": " + refusal->message.data(), ExitStatus::Refused);
  }
  const tokfmt::TokenFile file(tokens.data());
  if (file.table(tokfmt::SectionId::Lines).count() == 0 ||
      file.table(tokfmt::SectionId::ScopeRanges).count() == 0) {
    throw Failure(path + " lacks line numbers or variable names: compile it with --debug");
  }
}

std::set<std::string> fileNamesIn(const compiler::Tokens& tokens) {
  std::set<std::string> names;
  debug::forEachFileName(tokfmt::TokenFile(tokens.data()),
                         [&](std::string_view name) { names.emplace(name); });
  return names;
}

}  // namespace

compiler::Tokens Sources::load(const std::string& path) {
  const std::string content = readFile(path);
  compiler::Tokens bytes(content.begin(), content.end());
  if (isTokenFile(path, bytes)) {
    checkTokenFile(path, bytes);
    finder_.startWithProgram(path, fileNamesIn(bytes));
    return bytes;
  }
  compiler::Preprocessed preprocessed;
  compiler::Options options;
  options.keepSource = true;
  options.debug = true;
  options.preprocessed = &preprocessed;
  compiler::Result result = compileFile(path, bytes, options, options_);
  if (const auto* diagnostic = std::get_if<compiler::Diagnostic>(&result)) {
    std::string report = diagnostic->render();
    report.pop_back();
    throw Failure(report, ExitStatus::ScriptFailed);
  }
  finder_.startWithProgram(path, fileNamesIn(std::get<compiler::Tokens>(result)));
  programDefinitions_ = std::move(preprocessed.definitions);
  return std::get<compiler::Tokens>(std::move(result));
}

std::string Sources::compileExpression(const std::string& text, tokfmt::Dialect dialect,
                                       Sees sees) const {
  compiler::Options options;
  options.displayName = "<expression>";
  options.storedName = options.displayName;
  options.dialect = dialect == tokfmt::Dialect::Cmm ? tokfmt::Dialect::ScriptEase : dialect;
  options.definitions = programDefinitions_;
  options.definitions.insert(options.definitions.end(), options_.definitions.begin(),
                             options_.definitions.end());
  compiler::EvalSite site;
  site.scopes.emplace_back(1).front().kind =
      sees == Sees::Frame ? tokfmt::VariableKind::EvalVariables : tokfmt::VariableKind::Hidden;
  // What starts with a brace is more likely an object than a block.
  const compiler::Result result =
      compiler::compileEval(text.starts_with('{') ? "0," + text : text, site, options);
  if (const auto* diagnostic = std::get_if<compiler::Diagnostic>(&result)) {
    throw Failure("SyntaxError: " + diagnostic->message);
  }
  return std::string(tokfmt::textOf(std::get<compiler::Tokens>(result)));
}

SourceText Sources::read(const std::string& path) const {
  try {
    return SourceText(compiler::decodeFile(readFile(path), options_.encoding).text);
  } catch (const Failure&) {
    return SourceText("");
  }
}

}  // namespace jse::tools::debugger
