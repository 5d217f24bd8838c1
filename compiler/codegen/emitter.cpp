// Bytecode generation, by destination-driven code generation: each expression is told which
// register its value should go to, and each condition where to jump, so few Moves and booleans are
// made. Temporaries are virtual registers, as many as are wanted; the register allocator packs
// them.
//
// This file has a function's entry and its scopes; each emitter_*.cpp has one kind of construct.

#include "compiler/codegen/emitter.h"

#include <string>
#include <utility>

namespace jse::compiler {

Emitter::Emitter(const FunctionNode& function, AtomTable& atoms, bool returnsCompletion)
    : function_(function),
      info_(*function.info),
      atoms_(atoms),
      code_(function),
      registerNames_(info_.registerCount) {
  if (returnsCompletion) {
    completion_ = code_.newRegister();
  }
}

IrFunction Emitter::emit() && {
  enterScope(*info_.scope);
  storeParameters();
  createImplicitVariables();
  createHoistedNames();
  execute(function_.body);
  code_.startStatement(function_.isProgram() ? function_.end : function_.end - 1);
  leave(Exit{}, completion_);
  return std::move(code_).finish();
}

void Emitter::storeParameters() {
  for (uint32_t i = 0; i < info_.parameters.size(); ++i) {
    const Reg passed{i + 1};
    if (info_.parameters[i] != nullptr) {
      storeInHome(*info_.parameters[i], receiveArgument(*info_.parameters[i], passed));
    } else if (info_.argumentsMode == ArgumentsMode::Mapped) {
      code_.emit(Opcode::SetScoped, info_.scope->heapNumber, i, passed);
    }
  }
}

void Emitter::createImplicitVariables() {
  if (info_.self != nullptr && info_.self->slot) {
    storeVariable(*info_.self, loadVariable(*info_.self));
  }
  if (const Variable* evalVariables = info_.scope->probedObject) {
    const Reg object = code_.newRegister();
    code_.emit(Opcode::NewObject, object);
    code_.emit(Opcode::SetPrototype, object, evaluateConstant(Constant::null()));
    storeVariable(*evalVariables, object);
  }
  if (info_.argumentsMode == ArgumentsMode::Mapped ||
      info_.argumentsMode == ArgumentsMode::Unmapped) {
    const Reg object = registerFor(homeOf(info_.arguments));
    if (info_.argumentsMode == ArgumentsMode::Mapped) {
      code_.emit(Opcode::NewMappedArguments, object, info_.scope->heapNumber);
    } else {
      code_.emit(Opcode::NewArguments, object);
    }
    storeVariable(*info_.arguments, object);
  }
}

// Globals are left to the runtime, which has them from the file's declarations.
void Emitter::createHoistedNames() {
  for (const HoistedName& hoisted : info_.hoisted) {
    if (hoisted.variable == nullptr && info_.evalVariables == nullptr) {
      continue;
    }
    if (hoisted.function != nullptr) {
      storeHoisted(hoisted.name, hoisted.variable,
                   createClosure(*hoisted.function, homeOf(hoisted.variable)));
    } else if (hoisted.variable == nullptr) {
      declareEvalVariable(hoisted.name);
    }
  }
}

// Writing back what it reads creates a missing variable and leaves an existing one as it is.
void Emitter::declareEvalVariable(Atom name) {
  const Reg value = code_.newRegister();
  code_.emit(Opcode::GetProp, value, loadVariable(*info_.evalVariables),
             code_.newSite({SiteKind::Get, name}));
  storeHoisted(name, nullptr, value);
}

void Emitter::enterScope(const Scope& scope) {
  if (scope.slots.size() > tokfmt::kMaxScopeSize) {
    failLimit(function_.begin, "variables in one function", tokfmt::kMaxScopeSize);
  }
  if (scope.isOnHeap) {
    if (const Scope* parent = ownHeapScope()) {
      code_.emit(Opcode::NewInnerScope, scope.heapNumber, scope.slots.size(), parent->heapNumber);
    } else {
      code_.emit(Opcode::NewScope, scope.heapNumber, scope.slots.size());
    }
  }
  for (const Variable* variable : scope.variables) {
    if (variable->reg) {
      registerNames_[*variable->reg] = NameSet::of(variable->name);
    }
  }
  scope_ = &scope;
  code_.setScope(ownHeapScope());
}

void Emitter::leaveScope() {
  scope_ = scope_->parent;
  code_.setScope(ownHeapScope());
}

void Emitter::enterBlockScope(const BlockDeclarations& block) {
  if (block.scope == nullptr) {
    return;
  }
  enterScope(*block.scope);
  for (const FunctionDeclaration* declaration : block.functions) {
    const Variable* variable = declaration->blockVariable;
    storeVariable(*variable, createClosure(*declaration->function, homeOf(variable)));
  }
}

void Emitter::leaveBlockScope(const BlockDeclarations& block) {
  if (block.scope != nullptr) {
    leaveScope();
  }
}

// The innermost heap scope, if this function made it.
const Scope* Emitter::ownHeapScope() const {
  if (scope_ == nullptr) {
    return nullptr;
  }
  const Scope* scope = scope_->isOnHeap ? scope_ : scope_->heapParent;
  return scope != nullptr && scope->function == &info_ ? scope : nullptr;
}

Reg Emitter::createClosure(const FunctionNode& function, Destination to) {
  const Reg result = registerFor(to);
  const SiteId site = code_.newSite({SiteKind::Function, &function});
  if (const Scope* scope = ownHeapScope()) {
    code_.emit(Opcode::NewInnerClosure, result, site, scope->heapNumber);
  } else {
    code_.emit(Opcode::NewClosure, result, site);
  }
  return result;
}

void Emitter::throwError(tokfmt::ErrorType type,
                         std::initializer_list<std::string_view> messageParts) {
  std::string message;
  for (const std::string_view part : messageParts) {
    message += part;
  }
  code_.emit(Opcode::ThrowError, type, code_.sharedSite(SiteKind::String, atoms_.intern(message)));
}

}  // namespace jse::compiler
