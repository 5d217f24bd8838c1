#include "tools/sec/debug/sources.h"

#include <cerrno>
#include <cstring>
#include <fstream>
#include <sstream>

#include "compiler/decoding.h"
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

}  // namespace

compiler::Tokens Sources::load(const std::string& path) {
  const std::string content = readFile(path);
  compiler::Tokens bytes(content.begin(), content.end());
  programFolders_ = {fs::path(path).parent_path()};
  if (isTokenFile(path, bytes)) {
    checkTokenFile(path, bytes);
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
  notePath(path);
  for (const std::string& included : preprocessed.includedFiles) {
    notePath(included);
  }
  programDefinitions_ = std::move(preprocessed.definitions);
  return std::get<compiler::Tokens>(std::move(result));
}

std::string Sources::compileExpression(const std::string& text, tokfmt::Dialect dialect) const {
  compiler::Options options;
  options.displayName = "<expression>";
  options.storedName = options.displayName;
  options.dialect = dialect == tokfmt::Dialect::Cmm ? tokfmt::Dialect::ScriptEase : dialect;
  options.definitions = programDefinitions_;
  options.definitions.insert(options.definitions.end(), options_.definitions.begin(),
                             options_.definitions.end());
  compiler::EvalSite site;
  site.scopes.emplace_back(1).front().kind = tokfmt::VariableKind::EvalVariables;
  // What starts with a brace is more likely an object than a block.
  const compiler::Result result =
      compiler::compileEval(text.starts_with('{') ? "0," + text : text, site, options);
  if (const auto* diagnostic = std::get_if<compiler::Diagnostic>(&result)) {
    throw Failure("SyntaxError: " + diagnostic->message);
  }
  return std::string(tokfmt::textOf(std::get<compiler::Tokens>(result)));
}

void Sources::notePath(const fs::path& path) {
  if (std::error_code error; fs::is_regular_file(path, error)) {
    pathsByName_[path.filename()] = fs::absolute(path).lexically_normal();
  }
}

std::string Sources::find(const std::string& name) const {
  const std::string_view base = baseNameOf(name);
  if (const auto known = pathsByName_.find(base); known != pathsByName_.end()) {
    return known->second;
  }
  std::vector<fs::path> folders = programFolders_;
  folders.insert(folders.end(), options_.includePaths.begin(), options_.includePaths.end());
  folders.push_back(fs::path(name).parent_path());
  folders.emplace_back();
  for (const fs::path& folder : folders) {
    if (std::error_code error; fs::is_regular_file(folder / base, error)) {
      return fs::absolute(folder / base).lexically_normal();
    }
  }
  return {};
}

std::string Sources::read(const std::string& name) const {
  const std::string path = find(name);
  return path.empty() ? "" : compiler::decodeFile(readFile(path), options_.encoding).text;
}

}  // namespace jse::tools::debugger
