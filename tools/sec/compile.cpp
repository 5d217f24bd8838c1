#include "tools/sec/compile.h"

#include <algorithm>
#include <filesystem>
#include <map>

#include "tokfmt/reader.h"
#include "tokfmt/verifier.h"
#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/sec/atomic_file.h"

namespace jse::tools {
namespace {

namespace fs = std::filesystem;

bool namesFolder(const fs::path& path) {
  std::error_code ignored;
  return !path.has_filename() || fs::is_directory(path, ignored);
}

fs::path outputFor(const fs::path& file, const fs::path& output) {
  fs::path beside = fs::path(file).replace_extension(".jsb");
  if (output.empty()) {
    return beside;
  }
  return namesFolder(output) ? output / beside.filename() : output;
}

bool outputsAreDistinct(const CompileCommand& command) {
  std::map<fs::path, const char*> sourceOf;
  for (const std::string& file : command.files) {
    const fs::path output = outputFor(file, command.output).lexically_normal();
    const auto [earlier, isNew] = sourceOf.emplace(output, file.c_str());
    if (!isNew) {
      reportError(
          "%s and %s would both be written to %s; each source needs a token file of its own",
          earlier->second, file.c_str(), output.c_str());
      return false;
    }
  }
  return true;
}

ExitStatus compileFile(const std::string& path, const fs::path& output,
                       const compiler::Options& options) {
  const InputFile source(path.c_str());
  if (source.failed()) {
    return ExitStatus::BadUsage;
  }
  if (tokfmt::hasMagic(source.bytes())) {
    reportError("%s is a token file already", path.c_str());
    return ExitStatus::BadUsage;
  }
  if (std::error_code ignored; fs::equivalent(path, output, ignored)) {
    reportError("the output would overwrite the source, %s", path.c_str());
    return ExitStatus::BadUsage;
  }
  const std::optional<compiler::Tokens> tokens = compileSource(path, source.bytes(), options);
  if (!tokens) {
    return ExitStatus::ScriptFailed;
  }
  if (const std::error_code error = replaceFile(output, *tokens)) {
    reportError("cannot write %s: %s", output.c_str(), error.message().c_str());
    return ExitStatus::BadUsage;
  }
  return ExitStatus::Success;
}

}  // namespace

ExitStatus CompileCommand::execute() const {
  if (!outputsAreDistinct(*this)) {
    return ExitStatus::BadUsage;
  }
  ExitStatus worst = ExitStatus::Success;
  for (const std::string& file : files) {
    worst = std::max(worst, compileFile(file, outputFor(file, output), options));
  }
  return worst;
}

std::optional<compiler::Tokens> compileSource(const std::string& path, tokfmt::Bytes source,
                                              compiler::Options options) {
  options.displayName = path;
  options.storedName = fs::path(path).filename();
  compiler::Result result = compiler::compileScript(tokfmt::textOf(source), options);
  if (const auto* diagnostic = std::get_if<compiler::Diagnostic>(&result)) {
    writeError(diagnostic->render());
    return std::nullopt;
  }
  return std::get<compiler::Tokens>(std::move(result));
}

}  // namespace jse::tools
