// Storage allocation for closures. A variable lives in a register unless it is captured; then it
// gets a slot in a heap scope (an environment). A scope without slots does not exist at run time,
// so each scope is linked to the nearest one around it that does.

#include "compiler/scopes/storage.h"

namespace jse::compiler {
namespace {

// Further variables of a scope live in slots, so that no number of them can overflow the frame.
constexpr uint32_t kMaxRegisterVariables = 1 << 14;

// A captured variable is worth a register too if its function reads it often or has it in one.
bool wantsRegister(const Variable& variable) {
  if (variable.isReadOnly()) {
    return false;
  }
  return !variable.isCaptured ||
         (!variable.isWrittenElsewhere && (variable.parameter || variable.isReadInLoop));
}

void giveSlot(Scope& scope, Variable* variable) {
  if (variable != nullptr) {
    variable->slot = scope.slots.size();
  }
  scope.slots.push_back(variable);
  scope.isOnHeap = true;
}

void placeVariables(Scope& scope) {
  FunctionInfo& function = *scope.function;
  if (&scope == function.scope && function.argumentsMode == ArgumentsMode::Mapped) {
    for (Variable* parameter : function.parameters) {
      giveSlot(scope, parameter);
    }
  }
  uint32_t registerVariables = 0;
  for (Variable* variable : scope.variables) {
    const bool isWanted = wantsRegister(*variable);
    const bool alwaysFits = variable->parameter || variable == function.arguments;
    if (isWanted && (alwaysFits || registerVariables++ < kMaxRegisterVariables)) {
      variable->reg = variable->parameter ? *variable->parameter : Reg{function.registerCount++};
    }
    if (!variable->slot && (variable->isCaptured || (isWanted && !variable->reg))) {
      giveSlot(scope, variable);
    }
  }
}

void linkToHeapParent(Scope& scope) {
  if (scope.parent != nullptr) {
    scope.heapParent = scope.parent->isOnHeap ? scope.parent : scope.parent->heapParent;
  }
  scope.heapDepth = scope.heapParent != nullptr ? scope.heapParent->heapDepth + 1 : 0;
  if (scope.isOnHeap && scope.function != nullptr) {
    scope.heapNumber = scope.function->heapScopes.size();
    scope.function->heapScopes.push_back(&scope);
  }
}

}  // namespace

void planStorage(ScopeTree& tree) {
  for (Scope& scope : tree.scopes) {
    if (scope.function != nullptr) {
      placeVariables(scope);
    }
    linkToHeapParent(scope);
  }
}

}  // namespace jse::compiler
