// The parser's primary expressions: names, literals and parentheses.

#include <string>
#include <utility>

#include "compiler/folding.h"
#include "compiler/parser.h"

namespace jse::compiler {
namespace {

constexpr bool isPropertyName(TokenKind kind) {
  return isIdentifierName(kind) || kind == TokenKind::String || kind == TokenKind::Number;
}

Atom accessorName(Property::Kind kind, Atom property, AtomTable& atoms) {
  std::string name = kind == Property::Kind::Getter ? "get " : "set ";
  name += atoms.text(property);
  return atoms.intern(name);
}

}  // namespace

Expression* Parser::parsePrimary() {
  switch (token().kind) {
    case TokenKind::LeftParen:
      return parseGroup();
    case TokenKind::LeftBracket:
      return parseArrayLiteral();
    case TokenKind::LeftBrace:
      return atArrayInBraces() ? parseArrayInBraces() : parseObjectLiteral();
    case TokenKind::Function:
      return factory_.functionExpression(parseFunction(/*isDeclaration=*/false));
    case TokenKind::New:
      return parseNew();
    default:
      return parseAtomicExpression();
  }
}

Expression* Parser::parseAtomicExpression() {
  const auto literal = [this](const Constant& value) {
    checkNotLegacyOctal(token());
    return factory_.literal(advance(), value);
  };

  switch (token().kind) {
    case TokenKind::Identifier:
      return parseVariableName();
    case TokenKind::Number:
      return literal(Constant::ofNumber(token().number));
    case TokenKind::String:
      return isScriptEase() ? parseAdjacentStrings() : literal(Constant::ofString(token().text));
    case TokenKind::True:
    case TokenKind::False:
      return literal(Constant::ofBoolean(at(TokenKind::True)));
    case TokenKind::Null:
      return literal(Constant::null());
    case TokenKind::This:
      context_->function->usesThis = true;
      return factory_.make<ThisExpression>(advance());
    case TokenKind::Slash:
    case TokenKind::SlashAssign: {
      const RegExpText text = lexer_.rescanAsRegExp();
      auto* node = factory_.make<RegExpLiteral>(advance());
      node->pattern = text.pattern;
      node->flags = text.flags;
      return node;
    }
    case TokenKind::Class:
      failNewerSyntax(token().begin, "classes");
    case TokenKind::Const:
      failNewerSyntax(token().begin, "'const' declarations");
    case TokenKind::Super:
      failNewerSyntax(token().begin, "'super' references");
    case TokenKind::Import:
    case TokenKind::Export:
      failNewerSyntax(token().begin, "modules ('import' and 'export')");
    case TokenKind::Var:
      if (isScriptEase()) {
        return parseVarInExpression();
      }
      [[fallthrough]];
    default:
      failExpected("an expression");
  }
}

// `async` and `await` are ordinary names, unless an operand follows on the same line.
Expression* Parser::parseVariableName() {
  Identifier* identifier = parseIdentifier();
  const bool operandFollows =
      !token().followsNewline &&
      (at(TokenKind::Function) || at(TokenKind::New) || at(TokenKind::This) ||
       (at(TokenKind::Identifier) && !atWord(Atom::Of)));
  if (operandFollows && identifier->name == Atom::Async) {
    failNewerSyntax(identifier->offset, "async functions");
  }
  if (operandFollows && identifier->name == Atom::Await) {
    failNewerSyntax(identifier->offset, "'await' expressions");
  }
  return identifier;
}

Expression* Parser::parseGroup() {
  advance();
  if (at(TokenKind::RightParen)) {
    // If this is `() =>`, the lexer has the better message.
    lexer_.peek();
  }
  Expression* expression = parseExpression();
  expect(TokenKind::RightParen, "')'");
  expression->isParenthesized = true;
  return expression;
}

Expression* Parser::parseArrayLiteral() {
  const Nesting nesting(*this, Nesting::Cost::Medium);
  const Offset offset = advance();
  std::vector<Expression*> elements;
  while (!skip(TokenKind::RightBracket)) {
    elements.push_back(at(TokenKind::Comma) ? nullptr : parseAssignment());
    if (!at(TokenKind::RightBracket)) {
      expect(TokenKind::Comma, "',' or ']'");
    }
  }
  return factory_.array(offset, elements);
}

// In ScriptEase, braces hold an array unless they are empty or start with a property.
bool Parser::atArrayInBraces() {
  if (!isScriptEase()) {
    return false;
  }
  const Lexer::Mark start = lexer_.mark();
  lexer_.advance();
  bool isObject = at(TokenKind::RightBrace);
  if (isPropertyName(token().kind)) {
    const bool mayBeAccessor = atWord(Atom::Get) || atWord(Atom::Set);
    lexer_.advance();
    isObject = at(TokenKind::Colon) || (mayBeAccessor && isPropertyName(token().kind) &&
                                        lexer_.peek().kind == TokenKind::LeftParen);
  }
  lexer_.rewind(start);
  return !isObject;
}

Expression* Parser::parseArrayInBraces() {
  const Nesting nesting(*this, Nesting::Cost::Medium);
  const Offset offset = advance();
  std::vector<Expression*> elements;
  while (!skip(TokenKind::RightBrace)) {
    const Offset begin = token().begin;
    elements.push_back(parseAssignment());
    if (at(TokenKind::LeftBrace) && elements.back()->is<CallExpression>()) {
      failNewerSyntax(begin, "method definitions");
    }
    if (at(TokenKind::Colon) && elements.back()->is<ArrayLiteral>()) {
      failNewerSyntax(begin, "computed property names");
    }
    if (!at(TokenKind::RightBrace)) {
      expect(TokenKind::Comma, "',' or '}' in this array");
    }
  }
  return factory_.array(offset, elements);
}

Expression* Parser::parseObjectLiteral() {
  const Nesting nesting(*this, Nesting::Cost::Medium);
  const Offset offset = advance();
  std::vector<Property> properties;
  bool setsPrototype = false;
  while (!skip(TokenKind::RightBrace)) {
    const Offset begin = token().begin;
    properties.push_back(parseProperty());
    if (properties.back().kind == Property::Kind::Prototype && std::exchange(setsPrototype, true)) {
      fail(begin, "an object literal can set '__proto__' only once");
    }
    if (!at(TokenKind::RightBrace)) {
      expect(TokenKind::Comma, "',' or '}'");
    }
  }
  return factory_.object(offset, properties);
}

Property Parser::parseProperty() {
  const Offset begin = token().begin;
  const bool isIdentifier = at(TokenKind::Identifier);
  const bool mayBeAccessor = atWord(Atom::Get) || atWord(Atom::Set);
  const Atom name = parsePropertyName();
  if (skip(TokenKind::Colon)) {
    const bool isPrototype = name == Atom::Proto || (isScriptEase() && name == Atom::OwnPrototype);
    const auto kind = isPrototype ? Property::Kind::Prototype : Property::Kind::Value;
    return {kind, name, parseAssignment()};
  }
  if (mayBeAccessor && (isPropertyName(token().kind) || at(TokenKind::LeftBracket))) {
    return parseAccessor(name == Atom::Get ? Property::Kind::Getter : Property::Kind::Setter,
                         begin);
  }
  if (at(TokenKind::LeftParen)) {
    failNewerSyntax(begin, "method definitions");
  }
  if (isIdentifier && (at(TokenKind::Comma) || at(TokenKind::RightBrace))) {
    failNewerSyntax(begin, "shorthand properties");
  }
  if (name == Atom::Async && (isPropertyName(token().kind) || at(TokenKind::Star))) {
    failNewerSyntax(begin, "async functions");
  }
  failExpected("':'");
}

Property Parser::parseAccessor(Property::Kind kind, Offset begin) {
  const Atom name = parsePropertyName();
  FunctionNode* function = factory_.function(FunctionKind::Accessor, begin);
  function->name = accessorName(kind, name, atoms_);
  parseParametersAndBody(*function, nullptr);
  if (kind == Property::Kind::Getter && !function->parameters.empty()) {
    fail(begin, "a getter cannot have parameters");
  }
  if (kind == Property::Kind::Setter && function->parameters.size() != 1) {
    fail(begin, "a setter must have exactly one parameter");
  }
  return {kind, name, factory_.functionExpression(function)};
}

Atom Parser::parsePropertyName() {
  if (at(TokenKind::LeftBracket)) {
    failNewerSyntax(token().begin, "computed property names");
  }
  if (at(TokenKind::Star)) {
    failNewerSyntax(token().begin, "generators");
  }
  if (!isPropertyName(token().kind)) {
    failExpected("a property name");
  }
  checkNotLegacyOctal(token());
  const Atom name =
      at(TokenKind::Number) ? stringOf(Constant::ofNumber(token().number), atoms_) : token().text;
  advance();
  return name;
}

}  // namespace jse::compiler
