#include "compiler/dialects/scriptease/resolver.h"

#include <algorithm>

namespace jse::compiler {

using tokfmt::VariableKind;

void ScriptEaseResolver::declareDialectVariables() {
  const FunctionNode& function = *state_.node;
  if (function.isProgram()) {
    readsCallersArguments_ = function.readsCallersArguments;
    declaresGlobalName_ = std::ranges::count(info().hoisted, Atom::Global, &HoistedName::name) != 0;
  }
  info().keepsArguments = readsCallersArguments_ && !function.isProgram();
  for (const Identifier* parameter : function.parameters) {
    if (parameter->isByReference || function.convention == tokfmt::Convention::C) {
      Variable& variable = *chain_.findLocal(parameter->name);
      variable.kind = VariableKind::Reference;
      variable.alias = Alias::Argument;
    }
  }
  for (const Atom name : function.implicitLocals) {
    if (chain_.find(name) == nullptr && !isConstantGlobal(name) && !operationNamed(name)) {
      chain_.declare(name, VariableKind::Reference).alias = Alias::GlobalIfAny;
    }
  }
  // Only a reference has room for attributes.
  for (const Atom name : function.namesWithAttributes) {
    Variable* variable = chain_.findLocal(name);
    if (variable != nullptr && variable->kind == VariableKind::Variable &&
        variable != info().arguments) {
      variable->kind = VariableKind::Reference;
    }
  }
}

std::optional<tokfmt::Operation> ScriptEaseResolver::operationNamed(Atom name) const {
  if (name == Atom::Global && !declaresGlobalName_) {
    return tokfmt::Operation::GlobalObject;
  }
  if (name == Atom::DynDefault || name == Atom::OperatorDefaultBehavior) {
    return tokfmt::Operation::DefaultBehavior;
  }
  return std::nullopt;
}

}  // namespace jse::compiler
