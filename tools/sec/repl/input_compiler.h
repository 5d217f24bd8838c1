#pragma once

#include <string>

#include "compiler/compiler.h"
#include "compiler/source/file_system_reader.h"
#include "tools/sec/source_options.h"

namespace jse::tools {

// Compiles one input after another. Each sees the #defines of those before it.
class InputCompiler {
 public:
  explicit InputCompiler(const SourceOptions& sourceOptions);
  InputCompiler(const InputCompiler&) = delete;
  InputCompiler& operator=(const InputCompiler&) = delete;

  // As a script that returns its last value, except that a leading brace opens an object if it can.
  compiler::Result compile(const std::string& text);

 private:
  compiler::FileSystemReader reader_;
  compiler::Preprocessed preprocessed_;
  compiler::Options options_;
};

}  // namespace jse::tools
