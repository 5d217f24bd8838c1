// The parser's expressions. Each leaves one value on the stack.

#include <algorithm>
#include <array>

#include "compat/wml/compiler/parser.h"
#include "compat/wml/format/standard_functions.h"

namespace jse::wml {
namespace {

struct Operator {
  std::string_view spelling;
  Op op;
  int precedence = 0;
};

constexpr auto kBinaryOperators = std::to_array<Operator>({{"||", Op::ShortOr, 1},
                                                           {"&&", Op::ShortAnd, 2},
                                                           {"|", Op::BitOr, 3},
                                                           {"^", Op::BitXor, 4},
                                                           {"&", Op::BitAnd, 5},
                                                           {"==", Op::Equal, 6},
                                                           {"!=", Op::NotEqual, 6},
                                                           {"<", Op::Less, 7},
                                                           {"<=", Op::LessEqual, 7},
                                                           {">", Op::Greater, 7},
                                                           {">=", Op::GreaterEqual, 7},
                                                           {"<<", Op::ShiftLeft, 8},
                                                           {">>", Op::ShiftRight, 8},
                                                           {">>>", Op::ShiftRightUnsigned, 8},
                                                           {"+", Op::Add, 9},
                                                           {"-", Op::Subtract, 9},
                                                           {"*", Op::Multiply, 10},
                                                           {"/", Op::Divide, 10},
                                                           {"div", Op::DivideIntegers, 10},
                                                           {"%", Op::Remainder, 10}});

constexpr auto kUnaryOperators = std::to_array<Operator>({{"-", Op::Negate},
                                                          {"~", Op::BitNot},
                                                          {"!", Op::Not},
                                                          {"typeof", Op::TypeOf},
                                                          {"isvalid", Op::IsValid}});

constexpr auto kWords =
    std::to_array<Operator>({{"true", Op::True}, {"false", Op::False}, {"invalid", Op::Invalid}});

// Null if there is none.
const Operator* find(std::span<const Operator> operators, std::string_view spelling) {
  const auto found = std::ranges::find(operators, spelling, &Operator::spelling);
  return found != operators.end() ? &*found : nullptr;
}

// That of `+=` and its like, or null.
const Operator* findCompound(std::string_view spelling) {
  const bool isCompound = spelling.ends_with('=') && find(kBinaryOperators, spelling) == nullptr;
  return isCompound ? find(kBinaryOperators, spelling.substr(0, spelling.size() - 1)) : nullptr;
}

}  // namespace

void Parser::parseExpression() {
  parseAssignment();
  while (skip(",")) {
    function().emit(Op::Pop);
    parseAssignment();
  }
}

void Parser::parseAssignment() {
  const Nesting nesting(*this);
  const std::string_view next = token_.kind == Token::Kind::Name ? lexer_.peekPunctuator() : "";
  const Operator* compound = findCompound(next);
  if (next != "=" && compound == nullptr) {
    parseConditional();
    return;
  }
  const uint32_t variable = takeVariable();
  advance();
  if (next == "+=" || next == "-=") {
    parseAssignment();
    function().emit(next == "+=" ? Op::AddToVariable : Op::SubtractFromVariable, variable);
  } else if (compound != nullptr) {
    function().emit(Op::LoadVariable, variable);
    parseAssignment();
    function().emit(compound->op);
    function().emit(Op::StoreVariable, variable);
  } else {
    parseAssignment();
    function().emit(Op::StoreVariable, variable);
  }
  function().emit(Op::LoadVariable, variable);
}

void Parser::parseConditional() {
  parseBinary(1);
  if (!skip("?")) {
    return;
  }
  const Label otherwise = function().newLabel();
  const Label end = function().newLabel();
  function().emitJump(Op::JumpUnlessTrue, otherwise);
  parseAssignment();
  expect(":");
  function().emitJump(Op::Jump, end);
  function().bind(otherwise);
  parseAssignment();
  function().bind(end);
}

void Parser::parseBinary(int lowestPrecedence) {
  parseUnary();
  for (;;) {
    const Operator* infix = find(kBinaryOperators, token_.spelling);
    if (infix == nullptr || infix->precedence < lowestPrecedence) {
      return;
    }
    const Nesting nesting(*this);
    advance();
    if (infix->op == Op::ShortAnd || infix->op == Op::ShortOr) {
      const Label end = function().newLabel();
      function().emit(infix->op);
      function().emitJump(Op::JumpUnlessTrue, end);
      parseBinary(infix->precedence + 1);
      function().emit(Op::ToBoolean);
      function().bind(end);
    } else {
      parseBinary(infix->precedence + 1);
      function().emit(infix->op);
    }
  }
}

void Parser::parseUnary() {
  const Nesting nesting(*this);
  if (const Operator* prefix = find(kUnaryOperators, token_.spelling)) {
    advance();
    if (prefix->op == Op::Negate && token_.kind == Token::Kind::Integer) {
      parseNumber(/*isNegative=*/true);
    } else {
      parseUnary();
      function().emit(prefix->op);
    }
  } else if (skip("+")) {
    parseUnary();
    function().emit(Op::Zero);
    function().emit(Op::Subtract);
  } else if (at("++") || at("--")) {
    const Op step = at("++") ? Op::IncrementVariable : Op::DecrementVariable;
    advance();
    const uint32_t variable = takeVariable();
    function().emit(step, variable);
    function().emit(Op::LoadVariable, variable);
  } else {
    parsePrimary();
  }
}

void Parser::parsePrimary() {
  const size_t offset = token_.offset;
  if (skip("(")) {
    parseExpression();
    expect(")");
  } else if (const Operator* word = find(kWords, token_.spelling)) {
    advance();
    function().emit(word->op);
  } else if (token_.kind == Token::Kind::Integer || token_.kind == Token::Kind::Float) {
    parseNumber(/*isNegative=*/false);
  } else if (token_.kind == Token::Kind::String) {
    const Text text = takeString();
    function().emit(text.empty() ? Op::EmptyString : Op::LoadConstant,
                    text.empty() ? 0 : assembler_.string(text, offset));
  } else if (token_.kind != Token::Kind::Name) {
    failExpected("an expression");
  } else if (const std::string_view next = lexer_.peekPunctuator();
             next == "(" || next == "." || next == "#") {
    parseCall();
  } else {
    const uint32_t variable = takeVariable();
    function().emit(Op::LoadVariable, variable);
    if (at("++") || at("--")) {
      function().emit(at("++") ? Op::IncrementVariable : Op::DecrementVariable, variable);
      advance();
    }
  }
}

void Parser::parseNumber(bool isNegative) {
  const int64_t integer = isNegative ? -token_.integer : token_.integer;
  if (token_.kind == Token::Kind::Float) {
    function().emit(Op::LoadConstant, assembler_.real(token_.real, token_.offset));
  } else if (integer > INT32_MAX) {
    throw Failure{WS_ERR_LITERAL, "the number is too large for an integer", token_.offset};
  } else if (integer >= -1 && integer <= 1) {
    function().emit(std::array{Op::MinusOne, Op::Zero, Op::One}[integer + 1]);
  } else {
    function().emit(Op::LoadConstant,
                    assembler_.integer(static_cast<int32_t>(integer), token_.offset));
  }
  advance();
}

void Parser::parseCall() {
  const size_t offset = token_.offset;
  const std::string_view name = takeName();
  if (skip(".")) {
    parseLibraryCall(name, offset);
  } else if (skip("#")) {
    const auto url = urls_.find(name);
    if (url == urls_.end()) {
      failName(offset, name, "is not declared by a 'use url'");
    }
    const uint32_t urlConstant = assembler_.string(url->second, offset);
    const uint32_t nameConstant = assembler_.string(fromLatin1(takeName()), offset);
    function().emit(Op::CallUrl, urlConstant, nameConstant, parseArguments());
  } else {
    const uint32_t count = parseArguments();
    function().emit(Op::Call, calls_.size());
    calls_.push_back({name, offset, count});
  }
}

void Parser::parseLibraryCall(std::string_view library, size_t offset) {
  const auto* found = std::ranges::find(kStandardLibraries, library, &StandardLibrary::name);
  if (found == kStandardLibraries.end()) {
    failName(offset, library, "is not a standard library");
  }
  const std::string_view name = takeName();
  const auto signature = std::ranges::find(found->functions, name, &Signature::name);
  if (signature == found->functions.end()) {
    failName(offset, name, std::string("is not a function of ").append(library));
  }
  checkArgumentCount(name, signature->argumentCount, parseArguments(), offset);
  function().emit(Op::CallLibrary, signature - found->functions.begin(),
                  found - kStandardLibraries.begin());
}

uint32_t Parser::parseArguments() {
  uint32_t count = 0;
  expect("(");
  while (!at(")")) {
    if (count > 0 && !skip(",")) {
      failExpected("',' or ')'");
    }
    if (++count > UINT8_MAX) {
      throw Failure{WS_ERR_LIMIT, "a call can have at most 255 arguments", token_.offset};
    }
    parseAssignment();
  }
  advance();
  return count;
}

uint32_t Parser::takeVariable() {
  const size_t offset = token_.offset;
  const std::string_view name = takeName();
  const std::vector<std::string_view>& variables = function().variables;
  const auto found = std::ranges::find(variables, name);
  if (found == variables.end()) {
    failName(offset, name, "is not declared");
  }
  return found - variables.begin();
}

}  // namespace jse::wml
