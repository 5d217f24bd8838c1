// The resolver's walk over statements and expressions.

#include "compiler/scopes/resolver.h"

namespace jse::compiler {

void Resolver::visit(StatementList statements) {
  for (Statement* statement : statements) {
    visit(statement);
  }
}

void Resolver::visit(Statement* statement) {
  if (statement == nullptr) {
    return;
  }
  switch (statement->kind) {
    case StatementKind::Empty:
    case StatementKind::Debugger:
    case StatementKind::Jump:
      break;
    case StatementKind::Expression:
      visit(statement->as<ExpressionStatement>().expression);
      break;
    case StatementKind::Var:
      for (const VarStatement::Declarator& declarator : statement->as<VarStatement>().declarators) {
        visit(declarator.assignment);
      }
      break;
    case StatementKind::Function:
      visitFunctionDeclaration(statement->as<FunctionDeclaration>());
      break;
    case StatementKind::Block:
      openBlockScope(statement->as<BlockStatement>().declarations);
      visit(statement->as<BlockStatement>().body);
      closeBlockScope(statement->as<BlockStatement>().declarations);
      break;
    case StatementKind::If:
      for (const IfStatement::Arm& arm : statement->as<IfStatement>().arms) {
        visit(arm.test);
        visit(arm.body);
      }
      visit(statement->as<IfStatement>().otherwise);
      break;
    case StatementKind::Loop:
      visitLoop(statement->as<LoopStatement>());
      break;
    case StatementKind::ForIn:
      visitForIn(statement->as<ForInStatement>());
      break;
    case StatementKind::Switch:
      visitSwitch(statement->as<SwitchStatement>());
      break;
    case StatementKind::Labelled:
      visit(statement->as<LabelledStatement>().body);
      break;
    case StatementKind::Return:
      visit(statement->as<ReturnStatement>().value);
      break;
    case StatementKind::Throw:
      visit(statement->as<ThrowStatement>().value);
      break;
    case StatementKind::Try:
      visitTry(statement->as<TryStatement>());
      break;
    case StatementKind::With:
      visitWith(statement->as<WithStatement>());
      break;
  }
}

void Resolver::visitFunctionDeclaration(FunctionDeclaration& declaration) {
  if (declaration.copiesToVar) {
    resolveCopyToVar(declaration);
  }
  resolveFunction(*declaration.function);
}

void Resolver::visitLoop(LoopStatement& loop) {
  visit(loop.start);
  ++state_.loopDepth;
  visit(loop.test);
  visit(loop.update);
  visit(loop.body);
  --state_.loopDepth;
}

void Resolver::visitForIn(ForInStatement& loop) {
  visit(loop.declaration);
  visit(loop.object);
  ++state_.loopDepth;
  visitTarget(*loop.target, /*isRead=*/false, /*mayBeObject=*/false);
  visit(loop.body);
  --state_.loopDepth;
}

void Resolver::visitSwitch(SwitchStatement& statement) {
  visit(statement.value);
  openBlockScope(statement.declarations);
  for (const SwitchStatement::Case& clause : statement.cases) {
    visit(clause.test);
    visit(clause.body);
  }
  closeBlockScope(statement.declarations);
}

void Resolver::visitTry(TryStatement& statement) {
  visit(statement.body);
  if (statement.handler != nullptr) {
    chain_.open(&info());
    statement.parameter->variable = &initialize(
        chain_.declare(statement.parameter->name, tokfmt::VariableKind::CatchParameter));
    visit(statement.handler);
    closeScope();
  }
  visit(statement.finalizer);
}

void Resolver::visitWith(WithStatement& statement) {
  visit(statement.object);
  chain_.open(&info());
  statement.objectVariable =
      &initialize(chain_.declareProbedObject(tokfmt::VariableKind::WithObject));
  visit(statement.body);
  closeScope();
}

void Resolver::visit(ExpressionList expressions) {
  for (Expression* expression : expressions) {
    visit(expression);
  }
}

// The order of operands does not matter here, so left-deep chains are followed by this loop.
void Resolver::visit(Expression* expression) {
  while (expression != nullptr) {
    expression = visitAllButFirstOperand(*expression);
  }
}

// Returns the operand that is left to visit, if any.
Expression* Resolver::visitAllButFirstOperand(Expression& expression) {
  switch (expression.kind) {
    case ExpressionKind::Literal:
    case ExpressionKind::RegExp:
    case ExpressionKind::This:
      return nullptr;
    case ExpressionKind::Identifier:
      bind(expression.as<Identifier>());
      noteRead(expression.as<Identifier>().variable);
      return nullptr;
    case ExpressionKind::Array:
      visit(expression.as<ArrayLiteral>().elements);
      return nullptr;
    case ExpressionKind::Object:
      for (const Property& property : expression.as<ObjectLiteral>().properties) {
        visit(property.value);
      }
      return nullptr;
    case ExpressionKind::Function:
      resolveFunction(*expression.as<FunctionExpression>().function);
      return nullptr;
    case ExpressionKind::Member:
    case ExpressionKind::Index:
      if (expression.is<IndexExpression>() ||
          expression.as<MemberExpression>().name == Atom::Length) {
        noteLazyUse(*objectOf(expression), /*readsValues=*/expression.is<IndexExpression>());
      }
      return visitReference(expression);
    case ExpressionKind::Call:
      return visitCall(expression.as<CallExpression>());
    case ExpressionKind::New:
      visit(expression.as<NewExpression>().arguments);
      return expression.as<NewExpression>().callee;
    case ExpressionKind::Unary: {
      const auto& unary = expression.as<UnaryExpression>();
      return unary.op == UnaryOperator::Delete ? visitReference(*unary.operand) : unary.operand;
    }
    case ExpressionKind::Update:
      visitTarget(*expression.as<UpdateExpression>().target, /*isRead=*/true,
                  /*mayBeObject=*/false);
      return nullptr;
    case ExpressionKind::Binary:
      visit(expression.as<BinaryExpression>().right);
      return expression.as<BinaryExpression>().left;
    case ExpressionKind::Logical:
      visit(expression.as<LogicalExpression>().operands);
      return nullptr;
    case ExpressionKind::Conditional:
      for (const ConditionalExpression::Arm& arm : expression.as<ConditionalExpression>().arms) {
        visit(arm.test);
        visit(arm.value);
      }
      return expression.as<ConditionalExpression>().otherwise;
    case ExpressionKind::Assignment: {
      const auto& assignment = expression.as<Assignment>();
      const bool isCompound = assignment.op.has_value();
      visitTarget(*assignment.target, isCompound,
                  !isCompound && !yieldsPrimitive(*assignment.value));
      return assignment.value;
    }
    case ExpressionKind::Sequence:
      visit(expression.as<SequenceExpression>().operands);
      return nullptr;
    case ExpressionKind::DialectLiteral:
      return expression.as<DialectLiteral>().content;
  }
  return nullptr;
}

Expression* Resolver::visitCall(CallExpression& call) {
  if (call.mayBeDirectEval) {
    exposeScopesToEval();
  }
  if (isApplyCall(call)) {
    noteLazyUse(*call.arguments[1], /*readsValues=*/true);
  }
  visit(call.arguments);
  return visitReference(*call.callee);
}

// For an operand whose base object matters, and not only its value. Returns what is left to visit.
Expression* Resolver::visitReference(Expression& reference) {
  if (const auto* index = reference.tryAs<IndexExpression>()) {
    visit(index->key);
  }
  Expression* object = objectOf(reference);
  return object != nullptr ? object : &reference;
}

void Resolver::visitTarget(Expression& target, bool isRead, bool mayBeObject) {
  auto* identifier = target.tryAs<Identifier>();
  if (identifier == nullptr) {
    visit(visitReference(target));
    return;
  }
  bind(*identifier);
  if (isRead) {
    noteRead(identifier->variable);
  }
  noteWrite(identifier->variable, mayBeObject);
}

void Resolver::noteLazyUse(Expression& operand, bool readsValues) {
  auto* identifier = operand.tryAs<Identifier>();
  if (identifier == nullptr || identifier->name != Atom::Arguments) {
    return;
  }
  bind(*identifier);
  if (identifier->variable == info().arguments && identifier->probes.empty()) {
    ++state_.lazyArgumentsReads;
    state_.readsArgumentValues |= readsValues;
  }
}

}  // namespace jse::compiler
