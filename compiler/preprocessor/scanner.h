#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace jse::compiler {

struct Piece {
  enum class Kind : uint8_t {
    End,
    Space,
    Comment,
    LineEnd,
    Continuation,  // a backslash and the line end after it
    Name,
    Literal,
    Punctuator,        // one character, `++`, `--` or `<<`
    UnclosedString,    // to the end of its line
    UnclosedComment,   // only the `/*`
    UnclosedRawString  // only the back quote
  };

  bool isBlank() const { return kind >= Kind::Space && kind <= Kind::Continuation; }
  bool isUnclosed() const { return kind >= Kind::UnclosedString; }
  bool is(std::string_view punctuator) const {
    return kind == Kind::Punctuator && text == punctuator;
  }

  Kind kind = Kind::End;
  std::string_view text;
};

enum class Slash : uint8_t { Divides, OpensRegExp };

// Cuts any text, valid or not, into pieces that are just fine enough to find names and directives.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  Piece next(Slash slash);
  Piece nextNonBlank();
  // Whether only blanks precede the latest piece on its line.
  bool wasFirstOnLine() const { return wasFirstOnLine_; }
  size_t position() const { return position_; }
  bool atLineEnd() const;

  // These read the parts of directives that are not made of pieces.
  void skipBlanksInLine();
  std::string_view takeName();
  std::string_view takeRestOfLine();
  // Between <>, "" or '', with no escapes.
  std::optional<std::string_view> takeFileName();

 private:
  std::string_view rest() const { return text_.substr(position_); }
  std::string_view textFrom(size_t begin) const { return text_.substr(begin, position_ - begin); }
  char at(size_t ahead = 0) const {
    return position_ + ahead < text_.size() ? text_[position_ + ahead] : '\0';
  }
  char32_t peekCharacter() const;
  void skipCharacter();
  bool skip(std::string_view expected);

  Piece::Kind scan(Slash slash);
  bool atLineComment() const;
  bool skipContinuation();
  void skipNameParts();
  void skipNumber();
  bool skipRegExp();
  Piece::Kind scanBlockComment();
  Piece::Kind scanString();
  Piece::Kind scanRawString();

  std::string_view text_;
  size_t position_ = 0;
  bool isLineBlank_ = true;
  bool wasFirstOnLine_ = true;
  // A search that failed is not repeated, which keeps the time linear.
  bool hasCommentEnd_ = true;
  size_t noRegExpBefore_ = 0;
};

// Whether all of `text` is one name.
bool isName(std::string_view text);

}  // namespace jse::compiler
