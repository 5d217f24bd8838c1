#pragma once

#include <span>
#include <string>
#include <string_view>

#include "compiler/syntax/atoms.h"
#include "compiler/syntax/token.h"
#include "support/ascii.h"

namespace jse::compiler {

struct Keyword {
  std::string_view word;
  TokenKind kind;
};

constexpr bool isAsciiNameStart(char c) {
  return isAsciiLetter(c) || c == '_' || c == '$';
}

struct RegExpText {
  Atom pattern = Atom::Empty;
  Atom flags = Atom::Empty;
};

// Turns valid WTF-8 into tokens, one at a time. It knows nothing of strict mode: it marks the
// tokens that strict code forbids, and the parser rejects them. A dialect overrides the virtual
// functions.
class Lexer {
 public:
  struct Mark {
    Token token;
  };

  Lexer(std::string_view text, AtomTable& atoms);
  virtual ~Lexer() = default;

  const Token& token() const { return token_; }
  std::string_view spelling() const { return textFrom(token_.begin); }
  void advance();
  Token peek();
  Mark mark() const { return {token_}; }
  void rewind(const Mark& mark) {
    token_ = mark.token;
    position_ = token_.end;
  }

  // Reads the current token, which is `/` or `/=`, again as a regular-expression literal.
  RegExpText rescanAsRegExp();

 protected:
  Lexer(std::string_view text, AtomTable& atoms, std::span<const Keyword> keywords);

  void reserve(std::span<const Keyword> keywords);

  bool atEnd() const { return position_ >= text_.size(); }
  char at(Offset ahead = 0) const {
    return position_ + ahead < text_.size() ? text_[position_ + ahead] : '\0';
  }
  std::string_view textFrom(Offset begin) const { return text_.substr(begin, position_ - begin); }
  bool skip(char expected);
  bool skip(std::string_view expected);
  char32_t takeCharacter();
  char32_t peekCharacter() const;

  void skipSpace();
  bool skipComment();
  void skipRestOfLine();
  void skipBlockComment();

  virtual TokenKind scanToken();
  TokenKind scanPunctuator();
  [[noreturn]] void failUnexpectedCharacter();
  TokenKind scanName();
  void scanUnusualName();
  virtual Atom internName(std::string_view name) { return atoms_.intern(name); }

  // lexer_literals.cpp
  TokenKind scanNumber();
  double scanPrefixedInteger(int radix);
  double scanDecimal();
  void skipDigits(int radix);
  void scanString();
  virtual void addSourceText(std::string_view text);
  virtual void scanEscape();
  char32_t scanOctalEscape();
  char32_t scanUnicodeEscape(Offset backslash);
  char32_t scanHexDigits(int count, Offset backslash);

  std::string_view text_;
  AtomTable& atoms_;
  IndexedVector<Atom, TokenKind> keywords_;
  Offset position_ = 0;
  Token token_;
  std::string buffer_;  // the value of a name or a string that has escapes
};

}  // namespace jse::compiler
