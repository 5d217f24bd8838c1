#include "compiler/dialects/cmm/lexer.h"

#include <array>

#include "compiler/source/text.h"
#include "support/number_text.h"

namespace jse::compiler {
namespace {

constexpr auto kCmmKeywords = std::to_array<Keyword>({
    {"break", TokenKind::Break},
    {"case", TokenKind::Case},
    {"continue", TokenKind::Continue},
    {"default", TokenKind::Default},
    {"do", TokenKind::Do},
    {"else", TokenKind::Else},
    {"for", TokenKind::For},
    {"if", TokenKind::If},
    {"null", TokenKind::Null},
    {"return", TokenKind::Return},
    {"switch", TokenKind::Switch},
    {"while", TokenKind::While},
});

bool spellsFloat(std::string_view number) {
  const auto hasAny = [&](std::string_view letters) {
    return number.find_first_of(letters) != std::string_view::npos;
  };
  return hasAny(".eE") && !hasAny("xX");
}

}  // namespace

CmmLexer::CmmLexer(std::string_view text, AtomTable& atoms)
    : ScriptEaseLexer(text, atoms, kCmmKeywords) {}

TokenKind CmmLexer::scanToken() {
  for (const std::string_view foreign :
       {"===", "!==", ">>>", "=>", "**", "??", "&&=", "||=", "..."}) {
    if (skip(foreign)) {
      fail(token_.begin, {"Cmm has no operator '", foreign, "'"});
    }
  }
  if (skip("->")) {
    return TokenKind::Arrow;
  }
  const TokenKind kind = ScriptEaseLexer::scanToken();
  if (spelling().starts_with('\'')) {
    return TokenKind::Characters;
  }
  return kind == TokenKind::Number && spellsFloat(spelling()) ? TokenKind::Float : kind;
}

Atom CmmLexer::internName(std::string_view name) {
  return atoms_.intern(toAsciiLowerCase(name));
}

// A string has a character for each byte of its UTF-8.
void CmmLexer::addSourceText(std::string_view text) {
  for (const char byte : text) {
    appendCodePoint(buffer_, static_cast<uint8_t>(byte));
  }
}

void CmmLexer::scanEscape() {
  const Offset backslash = position_ - 1;
  // Before these the backslash means nothing, and the character is read as any other.
  if (at() == 'u' || !isAscii(at())) {
    return;
  }
  if (skip('x')) {
    appendCodePoint(buffer_, scanHexDigits(digitValue(at(1)) < 16 ? 2 : 1, backslash));
  } else {
    ScriptEaseLexer::scanEscape();
  }
}

}  // namespace jse::compiler
