#include "tests/unit/compiler/compile_helpers.h"

#include <cctype>
#include <sstream>
#include <stdexcept>

#include "tokfmt/disassembler.h"
#include "tokfmt/verifier.h"

namespace jse::compiler {

Options testOptions() {
  Options options;
  options.displayName = "test.js";
  options.storedName = "stored.js";
  return options;
}

Tokens verified(const Result& result) {
  if (const auto* diagnostic = std::get_if<Diagnostic>(&result)) {
    throw std::runtime_error(diagnostic->render());
  }
  const auto& tokens = std::get<Tokens>(result);
  std::vector<uint8_t> scratch(tokfmt::scratchSizeFor(tokens));
  if (const auto refusal = tokfmt::verify(tokens, {.allowOuterScope = true, .scratch = scratch})) {
    throw std::runtime_error(refusal->message.data());
  }
  return tokens;
}

Tokens compiled(std::string_view source, const Options& options) {
  return verified(compileScript(source, options));
}

std::string errorOf(const Result& result) {
  if (const auto* diagnostic = std::get_if<Diagnostic>(&result)) {
    return std::to_string(diagnostic->line) + ':' + std::to_string(diagnostic->column) + ": " +
           diagnostic->message;
  }
  verified(result);
  return "no error";
}

std::string errorOf(std::string_view source) {
  return errorOf(compileScript(source, testOptions()));
}

std::string listingOf(const Tokens& tokens) {
  return tokfmt::disassemble(tokfmt::TokenFile(tokens.data()));
}

Lines codeOf(const Tokens& tokens, uint32_t function) {
  const std::string listing = listingOf(tokens);
  std::istringstream text(
      listing.substr(listing.find("\nfunction " + std::to_string(function) + ' ') + 1));
  std::string line;
  std::getline(text, line);

  Lines code;
  while (std::getline(text, line) && !line.empty()) {
    if (std::isdigit(line[line.find_first_not_of(' ')]) != 0) {
      line.erase(0, line.find_first_not_of(" 0123456789"));
      code.push_back(line.substr(0, line.rfind("  ; ")));
    }
  }
  return code;
}

Tokens compiledBody(std::string_view body) {
  return compiled("function f(a, b, c) {" + std::string(body) + "}");
}

Lines codeOfBody(std::string_view body) {
  return codeOf(compiledBody(body), 1);
}

Lines opcodesOfBody(std::string_view body) {
  Lines code = codeOfBody(body);
  for (std::string& line : code) {
    line = line.substr(0, line.find(' '));
  }
  return code;
}

tokfmt::FunctionRecord recordOf(const Tokens& tokens, uint32_t function) {
  return tokfmt::TokenFile(tokens.data()).function(tokfmt::FunctionIndex{function});
}

}  // namespace jse::compiler
