#pragma once

#include <bitset>
#include <cstdint>
#include <optional>
#include <string_view>

#include "support/regexp/flags.h"
#include "support/regexp/limits.h"
#include "support/text_view.h"

namespace jse::regexp {

enum class TokenKind : uint8_t {
  End,
  Error,
  Character,  // first
  Dot,
  ClassEscape,  // first: the letter of \d \D \s \S \w or \W. Occurs inside a class too.
  OpenClass,
  OpenNegatedClass,
  ClassRange,  // first to last
  CloseClass,
  Caret,
  Dollar,
  WordBoundary,
  NotWordBoundary,
  BackReference,  // first
  OpenCapture,
  OpenGroup,
  OpenLookahead,
  OpenNegativeLookahead,
  CloseGroup,
  Alternative,
  GreedyRepeat,  // first to last times
  LazyRepeat,
};

struct Token {
  TokenKind kind;
  uint32_t first = 0;
  uint32_t last = 0;
};

// Reads a pattern from left to right, with no recursion and no allocation. The grammar is Annex B's
// unless the `u` flag is set. The tokens before an Error are always well nested and ordered.
class Parser {
 public:
  Parser(TextView pattern, Flags flags);

  // Not counting the whole match.
  uint32_t captureCount() const { return captureCount_; }

  Token next();

  // Explains an Error token.
  std::string_view error() const { return error_; }

 private:
  bool atEnd() const { return index_ >= pattern_.length(); }
  char16_t peek(uint32_t ahead = 0) const;
  bool accept(char16_t expected);
  char32_t takeCharacter();
  Token fail(const char* message);

  Token readTerm();
  Token readOpenGroup();
  Token readCloseGroup();
  Token readBrace();
  Token finishRepeat(uint32_t min, uint32_t max);
  Token readAtomEscape();
  Token readClassItem();
  Token readClassAtom();
  Token readCharacterEscape();
  Token readControlEscape();
  char32_t takeLegacyOctal();
  uint32_t takeDecimal();
  std::optional<char32_t> takeHex(uint32_t digits);
  std::optional<char32_t> takeUnicodeEscape();

  TextView pattern_;
  const char* error_ = "";
  uint32_t index_ = 0;
  uint32_t captureCount_;
  uint32_t depth_ = 0;
  std::bitset<kMaxGroupDepth> isLookahead_;
  bool unicode_;
  bool canRepeat_ = false;
  bool inClass_ = false;
  // Set while reading the "-b" of [\d-b], which is not the start of a range.
  uint8_t loneClassAtoms_ = 0;
};

}  // namespace jse::regexp
