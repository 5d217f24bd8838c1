// The parser's operators, calls and property accesses.

#include <optional>

#include "compiler/syntax/parser.h"

namespace jse::compiler {
namespace {

constexpr int kNotAnOperator = 0;
constexpr int kLowestPrecedence = 1;

struct InfixOperator {
  int precedence = kNotAnOperator;
  BinaryOperator op{};  // unused for `||` and `&&`
};

constexpr InfixOperator infixOperatorOf(TokenKind kind) {
  using enum BinaryOperator;
  switch (kind) {
    case TokenKind::BarBar:
      return {1};
    case TokenKind::AndAnd:
      return {2};
    case TokenKind::Bar:
      return {3, BitOr};
    case TokenKind::Caret:
      return {4, BitXor};
    case TokenKind::Ampersand:
      return {5, BitAnd};
    case TokenKind::Equal:
      return {6, Equal};
    case TokenKind::NotEqual:
      return {6, NotEqual};
    case TokenKind::StrictEqual:
      return {6, StrictEqual};
    case TokenKind::StrictNotEqual:
      return {6, StrictNotEqual};
    case TokenKind::Less:
      return {7, Less};
    case TokenKind::LessEqual:
      return {7, LessEqual};
    case TokenKind::Greater:
      return {7, Greater};
    case TokenKind::GreaterEqual:
      return {7, GreaterEqual};
    case TokenKind::InstanceOf:
      return {7, InstanceOf};
    case TokenKind::In:
      return {7, In};
    case TokenKind::ShiftLeft:
      return {8, ShiftLeft};
    case TokenKind::ShiftRight:
      return {8, ShiftRight};
    case TokenKind::ShiftRightUnsigned:
      return {8, ShiftRightUnsigned};
    case TokenKind::Plus:
      return {9, Add};
    case TokenKind::Minus:
      return {9, Subtract};
    case TokenKind::Star:
      return {10, Multiply};
    case TokenKind::Slash:
      return {10, Divide};
    case TokenKind::Percent:
      return {10, Remainder};
    default:
      return {};
  }
}

constexpr std::optional<BinaryOperator> compoundOperatorOf(TokenKind kind) {
  using enum BinaryOperator;
  switch (kind) {
    case TokenKind::PlusAssign:
      return Add;
    case TokenKind::MinusAssign:
      return Subtract;
    case TokenKind::StarAssign:
      return Multiply;
    case TokenKind::SlashAssign:
      return Divide;
    case TokenKind::PercentAssign:
      return Remainder;
    case TokenKind::ShiftLeftAssign:
      return ShiftLeft;
    case TokenKind::ShiftRightAssign:
      return ShiftRight;
    case TokenKind::ShiftRightUnsignedAssign:
      return ShiftRightUnsigned;
    case TokenKind::AmpersandAssign:
      return BitAnd;
    case TokenKind::BarAssign:
      return BitOr;
    case TokenKind::CaretAssign:
      return BitXor;
    default:
      return std::nullopt;
  }
}

constexpr std::optional<UnaryOperator> unaryOperatorOf(TokenKind kind) {
  using enum UnaryOperator;
  switch (kind) {
    case TokenKind::Plus:
      return Plus;
    case TokenKind::Minus:
      return Minus;
    case TokenKind::Tilde:
      return BitNot;
    case TokenKind::Bang:
      return Not;
    case TokenKind::TypeOf:
      return TypeOf;
    case TokenKind::Void:
      return Void;
    case TokenKind::Delete:
      return Delete;
    default:
      return std::nullopt;
  }
}

constexpr bool isUpdateOperator(TokenKind kind) {
  return kind == TokenKind::PlusPlus || kind == TokenKind::MinusMinus;
}

}  // namespace

// Expression : AssignmentExpression ( `,` AssignmentExpression )*
Expression* Parser::parseExpression(AllowIn allowIn) {
  Expression* first = parseAssignment(allowIn);
  return at(TokenKind::Comma) ? parseSequence(first, allowIn) : first;
}

// ( `,` AssignmentExpression )+
Expression* Parser::parseSequence(Expression* first, AllowIn allowIn) {
  std::vector<Expression*> operands{first};
  while (skip(TokenKind::Comma)) {
    operands.push_back(parseAssignment(allowIn));
  }
  return factory_.sequence(operands);
}

// AssignmentExpression :
//   ConditionalExpression | LeftHandSideExpression AssignmentOperator AssignmentExpression
Expression* Parser::parseAssignment(AllowIn allowIn) {
  const Nesting nesting(*this, Nesting::Cost::Medium);
  const Offset begin = token().begin;
  Expression* left = parseBinary(parseUnary(), kLowestPrecedence, allowIn);
  if (at(TokenKind::Question)) {
    return parseConditional(left, allowIn);
  }
  return atAssignmentOperator() ? parseAssignedValue(left, begin, allowIn) : left;
}

bool Parser::atAssignmentOperator() const {
  return at(TokenKind::Assign) || compoundOperatorOf(token().kind);
}

// AssignmentOperator AssignmentExpression
Expression* Parser::parseAssignedValue(Expression* target, Offset begin, AllowIn allowIn) {
  const Nesting nesting(*this, Nesting::Cost::Small);
  checkTarget(*target, begin);
  const std::optional<BinaryOperator> op = compoundOperatorOf(token().kind);
  const Offset offset = advance();
  return factory_.assignment(offset, op, target, parseAssignment(allowIn));
}

// The early errors of AssignmentTargetType.
void Parser::checkTarget(const Expression& target, Offset begin) {
  if (const auto* identifier = target.tryAs<Identifier>()) {
    checkAssignableName(identifier->offset, identifier->name);
    return;
  }
  // Sloppy code may assign to a call, which throws when it runs.
  if (objectOf(target) != nullptr || (target.is<CallExpression>() && !isStrict())) {
    return;
  }
  const bool isPattern = target.is<ArrayLiteral>() || target.is<ObjectLiteral>();
  if (isPattern && !target.isParenthesized && (at(TokenKind::Assign) || at(TokenKind::In))) {
    failNewerSyntax(begin, "destructuring patterns");
  }
  fail(begin, "only a variable or a property can be assigned");
}

// ConditionalExpression, from `?`: `?` AssignmentExpression `:` AssignmentExpression
Expression* Parser::parseConditional(Expression* test, AllowIn allowIn) {
  const Nesting nesting(*this, Nesting::Cost::Small);
  std::vector<ConditionalExpression::Arm> arms;
  Expression* last = test;
  Offset lastBegin = 0;
  while (skip(TokenKind::Question)) {
    arms.push_back({last, parseAssignment()});
    expect(TokenKind::Colon, "':'");
    lastBegin = token().begin;
    last = parseBinary(parseUnary(), kLowestPrecedence, allowIn);
  }
  if (atAssignmentOperator()) {
    last = parseAssignedValue(last, lastBegin, allowIn);
  }
  return factory_.conditional(arms, last);
}

// LogicalORExpression down to MultiplicativeExpression, by precedence climbing.
// Takes every operator that binds at least as tightly as `minPrecedence`.
Expression* Parser::parseBinary(Expression* left, int minPrecedence, AllowIn allowIn) {
  for (;;) {
    const InfixOperator infix = infixOperatorOf(token().kind);
    if (infix.precedence < minPrecedence || (at(TokenKind::In) && allowIn == AllowIn::No)) {
      return left;
    }
    const Nesting nesting(*this, Nesting::Cost::Medium);
    if (at(TokenKind::BarBar) || at(TokenKind::AndAnd)) {
      left = parseLogical(left, allowIn);
    } else {
      const Offset offset = advance();
      Expression* right = parseBinary(parseUnary(), infix.precedence + 1, allowIn);
      left = makeBinary(offset, infix.op, left, right);
    }
  }
}

Expression* Parser::makeBinary(Offset offset, BinaryOperator op, Expression* left,
                               Expression* right) {
  return factory_.binary(offset, op, left, right);
}

// ( `||` LogicalANDExpression )+ or ( `&&` BitwiseORExpression )+
Expression* Parser::parseLogical(Expression* first, AllowIn allowIn) {
  const TokenKind kind = token().kind;
  std::vector<Expression*> operands{first};
  while (skip(kind)) {
    operands.push_back(parseBinary(parseUnary(), infixOperatorOf(kind).precedence + 1, allowIn));
  }
  return factory_.logical(kind == TokenKind::BarBar, operands);
}

// UnaryExpression
// UpdateExpression : LeftHandSideExpression ( `++` | `--` )?
Expression* Parser::parseUnary() {
  if (unaryOperatorOf(token().kind) || isUpdateOperator(token().kind)) {
    return parsePrefixed();
  }
  const Offset begin = token().begin;
  Expression* operand = parseLeftHandSide();
  if (!isUpdateOperator(token().kind) || token().followsNewline) {
    return operand;
  }
  checkTarget(*operand, begin);
  const bool isIncrement = at(TokenKind::PlusPlus);
  return factory_.update(advance(), isIncrement, /*isPrefix=*/false, operand);
}

// ( `delete` | `void` | `typeof` | `+` | `-` | `~` | `!` | `++` | `--` ) UnaryExpression
Expression* Parser::parsePrefixed() {
  const Nesting nesting(*this, Nesting::Cost::Medium);
  const TokenKind kind = token().kind;
  const Offset offset = advance();
  const Offset operandBegin = token().begin;
  Expression* operand = parseUnary();
  if (isUpdateOperator(kind)) {
    checkTarget(*operand, operandBegin);
    return factory_.update(offset, kind == TokenKind::PlusPlus, /*isPrefix=*/true, operand);
  }
  if (kind == TokenKind::Delete && operand->is<Identifier>() && isStrict()) {
    fail(offset, "a variable cannot be deleted in strict mode");
  }
  return factory_.unary(offset, *unaryOperatorOf(kind), operand);
}

// LeftHandSideExpression : NewExpression | CallExpression
Expression* Parser::parseLeftHandSide() {
  return parseSuffixes(parsePrimary(), /*allowsCalls=*/true);
}

// `new` MemberExpression Arguments?
Expression* Parser::parseNew() {
  const Nesting nesting(*this, Nesting::Cost::Medium);
  const Offset offset = advance();
  if (at(TokenKind::Dot)) {
    failNewerSyntax(offset, "'new.target' expressions");
  }
  Expression* callee = parseSuffixes(parsePrimary(), /*allowsCalls=*/false);
  return factory_.construct(offset, callee,
                            at(TokenKind::LeftParen) ? parseArguments() : ExpressionList());
}

// MemberExpression, CallExpression: ( `.` IdentifierName | `[` Expression `]` | Arguments )*
Expression* Parser::parseSuffixes(Expression* operand, bool allowsCalls) {
  for (;;) {
    const Offset offset = token().begin;
    if (skip(TokenKind::Dot)) {
      if (!isIdentifierName(token().kind)) {
        failExpected("a property name");
      }
      operand = factory_.member(token().begin, operand, token().text);
      advance();
    } else if (skip(TokenKind::LeftBracket)) {
      operand = factory_.index(offset, operand, parseExpression());
      expect(TokenKind::RightBracket, "']'");
    } else if (allowsCalls && at(TokenKind::LeftParen)) {
      CallExpression* call = factory_.call(offset, operand, parseArguments());
      context_->function->hasDirectEval |= call->mayBeDirectEval;
      noteCall(*call);
      operand = call;
    } else {
      return operand;
    }
  }
}

// Arguments : `(` ( AssignmentExpression ( `,` AssignmentExpression )* )? `)`
ExpressionList Parser::parseArguments() {
  const Nesting nesting(*this, Nesting::Cost::Small);
  advance();
  std::vector<Expression*> arguments;
  if (!at(TokenKind::RightParen)) {
    do {
      if (at(TokenKind::RightParen)) {
        failNewerSyntax(previousEnd_ - 1, "trailing commas in argument lists");
      }
      arguments.push_back(parseAssignment());
    } while (skip(TokenKind::Comma));
  }
  expect(TokenKind::RightParen, "',' or ')'");
  return factory_.list(arguments);
}

}  // namespace jse::compiler
