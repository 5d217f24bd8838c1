// The operands of Cmm. Its statements and operators are among ScriptEase's.

#include <string>

#include "compiler/parser.h"
#include "compiler/text.h"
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

Expression* Parser::parseCmmPrimary() {
  switch (token().kind) {
    case TokenKind::LeftParen:
      return parseGroup();
    case TokenKind::LeftBrace:
      return parseCmmInitializer();
    case TokenKind::Identifier:
      return parseCmmName();
    case TokenKind::Number:
      return parseCmmInteger();
    case TokenKind::Float: {
      const Constant value = Constant::ofNumber(token().number);
      Expression* number = factory_.literal(advance(), value);
      return value.asInt32() ? cmmLiteral(Operation::CmmFloat, number) : number;
    }
    case TokenKind::String:
    case TokenKind::Characters:
      return parseCmmText();
    case TokenKind::Null:
      return factory_.literal(advance(), Constant::null());
    default:
      failExpected("an expression");
  }
}

Expression* Parser::parseCmmInteger() {
  if (token().number > UINT32_MAX) {
    fail(token().begin, "an integer has at most 32 bits; add '.0' to make it a float");
  }
  if (token().isLegacyOctal && lexer_.spelling().find_first_of("89") != std::string_view::npos) {
    fail(token().begin, "a number that starts with 0 is octal, and cannot have an 8 or a 9");
  }
  const Constant value = Constant::ofNumber(wrapToInt32(token().number));
  return factory_.literal(advance(), value);
}

Expression* Parser::parseCmmText() {
  const Offset begin = token().begin;
  std::string text;
  if (at(TokenKind::Characters)) {
    text = atoms_.text(token().text);
    advance();
    if (const std::u16string bytes = toUtf16(text); bytes.size() == 1) {
      return cmmLiteral(Operation::CmmByte, factory_.literal(begin, Constant::ofNumber(bytes[0])));
    }
  } else {
    for (; at(TokenKind::String); advance()) {
      text += atoms_.text(token().text);
    }
    text += '\0';
  }
  return cmmLiteral(Operation::CmmString,
                    factory_.literal(begin, Constant::ofString(atoms_.intern(text))));
}

Expression* Parser::parseCmmInitializer() {
  const Nesting nesting(*this, Nesting::Cost::Large);
  const Offset offset = advance();
  std::vector<Expression*> elements;
  while (!skip(TokenKind::RightBrace)) {
    elements.push_back(parseAssignment());
    if (!at(TokenKind::RightBrace)) {
      expect(TokenKind::Comma, "',' or '}'");
    }
  }
  return cmmLiteral(Operation::CmmArray, factory_.array(offset, elements));
}

// Functions and variables have names of their own. A function's may have two parts: `Blob.get`.
Expression* Parser::parseCmmName() {
  Identifier* name = parseIdentifier();
  if (at(TokenKind::Dot) && isIdentifierName(lexer_.peek().kind)) {
    advance();
    const Token member = token();
    advance();
    // A parenthesis on the next line starts a statement.
    if (!at(TokenKind::LeftParen) || token().followsNewline) {
      cmmNames_.noteVariable(*context_->function, *name);
      return makeMember(factory_, name, member);
    }
    name->name = atoms_.intern(std::string(atoms_.text(name->name)) + '.' +
                               std::string(atoms_.text(member.text)));
  }
  if (at(TokenKind::LeftParen)) {
    const Offset parenthesis = token().begin;
    CallExpression* call = factory_.call(parenthesis, name, parseArguments());
    call->mayBeDirectEval = false;
    cmmNames_.noteCall(*call);
    if (atoms_.text(name->name) == "setattributes" && !call->arguments.empty() &&
        call->arguments[0]->is<Identifier>()) {
      context_->namesWithAttributes.push_back(call->arguments[0]->as<Identifier>().name);
    }
    return call;
  }
  const bool isLabel = at(TokenKind::Colon) && name->offset == statementBegin_;
  if (!isLabel) {
    cmmNames_.noteVariable(*context_->function, *name);
  }
  return name;
}

Expression* Parser::parseCmmSuffixes(Expression* operand) {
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

Expression* Parser::cmmLiteral(Operation operation, Expression* content) {
  auto* literal = factory_.make<CmmLiteral>(content->offset);
  literal->operation = operation;
  literal->content = content;
  return literal;
}

}  // namespace jse::compiler
