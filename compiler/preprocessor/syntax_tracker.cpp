#include "compiler/preprocessor/syntax_tracker.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

namespace jse::compiler {
namespace {

constexpr auto kControlKeywords = std::to_array<std::string_view>({"for", "if", "while", "with"});
constexpr auto kKeywordsBeforeStatement =
    std::to_array<std::string_view>({"break", "continue", "debugger", "do", "else"});
constexpr auto kKeywordsBeforeOperand = std::to_array<std::string_view>(
    {"case", "delete", "in", "instanceof", "new", "return", "throw", "typeof", "void"});

bool isAmong(std::string_view name, std::span<const std::string_view> words) {
  return std::ranges::find(words, name) != words.end();
}

}  // namespace

void SyntaxTracker::note(const Piece& piece) {
  if (piece.isBlank()) {
    return;
  }
  const Previous previous = std::exchange(previous_, Previous::Other);
  if (piece.kind == Piece::Kind::Name) {
    noteName(piece.text, previous);
  } else if (piece.kind == Piece::Kind::Punctuator) {
    notePunctuator(piece.text, previous);
  } else {
    next_ = Next::Operator;
  }
}

void SyntaxTracker::noteName(std::string_view name, Previous previous) {
  const bool isOperand = std::exchange(next_, Next::Operator) == Next::Operand;
  if (previous == Previous::Dot) {
    return;
  }
  if (previous == Previous::FunctionExpression ||
      (isOperand && (name == "function" || name == "cfunction"))) {
    previous_ = Previous::FunctionExpression;
  } else if (isAmong(name, kControlKeywords)) {
    previous_ = Previous::ControlKeyword;
  } else if (isAmong(name, kKeywordsBeforeStatement)) {
    next_ = Next::Statement;
  } else if (isAmong(name, kKeywordsBeforeOperand)) {
    next_ = Next::Operand;
  }
}

void SyntaxTracker::notePunctuator(std::string_view punctuator, Previous previous) {
  if (next_ == Next::Operator && (punctuator == "++" || punctuator == "--")) {
    return;
  }
  switch (punctuator.front()) {
    case '{':
      openBrace(previous);
      return;
    case ')':
    case ']':
    case '}':
      close();
      return;
    case ':':
      noteColon();
      return;
    case ';':
      next_ = startOfItem();
      return;
    case '(':
      openParenthesis(previous);
      break;
    case '[':
      levels_.push_back({Bracket::Other});
      break;
    case '?':
      ++levels_.back().openConditionals;
      break;
    case '.':
      previous_ = Previous::Dot;
      break;
    default:
      break;
  }
  next_ = Next::Operand;
}

void SyntaxTracker::openParenthesis(Previous previous) {
  if (previous == Previous::ControlKeyword) {
    levels_.push_back({Bracket::ControlHead});
  } else if (previous == Previous::FunctionExpression) {
    levels_.push_back({Bracket::ExpressionParameters});
  } else {
    levels_.push_back({Bracket::Other});
  }
}

void SyntaxTracker::openBrace(Previous previous) {
  if (previous == Previous::ExpressionParameters) {
    levels_.push_back({Bracket::ExpressionBody});
  } else {
    levels_.push_back({next_ == Next::Operand ? Bracket::Other : Bracket::Block});
  }
  next_ = startOfItem();
}

void SyntaxTracker::close() {
  const Bracket bracket = levels_.back().bracket;
  if (levels_.size() > 1) {
    levels_.pop_back();
  }
  const bool endsOperand = bracket != Bracket::Block && bracket != Bracket::ControlHead;
  next_ = endsOperand ? Next::Operator : Next::Statement;
  if (bracket == Bracket::ExpressionParameters) {
    previous_ = Previous::ExpressionParameters;
  }
}

void SyntaxTracker::noteColon() {
  if (levels_.back().openConditionals > 0) {
    --levels_.back().openConditionals;
    next_ = Next::Operand;
  } else {
    next_ = startOfItem();
  }
}

// What follows a `{`, a `;`, or the `:` of a label or a property.
SyntaxTracker::Next SyntaxTracker::startOfItem() const {
  const Bracket bracket = levels_.back().bracket;
  const bool holdsStatements = bracket == Bracket::Block || bracket == Bracket::ExpressionBody;
  return holdsStatements ? Next::Statement : Next::Operand;
}

}  // namespace jse::compiler
