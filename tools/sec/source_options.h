#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/compiler.h"

namespace jse::tools {

// `--dialect`, `--encoding`, `-I` and `-D`, for every command that reads source.
struct SourceOptions {
  bool isWml(std::string_view path) const;
  // For any other language.
  tokfmt::Dialect dialectOf(std::string_view path) const;
  // Takes NAME or NAME=VALUE. Gives false if NAME is not a name.
  bool define(std::string_view argument);

  std::optional<tokfmt::Dialect> dialect;  // if absent, each file's extension decides
  bool namesWml = false;                   // in the place of that
  std::string encoding;
  std::vector<std::string> includePaths;
  std::vector<compiler::Definition> definitions;
};

bool isWmlBytecode(std::string_view path);

// The file in `tax.wmlsc#rate(2)`. The name of one that exists has no fragment.
std::string_view withoutFragment(std::string_view name);

// A token file gives the script's value, as jseInterpret does of source.
inline compiler::Options tokenFileOptions() {
  compiler::Options options;
  options.returnsCompletion = true;
  return options;
}

}  // namespace jse::tools
