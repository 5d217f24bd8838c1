// The emitter's `break`, `continue`, `goto`, `return` and `try`.

#include <algorithm>
#include <ranges>

#include "compiler/codegen/emitter.h"

namespace jse::compiler {
namespace {

// The values of Finalizer::action.
constexpr int32_t kGoOn = 0;
constexpr int32_t kRethrow = 1;
constexpr int32_t kFirstExit = 2;

// Whether a jump from inside what a `finally` protects ends there too.
bool staysWithin(JumpKind way, const Statement* target, const TryStatement& statement) {
  return way == JumpKind::Goto && target->offset > statement.offset &&
         target->offset < statement.finalizer->offset;
}

}  // namespace

void Emitter::executeReturn(const ReturnStatement& statement) {
  std::optional<Reg> value;
  if (statement.value != nullptr) {
    const std::optional<Constant> constant = constantOf(*statement.value);
    if (!constant || constant->kind != Constant::Kind::Undefined) {
      value = evaluateResult(*statement.value);
    }
  }
  leave(Exit{}, value);
}

void Emitter::leave(Exit exit, std::optional<Reg> value) {
  for (const Enclosure& enclosure : std::views::reverse(enclosures_)) {
    if (enclosure.finalizer != nullptr &&
        !staysWithin(exit.way, exit.target, *enclosure.finalizer->statement)) {
      enterFinalizer(*enclosure.finalizer, exit, value);
      return;
    }
    if (exit.way != JumpKind::Goto && enclosure.statement == exit.target) {
      code_.jump(exit.way == JumpKind::Continue ? enclosure.continueLabel : enclosure.breakLabel);
      return;
    }
  }
  if (exit.way == JumpKind::Goto) {
    code_.jump(gotoLabelOf(*exit.target));
  } else if (value) {
    code_.emit(Opcode::Return, *value);
  } else {
    code_.emit(Opcode::ReturnUndefined);
  }
}

Label Emitter::gotoLabelOf(const Statement& labelled) {
  const auto [entry, isNew] = gotoLabels_.try_emplace(&labelled);
  if (isNew) {
    entry->second = code_.newLabel();
  }
  return entry->second;
}

void Emitter::enterFinalizer(Finalizer& finalizer, Exit exit, std::optional<Reg> value) {
  auto known = std::ranges::find(finalizer.exits, exit);
  if (known == finalizer.exits.end()) {
    known = finalizer.exits.insert(known, exit);
  }
  const auto action = kFirstExit + static_cast<int32_t>(known - finalizer.exits.begin());
  if (value) {
    code_.move(finalizer.value, *value);
  } else {
    code_.emit(Opcode::LoadUndefined, finalizer.value);
  }
  code_.loadConstant(finalizer.action, Constant::ofNumber(action));
  code_.jump(finalizer.entry);
}

void Emitter::executeTryCatch(const TryStatement& statement) {
  if (statement.handler == nullptr) {
    execute(*statement.body);
    return;
  }
  const std::optional<Label> outerHandler = code_.handler();
  const Label handler = code_.newLabel();
  const Label end = code_.newLabel();
  code_.setHandler(handler);
  execute(*statement.body);
  code_.setHandler(outerHandler);
  code_.jump(end);

  const Variable& parameter = *statement.parameter->variable;
  const Reg exception = registerFor(homeOf(&parameter));
  code_.bindHandler(handler, exception);
  enterScope(*parameter.scope);
  storeVariable(parameter, exception);
  resetCompletion();
  execute(*statement.handler);
  leaveScope();
  code_.bind(end);
}

void Emitter::executeTryFinally(const TryStatement& statement) {
  const std::optional<Label> outerHandler = code_.handler();
  const Label handler = code_.newLabel();
  Finalizer finalizer{code_.newLabel(), code_.newRegister(), code_.newRegister(), {}, &statement};

  code_.setHandler(handler);
  enclosures_.push_back({.finalizer = &finalizer});
  executeTryCatch(statement);
  enclosures_.pop_back();
  code_.setHandler(outerHandler);
  // Unless every way in writes it, the value seems to be live from the start of the function.
  code_.emit(Opcode::LoadUndefined, finalizer.value);
  code_.loadConstant(finalizer.action, Constant::ofNumber(kGoOn));
  code_.jump(finalizer.entry);

  code_.bindHandler(handler, finalizer.value);
  code_.loadConstant(finalizer.action, Constant::ofNumber(kRethrow));
  code_.bind(finalizer.entry);
  executeFinalizer(*statement.finalizer);
  resumeAfter(finalizer);
}

// Its completion value counts only if it leaves by a jump.
void Emitter::executeFinalizer(const BlockStatement& block) {
  if (!completion_) {
    execute(block);
    return;
  }
  const Reg saved = code_.newRegister();
  code_.move(saved, *completion_);
  resetCompletion();
  execute(block);
  code_.move(*completion_, saved);
}

void Emitter::resumeAfter(const Finalizer& finalizer) {
  const Label end = code_.newLabel();
  code_.emit(Opcode::JumpIfStrictEqImm, finalizer.action, kGoOn, end);
  int32_t action = kFirstExit;
  for (const Exit& exit : finalizer.exits) {
    const Label next = code_.newLabel();
    code_.emit(Opcode::JumpIfNotStrictEqImm, finalizer.action, action++, next);
    leave(exit, finalizer.value);
    code_.bind(next);
  }
  code_.emit(Opcode::Throw, finalizer.value);
  code_.bind(end);
}

}  // namespace jse::compiler
