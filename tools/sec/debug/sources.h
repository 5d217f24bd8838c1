#pragma once

#include <string>
#include <string_view>

#include "compiler/compiler.h"
#include "tools/sec/debug/source_finder.h"
#include "tools/sec/debug/source_text.h"
#include "tools/sec/source_options.h"

namespace jse::tools::debugger {

// The files of what is being debugged, and all compiling. It throws Failures.
class Sources {
 public:
  explicit Sources(SourceOptions options)
      : options_(std::move(options)), finder_(options_.includePaths) {}

  // Compiles a script for debugging, or verifies a token file.
  compiler::Tokens load(const std::string& path);
  enum class Sees : uint8_t { Frame, Globals };
  std::string compileExpression(const std::string& text, tokfmt::Dialect dialect,
                                Sees sees = Sees::Frame) const;
  tokfmt::Dialect dialectOf(std::string_view path) const { return options_.dialectOf(path); }

  SourceFinder& finder() { return finder_; }
  // Empty if there is no such file.
  SourceText read(const std::string& path) const;

 private:
  SourceOptions options_;
  SourceFinder finder_;
  std::vector<compiler::Definition> programDefinitions_;
};

}  // namespace jse::tools::debugger
