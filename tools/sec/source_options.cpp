#include "tools/sec/source_options.h"

#include <filesystem>

#include "compiler/preprocessor/scanner.h"
#include "support/paths.h"

namespace jse::tools {

bool isWmlBytecode(std::string_view path) {
  return hasExtension(path, ".wmlsc") || hasExtension(path, ".wsb");
}

std::string_view withoutFragment(std::string_view name) {
  for (size_t end = name.size(); end != std::string_view::npos && end > 0;
       end = name.rfind('#', end - 1)) {
    if (std::error_code ignored; std::filesystem::exists(name.substr(0, end), ignored)) {
      return name.substr(0, end);
    }
  }
  return name.substr(0, name.find('#'));
}

bool SourceOptions::isWml(std::string_view path) const {
  return namesWml || isWmlBytecode(path) ||
         (!dialect && (hasExtension(path, ".wmls") || hasExtension(path, ".ws")));
}

tokfmt::Dialect SourceOptions::dialectOf(std::string_view path) const {
  if (hasCmmExtension(path)) {
    return dialect.value_or(tokfmt::Dialect::Cmm);
  }
  const bool isScriptEase = hasExtension(path, ".jse") || hasExtension(path, ".jsh");
  return dialect.value_or(isScriptEase ? tokfmt::Dialect::ScriptEase : tokfmt::Dialect::Js);
}

bool SourceOptions::define(std::string_view argument) {
  const size_t equals = argument.find('=');
  const std::string_view name = argument.substr(0, equals);
  if (!compiler::isName(name)) {
    return false;
  }
  const std::string_view value =
      equals == std::string_view::npos ? "1" : argument.substr(equals + 1);
  definitions.push_back({std::string(name), std::string(value)});
  return true;
}

}  // namespace jse::tools
