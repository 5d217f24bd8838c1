// The parser's tokens, names and functions.

#include "compiler/syntax/parser.h"

#include <memory>
#include <optional>
#include <utility>

#include "support/sanitizer.h"

namespace jse::compiler {
namespace {

// With this, every pass fits well within a stack of 256 KiB.
constexpr uint32_t kMaxNesting = 1000;
// In the pass that takes most.
constexpr size_t kStackBytesPerNesting = sanitizer::kHasUsualFrames ? 200 : 2000;
constexpr size_t kMaxQuotedLength = 40;

}  // namespace

Parser::Nesting::Nesting(Parser& parser, Cost cost)
    : parser_(parser), outerNesting_(parser.nesting_) {
  if (parser.poller_ != nullptr) {
    parser.poller_->poll();
  }
  parser.nesting_ += static_cast<uint32_t>(cost);
  if (parser.nesting_ > kMaxNesting) {
    fail(parser.token().begin, "the code is nested too deeply");
  }
  if (parser.nesting_ > parser.nestingThatFits_) {
    throw CompileError{.offset = parser.token().begin,
                       .message = "there is too little stack for code that is nested so deeply",
                       .isOutOfStack = true};
  }
}

Parser::Parser(const Setup& setup)
    : atoms_(setup.atoms),
      factory_(setup.factory),
      lexer_(setup.lexer),
      nestingThatFits_(setup.stackBytes / kStackBytesPerNesting),
      poller_(setup.poller) {
  lexer_.advance();
}

// Script : StatementList?
FunctionNode* Parser::parseProgram(FunctionKind kind, bool isStrict) {
  FunctionNode* program = factory_.function(kind, 0);
  program->isStrict = isStrict;
  Context context;
  context.function = program;
  context_ = &context;
  parseBody(*program, TokenKind::End);
  program->end = token().end;
  factory_.finishProgram(*program);
  context_ = nullptr;
  return program;
}

// CreateDynamicFunction
FunctionNode* Parser::parseDynamicFunction(Offset parametersEnd) {
  FunctionNode* program = factory_.function(FunctionKind::Script, 0);
  FunctionNode* function = factory_.function(FunctionKind::Ordinary, 0);
  function->name = Atom::Anonymous;
  Context context;
  context.function = function;
  context_ = &context;

  advance();  // `function`
  advance();  // `anonymous`
  parseParameters(*function);
  if (previousEnd_ != parametersEnd) {
    fail(previousEnd_ - 1, "the parameters of a new function are malformed");
  }
  parseFunctionBody(*function, nullptr);
  if (!at(TokenKind::End)) {
    fail(previousEnd_ - 1, "unmatched '}' in the body of a new function");
  }
  context_ = nullptr;

  Statement* statement = factory_.expressionStatement(0, factory_.functionExpression(function));
  program->body = factory_.list<Statement*>({statement});
  program->end = function->end;
  factory_.finishProgram(*program);
  return program;
}

bool Parser::atWord(Atom word) const {
  return at(TokenKind::Identifier) && token().text == word && !token().hasEscape;
}

// Returns where the token that it stepped over begins.
Offset Parser::advance() {
  const Offset begin = token().begin;
  previousEnd_ = token().end;
  lexer_.advance();
  return begin;
}

bool Parser::skip(TokenKind kind) {
  if (!at(kind)) {
    return false;
  }
  advance();
  return true;
}

void Parser::expect(TokenKind kind, std::string_view spelling) {
  if (!skip(kind)) {
    failExpected(spelling);
  }
}

bool Parser::atStatementEnd() const {
  return at(TokenKind::Semicolon) || at(TokenKind::RightBrace) || at(TokenKind::End) ||
         token().followsNewline;
}

// Automatic semicolon insertion.
void Parser::expectStatementEnd() {
  if (!atStatementEnd()) {
    failExpected("';'");
  }
  skip(TokenKind::Semicolon);
}

void Parser::failExpected(std::string_view what) const {
  if (at(TokenKind::End)) {
    failIncomplete(previousEnd_, {"expected ", what, " but the input ends"});
  }
  if (at(TokenKind::EscapedKeyword)) {
    fail(token().begin, {"the keyword '", atoms_.text(token().text), "' cannot contain escapes"});
  }
  if (at(TokenKind::String) || at(TokenKind::Characters)) {
    fail(token().begin, {"expected ", what, " but found a string"});
  }
  if (lexer_.spelling().size() > kMaxQuotedLength) {
    fail(token().begin, {"expected ", what});
  }
  fail(token().begin, {"expected ", what, " but found '", lexer_.spelling(), "'"});
}

void Parser::checkNotLegacyOctal(const Token& literal) const {
  if (literal.isLegacyOctal && isStrict()) {
    fail(literal.begin, literal.kind == TokenKind::Number
                            ? "a number cannot have a leading zero in strict mode"
                            : "octal escapes, \\8 and \\9 are not allowed in strict mode");
  }
}

void Parser::checkName(Offset offset, Atom name) const {
  if (isStrict() && isReservedInStrictCode(name)) {
    fail(offset, {"'", atoms_.text(name), "' is a reserved word in strict mode"});
  }
}

void Parser::checkAssignableName(Offset offset, Atom name) const {
  checkName(offset, name);
  if (isStrict() && (name == Atom::Eval || name == Atom::Arguments)) {
    fail(offset, {"'", atoms_.text(name), "' cannot be declared or assigned in strict mode"});
  }
}

// Identifier : IdentifierName but not ReservedWord
Identifier* Parser::parseIdentifier() {
  if (!at(TokenKind::Identifier)) {
    failExpected("a name");
  }
  Identifier* identifier = factory_.identifier(token().begin, token().text);
  checkName(identifier->offset, identifier->name);
  advance();
  return identifier;
}

// BindingIdentifier : Identifier
Identifier* Parser::parseBindingName() {
  if (at(TokenKind::LeftBracket) || at(TokenKind::LeftBrace)) {
    failNewerSyntax(token().begin, "destructuring patterns");
  }
  Identifier* identifier = parseIdentifier();
  checkAssignableName(identifier->offset, identifier->name);
  return identifier;
}

// `function`
FunctionNode* Parser::parseFunctionKeyword() {
  return factory_.function(FunctionKind::Ordinary, advance());
}

// FunctionDeclaration, FunctionExpression :
//   `function` BindingIdentifier? `(` FormalParameters `)` `{` FunctionBody `}`
FunctionNode* Parser::parseFunction(bool isDeclaration) {
  FunctionNode* function = parseFunctionKeyword();
  if (at(TokenKind::Star)) {
    failNewerSyntax(function->begin, "generators");
  }
  const Identifier* name = nullptr;
  if (isDeclaration || !at(TokenKind::LeftParen)) {
    name = parseIdentifier();
    function->name = name->name;
    function->bindsOwnName = !isDeclaration;
  }
  parseParametersAndBody(*function, name);
  return function;
}

// `(` FormalParameters `)` `{` FunctionBody `}`
void Parser::parseParametersAndBody(FunctionNode& function, const Identifier* name) {
  const Nesting nesting(*this, Nesting::Cost::Large);
  function.isStrict = isStrict();
  // It is too large for a frame that recurses.
  const auto context = std::make_unique<Context>();
  context->function = &function;
  Context* outer = std::exchange(context_, context.get());
  parseParameters(function);
  parseFunctionBody(function, name);
  context_ = outer;
}

// `(` FormalParameters `)`
void Parser::parseParameters(FunctionNode& function) {
  expect(TokenKind::LeftParen, "'('");
  std::vector<Identifier*> parameters;
  if (!at(TokenKind::RightParen)) {
    do {
      if (at(TokenKind::RightParen)) {
        failNewerSyntax(previousEnd_ - 1, "trailing commas in parameter lists");
      }
      parameters.push_back(parseParameter());
      if (at(TokenKind::Assign)) {
        failNewerSyntax(token().begin, "default parameters");
      }
    } while (skip(TokenKind::Comma));
  }
  expect(TokenKind::RightParen, "',' or ')'");
  function.parameters = factory_.list(parameters);
}

// FormalParameter : BindingIdentifier
Identifier* Parser::parseParameter() {
  return parseBindingName();
}

// `{` FunctionBody `}`
void Parser::parseFunctionBody(FunctionNode& function, const Identifier* name) {
  expect(TokenKind::LeftBrace, "'{'");
  parseBody(function, TokenKind::RightBrace);

  // The body may have made strict what came before it.
  if (name != nullptr) {
    checkAssignableName(name->offset, name->name);
  }
  for (const Identifier* parameter : function.parameters) {
    checkAssignableName(parameter->offset, parameter->name);
  }
  expect(TokenKind::RightBrace, "'}'");
  function.end = previousEnd_;
}

// FunctionBody, ScriptBody : StatementList?
void Parser::parseBody(FunctionNode& function, TokenKind terminator) {
  std::vector<Statement*> body;
  parseDirectives(body);
  while (!at(terminator) && !at(TokenKind::End)) {
    body.push_back(parseBodyElement());
  }
  function.body = factory_.list(body);
}

// StatementListItem : Statement | Declaration
Statement* Parser::parseBodyElement() {
  return parseStatement(Placement::InList);
}

// The Directive Prologue: ( StringLiteral `;` )*
void Parser::parseDirectives(std::vector<Statement*>& body) {
  std::optional<Token> legacyOctal;
  while (at(TokenKind::String)) {
    const Token directive = token();
    Expression* expression = parseExpression();
    const bool isAlone = previousEnd_ == directive.end;
    expectStatementEnd();
    body.push_back(factory_.expressionStatement(directive.begin, expression));
    if (!isAlone) {
      break;
    }
    if (directive.text == Atom::UseStrict && !directive.hasEscape) {
      context_->function->isStrict = true;
    }
    if (directive.isLegacyOctal && !legacyOctal) {
      legacyOctal = directive;
    }
  }
  if (legacyOctal) {
    checkNotLegacyOctal(*legacyOctal);
  }
}

}  // namespace jse::compiler
