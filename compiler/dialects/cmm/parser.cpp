#include "compiler/dialects/cmm/parser.h"

#include <string>

#include "compiler/source/text.h"
#include "support/number_text.h"

namespace jse::compiler {

using tokfmt::Operation;

namespace {

Expression* makeMember(AstFactory& factory, Expression* object, const Token& name) {
  auto* member = factory.make<MemberExpression>(name.begin);
  member->object = object;
  member->name = name.text;
  return member;
}

}  // namespace

void CmmParser::parseBody(FunctionNode& function, TokenKind terminator) {
  ScriptEaseParser::parseBody(function, terminator);
  if (function.isProgram()) {
    names_.settle(function, atoms_, factory_);
  }
}

Statement* CmmParser::parseExpressionOrLabel(Placement placement) {
  statementBegin_ = token().begin;
  return ScriptEaseParser::parseExpressionOrLabel(placement);
}

// A word starts the next statement; but `int x` is more likely a mistake than two.
void CmmParser::endExpressionStatement(const Expression& expression) {
  if (!isIdentifierName(token().kind) || expression.is<Identifier>()) {
    expectStatementEnd();
  }
}

void CmmParser::checkTarget(const Expression& target, Offset begin) {
  if (target.is<CallExpression>()) {
    fail(begin, "only a variable or a property can be assigned");
  }
  ScriptEaseParser::checkTarget(target, begin);
}

void CmmParser::noteMayBeAssigned(const Expression& target) {
  names_.noteAssignment(*context_->function, target);
  ScriptEaseParser::noteMayBeAssigned(target);
}

Expression* CmmParser::parseLeftHandSide() {
  return parseAccesses(parseOperand());
}

// `(` Expression `)` | Array | Name | Integer | Float | Text | `null`
Expression* CmmParser::parseOperand() {
  switch (token().kind) {
    case TokenKind::LeftParen:
      return parseGroup();
    case TokenKind::LeftBrace:
      return parseArray();
    case TokenKind::Identifier:
      return parseName();
    case TokenKind::Number:
      return parseInteger();
    case TokenKind::Float: {
      const Constant value = Constant::ofNumber(token().number);
      Expression* number = factory_.literal(advance(), value);
      return value.asInt32() ? typedLiteral(Operation::CmmFloat, number) : number;
    }
    case TokenKind::String:
    case TokenKind::Characters:
      return parseText();
    case TokenKind::Null:
      return factory_.literal(advance(), Constant::null());
    default:
      failExpected("an expression");
  }
}

Expression* CmmParser::parseInteger() {
  if (token().number > UINT32_MAX) {
    fail(token().begin, "an integer has at most 32 bits; add '.0' to make it a float");
  }
  if (token().isLegacyOctal && lexer_.spelling().find_first_of("89") != std::string_view::npos) {
    fail(token().begin, "a number that starts with 0 is octal, and cannot have an 8 or a 9");
  }
  const Constant value = Constant::ofNumber(wrapToInt32(token().number));
  return factory_.literal(advance(), value);
}

// Text : String+ | Characters
Expression* CmmParser::parseText() {
  const Offset begin = token().begin;
  std::string text;
  if (at(TokenKind::Characters)) {
    text = atoms_.text(token().text);
    advance();
    if (const std::u16string bytes = toUtf16(text); bytes.size() == 1) {
      return typedLiteral(Operation::CmmByte,
                          factory_.literal(begin, Constant::ofNumber(bytes[0])));
    }
  } else {
    for (; at(TokenKind::String); advance()) {
      text += atoms_.text(token().text);
    }
    text += '\0';
  }
  return typedLiteral(Operation::CmmString,
                      factory_.literal(begin, Constant::ofString(atoms_.intern(text))));
}

// Array : `{` ( AssignmentExpression `,` )* AssignmentExpression? `}`
Expression* CmmParser::parseArray() {
  const Nesting nesting(*this, Nesting::Cost::Large);
  const Offset offset = advance();
  std::vector<Expression*> elements;
  while (!skip(TokenKind::RightBrace)) {
    elements.push_back(parseAssignment());
    if (!at(TokenKind::RightBrace)) {
      expect(TokenKind::Comma, "',' or '}'");
    }
  }
  return typedLiteral(Operation::CmmArray, factory_.array(offset, elements));
}

// Name : Identifier ( `.` IdentifierName )? Arguments?
// Functions and variables have names of their own. A function's may have two parts: `Blob.get`.
Expression* CmmParser::parseName() {
  Identifier* name = parseIdentifier();
  if (at(TokenKind::Dot) && isIdentifierName(lexer_.peek().kind)) {
    advance();
    const Token member = token();
    advance();
    // A parenthesis on the next line starts a statement.
    if (!at(TokenKind::LeftParen) || token().followsNewline) {
      names_.noteVariable(*context_->function, *name);
      return makeMember(factory_, name, member);
    }
    name->name = atoms_.intern(std::string(atoms_.text(name->name)) + '.' +
                               std::string(atoms_.text(member.text)));
  }
  if (at(TokenKind::LeftParen)) {
    const Offset parenthesis = token().begin;
    CallExpression* call = factory_.call(parenthesis, name, parseArguments());
    call->mayBeDirectEval = false;
    names_.noteCall(*call);
    if (atoms_.text(name->name) == "setattributes" && !call->arguments.empty() &&
        call->arguments[0]->is<Identifier>()) {
      body().namesWithAttributes.push_back(call->arguments[0]->as<Identifier>().name);
    }
    return call;
  }
  const bool isLabel = at(TokenKind::Colon) && name->offset == statementBegin_;
  if (!isLabel) {
    names_.noteVariable(*context_->function, *name);
  }
  return name;
}

// ( `[` Expression `]` | ( `.` | `->` ) IdentifierName )*
Expression* CmmParser::parseAccesses(Expression* operand) {
  for (;;) {
    const Offset offset = token().begin;
    if (skip(TokenKind::LeftBracket)) {
      operand = factory_.index(offset, operand, parseExpression());
      expect(TokenKind::RightBracket, "']'");
      continue;
    }
    if (skip(TokenKind::Arrow)) {
      operand = factory_.index(offset, operand, factory_.literal(offset, Constant::ofNumber(0)));
    } else if (!skip(TokenKind::Dot)) {
      return operand;
    }
    if (!isIdentifierName(token().kind)) {
      failExpected("the name of a member");
    }
    operand = makeMember(factory_, operand, token());
    advance();
  }
}

Expression* CmmParser::typedLiteral(Operation operation, Expression* content) {
  auto* literal = factory_.make<DialectLiteral>(content->offset);
  literal->operation = operation;
  literal->content = content;
  return literal;
}

}  // namespace jse::compiler
