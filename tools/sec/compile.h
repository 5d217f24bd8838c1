#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "compiler/compiler.h"
#include "tokfmt/bytes.h"
#include "tools/common/exit_status.h"
#include "tools/sec/source_options.h"

namespace jse::tools {

enum class OutputKind : uint8_t { TokenFile, CArray };

struct CompileCommand {
  ExitStatus execute() const;

  std::vector<std::string> files;
  std::string output;  // a file or a folder; if empty, beside each source
  OutputKind kind = OutputKind::TokenFile;
  std::string depfile;  // if empty, none is written
  compiler::Options options = tokenFileOptions();
  SourceOptions sourceOptions;
};

// The name counts too, so that a damaged magic number is not reported as a syntax error.
bool isTokenFile(const std::string& path, tokfmt::Bytes content);

// Completes `options` from `path` and `sourceOptions`.
compiler::Result compileFile(const std::string& path, tokfmt::Bytes source,
                             compiler::Options options, const SourceOptions& sourceOptions);
// The same, but it reports a syntax error, and then gives nothing.
std::optional<compiler::Tokens> compileSource(const std::string& path, tokfmt::Bytes source,
                                              const compiler::Options& options,
                                              const SourceOptions& sourceOptions);

}  // namespace jse::tools
