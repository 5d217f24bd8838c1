// The emitter's variables and names. The runtime has no lookup by name, so a name that `with` or
// eval may bind is looked for in their objects by ordinary instructions.

#include "compiler/codegen/emitter.h"

namespace jse::compiler {

Reg Emitter::loadVariable(const Variable& variable, Destination to) {
  return variable.kind == tokfmt::VariableKind::Reference
             ? operate(tokfmt::Operation::Read, {loadFromHome(variable)}, to)
             : loadFromHome(variable, to);
}

void Emitter::storeVariable(const Variable& variable, Reg value) {
  if (variable.kind == tokfmt::VariableKind::Reference) {
    operate(tokfmt::Operation::Write, {loadFromHome(variable), value});
  } else {
    storeInHome(variable, value);
  }
}

Reg Emitter::loadFromHome(const Variable& variable, Destination to) {
  if (const Destination home = homeOf(&variable)) {
    return deliver(*home, to);
  }
  const Reg result = registerFor(to);
  if (&variable == info_.self) {
    code_.emit(Opcode::LoadCallee, result);
  } else if (variable.scope->function == &info_) {
    code_.emit(Opcode::GetScoped, result, variable.scope->heapNumber, *variable.slot);
  } else {
    code_.emit(variable.isWrittenAtMostOnce() ? Opcode::GetOuterFixed : Opcode::GetOuter, result,
               depthOf(*variable.scope), *variable.slot);
  }
  return result;
}

void Emitter::storeInHome(const Variable& variable, Reg value) {
  if (variable.scope->function != &info_) {
    code_.emit(Opcode::SetOuter, depthOf(*variable.scope), *variable.slot, value);
    return;
  }
  if (variable.reg) {
    code_.move(*variable.reg, value);
  }
  if (variable.slot) {
    code_.emit(Opcode::SetScoped, variable.scope->heapNumber, *variable.slot, value);
  }
}

// Assigns a `var` itself, whatever hides it here.
void Emitter::storeHoisted(Atom name, const Variable* variable, Reg value) {
  if (variable != nullptr) {
    storeVariable(*variable, value);
  } else if (info_.evalVariables != nullptr) {
    code_.emit(Opcode::SetProp, loadVariable(*info_.evalVariables),
               code_.newSite({SiteKind::Set, name}), value);
  } else {
    code_.emit(Opcode::SetGlobal, code_.sharedSite(SiteKind::SetGlobal, name), value);
  }
}

// The register that holds the variable in this function, if one does.
Emitter::Destination Emitter::homeOf(const Variable* variable) const {
  return variable != nullptr && variable->scope->function == &info_ ? variable->reg : std::nullopt;
}

uint32_t Emitter::depthOf(const Scope& scope) const {
  const uint32_t depth = info_.scope->heapParent->heapDepth - scope.heapDepth;
  if (depth > tokfmt::kMaxDepth) {
    failLimit(function_.begin, "scopes between this function and a variable that it uses",
              tokfmt::kMaxDepth);
  }
  return depth;
}

// The first of the name's probes that has it, or undefined. `receiver` gets the `this` of a call.
Reg Emitter::findHolder(const Identifier& name, std::optional<Reg> receiver) {
  const Reg holder = code_.newRegister();
  const Reg key = evaluateConstant(Constant::ofString(name.name));
  const Label end = code_.newLabel();
  for (const Variable* object : name.probes) {
    const Reg isThere = code_.newRegister();
    loadVariable(*object, holder);
    if (receiver && object->kind == tokfmt::VariableKind::WithObject) {
      code_.move(*receiver, holder);
    } else if (receiver) {
      code_.emit(Opcode::LoadUndefined, *receiver);
    }
    code_.at(name.offset).emit(Opcode::In, isThere, key, holder);
    code_.emit(Opcode::JumpIfTruthy, isThere, end);
  }
  code_.emit(Opcode::LoadUndefined, holder);
  if (receiver) {
    code_.emit(Opcode::LoadUndefined, *receiver);
  }
  code_.bind(end);
  return holder;
}

Reg Emitter::evaluateName(const Identifier& name, Destination to, Opcode getGlobal) {
  if (const std::optional<Constant> constant = constantOf(name)) {
    return evaluateConstant(*constant, to);
  }
  return loadName(name, name.probes.empty() ? Reg{} : findHolder(name), to, getGlobal);
}

// In these, `holder` is unused if the name has no probes.
Reg Emitter::loadName(const Identifier& name, Reg holder, Destination to, Opcode getGlobal) {
  code_.at(name.offset);
  if (name.probes.empty()) {
    return loadStaticName(name, to, getGlobal);
  }
  const Reg result = registerFor(to);
  const Label notHeld = code_.newLabel();
  const Label end = code_.newLabel();
  code_.emit(Opcode::JumpIfUndefined, holder, notHeld);
  code_.emit(Opcode::GetProp, result, holder, code_.newSite({SiteKind::Get, name.name}));
  code_.jump(end);
  code_.bind(notHeld);
  loadStaticName(name, result, getGlobal);
  code_.bind(end);
  return result;
}

Reg Emitter::loadStaticName(const Identifier& name, Destination to, Opcode getGlobal) {
  if (name.variable != nullptr) {
    return loadVariable(*name.variable, to);
  }
  if (name.operation) {
    return operate(*name.operation, {}, to);
  }
  const Reg result = registerFor(to);
  code_.emit(getGlobal, result, code_.sharedSite(SiteKind::GetGlobal, name.name));
  return result;
}

void Emitter::storeName(const Identifier& name, Reg holder, Reg value) {
  if (name.probes.empty()) {
    storeStaticName(name, value);
    return;
  }
  const Label notHeld = code_.newLabel();
  const Label end = code_.newLabel();
  code_.emit(Opcode::JumpIfUndefined, holder, notHeld);
  if (function_.isStrict) {
    checkStillHeld(name, holder);
  }
  code_.emit(Opcode::SetProp, holder, code_.newSite({SiteKind::Set, name.name}), value);
  code_.jump(end);
  code_.bind(notHeld);
  storeStaticName(name, value);
  code_.bind(end);
}

void Emitter::storeStaticName(const Identifier& name, Reg value) {
  if (name.variable == nullptr) {
    code_.emit(Opcode::SetGlobal, code_.sharedSite(SiteKind::SetGlobal, name.name), value);
  } else if (!name.variable->isReadOnly()) {
    storeVariable(*name.variable, value);
  } else if (function_.isStrict) {
    throwError(tokfmt::ErrorType::Type,
               {"cannot assign to '", atoms_.text(name.name), "', the function's own name"});
  }
}

// Strict code must not bring back a binding that was deleted after the name was resolved.
void Emitter::checkStillHeld(const Identifier& name, Reg holder) {
  const Reg isThere = code_.newRegister();
  const Label held = code_.newLabel();
  code_.emit(Opcode::In, isThere, evaluateConstant(Constant::ofString(name.name)), holder);
  code_.emit(Opcode::JumpIfTruthy, isThere, held);
  throwError(tokfmt::ErrorType::Reference, {atoms_.text(name.name), " is not defined"});
  code_.bind(held);
}

Reg Emitter::deleteName(const Identifier& name, Destination to) {
  const Reg result = registerFor(to);
  const Label end = code_.newLabel();
  if (!name.probes.empty()) {
    const Label notHeld = code_.newLabel();
    const Reg holder = findHolder(name);
    code_.emit(Opcode::JumpIfUndefined, holder, notHeld);
    code_.emit(Opcode::Delete, result, holder, evaluateConstant(Constant::ofString(name.name)));
    code_.jump(end);
    code_.bind(notHeld);
  }
  if (name.variable != nullptr) {
    code_.emit(Opcode::LoadFalse, result);
  } else {
    code_.emit(Opcode::DeleteGlobal, result, code_.sharedSite(SiteKind::String, name.name));
  }
  code_.bind(end);
  return result;
}

}  // namespace jse::compiler
