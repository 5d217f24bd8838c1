#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "compiler/preprocessor/scanner.h"

namespace jse::compiler {

// Follows as much of the grammar as it takes to tell a division from a regular expression, and a
// variable from a property.
class SyntaxTracker {
 public:
  void note(const Piece& piece);

  Slash slash() const { return next_ == Next::Operator ? Slash::Divides : Slash::OpensRegExp; }
  bool expectsProperty() const { return previous_ == Previous::Dot; }

 private:
  enum class Next : uint8_t { Statement, Operand, Operator };

  enum class Previous : uint8_t {
    Other,
    Dot,
    ControlKeyword,      // a statement follows its parentheses
    FunctionExpression,  // its keyword or its name
    ExpressionParameters
  };

  enum class Bracket : uint8_t {
    Block,
    ControlHead,
    ExpressionParameters,  // of a function expression
    ExpressionBody,
    Other
  };

  struct Level {
    Bracket bracket = Bracket::Block;
    uint32_t openConditionals = 0;  // each `?` that still lacks its `:`
  };

  void noteName(std::string_view name, Previous previous);
  void notePunctuator(std::string_view punctuator, Previous previous);
  void openParenthesis(Previous previous);
  void openBrace(Previous previous);
  void close();
  void noteColon();
  Next startOfItem() const;

  Next next_ = Next::Statement;
  Previous previous_ = Previous::Other;
  std::vector<Level> levels_{Level{}};  // never empty
};

}  // namespace jse::compiler
