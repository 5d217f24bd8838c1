// The syntax that only ScriptEase has.

#include "compiler/dialects/scriptease/parser.h"

#include <algorithm>
#include <string>

#include "compiler/source/text.h"
#include "support/options.h"

namespace jse::compiler {
namespace {

// These functions of Clib assign to the arguments of the function that calls them.
bool writesArgumentList(const AtomTable& atoms, const Expression& callee) {
  std::string_view name;
  if (const auto* member = callee.tryAs<MemberExpression>()) {
    name = atoms.text(member->name);
  } else if (const auto* identifier = callee.tryAs<Identifier>()) {
    name = atoms.text(identifier->name);
  }
  return name == "vscanf" || name == "vfscanf" || name == "vsscanf";
}

}  // namespace

void ScriptEaseParser::parseBody(FunctionNode& function, TokenKind terminator) {
  Parser::parseBody(function, terminator);
  for (const Goto& pending : body().gotos) {
    resolveGoto(pending);
  }
  function.dialect = tokfmt::Dialect::ScriptEase;
  function.expressionVars = factory_.list(body().expressionVars);
  function.implicitLocals = factory_.list(body().implicitLocals);
  function.namesWithAttributes = factory_.list(body().namesWithAttributes);
  bodies_.erase(&function);
}

// StatementListItem | Identifier `(` FormalParameters `)` `{` FunctionBody `}`
Statement* ScriptEaseParser::parseBodyElement() {
  return atFunctionWithoutKeyword() ? parseFunctionWithoutKeyword() : Parser::parseBodyElement();
}

// `function` | `cfunction`
FunctionNode* ScriptEaseParser::parseFunctionKeyword() {
  FunctionNode* function = factory_.function(FunctionKind::Ordinary, token().begin);
  if (token().text == Atom::CFunction) {
    makeCFunction(*function);
  }
  advance();
  return function;
}

// FormalParameter : `&`? BindingIdentifier
Identifier* ScriptEaseParser::parseParameter() {
  const bool isByReference = skip(TokenKind::Ampersand);
  Identifier* parameter = Parser::parseParameter();
  parameter->isByReference = isByReference;
  if (isByReference && context_->function->convention == tokfmt::Convention::Values) {
    context_->function->convention = tokfmt::Convention::References;
  }
  return parameter;
}

Statement* ScriptEaseParser::parseFunctionDeclaration(Placement placement) {
  return atMemberFunction() ? parseMemberFunction() : Parser::parseFunctionDeclaration(placement);
}

Statement* ScriptEaseParser::parseExpressionOrLabel(Placement placement) {
  return atGoto() ? parseGoto() : Parser::parseExpressionOrLabel(placement);
}

bool ScriptEaseParser::needsLabelledItem(LabelledStatement& statement, Atom name,
                                         Placement placement) {
  body().allLabels.emplace(name, &statement);
  return placement == Placement::Nested || !atEndOfLabels();
}

// ( `.` IdentifierName | `[` Expression `]` )* Initializer?
Expression* ScriptEaseParser::parseInitializer(Identifier* name, AllowIn allowIn) {
  if (token().followsNewline || (!at(TokenKind::Dot) && !at(TokenKind::LeftBracket))) {
    return Parser::parseInitializer(name, allowIn);
  }
  Expression* target = parseSuffixes(name, /*allowsCalls=*/false);
  return at(TokenKind::Assign) ? parseAssignedValue(target, name->offset, allowIn) : nullptr;
}

void ScriptEaseParser::checkTarget(const Expression& target, Offset begin) {
  noteMayBeAssigned(target);
  Parser::checkTarget(target, begin);
}

Expression* ScriptEaseParser::makeBinary(Offset offset, BinaryOperator op, Expression* left,
                                         Expression* right) {
  const bool mayFold =
      context_->function->convention != tokfmt::Convention::C && !language().warnsOfBadMath;
  return mayFold ? factory_.binary(offset, op, left, right)
                 : factory_.unfoldedBinary(offset, op, left, right);
}

Expression* ScriptEaseParser::parsePrimary() {
  if (at(TokenKind::LeftBrace) && atArrayInBraces()) {
    return parseArrayInBraces();
  }
  if (at(TokenKind::String)) {
    return parseAdjacentStrings();
  }
  return at(TokenKind::Var) ? parseVarInExpression() : Parser::parsePrimary();
}

void ScriptEaseParser::noteSealed(Offset begin, std::string_view what, bool mayBeLeft) {
  body().seals.push_back({begin, previousEnd_, what, mayBeLeft});
}

// Whether this is `name(a, &b) {`.
bool ScriptEaseParser::atFunctionWithoutKeyword() {
  if (!at(TokenKind::Identifier) || !context_->function->isProgram()) {
    return false;
  }
  const Lexer::Mark start = lexer_.mark();
  const auto passes = [this](TokenKind kind) {
    const bool matches = at(kind);
    if (matches) {
      lexer_.advance();
    }
    return matches;
  };
  const auto passesParameters = [&] {
    do {
      passes(TokenKind::Ampersand);
    } while (passes(TokenKind::Identifier) && passes(TokenKind::Comma));
    return passes(TokenKind::RightParen);
  };
  lexer_.advance();
  const bool isFunction =
      passes(TokenKind::LeftParen) && passesParameters() && at(TokenKind::LeftBrace);
  lexer_.rewind(start);
  return isFunction;
}

// Identifier `(` FormalParameters `)` `{` FunctionBody `}`
Statement* ScriptEaseParser::parseFunctionWithoutKeyword() {
  const LanguageOptions options = language();
  if (options.requiresFunctionKeyword) {
    fail(token().begin, "a function needs the keyword 'function' or 'cfunction' here");
  }
  auto* declaration = factory_.make<FunctionDeclaration>(token().begin);
  FunctionNode* function = factory_.function(FunctionKind::Ordinary, token().begin);
  if (options.defaultsToCBehavior) {
    makeCFunction(*function);
  }
  const Identifier* name = parseIdentifier();
  function->name = name->name;
  parseParametersAndBody(*function, name);
  declaration->function = function;
  return declaration;
}

// Whether this is `function name.`.
bool ScriptEaseParser::atMemberFunction() {
  const Lexer::Mark start = lexer_.mark();
  lexer_.advance();
  const bool isNamed = at(TokenKind::Identifier);
  if (isNamed) {
    lexer_.advance();
  }
  const bool isMember = isNamed && at(TokenKind::Dot);
  lexer_.rewind(start);
  return isMember;
}

// `function` Identifier ( `.` IdentifierName )+ `(` FormalParameters `)` `{` FunctionBody `}`
// `function a.b() {}` assigns the function to `a.b`.
Statement* ScriptEaseParser::parseMemberFunction() {
  const Offset begin = token().begin;
  FunctionNode* function = parseFunctionKeyword();
  Expression* target = parseIdentifier();
  while (skip(TokenKind::Dot)) {
    if (!isIdentifierName(token().kind)) {
      failExpected("a property name");
    }
    function->name = token().text;
    target = factory_.member(token().begin, target, token().text);
    advance();
  }
  checkTarget(*target, begin);
  parseParametersAndBody(*function, nullptr);
  return factory_.expressionStatement(
      begin,
      factory_.assignment(begin, std::nullopt, target, factory_.functionExpression(function)));
}

void ScriptEaseParser::makeCFunction(FunctionNode& function) {
  if (!options::kCFunctions) {
    fail(function.begin, "this build has no cfunctions (JSE_C_EXTENSIONS=0)");
  }
  function.convention = tokfmt::Convention::C;
}

// Braces hold an array unless they are empty or start with a property.
bool ScriptEaseParser::atArrayInBraces() {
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

// `{` ( AssignmentExpression `,` )* AssignmentExpression? `}`
Expression* ScriptEaseParser::parseArrayInBraces() {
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

// StringLiteral+
// Strings that follow each other are one.
Expression* ScriptEaseParser::parseAdjacentStrings() {
  const Offset begin = token().begin;
  std::string text;
  while (at(TokenKind::String)) {
    checkNotLegacyOctal(token());
    appendText(text, atoms_.text(token().text));
    advance();
  }
  return factory_.literal(begin, Constant::ofString(atoms_.intern(text)));
}

// `var` BindingIdentifier
Expression* ScriptEaseParser::parseVarInExpression() {
  advance();
  Identifier* name = parseBindingName();
  body().expressionVars.push_back(name);
  return name;
}

void ScriptEaseParser::noteMayBeAssigned(const Expression& target) {
  if (!language().defaultsToLocalVars || context_->function->isProgram()) {
    return;
  }
  const Expression* root = &target;
  while (const Expression* object = objectOf(*root)) {
    root = object;
  }
  if (const auto* name = root->tryAs<Identifier>()) {
    body().implicitLocals.push_back(name->name);
  }
}

void ScriptEaseParser::noteCall(const CallExpression& call) {
  const Expression& callee = *call.callee;
  const ExpressionList arguments = call.arguments;
  for (const Expression* argument : arguments) {
    if (argument->is<Identifier>()) {
      noteMayBeAssigned(*argument);
    }
  }
  const auto* name = callee.tryAs<Identifier>();
  if (name != nullptr && name->name == Atom::SetAttributes && !arguments.empty() &&
      arguments[0]->is<Identifier>()) {
    body().namesWithAttributes.push_back(arguments[0]->as<Identifier>().name);
  }
  FunctionNode& function = *context_->function;
  if (!function.isProgram() && function.convention == tokfmt::Convention::Values &&
      writesArgumentList(atoms_, callee)) {
    function.convention = tokfmt::Convention::References;
  }
}

bool ScriptEaseParser::atGoto() {
  if (!atWord(Atom::Goto)) {
    return false;
  }
  const Token next = lexer_.peek();
  return next.kind == TokenKind::Identifier && !next.followsNewline;
}

// `goto` LabelIdentifier `;`
Statement* ScriptEaseParser::parseGoto() {
  auto* jump = factory_.make<JumpStatement>(advance());
  jump->way = JumpKind::Goto;
  body().gotos.push_back({jump, parseIdentifier()});
  expectStatementEnd();
  return jump;
}

// Where a label has no statement of its own, it marks the place.
bool ScriptEaseParser::atEndOfLabels() {
  return at(TokenKind::RightBrace) || at(TokenKind::End) || at(TokenKind::Case) ||
         at(TokenKind::Default) || at(TokenKind::Function) || atFunctionWithoutKeyword();
}

void ScriptEaseParser::resolveGoto(const Goto& pending) {
  const std::string_view name = atoms_.text(pending.label->name);
  const auto [first, last] = body().allLabels.equal_range(pending.label->name);
  if (first == last) {
    fail(pending.label->offset, {"this function has no label '", name, "'"});
  }
  if (std::next(first) != last) {
    fail(pending.label->offset, {"this function has more than one label '", name, "'"});
  }
  LabelledStatement* target = first->second;
  for (const Seal& seal : body().seals) {
    const auto holds = [&](Offset offset) { return offset >= seal.begin && offset < seal.end; };
    const bool enters = holds(target->offset) && !holds(pending.jump->offset);
    const bool leaves = !holds(target->offset) && holds(pending.jump->offset);
    if (enters || (leaves && !seal.mayBeLeft)) {
      fail(pending.jump->offset, {"a goto cannot jump ", enters ? "into " : "out of ", seal.what});
    }
  }
  pending.jump->target = target;
}

}  // namespace jse::compiler
