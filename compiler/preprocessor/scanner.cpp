#include "compiler/preprocessor/scanner.h"

#include <algorithm>

#include "compiler/source/text.h"
#include "support/ascii.h"
#include "support/unicode.h"
#include "support/utf8.h"

namespace jse::compiler {

Piece Scanner::next(Slash slash) {
  const size_t begin = position_;
  const Piece::Kind kind = scan(slash);
  const Piece piece{kind, textFrom(begin)};
  wasFirstOnLine_ = isLineBlank_;
  const bool endsLine =
      kind == Piece::Kind::LineEnd ||
      (kind == Piece::Kind::Comment && piece.text.find_first_of("\r\n") != std::string_view::npos);
  isLineBlank_ = endsLine || (isLineBlank_ && piece.isBlank());
  return piece;
}

Piece Scanner::nextNonBlank() {
  Piece piece = next(Slash::Divides);
  while (piece.isBlank()) {
    piece = next(Slash::Divides);
  }
  return piece;
}

bool Scanner::atLineEnd() const {
  return position_ == text_.size() || isLineTerminator(peekCharacter());
}

void Scanner::skipBlanksInLine() {
  while (!atLineEnd()) {
    Scanner ahead = *this;
    const bool mayBeBlank = isWhiteSpace(peekCharacter()) || at() == '\\' || at() == '/';
    if (!mayBeBlank || !ahead.next(Slash::Divides).isBlank()) {
      hasCommentEnd_ = ahead.hasCommentEnd_;
      return;
    }
    position_ = ahead.position_;
  }
}

std::string_view Scanner::takeName() {
  const size_t begin = position_;
  if (isIdentifierStart(peekCharacter()) || rest().starts_with("\\u")) {
    skipNameParts();
  }
  return textFrom(begin);
}

std::string_view Scanner::takeRestOfLine() {
  const size_t begin = position_;
  while (!atLineEnd()) {
    skipCharacter();
  }
  return textFrom(begin);
}

std::optional<std::string_view> Scanner::takeFileName() {
  const char opener = at();
  if (opener != '<' && opener != '"' && opener != '\'') {
    return std::nullopt;
  }
  const char closer = opener == '<' ? '>' : opener;
  const size_t begin = ++position_;
  for (; !atLineEnd() && at() != '\0'; skipCharacter()) {
    if (at() == closer) {
      const std::string_view name = textFrom(begin);
      ++position_;
      return name;
    }
  }
  return std::nullopt;
}

char32_t Scanner::peekCharacter() const {
  if (isAscii(at())) {
    return static_cast<uint8_t>(at());
  }
  std::string_view bytes = rest();
  return takeUtf8(bytes);
}

void Scanner::skipCharacter() {
  if (isAscii(at())) {
    position_ = std::min(position_ + 1, text_.size());
    return;
  }
  std::string_view bytes = rest();
  takeUtf8(bytes);
  position_ = text_.size() - bytes.size();
}

bool Scanner::skip(std::string_view expected) {
  if (!rest().starts_with(expected)) {
    return false;
  }
  position_ += expected.size();
  return true;
}

Piece::Kind Scanner::scan(Slash slash) {
  if (position_ == text_.size()) {
    return Piece::Kind::End;
  }
  const char32_t c = peekCharacter();
  if (isLineTerminator(c)) {
    skipCharacter();
    return Piece::Kind::LineEnd;
  }
  if (isWhiteSpace(c)) {
    while (isWhiteSpace(peekCharacter())) {
      skipCharacter();
    }
    return Piece::Kind::Space;
  }
  if (!takeName().empty()) {
    return Piece::Kind::Name;
  }
  if (isAsciiDigit(c) || (c == '.' && isAsciiDigit(at(1)))) {
    skipNumber();
    return Piece::Kind::Literal;
  }
  if (c == '"' || c == '\'') {
    return scanString();
  }
  if (c == '`') {
    return scanRawString();
  }
  if (atLineComment()) {
    takeRestOfLine();
    return Piece::Kind::Comment;
  }
  if (skip("/*")) {
    return scanBlockComment();
  }
  if (c == '/' && slash == Slash::OpensRegExp && skipRegExp()) {
    return Piece::Kind::Literal;
  }
  if (c == '\\' && skipContinuation()) {
    return Piece::Kind::Continuation;
  }
  // `<<` is skipped whole, so that its second half cannot open a `<!--` comment.
  if (!skip("++") && !skip("--") && !skip("<<")) {
    skipCharacter();
  }
  return Piece::Kind::Punctuator;
}

bool Scanner::atLineComment() const {
  return rest().starts_with("//") || rest().starts_with("<!--") ||
         (isLineBlank_ && rest().starts_with("-->"));
}

// Spaces after the backslash cannot be seen, so they are forgiven.
bool Scanner::skipContinuation() {
  const size_t lineEnd = text_.find_first_not_of(" \t", position_ + 1);
  if (lineEnd == std::string_view::npos || (text_[lineEnd] != '\r' && text_[lineEnd] != '\n')) {
    return false;
  }
  position_ = lineEnd;
  skip("\r");
  skip("\n");
  return true;
}

void Scanner::skipNameParts() {
  for (;;) {
    if (isIdentifierPart(peekCharacter())) {
      skipCharacter();
    } else if (skip("\\u{")) {
      while (digitValue(at()) < 16) {
        ++position_;
      }
      skip("}");
    } else if (!skip("\\u")) {
      return;
    }
  }
}

// The letters of `0xFF` and `1.e5` are not names.
void Scanner::skipNumber() {
  while (isAsciiDigit(at())) {
    ++position_;
  }
  skip(".");
  skipNameParts();
}

bool Scanner::skipRegExp() {
  if (position_ < noRegExpBefore_) {
    return false;
  }
  const size_t begin = position_++;
  bool isInClass = false;
  while (!atLineEnd()) {
    const char c = at();
    skipCharacter();
    if (c == '\\' && !atLineEnd()) {
      skipCharacter();
    } else if (c == '[' || c == ']') {
      isInClass = c == '[';
    } else if (c == '/' && !isInClass) {
      skipNameParts();
      return true;
    }
  }
  noRegExpBefore_ = position_;
  position_ = begin;
  return false;
}

Piece::Kind Scanner::scanBlockComment() {
  const size_t end = hasCommentEnd_ ? text_.find("*/", position_) : std::string_view::npos;
  if (end == std::string_view::npos) {
    hasCommentEnd_ = false;
    return Piece::Kind::UnclosedComment;
  }
  position_ = end + 2;
  return Piece::Kind::Comment;
}

Piece::Kind Scanner::scanString() {
  const char quote = text_[position_++];
  while (position_ < text_.size() && at() != '\n' && at() != '\r') {
    const char c = text_[position_++];
    if (c == quote) {
      return Piece::Kind::Literal;
    }
    if (c == '\\' && !skip("\r\n")) {
      skipCharacter();
    }
  }
  return Piece::Kind::UnclosedString;
}

Piece::Kind Scanner::scanRawString() {
  const size_t end = text_.find('`', ++position_);
  if (end == std::string_view::npos) {
    return Piece::Kind::UnclosedRawString;
  }
  position_ = end + 1;
  return Piece::Kind::Literal;
}

bool isName(std::string_view text) {
  return !text.empty() && Scanner(text).takeName() == text;
}

}  // namespace jse::compiler
