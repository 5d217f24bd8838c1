// The lexer's numbers, strings and regular expressions.

#include <optional>

#include "compiler/source/text.h"
#include "compiler/syntax/lexer.h"
#include "support/ascii.h"
#include "support/number_text.h"
#include "support/regexp_check.h"
#include "support/unicode.h"

namespace jse::compiler {
namespace {

constexpr char32_t kMaxCodePoint = 0x10FFFF;

constexpr std::optional<int> radixOfPrefix(char letter) {
  switch (letter) {
    case 'x':
    case 'X':
      return 16;
    case 'o':
    case 'O':
      return 8;
    case 'b':
    case 'B':
      return 2;
    default:
      return std::nullopt;
  }
}

constexpr char32_t characterOfEscape(char32_t letter) {
  switch (letter) {
    case 'b':
      return '\b';
    case 'f':
      return '\f';
    case 'n':
      return '\n';
    case 'r':
      return '\r';
    case 't':
      return '\t';
    case 'v':
      return '\v';
    default:
      return letter;
  }
}

}  // namespace

TokenKind Lexer::scanNumber() {
  const std::optional<int> radix = at() == '0' ? radixOfPrefix(at(1)) : std::nullopt;
  token_.number = radix ? scanPrefixedInteger(*radix) : scanDecimal();

  if (at() == 'n' && !isIdentifierPart(static_cast<uint8_t>(at(1)))) {
    failNewerSyntax(token_.begin, "BigInt literals");
  }
  if (at() == '_' && digitValue(at(1)) < radix.value_or(10)) {
    failNewerSyntax(position_, "numeric separators");
  }
  if (isAsciiDigit(at())) {
    fail(position_, "invalid digit in a number");
  }
  if (at() == '\\' || isIdentifierStart(peekCharacter())) {
    fail(position_, "a name cannot follow a number directly");
  }
  return TokenKind::Number;
}

double Lexer::scanPrefixedInteger(int radix) {
  position_ += 2;
  const Offset digits = position_;
  skipDigits(radix);
  if (position_ == digits) {
    fail(position_, {"expected a digit after '", spelling(), "'"});
  }
  return parseDigits(textFrom(digits), radix);
}

double Lexer::scanDecimal() {
  token_.isLegacyOctal = at() == '0' && isAsciiDigit(at(1));
  skipDigits(10);
  if (token_.isLegacyOctal && spelling().find_first_of("89") == std::string_view::npos) {
    return parseDigits(spelling(), 8);
  }
  if (skip('.')) {
    skipDigits(10);
  }
  if (skip('e') || skip('E')) {
    if (at() == '+' || at() == '-') {
      ++position_;
    }
    if (!isAsciiDigit(at())) {
      fail(position_, "expected a digit in the exponent");
    }
    skipDigits(10);
  }
  return parseNumber(spelling());
}

void Lexer::skipDigits(int radix) {
  while (digitValue(at()) < radix) {
    ++position_;
  }
}

void Lexer::scanString() {
  const char quote = text_[position_++];
  buffer_.clear();
  for (;;) {
    const Offset run = position_;
    while (!atEnd() && at() != quote && at() != '\\' && at() != '\n' && at() != '\r') {
      ++position_;
    }
    addSourceText(textFrom(run));
    if (skip(quote)) {
      break;
    }
    const bool escapes = skip('\\');
    if (atEnd()) {
      failIncomplete(token_.begin, {"unterminated string"});
    }
    if (!escapes) {
      fail(token_.begin, "unterminated string");
    }
    token_.hasEscape = true;
    scanEscape();
  }
  token_.text = atoms_.intern(buffer_);
}

void Lexer::addSourceText(std::string_view text) {
  appendText(buffer_, text);
}

void Lexer::scanEscape() {
  const Offset backslash = position_ - 1;
  if (isAsciiDigit(at()) && (at() != '0' || isAsciiDigit(at(1)))) {
    token_.isLegacyOctal = true;
  }
  if (digitValue(at()) < 8) {
    appendCodePoint(buffer_, scanOctalEscape());
  } else if (skip('x')) {
    appendCodePoint(buffer_, scanHexDigits(2, backslash));
  } else if (skip('u')) {
    appendCodePoint(buffer_, scanUnicodeEscape(backslash));
  } else if (!skip("\r\n")) {
    const char32_t c = takeCharacter();
    if (!isLineTerminator(c)) {
      appendCodePoint(buffer_, characterOfEscape(c));
    }
  }
}

char32_t Lexer::scanOctalEscape() {
  const int maxDigits = at() <= '3' ? 3 : 2;
  char32_t value = 0;
  for (int i = 0; i < maxDigits && digitValue(at()) < 8; ++i) {
    value = (value * 8) + digitValue(takeCharacter());
  }
  return value;
}

char32_t Lexer::scanUnicodeEscape(Offset backslash) {
  if (!skip('{')) {
    return scanHexDigits(4, backslash);
  }
  char32_t value = 0;
  do {
    value = (value * 16) + scanHexDigits(1, backslash);
    if (value > kMaxCodePoint) {
      fail(backslash, "a \\u escape cannot be above 10FFFF");
    }
  } while (!skip('}'));
  return value;
}

char32_t Lexer::scanHexDigits(int count, Offset backslash) {
  char32_t value = 0;
  for (int i = 0; i < count; ++i) {
    if (digitValue(at()) >= 16) {
      fail(backslash, "invalid escape: expected a hexadecimal digit");
    }
    value = (value * 16) + digitValue(takeCharacter());
  }
  return value;
}

RegExpText Lexer::rescanAsRegExp() {
  const auto takePatternCharacter = [this] {
    if (atEnd() || isLineTerminator(peekCharacter())) {
      fail(token_.begin, "unterminated regular expression");
    }
    return takeCharacter();
  };

  position_ = token_.begin + 1;
  bool inClass = false;
  while (inClass || at() != '/') {
    const char32_t c = takePatternCharacter();
    if (c == '\\') {
      takePatternCharacter();
    } else if (c == '[' || c == ']') {
      inClass = c == '[';
    }
  }
  const std::string_view pattern = textFrom(token_.begin + 1);

  const Offset flagsBegin = ++position_;
  while (isIdentifierPart(peekCharacter())) {
    takeCharacter();
  }
  const std::string_view flags = textFrom(flagsBegin);
  token_.end = position_;

  const std::u16string patternUnits = toUtf16(pattern);
  const std::u16string flagUnits = toUtf16(flags);
  if (const auto problem = checkRegExp(TextView(patternUnits), TextView(flagUnits))) {
    fail(token_.begin, {"invalid regular expression: ", *problem});
  }
  return {atoms_.intern(pattern), atoms_.intern(flags)};
}

}  // namespace jse::compiler
