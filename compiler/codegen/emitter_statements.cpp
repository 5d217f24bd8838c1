// The emitter's plain statements and loops.

#include "compiler/codegen/emitter.h"

namespace jse::compiler {
namespace {

bool isLeaf(const Expression& expression) {
  const auto* member = expression.tryAs<MemberExpression>();
  const Expression& base = member != nullptr ? *member->object : expression;
  return base.is<Identifier>() || base.is<Literal>() || base.is<ThisExpression>();
}

// Whether a second copy of a loop's test costs little more than the jump that it saves.
bool isWorthRepeating(const Expression& test) {
  const auto* binary = test.tryAs<BinaryExpression>();
  return binary != nullptr ? isLeaf(*binary->left) && isLeaf(*binary->right) : isLeaf(test);
}

}  // namespace

void Emitter::execute(StatementList statements) {
  for (const Statement* statement : statements) {
    execute(*statement);
  }
}

void Emitter::execute(const Statement& statement) {
  code_.startStatement(statement.offset);
  switch (statement.kind) {
    case StatementKind::Empty:
      break;
    case StatementKind::Debugger:
      code_.emit(Opcode::Debugger);
      break;
    case StatementKind::Expression:
      executeExpression(*statement.as<ExpressionStatement>().expression);
      break;
    case StatementKind::Var:
      executeVar(statement.as<VarStatement>());
      break;
    case StatementKind::Function:
      executeFunctionDeclaration(statement.as<FunctionDeclaration>());
      break;
    case StatementKind::Block:
      enterBlockScope(statement.as<BlockStatement>().declarations);
      execute(statement.as<BlockStatement>().body);
      leaveBlockScope(statement.as<BlockStatement>().declarations);
      break;
    case StatementKind::If:
      executeIf(statement.as<IfStatement>());
      break;
    case StatementKind::Loop:
      executeLoop(statement.as<LoopStatement>());
      break;
    case StatementKind::ForIn:
      executeForIn(statement.as<ForInStatement>());
      break;
    case StatementKind::Switch:
      executeSwitch(statement.as<SwitchStatement>());
      break;
    case StatementKind::Labelled:
      executeLabelled(statement.as<LabelledStatement>());
      break;
    case StatementKind::Jump:
      leave({statement.as<JumpStatement>().target, statement.as<JumpStatement>().way}, {});
      break;
    case StatementKind::Return:
      executeReturn(statement.as<ReturnStatement>());
      break;
    case StatementKind::Throw: {
      const Reg value = evaluate(*statement.as<ThrowStatement>().value);
      code_.at(statement.offset).emit(Opcode::Throw, value);
      break;
    }
    case StatementKind::Try:
      resetCompletion();
      if (statement.as<TryStatement>().finalizer != nullptr) {
        executeTryFinally(statement.as<TryStatement>());
      } else {
        executeTryCatch(statement.as<TryStatement>());
      }
      break;
    case StatementKind::With:
      executeWith(statement.as<WithStatement>());
      break;
  }
}

// A compound statement whose parts give no value completes with undefined.
void Emitter::resetCompletion() {
  if (completion_) {
    code_.emit(Opcode::LoadUndefined, *completion_);
  }
}

void Emitter::executeExpression(const Expression& expression) {
  if (completion_) {
    code_.move(*completion_, evaluate(expression));
  } else {
    discard(expression);
  }
}

void Emitter::executeVar(const VarStatement& statement) {
  for (const VarStatement::Declarator& declarator : statement.declarators) {
    if (declarator.assignment != nullptr) {
      discard(*declarator.assignment);
    }
  }
}

void Emitter::executeFunctionDeclaration(const FunctionDeclaration& declaration) {
  if (declaration.copiesToVar) {
    storeHoisted(declaration.function->name, declaration.varVariable,
                 loadVariable(*declaration.blockVariable));
  }
}

void Emitter::executeIf(const IfStatement& statement) {
  resetCompletion();
  const Label end = code_.newLabel();
  for (const IfStatement::Arm& arm : statement.arms) {
    const Label next = code_.newLabel();
    code_.startStatement(arm.offset);
    branch(*arm.test, false, next);
    execute(*arm.body);
    if (&arm != &statement.arms.back() || statement.otherwise != nullptr) {
      code_.jump(end);
    }
    code_.bind(next);
  }
  if (statement.otherwise != nullptr) {
    execute(*statement.otherwise);
  }
  code_.bind(end);
}

// The test is at the bottom, so that an iteration takes one jump.
void Emitter::executeLoop(const LoopStatement& loop) {
  const Label body = code_.newLabel();
  const Label next = code_.newLabel();
  const Label test = code_.newLabel();
  const Label end = code_.newLabel();

  if (loop.start != nullptr) {
    execute(*loop.start);
  }
  resetCompletion();
  if (loop.testsFirst && loop.test != nullptr) {
    if (isWorthRepeating(*loop.test)) {
      branch(*loop.test, false, end);
    } else {
      code_.jump(test);
    }
  }

  code_.enterLoop();
  code_.bind(body);
  enclosures_.push_back({&loop, end, next});
  execute(*loop.body);
  enclosures_.pop_back();
  code_.bind(next);
  if (loop.update != nullptr) {
    code_.startStatement(loop.update->offset);
    discard(*loop.update);
  }
  code_.bind(test);
  if (loop.test != nullptr) {
    code_.startStatement(loop.test->offset);
    branch(*loop.test, true, body);
  } else {
    code_.jump(body);
  }
  code_.leaveLoop();
  code_.bind(end);
}

void Emitter::executeForIn(const ForInStatement& loop) {
  const Label body = code_.newLabel();
  const Label next = code_.newLabel();
  const Label end = code_.newLabel();
  const Reg iterator = code_.newRegister();
  const Reg key = code_.newRegister();

  resetCompletion();
  if (loop.declaration != nullptr) {
    executeVar(*loop.declaration);
  }
  code_.emit(Opcode::ForInStart, iterator, evaluate(*loop.object));
  code_.jump(next);

  code_.enterLoop();
  code_.bind(body);
  const Reference target = evaluateReference(*loop.target, {});
  code_.at(loop.target->offset);
  store(target, key);
  enclosures_.push_back({&loop, end, next});
  execute(*loop.body);
  enclosures_.pop_back();
  code_.bind(next);
  code_.startStatement(loop.target->offset);
  code_.emit(Opcode::ForInNext, key, iterator, body);
  code_.leaveLoop();
  code_.bind(end);
}

void Emitter::executeLabelled(const LabelledStatement& statement) {
  const Label end = code_.newLabel();
  enclosures_.push_back({&statement, end});
  execute(*statement.body);
  enclosures_.pop_back();
  code_.bind(end);
}

void Emitter::executeWith(const WithStatement& statement) {
  resetCompletion();
  const Variable& variable = *statement.objectVariable;
  const Reg value = evaluate(*statement.object);
  const Reg object = registerFor(homeOf(&variable));
  code_.at(statement.offset).emit(Opcode::ToObject, object, value);
  enterScope(*variable.scope);
  storeVariable(variable, object);
  execute(*statement.body);
  leaveScope();
}

}  // namespace jse::compiler
