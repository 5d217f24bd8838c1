// The syntax that only ScriptEase has.

#include <algorithm>
#include <string>

#include "compiler/parser.h"
#include "compiler/text.h"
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

LanguageOptions Parser::language() const {
  return isScriptEase() ? source_->languageAt(token().begin) : LanguageOptions();
}

// Whether this is `name(a, &b) {`.
bool Parser::atFunctionWithoutKeyword() {
  if (!isScriptEase() || !at(TokenKind::Identifier) || !context_->function->isProgram()) {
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

Statement* Parser::parseFunctionWithoutKeyword() {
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
bool Parser::atMemberFunction() {
  if (!isScriptEase()) {
    return false;
  }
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

// `function a.b() {}` assigns the function to `a.b`.
Statement* Parser::parseMemberFunction() {
  const Offset begin = token().begin;
  FunctionNode* function = factory_.function(FunctionKind::Ordinary, begin);
  if (token().text == Atom::CFunction) {
    makeCFunction(*function);
  }
  advance();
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

void Parser::makeCFunction(FunctionNode& function) {
  if (!options::kCFunctions) {
    fail(function.begin, "this build has no cfunctions (JSE_C_EXTENSIONS=0)");
  }
  function.convention = tokfmt::Convention::C;
}

// Strings that follow each other are one.
Expression* Parser::parseAdjacentStrings() {
  const Offset begin = token().begin;
  std::string text;
  while (at(TokenKind::String)) {
    checkNotLegacyOctal(token());
    appendText(text, atoms_.text(token().text));
    advance();
  }
  return factory_.literal(begin, Constant::ofString(atoms_.intern(text)));
}

Expression* Parser::parseVarInExpression() {
  advance();
  Identifier* name = parseBindingName();
  context_->expressionVars.push_back(name);
  return name;
}

// Given `var a`, parses the rest of `var a[0] = 1` or `var a.b = 1`.
Expression* Parser::parseMemberInitializer(Identifier* name, AllowIn allowIn) {
  Expression* target = parseSuffixes(name, /*allowsCalls=*/false);
  return at(TokenKind::Assign) ? parseAssignedValue(target, name->offset, allowIn) : nullptr;
}

void Parser::noteMayBeAssigned(const Expression& target) {
  if (isCmm()) {
    cmmNames_.noteAssignment(*context_->function, target);
  }
  if (!language().defaultsToLocalVars || context_->function->isProgram()) {
    return;
  }
  const Expression* root = &target;
  while (const Expression* object = objectOf(*root)) {
    root = object;
  }
  if (const auto* name = root->tryAs<Identifier>()) {
    context_->implicitLocals.push_back(name->name);
  }
}

void Parser::noteCall(const Expression& callee, ExpressionList arguments) {
  for (const Expression* argument : arguments) {
    if (argument->is<Identifier>()) {
      noteMayBeAssigned(*argument);
    }
  }
  const auto* name = callee.tryAs<Identifier>();
  if (isScriptEase() && name != nullptr && name->name == Atom::SetAttributes &&
      !arguments.empty() && arguments[0]->is<Identifier>()) {
    context_->namesWithAttributes.push_back(arguments[0]->as<Identifier>().name);
  }
  FunctionNode& function = *context_->function;
  if (isScriptEase() && !function.isProgram() &&
      function.convention == tokfmt::Convention::Values && writesArgumentList(atoms_, callee)) {
    function.convention = tokfmt::Convention::References;
  }
}

bool Parser::atGoto() {
  if (!isScriptEase() || !atWord(Atom::Goto)) {
    return false;
  }
  const Token next = lexer_.peek();
  return next.kind == TokenKind::Identifier && !next.followsNewline;
}

Statement* Parser::parseGoto() {
  auto* jump = factory_.make<JumpStatement>(advance());
  jump->way = JumpKind::Goto;
  context_->gotos.push_back({jump, parseIdentifier()});
  expectStatementEnd();
  return jump;
}

// Where a label has no statement of its own, it marks the place.
bool Parser::atEndOfLabels() {
  return isScriptEase() &&
         (at(TokenKind::RightBrace) || at(TokenKind::End) || at(TokenKind::Case) ||
          at(TokenKind::Default) || at(TokenKind::Function) || atFunctionWithoutKeyword());
}

// For the text from `begin` up to here, which needs its own entry code.
void Parser::seal(Offset begin, std::string_view what, bool mayBeLeft) {
  if (isScriptEase()) {
    context_->seals.push_back({begin, previousEnd_, what, mayBeLeft});
  }
}

void Parser::resolveGoto(const Goto& pending) {
  const std::string_view name = atoms_.text(pending.label->name);
  const auto [first, last] = context_->allLabels.equal_range(pending.label->name);
  if (first == last) {
    fail(pending.label->offset, {"this function has no label '", name, "'"});
  }
  if (std::next(first) != last) {
    fail(pending.label->offset, {"this function has more than one label '", name, "'"});
  }
  LabelledStatement* target = first->second;
  for (const Seal& seal : context_->seals) {
    const auto holds = [&](Offset offset) { return offset >= seal.begin && offset < seal.end; };
    const bool enters = holds(target->offset) && !holds(pending.jump->offset);
    const bool leaves = !holds(target->offset) && holds(pending.jump->offset);
    if (enters || (leaves && !seal.mayBeLeft)) {
      fail(pending.jump->offset, {"a goto cannot jump ", enters ? "into " : "out of ", seal.what});
    }
  }
  pending.jump->target = target;
}

void Parser::finishScriptEaseBody(FunctionNode& function) {
  for (const Goto& pending : context_->gotos) {
    resolveGoto(pending);
  }
  function.isScriptEase = true;
  function.expressionVars = factory_.list(context_->expressionVars);
  function.implicitLocals = factory_.list(context_->implicitLocals);
  function.namesWithAttributes = factory_.list(context_->namesWithAttributes);
}

}  // namespace jse::compiler
