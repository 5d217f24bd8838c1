// The parser's statements.

#include <algorithm>
#include <utility>

#include "compiler/syntax/parser.h"

namespace jse::compiler {

// Statement, and StatementListItem if the placement allows a declaration.
Statement* Parser::parseStatement(Placement placement) {
  const Nesting nesting(*this, Nesting::Cost::Small);
  switch (token().kind) {
    case TokenKind::LeftBrace:
      return parseBlock();
    case TokenKind::Semicolon:
      return factory_.make<EmptyStatement>(advance());
    case TokenKind::Var: {
      Statement* statement = parseVar(AllowIn::Yes);
      expectStatementEnd();
      return statement;
    }
    case TokenKind::Debugger: {
      Statement* statement = factory_.make<DebuggerStatement>(advance());
      expectStatementEnd();
      return statement;
    }
    case TokenKind::Function:
      return parseFunctionDeclaration(placement);
    case TokenKind::If:
      return parseIf();
    case TokenKind::While:
      return parseWhile();
    case TokenKind::Do:
      return parseDoWhile();
    case TokenKind::For:
      return parseFor();
    case TokenKind::Switch:
      return parseSwitch();
    case TokenKind::Break:
    case TokenKind::Continue:
      return parseJump();
    case TokenKind::Return:
      return parseReturn();
    case TokenKind::Throw:
      return parseThrow();
    case TokenKind::Try:
      return parseTry();
    case TokenKind::With:
      return parseWith();
    default:
      return parseExpressionOrLabel(placement);
  }
}

// In sloppy code `let` is also an ordinary name.
void Parser::rejectLetDeclaration(Placement placement) {
  if (!atWord(Atom::Let)) {
    return;
  }
  const Token next = lexer_.peek();
  const bool mayBind = next.kind == TokenKind::Identifier || next.kind == TokenKind::LeftBrace;
  const bool endsStatement = placement != Placement::InList && next.followsNewline;
  if (next.kind == TokenKind::LeftBracket || (mayBind && !endsStatement)) {
    failNewerSyntax(token().begin, "'let' declarations");
  }
}

// ExpressionStatement : Expression `;`
// LabelledStatement : LabelIdentifier `:` LabelledItem
Statement* Parser::parseExpressionOrLabel(Placement placement) {
  rejectLetDeclaration(placement);
  const Offset begin = token().begin;
  Expression* expression = parseExpression();
  if (expression->is<Identifier>() && !expression->isParenthesized && skip(TokenKind::Colon)) {
    return parseLabelled(expression->as<Identifier>(), placement);
  }
  endExpressionStatement(*expression);
  return factory_.expressionStatement(begin, expression);
}

void Parser::endExpressionStatement(const Expression& /*expression*/) {
  expectStatementEnd();
}

// LabelledItem : Statement | FunctionDeclaration
Statement* Parser::parseLabelled(const Identifier& name, Placement placement) {
  for (Label& label : context_->labels) {
    if (label.name == name.name) {
      fail(name.offset, {"the label '", atoms_.text(name.name), "' is already in use"});
    }
    if (label.bodyBegin == name.offset) {
      label.bodyBegin = token().begin;
    }
  }
  if (at(TokenKind::Function) && isStrict()) {
    fail(token().begin, "a function cannot have a label in strict mode");
  }
  auto* statement = factory_.make<LabelledStatement>(name.offset);
  if (!needsLabelledItem(*statement, name.name, placement)) {
    statement->body = factory_.make<EmptyStatement>(name.offset);
    return statement;
  }
  context_->labels.push_back({name.name, statement, token().begin, nullptr});
  statement->body =
      parseStatement(placement == Placement::Nested ? placement : Placement::LabelledInList);
  context_->labels.pop_back();
  // Nothing can jump to a function's label, and the declaration belongs to the enclosing list.
  return statement->body->is<FunctionDeclaration>() ? statement->body : statement;
}

// FunctionDeclaration
Statement* Parser::parseFunctionDeclaration(Placement placement) {
  if (placement == Placement::Nested) {
    fail(token().begin, "a function declaration is not allowed here; put it in a block");
  }
  auto* declaration = factory_.make<FunctionDeclaration>(token().begin);
  declaration->function = parseFunction(/*isDeclaration=*/true);
  return declaration;
}

// Block : `{` StatementList? `}`
BlockStatement* Parser::parseBlock() {
  const Offset begin = token().begin;
  expect(TokenKind::LeftBrace, "'{'");
  std::vector<Statement*> body;
  while (!at(TokenKind::RightBrace) && !at(TokenKind::End)) {
    body.push_back(parseStatement(Placement::InList));
  }
  expect(TokenKind::RightBrace, "'}'");
  BlockStatement* block = factory_.block(begin, factory_.list(body));
  if (!block->declarations.functions.empty()) {
    noteSealed(begin, "a block that declares functions", /*mayBeLeft=*/true);
  }
  return block;
}

// `var` VariableDeclaration ( `,` VariableDeclaration )*
VarStatement* Parser::parseVar(AllowIn allowIn) {
  auto* statement = factory_.make<VarStatement>(advance());
  std::vector<VarStatement::Declarator> declarators;
  do {
    Identifier* name = parseBindingName();
    declarators.push_back({name, parseInitializer(name, allowIn)});
  } while (skip(TokenKind::Comma));
  statement->declarators = factory_.list(declarators);
  return statement;
}

// Initializer? : `=` AssignmentExpression
Expression* Parser::parseInitializer(Identifier* name, AllowIn allowIn) {
  return skip(TokenKind::Assign)
             ? factory_.assignment(name->offset, std::nullopt, name, parseAssignment(allowIn))
             : nullptr;
}

// IfStatement : `if` `(` Expression `)` Statement ( `else` Statement )?
Statement* Parser::parseIf() {
  auto* statement = factory_.make<IfStatement>(token().begin);
  std::vector<IfStatement::Arm> arms;
  for (;;) {
    const Offset offset = advance();
    Expression* test = parseParenthesized();
    arms.push_back({offset, test, parseIfBody()});
    if (!skip(TokenKind::Else)) {
      break;
    }
    if (!at(TokenKind::If)) {
      statement->otherwise = parseIfBody();
      break;
    }
  }
  statement->arms = factory_.list(arms);
  return statement;
}

// Statement | FunctionDeclaration (Annex B)
// Sloppy code may put a function here, as if in a block of its own.
Statement* Parser::parseIfBody() {
  if (!at(TokenKind::Function) || isStrict()) {
    return parseStatement(Placement::Nested);
  }
  Statement* declaration = parseStatement(Placement::InList);
  return factory_.block(declaration->offset, factory_.list<Statement*>({declaration}));
}

// WhileStatement : `while` `(` Expression `)` Statement
Statement* Parser::parseWhile() {
  auto* loop = factory_.make<LoopStatement>(advance());
  loop->test = parseParenthesized();
  loop->body = parseLoopBody(*loop);
  return loop;
}

// DoWhileStatement : `do` Statement `while` `(` Expression `)` `;`
Statement* Parser::parseDoWhile() {
  auto* loop = factory_.make<LoopStatement>(advance());
  loop->testsFirst = false;
  loop->body = parseLoopBody(*loop);
  expect(TokenKind::While, "'while'");
  loop->test = parseParenthesized();
  skip(TokenKind::Semicolon);
  return loop;
}

// ForStatement :
//   `for` `(` ( `var` VariableDeclarationList | Expression? ) `;` Expression? `;` Expression? `)`
//   Statement
Statement* Parser::parseFor() {
  const Offset offset = advance();
  if (atWord(Atom::Await)) {
    failNewerSyntax(offset, "'for await' loops");
  }
  expect(TokenKind::LeftParen, "'('");

  const Offset startBegin = token().begin;
  Statement* start = nullptr;
  if (at(TokenKind::Var)) {
    VarStatement* declaration = parseVar(AllowIn::No);
    if (at(TokenKind::In)) {
      return parseForIn(offset, declaration, declaration->declarators.front().name);
    }
    start = declaration;
  } else if (!at(TokenKind::Semicolon)) {
    rejectLetDeclaration(Placement::InList);
    Expression* expression = parseExpression(AllowIn::No);
    if (at(TokenKind::In)) {
      checkTarget(*expression, startBegin);
      return parseForIn(offset, nullptr, expression);
    }
    start = factory_.expressionStatement(startBegin, expression);
  }
  if (atWord(Atom::Of)) {
    failNewerSyntax(token().begin, "for-of loops");
  }

  auto* loop = factory_.make<LoopStatement>(offset);
  loop->start = start;
  expect(TokenKind::Semicolon, "';'");
  loop->test = at(TokenKind::Semicolon) ? nullptr : parseExpression();
  expect(TokenKind::Semicolon, "';'");
  loop->update = at(TokenKind::RightParen) ? nullptr : parseExpression();
  expect(TokenKind::RightParen, "')'");
  loop->body = parseLoopBody(*loop);
  return loop;
}

// ForInOfStatement, from `in`: `in` Expression `)` Statement
Statement* Parser::parseForIn(Offset offset, VarStatement* declaration, Expression* target) {
  if (declaration != nullptr && declaration->declarators.size() > 1) {
    fail(declaration->declarators[1].name->offset, "a for-in loop declares only one variable");
  }
  if (declaration != nullptr && declaration->declarators[0].assignment != nullptr && isStrict()) {
    fail(target->offset, "a for-in variable cannot have an initialiser in strict mode");
  }
  auto* loop = factory_.make<ForInStatement>(offset);
  loop->declaration = declaration;
  loop->target = target;
  advance();
  loop->object = parseExpression();
  expect(TokenKind::RightParen, "')'");
  loop->body = parseLoopBody(*loop);
  noteSealed(offset, "a for-in loop", /*mayBeLeft=*/true);
  return loop;
}

// The Statement of an IterationStatement.
Statement* Parser::parseLoopBody(const Statement& loop) {
  for (Label& label : context_->labels) {
    if (label.bodyBegin == loop.offset) {
      label.loop = &loop;
    }
  }
  const Statement* outerBreak = std::exchange(context_->breakTarget, &loop);
  const Statement* outerContinue = std::exchange(context_->continueTarget, &loop);
  Statement* body = parseStatement(Placement::Nested);
  context_->breakTarget = outerBreak;
  context_->continueTarget = outerContinue;
  return body;
}

// SwitchStatement : `switch` `(` Expression `)` `{` ( CaseClause | DefaultClause )* `}`
Statement* Parser::parseSwitch() {
  const Nesting nesting(*this, Nesting::Cost::Small);
  auto* statement = factory_.make<SwitchStatement>(advance());
  statement->value = parseParenthesized();
  expect(TokenKind::LeftBrace, "'{'");

  const Statement* outerBreak = std::exchange(context_->breakTarget, statement);
  std::vector<SwitchStatement::Case> cases;
  bool hasDefault = false;
  while (!skip(TokenKind::RightBrace)) {
    Expression* test = nullptr;
    if (at(TokenKind::Default)) {
      if (std::exchange(hasDefault, true)) {
        fail(token().begin, "a switch can have only one 'default'");
      }
      advance();
    } else {
      expect(TokenKind::Case, "'case', 'default' or '}'");
      test = parseExpression();
    }
    expect(TokenKind::Colon, "':'");
    cases.push_back({test, parseCaseBody()});
  }
  context_->breakTarget = outerBreak;

  factory_.setCases(*statement, cases);
  if (!statement->declarations.functions.empty()) {
    noteSealed(statement->offset, "a switch that declares functions", /*mayBeLeft=*/true);
  }
  return statement;
}

// The StatementList? of a CaseClause or a DefaultClause.
StatementList Parser::parseCaseBody() {
  std::vector<Statement*> body;
  while (!at(TokenKind::Case) && !at(TokenKind::Default) && !at(TokenKind::RightBrace) &&
         !at(TokenKind::End)) {
    body.push_back(parseStatement(Placement::InList));
  }
  return factory_.list(body);
}

// BreakStatement, ContinueStatement : ( `break` | `continue` ) LabelIdentifier? `;`
Statement* Parser::parseJump() {
  const bool isContinue = at(TokenKind::Continue);
  auto* jump = factory_.make<JumpStatement>(advance());
  jump->way = isContinue ? JumpKind::Continue : JumpKind::Break;
  if (atStatementEnd()) {
    jump->target = isContinue ? context_->continueTarget : context_->breakTarget;
    if (jump->target == nullptr) {
      fail(jump->offset, isContinue ? "'continue' must be inside a loop"
                                    : "'break' must be inside a loop or a switch");
    }
  } else {
    jump->target = parseJumpLabel(isContinue);
  }
  expectStatementEnd();
  return jump;
}

// LabelIdentifier
const Statement* Parser::parseJumpLabel(bool isContinue) {
  const Identifier* name = parseIdentifier();
  const auto label = std::ranges::find(context_->labels, name->name, &Label::name);
  if (label == context_->labels.end()) {
    fail(name->offset, {"no enclosing statement has the label '", atoms_.text(name->name), "'"});
  }
  if (isContinue && label->loop == nullptr) {
    fail(name->offset, {"cannot continue '", atoms_.text(name->name), "', which is not a loop"});
  }
  return isContinue ? label->loop : label->statement;
}

// ReturnStatement : `return` Expression? `;`
Statement* Parser::parseReturn() {
  if (!mayReturn()) {
    fail(token().begin, "'return' must be inside a function");
  }
  auto* statement = factory_.make<ReturnStatement>(advance());
  if (!atStatementEnd()) {
    statement->value = parseExpression();
  }
  expectStatementEnd();
  return statement;
}

// ThrowStatement : `throw` Expression `;`
Statement* Parser::parseThrow() {
  auto* statement = factory_.make<ThrowStatement>(advance());
  if (token().followsNewline) {
    fail(statement->offset, "the value of 'throw' must start on the same line");
  }
  statement->value = parseExpression();
  expectStatementEnd();
  return statement;
}

// TryStatement : `try` Block ( `catch` `(` CatchParameter `)` Block )? ( `finally` Block )?
Statement* Parser::parseTry() {
  const Nesting nesting(*this, Nesting::Cost::Medium);
  auto* statement = factory_.make<TryStatement>(advance());
  statement->body = parseBlock();
  if (skip(TokenKind::Catch)) {
    if (at(TokenKind::LeftBrace)) {
      failNewerSyntax(token().begin, "optional catch bindings");
    }
    expect(TokenKind::LeftParen, "'('");
    statement->parameter = parseBindingName();
    expect(TokenKind::RightParen, "')'");
    statement->handler = parseBlock();
    noteSealed(statement->handler->offset, "a catch block", /*mayBeLeft=*/true);
  }
  if (skip(TokenKind::Finally)) {
    statement->finalizer = parseBlock();
    noteSealed(statement->finalizer->offset, "a finally block", /*mayBeLeft=*/true);
  } else if (statement->handler == nullptr) {
    failExpected("'catch' or 'finally'");
  }
  return statement;
}

// WithStatement : `with` `(` Expression `)` Statement
Statement* Parser::parseWith() {
  if (isStrict()) {
    fail(token().begin, "'with' is not allowed in strict mode");
  }
  auto* statement = factory_.make<WithStatement>(advance());
  statement->object = parseParenthesized();
  statement->body = parseStatement(Placement::Nested);
  noteSealed(statement->offset, "a with statement", /*mayBeLeft=*/false);
  return statement;
}

// `(` Expression `)`
Expression* Parser::parseParenthesized() {
  expect(TokenKind::LeftParen, "'('");
  Expression* expression = parseExpression();
  expect(TokenKind::RightParen, "')'");
  return expression;
}

}  // namespace jse::compiler
