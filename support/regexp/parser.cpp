#include "support/regexp/parser.h"

#include <algorithm>

#include "support/ascii.h"
#include "support/text_search.h"
#include "support/utf8.h"

namespace jse::regexp {
namespace {

// Whether \5 refers to a group depends on groups that may come after it.
uint32_t countCaptures(TextView pattern) {
  uint32_t count = 0;
  bool inClass = false;
  for (uint32_t i = 0; i < pattern.length(); ++i) {
    const char16_t unit = pattern[i];
    if (unit == '\\') {
      ++i;
    } else if (unit == '[' || unit == ']') {
      inClass = unit == '[';
    } else if (unit == '(' && !inClass && (i + 1 == pattern.length() || pattern[i + 1] != '?')) {
      ++count;
    }
  }
  return count;
}

Token character(char32_t c) {
  return {TokenKind::Character, c};
}

bool isOctalDigit(char16_t unit) {
  return unit >= '0' && unit <= '7';
}

}  // namespace

Parser::Parser(TextView pattern, Flags flags)
    : pattern_(pattern),
      captureCount_(countCaptures(pattern)),
      unicode_(flags.has(Flag::Unicode)) {}

char16_t Parser::peek(uint32_t ahead) const {
  return index_ + ahead < pattern_.length() ? pattern_[index_ + ahead] : 0;
}

bool Parser::accept(char16_t expected) {
  if (peek() != expected) {
    return false;
  }
  ++index_;
  return true;
}

char32_t Parser::takeCharacter() {
  return unicode_ ? takeCodePoint(pattern_, index_) : pattern_[index_++];
}

Token Parser::fail(const char* message) {
  error_ = message;
  return {TokenKind::Error};
}

Token Parser::next() {
  if (inClass_) {
    return readClassItem();
  }
  const Token token = readTerm();
  switch (token.kind) {
    case TokenKind::Character:
    case TokenKind::Dot:
    case TokenKind::ClassEscape:
    case TokenKind::BackReference:
    case TokenKind::OpenClass:
    case TokenKind::OpenNegatedClass:
      canRepeat_ = true;
      break;
    case TokenKind::CloseGroup:
      canRepeat_ = !unicode_ || !isLookahead_[depth_];
      break;
    default:
      canRepeat_ = false;
  }
  return token;
}

Token Parser::readTerm() {
  if (atEnd()) {
    return depth_ == 0 ? Token{TokenKind::End} : fail("unterminated group");
  }
  const char32_t c = takeCharacter();
  switch (c) {
    case '^':
      return {TokenKind::Caret};
    case '$':
      return {TokenKind::Dollar};
    case '.':
      return {TokenKind::Dot};
    case '|':
      return {TokenKind::Alternative};
    case '(':
      return readOpenGroup();
    case ')':
      return readCloseGroup();
    case '[':
      inClass_ = true;
      return {accept('^') ? TokenKind::OpenNegatedClass : TokenKind::OpenClass};
    case '*':
      return finishRepeat(0, kUnbounded);
    case '+':
      return finishRepeat(1, kUnbounded);
    case '?':
      return finishRepeat(0, 1);
    case '{':
      return readBrace();
    case '}':
    case ']':
      return unicode_ ? fail("unmatched closing bracket") : character(c);
    case '\\':
      return readAtomEscape();
    default:
      return character(c);
  }
}

Token Parser::readOpenGroup() {
  if (depth_ == kMaxGroupDepth) {
    return fail("groups are nested too deeply");
  }
  if (captureCount_ > kMaxCaptures) {
    return fail("too many capturing groups");
  }
  TokenKind kind = TokenKind::OpenCapture;
  if (accept('?')) {
    if (accept(':')) {
      kind = TokenKind::OpenGroup;
    } else if (accept('=')) {
      kind = TokenKind::OpenLookahead;
    } else if (accept('!')) {
      kind = TokenKind::OpenNegativeLookahead;
    } else {
      return fail(peek() == '<' ? "lookbehind and named groups are not supported"
                                : "invalid group");
    }
  }
  isLookahead_[depth_++] =
      kind == TokenKind::OpenLookahead || kind == TokenKind::OpenNegativeLookahead;
  return {kind};
}

Token Parser::readCloseGroup() {
  if (depth_ == 0) {
    return fail("unmatched ')'");
  }
  --depth_;
  return {TokenKind::CloseGroup};
}

Token Parser::readBrace() {
  const uint32_t afterBrace = index_;
  if (isAsciiDigit(peek())) {
    const uint32_t min = takeDecimal();
    uint32_t max = min;
    if (accept(',')) {
      max = isAsciiDigit(peek()) ? takeDecimal() : kUnbounded;
    }
    if (accept('}')) {
      return min <= max ? finishRepeat(min, max) : fail("numbers out of order in {} quantifier");
    }
  }
  index_ = afterBrace;
  return unicode_ ? fail("incomplete quantifier") : character('{');
}

Token Parser::finishRepeat(uint32_t min, uint32_t max) {
  if (!canRepeat_) {
    return fail("nothing to repeat");
  }
  return {accept('?') ? TokenKind::LazyRepeat : TokenKind::GreedyRepeat, min, max};
}

Token Parser::readAtomEscape() {
  if (accept('b')) {
    return {TokenKind::WordBoundary};
  }
  if (accept('B')) {
    return {TokenKind::NotWordBoundary};
  }
  if (isAsciiDigit(peek()) && peek() != '0') {
    const uint32_t firstDigit = index_;
    const uint32_t group = takeDecimal();
    if (group <= captureCount_) {
      return {TokenKind::BackReference, group};
    }
    index_ = firstDigit;
  }
  return readCharacterEscape();
}

Token Parser::readClassItem() {
  if (accept(']')) {
    inClass_ = false;
    return {TokenKind::CloseClass};
  }
  Token low = readClassAtom();
  if (loneClassAtoms_ > 0) {
    --loneClassAtoms_;
  } else if (low.kind != TokenKind::Error && peek() == '-' && peek(1) != ']') {
    const uint32_t dash = index_++;
    const Token high = readClassAtom();
    if (high.kind == TokenKind::Error) {
      return high;
    }
    if (low.kind == TokenKind::Character && high.kind == TokenKind::Character) {
      return low.first <= high.first ? Token{TokenKind::ClassRange, low.first, high.first}
                                     : fail("range out of order in character class");
    }
    if (unicode_) {
      return fail("a class escape cannot bound a range");
    }
    index_ = dash;
    loneClassAtoms_ = 2;
  }
  if (low.kind == TokenKind::Character) {
    low = {TokenKind::ClassRange, low.first, low.first};
  }
  return low;
}

Token Parser::readClassAtom() {
  if (atEnd()) {
    return fail("unterminated character class");
  }
  if (!accept('\\')) {
    return character(takeCharacter());
  }
  if (accept('b')) {
    return character('\b');
  }
  return accept('-') ? character('-') : readCharacterEscape();
}

Token Parser::readCharacterEscape() {
  if (atEnd()) {
    return fail("\\ at end of pattern");
  }
  if (isOctalDigit(peek())) {
    const bool isNul = peek() == '0' && !isAsciiDigit(peek(1));
    return unicode_ && !isNul ? fail("invalid escape") : character(takeLegacyOctal());
  }
  const char16_t letter = pattern_[index_++];
  if (findUnit("dDsSwW", letter)) {
    return {TokenKind::ClassEscape, letter};
  }
  if (const std::optional<uint32_t> index = findUnit("tnvfr", letter)) {
    return character('\t' + *index);
  }
  if (letter == 'c') {
    return readControlEscape();
  }
  if (letter == 'x' || letter == 'u') {
    if (const std::optional<char32_t> c = letter == 'x' ? takeHex(2) : takeUnicodeEscape()) {
      return character(*c);
    }
  }
  if (unicode_ && !findUnit("^$\\.*+?()[]{}|/", letter)) {
    return fail((letter | 0x20) == 'p' ? "property escapes are not supported" : "invalid escape");
  }
  return character(letter);
}

Token Parser::readControlEscape() {
  const char16_t unit = peek();
  const bool allowedInLegacyClass = isAsciiDigit(unit) || unit == '_';
  if (isAsciiLetter(unit) || (inClass_ && !unicode_ && allowedInLegacyClass)) {
    ++index_;
    return character(unit % 32);
  }
  if (unicode_) {
    return fail("invalid escape");
  }
  // The backslash stands for itself, and the 'c' is read again.
  --index_;
  return character('\\');
}

char32_t Parser::takeLegacyOctal() {
  char32_t value = 0;
  for (int digits = 0; digits < 3 && value < 32 && isOctalDigit(peek()); ++digits) {
    value = value * 8 + digitValue(pattern_[index_++]);
  }
  return value;
}

uint32_t Parser::takeDecimal() {
  uint64_t value = 0;
  while (isAsciiDigit(peek())) {
    value = std::min<uint64_t>(value * 10 + digitValue(pattern_[index_++]), kUnbounded);
  }
  return static_cast<uint32_t>(value);
}

// Takes all the digits or none.
std::optional<char32_t> Parser::takeHex(uint32_t digits) {
  char32_t value = 0;
  for (uint32_t i = 0; i < digits; ++i) {
    const int digit = digitValue(peek(i));
    value = value * 16 + digit;
    if (digit >= 16 || value > kMaxCodePoint) {
      return std::nullopt;
    }
  }
  index_ += digits;
  return value;
}

std::optional<char32_t> Parser::takeUnicodeEscape() {
  if (unicode_ && accept('{')) {
    uint32_t digits = 0;
    while (digitValue(peek(digits)) < 16) {
      ++digits;
    }
    const std::optional<char32_t> c = takeHex(digits);
    return digits > 0 && accept('}') ? c : std::nullopt;
  }
  const std::optional<char32_t> lead = takeHex(4);
  if (unicode_ && lead && isLeadSurrogate(*lead)) {
    const uint32_t afterLead = index_;
    const char32_t trail = accept('\\') && accept('u') ? takeHex(4).value_or(0) : 0;
    if (isTrailSurrogate(trail)) {
      return combineSurrogates(*lead, trail);
    }
    index_ = afterLead;
  }
  return lead;
}

}  // namespace jse::regexp
