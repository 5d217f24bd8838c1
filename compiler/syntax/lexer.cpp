#include "compiler/syntax/lexer.h"

#include <algorithm>
#include <array>

#include "compiler/source/text.h"
#include "support/ascii.h"
#include "support/character_name.h"
#include "support/unicode.h"
#include "support/utf8.h"

namespace jse::compiler {
namespace {

constexpr auto kKeywords = std::to_array<Keyword>({
    {"break", TokenKind::Break},
    {"case", TokenKind::Case},
    {"catch", TokenKind::Catch},
    {"class", TokenKind::Class},
    {"const", TokenKind::Const},
    {"continue", TokenKind::Continue},
    {"debugger", TokenKind::Debugger},
    {"default", TokenKind::Default},
    {"delete", TokenKind::Delete},
    {"do", TokenKind::Do},
    {"else", TokenKind::Else},
    {"enum", TokenKind::Enum},
    {"export", TokenKind::Export},
    {"extends", TokenKind::Extends},
    {"false", TokenKind::False},
    {"finally", TokenKind::Finally},
    {"for", TokenKind::For},
    {"function", TokenKind::Function},
    {"if", TokenKind::If},
    {"import", TokenKind::Import},
    {"in", TokenKind::In},
    {"instanceof", TokenKind::InstanceOf},
    {"new", TokenKind::New},
    {"null", TokenKind::Null},
    {"return", TokenKind::Return},
    {"super", TokenKind::Super},
    {"switch", TokenKind::Switch},
    {"this", TokenKind::This},
    {"throw", TokenKind::Throw},
    {"true", TokenKind::True},
    {"try", TokenKind::Try},
    {"typeof", TokenKind::TypeOf},
    {"var", TokenKind::Var},
    {"void", TokenKind::Void},
    {"while", TokenKind::While},
    {"with", TokenKind::With},
});

}  // namespace

Lexer::Lexer(std::string_view text, AtomTable& atoms) : Lexer(text, atoms, kKeywords) {}

Lexer::Lexer(std::string_view text, AtomTable& atoms, std::span<const Keyword> keywords)
    : text_(text), atoms_(atoms) {
  reserve(keywords);
  if (skip("#!")) {
    skipRestOfLine();
  }
}

void Lexer::reserve(std::span<const Keyword> keywords) {
  for (const auto& [word, kind] : keywords) {
    const Atom atom = atoms_.intern(word);
    keywords_.resize(atoms_.size(), TokenKind::Identifier);
    keywords_[atom] = kind;
  }
}

void Lexer::advance() {
  token_ = Token{.followsNewline = position_ == 0};
  skipSpace();
  token_.begin = position_;
  token_.kind = scanToken();
  token_.end = position_;
}

Token Lexer::peek() {
  const Token current = token_;
  advance();
  position_ = current.end;
  return std::exchange(token_, current);
}

bool Lexer::skip(char expected) {
  if (at() != expected) {
    return false;
  }
  ++position_;
  return true;
}

bool Lexer::skip(std::string_view expected) {
  if (!text_.substr(position_).starts_with(expected)) {
    return false;
  }
  position_ += expected.size();
  return true;
}

char32_t Lexer::takeCharacter() {
  if (isAscii(text_[position_])) {
    return static_cast<uint8_t>(text_[position_++]);
  }
  std::string_view rest = text_.substr(position_);
  const char32_t c = takeUtf8(rest);
  position_ = text_.size() - rest.size();
  return c;
}

char32_t Lexer::peekCharacter() const {
  if (isAscii(at())) {
    return static_cast<uint8_t>(at());
  }
  std::string_view rest = text_.substr(position_);
  return takeUtf8(rest);
}

void Lexer::skipSpace() {
  for (;;) {
    const char32_t c = peekCharacter();
    if (c == ' ') {
      ++position_;
    } else if (c > ' ' && c < 0x80) {
      if (!skipComment()) {
        return;
      }
    } else if (isLineTerminator(c)) {
      token_.followsNewline = true;
      takeCharacter();
    } else if (isWhiteSpace(c)) {
      takeCharacter();
    } else {
      return;
    }
  }
}

bool Lexer::skipComment() {
  const char c = at();
  if (c == '/' && at(1) == '*') {
    skipBlockComment();
    return true;
  }
  if ((c == '/' && at(1) == '/') || (c == '<' && skip("<!--")) ||
      (c == '-' && token_.followsNewline && skip("-->"))) {
    skipRestOfLine();
    return true;
  }
  return false;
}

void Lexer::skipRestOfLine() {
  while (!atEnd() && !isLineTerminator(peekCharacter())) {
    takeCharacter();
  }
}

void Lexer::skipBlockComment() {
  const Offset begin = position_;
  position_ += 2;
  while (at() != '*' || at(1) != '/') {
    if (atEnd()) {
      failIncomplete(begin, {"unterminated comment"});
    }
    if (isLineTerminator(takeCharacter())) {
      token_.followsNewline = true;
    }
  }
  position_ += 2;
}

TokenKind Lexer::scanToken() {
  if (atEnd()) {
    return TokenKind::End;
  }
  const char c = at();
  if (isAsciiNameStart(c) || c == '\\' || (!isAscii(c) && isIdentifierStart(peekCharacter()))) {
    return scanName();
  }
  if (isAsciiDigit(c) || (c == '.' && isAsciiDigit(at(1)))) {
    return scanNumber();
  }
  if (c == '"' || c == '\'') {
    scanString();
    return TokenKind::String;
  }
  return scanPunctuator();
}

TokenKind Lexer::scanPunctuator() {
  using enum TokenKind;
  const auto orAssign = [this](TokenKind plain, TokenKind assigning) {
    return skip('=') ? assigning : plain;
  };
  const auto rejectIf = [this](bool isNewer, std::string_view features) {
    if (isNewer) {
      failNewerSyntax(token_.begin, features);
    }
  };

  const char c = text_[position_++];
  switch (c) {
    case '{':
      return LeftBrace;
    case '}':
      return RightBrace;
    case '(':
      return LeftParen;
    case ')':
      return RightParen;
    case '[':
      return LeftBracket;
    case ']':
      return RightBracket;
    case ';':
      return Semicolon;
    case ',':
      return Comma;
    case ':':
      return Colon;
    case '~':
      return Tilde;
    case '.':
      rejectIf(at() == '.' && at(1) == '.', "spread and rest elements ('...')");
      return Dot;
    case '?':
      rejectIf(at() == '?', "nullish coalescing operators ('?\?')");
      rejectIf(at() == '.' && !isAsciiDigit(at(1)), "optional chains ('?.')");
      return Question;
    case '=':
      rejectIf(at() == '>', "arrow functions ('=>')");
      return skip('=') ? orAssign(Equal, StrictEqual) : Assign;
    case '!':
      return skip('=') ? orAssign(NotEqual, StrictNotEqual) : Bang;
    case '+':
      return skip('+') ? PlusPlus : orAssign(Plus, PlusAssign);
    case '-':
      return skip('-') ? MinusMinus : orAssign(Minus, MinusAssign);
    case '*':
      rejectIf(at() == '*', "exponentiation operators ('**')");
      return orAssign(Star, StarAssign);
    case '/':
      return orAssign(Slash, SlashAssign);
    case '%':
      return orAssign(Percent, PercentAssign);
    case '^':
      return orAssign(Caret, CaretAssign);
    case '&':
      rejectIf(at() == '&' && at(1) == '=', "logical assignments ('&&=')");
      return skip('&') ? AndAnd : orAssign(Ampersand, AmpersandAssign);
    case '|':
      rejectIf(at() == '|' && at(1) == '=', "logical assignments ('||=')");
      return skip('|') ? BarBar : orAssign(Bar, BarAssign);
    case '<':
      return skip('<') ? orAssign(ShiftLeft, ShiftLeftAssign) : orAssign(Less, LessEqual);
    case '>':
      if (skip(">>")) {
        return orAssign(ShiftRightUnsigned, ShiftRightUnsignedAssign);
      }
      return skip('>') ? orAssign(ShiftRight, ShiftRightAssign) : orAssign(Greater, GreaterEqual);
    case '`':
      failNewerSyntax(token_.begin, "template literals");
    default:
      --position_;
      failUnexpectedCharacter();
  }
}

void Lexer::failUnexpectedCharacter() {
  const Offset begin = position_;
  fail(begin, {"unexpected character ", characterName(takeCharacter())});
}

TokenKind Lexer::scanName() {
  while (isAsciiNameStart(at()) || isAsciiDigit(at())) {
    ++position_;
  }
  if (at() == '\\' || !isAscii(at())) {
    scanUnusualName();
    token_.text = internName(buffer_);
  } else {
    token_.text = internName(spelling());
  }
  if (numberOf(token_.text) >= keywords_.size() ||
      keywords_[token_.text] == TokenKind::Identifier) {
    return TokenKind::Identifier;
  }
  return token_.hasEscape ? TokenKind::EscapedKeyword : keywords_[token_.text];
}

void Lexer::scanUnusualName() {
  buffer_ = spelling();
  for (;;) {
    const Offset begin = position_;
    if (skip('\\')) {
      if (!skip('u')) {
        fail(begin, "only a \\u escape can be part of a name");
      }
      const char32_t c = scanUnicodeEscape(begin);
      if (buffer_.empty() ? !isIdentifierStart(c) : !isIdentifierPart(c)) {
        fail(begin, {"'", textFrom(begin), "' is not allowed here in a name"});
      }
      token_.hasEscape = true;
      appendCodePoint(buffer_, c);
    } else if (isIdentifierPart(peekCharacter())) {
      appendCodePoint(buffer_, takeCharacter());
    } else {
      return;
    }
  }
}

}  // namespace jse::compiler
