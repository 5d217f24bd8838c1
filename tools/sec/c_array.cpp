#include "tools/sec/c_array.h"

#include <cctype>
#include <string_view>

namespace jse::tools {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kNotice =
    "/* A token file, written by `sec compile`. Do not edit. */\n\n";

std::string symbolFor(const fs::path& output) {
  std::string symbol = output.stem().string() + "_jsb";
  for (char& character : symbol) {
    if (std::isalnum(static_cast<unsigned char>(character)) == 0) {
      character = '_';
    }
  }
  return std::isdigit(symbol.front()) != 0 ? "_" + symbol : symbol;
}

std::string declaratorFor(const fs::path& output, tokfmt::Bytes tokens) {
  return "const unsigned char " + symbolFor(output) + "[" + std::to_string(tokens.size()) + "]";
}

// With C linkage in either language, so that the definition may be compiled as C++ too.
std::string declarationFor(const fs::path& output, tokfmt::Bytes tokens) {
  std::string text = "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n";
  text += "extern " + declaratorFor(output, tokens) + ";\n\n";
  text += "#ifdef __cplusplus\n}\n#endif\n\n";
  return text;
}

}  // namespace

fs::path headerBeside(const fs::path& output) {
  return fs::path(output).replace_extension(".h");
}

std::string cArrayDefinition(const fs::path& output, tokfmt::Bytes tokens) {
  constexpr size_t kBytesPerLine = 16;
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string text(kNotice);
  text += declarationFor(output, tokens);
  text += declaratorFor(output, tokens) + " = {";
  for (size_t i = 0; i < tokens.size(); i++) {
    text += i % kBytesPerLine == 0 ? "\n  0x" : " 0x";
    text += kDigits[tokens[i] >> 4];
    text += kDigits[tokens[i] & 0xF];
    text += ',';
  }
  text += "\n};\n";
  return text;
}

std::string cArrayHeader(const fs::path& output, tokfmt::Bytes tokens) {
  // It keeps the symbol's case, since two symbols may differ only in that.
  const std::string guard = "SEC_" + symbolFor(output) + "_H";
  std::string text(kNotice);
  text += "#ifndef " + guard + "\n#define " + guard + "\n\n";
  text += declarationFor(output, tokens);
  text += "#endif\n";
  return text;
}

}  // namespace jse::tools
