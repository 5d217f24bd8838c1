#include "tools/sec/source_options.h"

#include <filesystem>

#include "compiler/preprocessor/scanner.h"
#include "compiler/text.h"

namespace jse::tools {

tokfmt::Dialect SourceOptions::dialectOf(std::string_view path) const {
  const std::string extension = std::filesystem::path(path).extension();
  const bool isScriptEase = compiler::equalsIgnoringAsciiCase(extension, ".jse") ||
                            compiler::equalsIgnoringAsciiCase(extension, ".jsh");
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
