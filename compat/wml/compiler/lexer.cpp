#include "compat/wml/compiler/lexer.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "support/ascii.h"
#include "support/character_name.h"
#include "support/utf8.h"

namespace jse::wml {
namespace {

using Kind = Token::Kind;

// The words of pragmas, such as `name` and `url`, are left free for variables.
constexpr auto kKeywords = std::to_array<std::string_view>(
    {"break",   "case",    "catch",  "class",    "const",   "continue", "debugger", "default",
     "delete",  "div",     "do",     "else",     "enum",    "export",   "extends",  "extern",
     "false",   "finally", "for",    "function", "if",      "import",   "in",       "invalid",
     "isvalid", "lib",     "new",    "null",     "private", "public",   "return",   "sizeof",
     "struct",  "super",   "switch", "this",     "throw",   "true",     "try",      "typeof",
     "use",     "var",     "void",   "while",    "with"});

// The longest first.
constexpr auto kPunctuators = std::to_array<std::string_view>(
    {">>>=", "div=", ">>>", "<<=", ">>=", "==", "<=", ">=", "!=", "&&", "||", "++",
     "--",   "<<",   ">>",  "+=",  "-=",  "*=", "/=", "&=", "|=", "^=", "%=", "=",
     ">",    "<",    ",",   "!",   "~",   "?",  ":",  ".",  "+",  "-",  "*",  "/",
     "&",    "|",    "^",   "%",   "(",   ")",  "{",  "}",  ";",  "#"});

}  // namespace

Token Lexer::next() {
  const std::string_view punctuator = peekPunctuator();
  Token token;
  token.offset = position_;
  if (rest().empty()) {
    return token;
  }
  const char first = rest().front();
  if (isAsciiDigit(first) || (first == '.' && rest().size() > 1 && isAsciiDigit(rest()[1]))) {
    scanNumber(token);
  } else if (!punctuator.empty()) {
    token.kind = Kind::Punctuator;
    position_ += punctuator.size();
  } else if (isNameCharacter(first)) {
    scanWord(token);
  } else if (first == '"' || first == '\'') {
    scanString(token);
  } else {
    const std::string name = characterName(takeCharacter());
    throw Failure{WS_ERR_SYNTAX, "unexpected character " + name, token.offset};
  }
  token.spelling = source_.substr(token.offset, position_ - token.offset);
  return token;
}

std::string_view Lexer::peekPunctuator() {
  skipBlanks();
  const auto* found = std::ranges::find_if(
      kPunctuators, [this](std::string_view each) { return rest().starts_with(each); });
  return found != kPunctuators.end() ? *found : "";
}

void Lexer::skipBlanks() {
  while (!rest().empty()) {
    if (isSpace(rest().front())) {
      position_++;
    } else if (rest().starts_with("//")) {
      position_ = std::min(source_.find_first_of("\r\n", position_), source_.size());
    } else if (rest().starts_with("/*")) {
      const size_t end = source_.find("*/", position_ + 2);
      if (end == std::string_view::npos) {
        throw Failure{WS_ERR_OPEN_COMMENT, "comment not terminated", position_};
      }
      position_ = end + 2;
    } else {
      return;
    }
  }
}

void Lexer::scanWord(Token& token) {
  const std::string_view word(rest().begin(), std::ranges::find_if_not(rest(), isNameCharacter));
  token.kind = std::ranges::binary_search(kKeywords, word) ? Kind::Keyword : Kind::Name;
  position_ += word.size();
}

void Lexer::scanNumber(Token& token) {
  const bool isHexadecimal = rest().starts_with("0x") || rest().starts_with("0X");
  const std::string_view decimal = rest().substr(0, lengthOfNumber(rest()));
  if (!isHexadecimal && decimal.find_first_of(".eE") != std::string_view::npos) {
    const std::optional<float> value = floatOf(decimal);
    if (!value) {
      throw Failure{WS_ERR_LITERAL, "the number is too large for a float", position_};
    }
    token.kind = Kind::Float;
    token.real = *value;
    position_ += decimal.size();
  } else {
    const std::string_view digits = rest().substr(isHexadecimal ? 2 : 0);
    const int radix = isHexadecimal ? 16 : digits.starts_with('0') ? 8 : 10;
    uint32_t value = 0;
    const auto [end, error] =
        std::from_chars(digits.data(), digits.data() + digits.size(), value, radix);
    if (error == std::errc::result_out_of_range || value > uint32_t{1} << 31) {
      throw Failure{WS_ERR_LITERAL, "the number is too large for an integer", position_};
    }
    token.kind = Kind::Integer;
    token.integer = value;
    position_ = error == std::errc() ? end - source_.data() : position_;
  }
  if (!rest().empty() && isNameCharacter(rest().front())) {
    throw Failure{WS_ERR_LITERAL, "malformed number", token.offset};
  }
}

void Lexer::scanString(Token& token) {
  const char quote = source_[position_++];
  token.kind = Kind::String;
  while (!rest().starts_with(quote)) {
    if (rest().empty() || rest().front() == '\n' || rest().front() == '\r') {
      throw Failure{WS_ERR_OPEN_STRING, "string not terminated", token.offset};
    }
    const char32_t c = rest().front() == '\\' ? scanEscape() : takeCharacter();
    if (isTrailSurrogate(c) && !token.text.empty() && isLeadSurrogate(token.text.back())) {
      token.text.back() = combineSurrogates(token.text.back(), c);
    } else {
      token.text += c;
    }
  }
  position_++;
}

char32_t Lexer::scanEscape() {
  constexpr std::string_view kLetters = "'\"\\/bfnrt";
  constexpr std::string_view kMeanings = "'\"\\/\b\f\n\r\t";
  position_++;
  const char letter = rest().empty() ? '\0' : rest().front();
  if (digitValue(letter) < 8) {
    return scanDigits(8, 1, letter <= '3' ? 3 : 2);
  }
  if (letter == 'x' || letter == 'u') {
    position_++;
    const int count = letter == 'x' ? 2 : 4;
    return scanDigits(16, count, count);
  }
  const size_t known = kLetters.find(letter);
  if (known == std::string_view::npos) {
    throw Failure{WS_ERR_LITERAL, "unknown escape", position_ - 1};
  }
  position_++;
  return kMeanings[known];
}

char32_t Lexer::scanDigits(int radix, int fewest, int most) {
  char32_t value = 0;
  int count = 0;
  for (; count < most && !rest().empty() && digitValue(rest().front()) < radix; count++) {
    value = value * radix + digitValue(source_[position_++]);
  }
  if (count < fewest) {
    throw Failure{WS_ERR_LITERAL, "expected a hexadecimal digit", position_};
  }
  return value;
}

char32_t Lexer::takeCharacter() {
  std::string_view bytes = rest();
  const char32_t c = takeUtf8(bytes);
  if (c == kInvalidCodePoint) {
    throw Failure{WS_ERR_LITERAL, "the source is not UTF-8", position_};
  }
  position_ = source_.size() - bytes.size();
  return c;
}

}  // namespace jse::wml
