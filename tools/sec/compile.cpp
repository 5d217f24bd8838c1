#include "tools/sec/compile.h"

#include <algorithm>
#include <filesystem>
#include <map>

#include "compiler/source/file_system_reader.h"
#include "support/paths.h"
#include "tokfmt/reader.h"
#include "tokfmt/verifier.h"
#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/sec/atomic_file.h"
#include "tools/sec/c_array.h"
#include "tools/sec/depfile.h"
#include "tools/sec/huge_pages.h"
#include "tools/sec/wml.h"

namespace jse::tools {
namespace {

namespace fs = std::filesystem;

// Roughly what compiling takes. In small pages, getting it can be a third of the time.
constexpr size_t kMemoryPerSourceByte = 12;

bool namesFolder(const fs::path& path) {
  std::error_code ignored;
  return !path.has_filename() || fs::is_directory(path, ignored);
}

const char* extensionFor(const CompileCommand& command, const std::string& file) {
  if (command.kind == OutputKind::CArray) {
    return ".c";
  }
  if (command.sourceOptions.isWml(file)) {
    return hasExtension(file, ".ws") ? ".wsb" : ".wmlsc";
  }
  return ".jsb";
}

fs::path outputFor(const CompileCommand& command, const fs::path& file) {
  fs::path beside = fs::path(file).replace_extension(extensionFor(command, file));
  if (command.output.empty()) {
    return beside;
  }
  const fs::path output = command.output;
  return namesFolder(output) ? output / beside.filename() : output;
}

// In the order of contentsOf().
std::vector<fs::path> pathsFor(const CompileCommand& command, const fs::path& file) {
  const fs::path output = outputFor(command, file);
  if (command.kind == OutputKind::CArray) {
    return {output, headerBeside(output)};
  }
  return {output};
}

std::vector<std::string> contentsOf(OutputKind kind, const fs::path& output, tokfmt::Bytes tokens) {
  if (kind == OutputKind::CArray) {
    return {cArrayDefinition(output, tokens), cArrayHeader(output, tokens)};
  }
  return {std::string(tokfmt::textOf(tokens))};
}

bool outputsAreDistinct(const CompileCommand& command) {
  std::map<fs::path, const char*> sourceOf;
  for (const std::string& file : command.files) {
    const fs::path output = outputFor(command, file).lexically_normal();
    if (command.kind == OutputKind::CArray && output == headerBeside(output)) {
      reportError("%s is the header's name; give -o the name of the C file", output.c_str());
      return false;
    }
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

ExitStatus writeOutputs(OutputKind kind, const std::vector<fs::path>& paths, tokfmt::Bytes tokens) {
  const std::vector<std::string> contents = contentsOf(kind, paths.front(), tokens);
  std::vector<NewFile> files;
  files.reserve(paths.size());
  for (size_t i = 0; i < paths.size(); i++) {
    files.push_back({paths[i], contents[i]});
  }
  if (const std::optional<WriteFailure> failure = replaceFiles(files)) {
    reportError("cannot write %s: %s", failure->path.c_str(), failure->error.message().c_str());
    return ExitStatus::BadUsage;
  }
  return ExitStatus::Success;
}

bool sparesSource(const std::vector<fs::path>& outputs, const std::string& source) {
  for (const fs::path& output : outputs) {
    if (std::error_code ignored; fs::equivalent(source, output, ignored)) {
      reportError("the output would overwrite the source, %s", source.c_str());
      return false;
    }
  }
  return true;
}

ExitStatus compileFile(const CompileCommand& command, const std::string& path,
                       std::vector<Dependencies>& dependencies) {
  const InputFile source(path.c_str());
  if (source.failed()) {
    return ExitStatus::BadUsage;
  }
  if (tokfmt::hasMagic(source.bytes()) || isWmlBytecode(path)) {
    reportError("%s is %s already", path.c_str(),
                isWmlBytecode(path) ? "bytecode" : "a token file");
    return ExitStatus::BadUsage;
  }
  const std::vector<fs::path> outputs = pathsFor(command, path);
  if (!sparesSource(outputs, path)) {
    return ExitStatus::BadUsage;
  }
  expectAllocations(source.bytes().size() * kMemoryPerSourceByte);
  compiler::Preprocessed preprocessed;
  compiler::Options options = command.options;
  options.preprocessed = &preprocessed;
  const std::optional<compiler::Tokens> tokens =
      command.sourceOptions.isWml(path)
          ? compileWml(path, source.bytes(), command.sourceOptions)
          : compileSource(path, source.bytes(), options, command.sourceOptions);
  if (!tokens) {
    return ExitStatus::ScriptFailed;
  }
  for (const std::string& included : preprocessed.includedFiles) {
    if (!sparesSource(outputs, included)) {
      return ExitStatus::BadUsage;
    }
  }
  dependencies.push_back({outputs.front(), path, std::move(preprocessed.includedFiles)});
  return writeOutputs(command.kind, outputs, *tokens);
}

}  // namespace

ExitStatus CompileCommand::execute() const {
  if (!outputsAreDistinct(*this)) {
    return ExitStatus::BadUsage;
  }
  ExitStatus worst = ExitStatus::Success;
  std::vector<Dependencies> dependencies;
  for (const std::string& file : files) {
    worst = std::max(worst, compileFile(*this, file, dependencies));
  }
  if (worst == ExitStatus::Success && !depfile.empty()) {
    return writeDepfile(depfile, dependencies);
  }
  return worst;
}

bool isTokenFile(const std::string& path, tokfmt::Bytes content) {
  return tokfmt::hasMagic(content) || path.ends_with(".jsb");
}

compiler::Result compileFile(const std::string& path, tokfmt::Bytes source,
                             compiler::Options options, const SourceOptions& sourceOptions) {
  if (sourceOptions.isWml(path)) {
    return compiler::Diagnostic{path, 0, 0,
                                "WMLScript is only for `sec compile`, `run` and `verify`", ""};
  }
  compiler::FileSystemReader reader(sourceOptions.includePaths);
  options.includeReader = &reader;
  options.dialect = sourceOptions.dialectOf(path);
  options.definitions = sourceOptions.definitions;
  options.encoding = sourceOptions.encoding;
  options.displayName = path;
  options.storedName = fs::path(path).filename();
  return compiler::compileScript(tokfmt::textOf(source), options);
}

std::optional<compiler::Tokens> compileSource(const std::string& path, tokfmt::Bytes source,
                                              const compiler::Options& options,
                                              const SourceOptions& sourceOptions) {
  compiler::Result result = compileFile(path, source, options, sourceOptions);
  if (const auto* diagnostic = std::get_if<compiler::Diagnostic>(&result)) {
    writeError(diagnostic->render());
    return std::nullopt;
  }
  return std::get<compiler::Tokens>(std::move(result));
}

}  // namespace jse::tools
