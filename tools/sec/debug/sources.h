#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>

#include "compiler/compiler.h"
#include "tools/sec/source_options.h"

namespace jse::tools::debugger {

// The files of what is being debugged, and all compiling. It throws Failures.
class Sources {
 public:
  explicit Sources(SourceOptions options) : options_(std::move(options)) {}

  // Compiles a script for debugging, or verifies a token file.
  compiler::Tokens load(const std::string& path);
  std::string compileExpression(const std::string& text, tokfmt::Dialect dialect) const;
  tokfmt::Dialect dialectOf(std::string_view path) const { return options_.dialectOf(path); }

  void notePath(const std::filesystem::path& path);
  // Where a file that tokens name is on this machine; empty if it cannot be found.
  std::string find(const std::string& name) const;
  std::string read(const std::string& name) const;

 private:
  SourceOptions options_;
  std::map<std::string, std::string, std::less<>> pathsByName_;
  std::vector<std::filesystem::path> programFolders_;
  std::vector<compiler::Definition> programDefinitions_;
};

}  // namespace jse::tools::debugger
