#pragma once

#include <vector>

#include "compiler/scopes/scope.h"

namespace jse::compiler {

// The scopes that are open at one point of a walk, and what each name means there.
class ScopeChain {
 public:
  ScopeChain(ScopeTree& tree, const AtomTable& atoms) : tree_(tree), bindings_(atoms.size()) {}

  Scope& open(FunctionInfo* function);
  void close();
  Scope* innermost() const { return innermost_; }

  // In the innermost scope.
  Variable& declare(Atom name, tokfmt::VariableKind kind);
  Variable& declareProbedObject(tokfmt::VariableKind kind);
  Variable* findLocal(Atom name) const;

  // Null for a global.
  Variable* find(Atom name) const { return bindings_[name]; }
  // The objects that may hide `variable`, which is null for a global, from the innermost.
  std::vector<Variable*> probesFor(const Variable* variable) const;
  // The innermost scope that has an EvalVariables object.
  Scope* evalVariablesScope() const;

 private:
  Variable& add(Atom name, tokfmt::VariableKind kind);

  ScopeTree& tree_;
  IndexedVector<Atom, Variable*> bindings_;
  std::vector<Variable*> probedObjects_;
  Scope* innermost_ = nullptr;
};

}  // namespace jse::compiler
