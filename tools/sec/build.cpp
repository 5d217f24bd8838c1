#include "tools/sec/build.h"

#include <array>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <vector>

#include "tokfmt/reader.h"
#include "tokfmt/verifier.h"
#include "tools/common/attachment.h"
#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/common/script.h"
#include "tools/sec/atomic_file.h"
#include "tools/sec/compile.h"

namespace jse::tools {
namespace {

namespace fs = std::filesystem;

fs::path runtimeFor(const BuildCommand& command) {
  if (!command.runtime.empty()) {
    return command.runtime;
  }
  std::error_code ignored;
  return fs::read_symlink("/proc/self/exe", ignored).parent_path() / "serun";
}

bool outputSpares(const BuildCommand& command, const fs::path& input) {
  if (std::error_code ignored; fs::equivalent(input, command.output, ignored)) {
    reportError("the output would overwrite an input, %s", input.c_str());
    return false;
  }
  return true;
}

// Where the one unused marker is. Reports why if there is no such place.
std::optional<size_t> findMarker(const fs::path& path, std::string_view runtime) {
  // Put together here, or sec itself would hold a marker and pass for a runtime.
  std::string unused(AttachmentMarker().signature, sizeof(AttachmentMarker::signature));
  unused.resize(sizeof(AttachmentMarker), '\xFF');
  const size_t place = runtime.find(unused);
  if (place == std::string_view::npos || place != runtime.rfind(unused)) {
    reportError("%s is not a plain serun, so tokens cannot be attached to it", path.c_str());
    return std::nullopt;
  }
  return place;
}

void storeLittleEndian(std::string& bytes, size_t place, uint64_t value) {
  for (size_t i = 0; i < sizeof value; i++) {
    bytes[place + i] = static_cast<char>(value >> (8 * i));
  }
}

ExitStatus writeProgram(const BuildCommand& command, tokfmt::Bytes tokens) {
  const fs::path runtimePath = runtimeFor(command);
  const InputFile runtime(runtimePath.c_str());
  if (runtime.failed() || !outputSpares(command, runtimePath)) {
    return ExitStatus::BadUsage;
  }
  std::string program(tokfmt::textOf(runtime.bytes()));
  const std::optional<size_t> marker = findMarker(runtimePath, program);
  if (!marker) {
    return ExitStatus::BadUsage;
  }
  storeLittleEndian(program, *marker + offsetof(AttachmentMarker, offset), program.size());
  storeLittleEndian(program, *marker + offsetof(AttachmentMarker, size), tokens.size());
  program += tokfmt::textOf(tokens);

  const std::array files = {NewFile{command.output, program, FileKind::Executable}};
  if (const std::optional<WriteFailure> failure = replaceFiles(files)) {
    reportError("cannot write %s: %s", failure->path.c_str(), failure->error.message().c_str());
    return ExitStatus::BadUsage;
  }
  return ExitStatus::Success;
}

ExitStatus buildFromTokens(const BuildCommand& command, tokfmt::Bytes tokens) {
  if (command.options.strip || command.options.keepSource) {
    reportError("%s is a token file already; give --strip or --keep-source when it is compiled",
                command.file.c_str());
    return ExitStatus::BadUsage;
  }
  std::vector<uint8_t> scratch(tokfmt::scratchSizeFor(tokens));
  if (const auto refusal = tokfmt::verify(tokens, {.scratch = scratch})) {
    reportRefusal(command.file.c_str(), tokens, *refusal);
    return ExitStatus::Refused;
  }
  return writeProgram(command, tokens);
}

ExitStatus buildFromSource(const BuildCommand& command, tokfmt::Bytes source) {
  compiler::Preprocessed preprocessed;
  compiler::Options options = command.options;
  options.preprocessed = &preprocessed;
  const std::optional<compiler::Tokens> tokens =
      compileSource(command.file, source, options, command.sourceOptions);
  if (!tokens) {
    return ExitStatus::ScriptFailed;
  }
  for (const std::string& included : preprocessed.includedFiles) {
    if (!outputSpares(command, included)) {
      return ExitStatus::BadUsage;
    }
  }
  return writeProgram(command, *tokens);
}

}  // namespace

ExitStatus BuildCommand::execute() const {
  const InputFile input(file.c_str());
  if (input.failed() || !outputSpares(*this, file)) {
    return ExitStatus::BadUsage;
  }
  // The name counts too, so that a damaged magic number is not reported as a syntax error.
  if (tokfmt::hasMagic(input.bytes()) || file.ends_with(".jsb")) {
    return buildFromTokens(*this, input.bytes());
  }
  return buildFromSource(*this, input.bytes());
}

}  // namespace jse::tools
