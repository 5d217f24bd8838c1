#pragma once

#include <string>
#include <string_view>

#include "compiler/atoms.h"
#include "compiler/token.h"
#include "tokfmt/format.h"

namespace jse::compiler {

struct RegExpText {
  Atom pattern = Atom::Empty;
  Atom flags = Atom::Empty;
};

// Turns valid WTF-8 into tokens, one at a time. It knows nothing of strict mode: it marks the
// tokens that strict code forbids, and the parser rejects them.
class Lexer {
 public:
  struct Mark {
    Token token;
  };

  Lexer(std::string_view text, AtomTable& atoms, tokfmt::Dialect dialect);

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

 private:
  bool isCmm() const { return dialect_ == tokfmt::Dialect::Cmm; }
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

  TokenKind scanToken();
  TokenKind scanPunctuator();
  TokenKind scanCmmPunctuator();
  [[noreturn]] void failUnexpectedCharacter();
  TokenKind scanName();
  void scanUnusualName();

  // lexer_literals.cpp
  TokenKind scanNumber();
  double scanPrefixedInteger(int radix);
  double scanDecimal();
  void skipDigits(int radix);
  void scanString();
  void scanBackQuotedString();
  void addSourceText(std::string_view text);
  void scanEscape();
  char32_t scanOctalEscape();
  char32_t scanUnicodeEscape(Offset backslash);
  char32_t scanHexDigits(int count, Offset backslash);

  std::string_view text_;
  AtomTable& atoms_;
  tokfmt::Dialect dialect_;
  IndexedVector<Atom, TokenKind> keywords_;
  Offset position_ = 0;
  Token token_;
  std::string buffer_;  // the value of a name or a string that has escapes
};

}  // namespace jse::compiler
