#pragma once

// The compiler's whole interface: source text in, a token file out.

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "compiler/scopes/eval_site.h"
#include "compiler/source/options.h"

namespace jse::compiler {

struct Diagnostic {
  // "file:line:col: error: message", the source line and a caret, with a final newline.
  std::string render() const;

  std::string file;
  uint32_t line = 0;
  uint32_t column = 0;
  std::string message;
  std::string sourceLine;
  bool isIncomplete = false;  // the source ends too soon, and more of it may mend that
  bool isOutOfStack = false;  // the source is not at fault
};

using Tokens = std::vector<uint8_t>;
using Result = std::variant<Tokens, Diagnostic>;

// `source` is the content of a file.
Result compileScript(std::string_view source, const Options& options);

// Text that comes from a running script is in WTF-8.
// The entry function's outer scopes mirror `site.scopes`, and it is called with the right `this`.
Result compileEval(std::string_view source, const EvalSite& site, const Options& options);

// For the Function constructor: the entry function returns the new function.
Result compileFunction(std::string_view parameters, std::string_view body, const Options& options);

}  // namespace jse::compiler
