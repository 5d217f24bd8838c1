#include "compiler/dialects/scriptease/lexer.h"

#include <algorithm>
#include <array>

namespace jse::compiler {
namespace {

constexpr auto kScriptEaseKeywords = std::to_array<Keyword>({
    {"cfunction", TokenKind::Function},
    {"False", TokenKind::False},
    {"NULL", TokenKind::Null},
    {"True", TokenKind::True},
});

// Whether the text starts with blanks and then a name that is not an operator.
bool startsWithName(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  const auto* end =
      std::ranges::find_if(text, [](char c) { return !isAsciiNameStart(c) && !isAsciiDigit(c); });
  const std::string_view word(text.begin(), end);
  return !word.empty() && word != "in" && word != "instanceof";
}

}  // namespace

ScriptEaseLexer::ScriptEaseLexer(std::string_view text, AtomTable& atoms) : Lexer(text, atoms) {
  reserve(kScriptEaseKeywords);
}

TokenKind ScriptEaseLexer::scanToken() {
  if (at() != '`') {
    return Lexer::scanToken();
  }
  scanBackQuotedString();
  return TokenKind::String;
}

Atom ScriptEaseLexer::internName(std::string_view name) {
  const Atom atom = Lexer::internName(name);
  // This spelling is not reserved, so it is the keyword only where no variable could stand.
  const bool isKeyword = spelling() == "cFunction" && startsWithName(text_.substr(position_));
  return isKeyword ? Atom::CFunction : atom;
}

void ScriptEaseLexer::scanEscape() {
  if (skip('a')) {
    buffer_ += '\a';
  } else {
    Lexer::scanEscape();
  }
}

// It has no escapes. Each line end in it is a line feed, however the file was saved.
void ScriptEaseLexer::scanBackQuotedString() {
  ++position_;
  buffer_.clear();
  while (!skip('`')) {
    if (atEnd()) {
      failIncomplete(token_.begin, {"unterminated string"});
    }
    const Offset begin = position_;
    if (skip("\r\n") || skip('\r')) {
      buffer_ += '\n';
    } else {
      takeCharacter();
      addSourceText(textFrom(begin));
    }
  }
  token_.text = atoms_.intern(buffer_);
}

}  // namespace jse::compiler
