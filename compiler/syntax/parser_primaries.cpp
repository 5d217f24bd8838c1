// The parser's primary expressions: names, literals and parentheses.

#include <string>
#include <utility>

#include "compiler/syntax/folding.h"
#include "compiler/syntax/parser.h"

namespace jse::compiler {
namespace {

Atom accessorName(Property::Kind kind, Atom property, AtomTable& atoms) {
  std::string name = kind == Property::Kind::Getter ? "get " : "set ";
  name += atoms.text(property);
  return atoms.intern(name);
}

}  // namespace

// PrimaryExpression, and `new`.
Expression* Parser::parsePrimary() {
  switch (token().kind) {
    case TokenKind::LeftParen:
      return parseGroup();
    case TokenKind::LeftBracket:
      return parseArrayLiteral();
    case TokenKind::LeftBrace:
      return parseObjectLiteral();
    case TokenKind::Function:
      return factory_.functionExpression(parseFunction(/*isDeclaration=*/false));
    case TokenKind::New:
      return parseNew();
    default:
      return parseAtomicExpression();
  }
}

// `this` | IdentifierReference | Literal | RegularExpressionLiteral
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
      return literal(Constant::ofString(token().text));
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
    default:
      failExpected("an expression");
  }
}

// IdentifierReference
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

// ParenthesizedExpression : `(` Expression `)`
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

// ArrayLiteral : `[` ( AssignmentExpression? `,` )* AssignmentExpression? `]`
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

// ObjectLiteral : `{` ( PropertyDefinition `,` )* PropertyDefinition? `}`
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

// PropertyDefinition : PropertyName `:` AssignmentExpression | MethodDefinition
Property Parser::parseProperty() {
  const Offset begin = token().begin;
  const bool isIdentifier = at(TokenKind::Identifier);
  const bool mayBeAccessor = atWord(Atom::Get) || atWord(Atom::Set);
  const Atom name = parsePropertyName();
  if (skip(TokenKind::Colon)) {
    const auto kind = namesPrototype(name) ? Property::Kind::Prototype : Property::Kind::Value;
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

// MethodDefinition, after `get` or `set`: PropertyName `(` FormalParameters `)` `{` FunctionBody
// `}`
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

// LiteralPropertyName : IdentifierName | StringLiteral | NumericLiteral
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
