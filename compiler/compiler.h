#pragma once

// The compiler's whole interface: source text in, a token file out.

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "tokfmt/format.h"

namespace jse::compiler {

struct Options {
  std::string displayName;  // the file's name in error messages
  std::string storedName;   // the file's name in the line tables: never an absolute path
  bool strip = false;
  bool keepSource = false;
  bool optimize = true;
  // The entry function returns the value of the last expression statement, as eval code does.
  bool returnsCompletion = false;
};

struct Diagnostic {
  // "file:line:col: error: message", the source line and a caret, with a final newline.
  std::string render() const;

  std::string file;
  uint32_t line = 0;
  uint32_t column = 0;
  std::string message;
  std::string sourceLine;
};

using Tokens = std::vector<uint8_t>;
using Result = std::variant<Tokens, Diagnostic>;

// `source` is the content of a file, in UTF-8.
Result compileScript(std::string_view source, const Options& options);

struct OuterVariable {
  tokfmt::VariableKind kind{};
  std::string name;
};

// Where an eval runs. An indirect eval has no scopes and is not strict.
struct EvalSite {
  std::vector<std::vector<OuterVariable>> scopes;  // innermost first; one variable for each slot
  bool strict = false;
};

// Text that comes from a running script is in WTF-8.
// The entry function's outer scopes mirror `site.scopes`, and it is called with the right `this`.
Result compileEval(std::string_view source, const EvalSite& site, const Options& options);

// For the Function constructor: the entry function returns the new function.
Result compileFunction(std::string_view parameters, std::string_view body, const Options& options);

}  // namespace jse::compiler
