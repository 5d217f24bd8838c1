// What the resolver does only for ScriptEase.

#include <algorithm>

#include "compiler/resolver.h"

namespace jse::compiler {

using tokfmt::VariableKind;

void Resolver::declareScriptEaseVariables() {
  const FunctionNode& function = *state_.node;
  info().keepsArguments = readsCallersArguments_ && !function.isProgram();
  if (function.isProgram()) {
    declaresGlobalName_ = std::ranges::count(info().hoisted, Atom::Global, &HoistedName::name) != 0;
  }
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

std::optional<tokfmt::Operation> Resolver::operationNamed(Atom name) const {
  if (name == Atom::Global && !declaresGlobalName_) {
    return tokfmt::Operation::GlobalObject;
  }
  if (name == Atom::DynDefault || name == Atom::OperatorDefaultBehavior) {
    return tokfmt::Operation::DefaultBehavior;
  }
  return std::nullopt;
}

// Any variable may be passed by reference, and a host or a debugger may ask for any by name.
void Resolver::closeScope() {
  Scope& scope = *chain_.innermost();
  if (showsVariables()) {
    scope.isVisibleToEval = true;
    for (Variable* variable : scope.variables) {
      if (variable != info().arguments || info().argumentsMode != ArgumentsMode::Unused) {
        expose(*variable);
      }
    }
  }
  chain_.close();
}

}  // namespace jse::compiler
