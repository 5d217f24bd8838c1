#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/compiler.h"

namespace jse::tools {

// `--dialect`, `--encoding`, `-I` and `-D`, for every command that reads source.
struct SourceOptions {
  tokfmt::Dialect dialectOf(std::string_view path) const;
  // Takes NAME or NAME=VALUE. Gives false if NAME is not a name.
  bool define(std::string_view argument);

  std::optional<tokfmt::Dialect> dialect;  // if absent, each file's extension decides
  std::string encoding;
  std::vector<std::string> includePaths;
  std::vector<compiler::Definition> definitions;
};

}  // namespace jse::tools
