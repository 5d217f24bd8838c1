#pragma once

#include <cstdint>
#include <string_view>

#include "compat/wml/format/bytecode.h"
#include "compat/wml/format/text.h"

namespace jse::wml {

struct Token {
  enum class Kind : uint8_t { End, Name, Keyword, Punctuator, Integer, Float, String };

  Kind kind = Kind::End;
  size_t offset = 0;
  std::string_view spelling;
  int64_t integer = 0;  // at most 2^31, which only a minus sign makes legal
  float real = 0;
  Text text;
};

// Its methods throw a Failure.
class Lexer {
 public:
  explicit Lexer(std::string_view source) : source_(source) {}

  Token next();
  // The spelling of the token that comes next, if it is a punctuator.
  std::string_view peekPunctuator();

 private:
  std::string_view rest() const { return source_.substr(position_); }
  void skipBlanks();
  void scanWord(Token& token);
  void scanNumber(Token& token);
  void scanString(Token& token);
  char32_t scanEscape();
  char32_t scanDigits(int radix, int fewest, int most);
  char32_t takeCharacter();

  std::string_view source_;
  size_t position_ = 0;
};

}  // namespace jse::wml
