// A scoped symbol table, by shallow binding: each name points to its innermost variable, and that
// to the one it shadows, so a lookup takes one step at any depth. The objects of `with` and of a
// sloppy eval may bind any name, so they are on a stack of their own, to be probed at run time.

#include "compiler/scopes/scope_chain.h"

#include <ranges>
#include <utility>

namespace jse::compiler {
namespace {

using tokfmt::VariableKind;

// A function's own name lies just outside its scope, so an eval's `var` can hide it.
bool canHide(const Variable& object, const Variable& variable) {
  return object.scope->depth > variable.scope->depth ||
         (object.scope == variable.scope && variable.kind == VariableKind::FunctionName);
}

}  // namespace

Scope& ScopeChain::open(FunctionInfo* function) {
  Scope& scope = tree_.scopes.emplace_back();
  scope.parent = innermost_;
  scope.function = function;
  scope.depth = innermost_ != nullptr ? innermost_->depth + 1 : 1;
  innermost_ = &scope;
  return scope;
}

void ScopeChain::close() {
  for (const Variable* variable : innermost_->variables) {
    if (variable == innermost_->probedObject) {
      probedObjects_.pop_back();
    } else {
      bindings_[variable->name] = variable->shadowed;
    }
  }
  innermost_ = innermost_->parent;
}

Variable& ScopeChain::add(Atom name, VariableKind kind) {
  Variable& variable = tree_.variables.emplace_back();
  variable.name = name;
  variable.kind = kind;
  variable.scope = innermost_;
  innermost_->variables.push_back(&variable);
  return variable;
}

Variable& ScopeChain::declare(Atom name, VariableKind kind) {
  if (numberOf(name) >= bindings_.size()) {
    bindings_.resize(numberOf(name) + 1);
  }
  Variable& variable = add(name, kind);
  variable.shadowed = std::exchange(bindings_[name], &variable);
  return variable;
}

Variable& ScopeChain::declareProbedObject(VariableKind kind) {
  Variable& variable = add(Atom::Empty, kind);
  innermost_->probedObject = &variable;
  probedObjects_.push_back(&variable);
  return variable;
}

Variable* ScopeChain::findLocal(Atom name) const {
  Variable* variable = bindings_[name];
  return variable != nullptr && variable->scope == innermost_ ? variable : nullptr;
}

std::vector<Variable*> ScopeChain::probesFor(const Variable* variable) const {
  std::vector<Variable*> probes;
  for (Variable* object : std::views::reverse(probedObjects_)) {
    if (variable != nullptr && !canHide(*object, *variable)) {
      break;
    }
    probes.push_back(object);
  }
  return probes;
}

Scope* ScopeChain::evalVariablesScope() const {
  for (Variable* object : std::views::reverse(probedObjects_)) {
    if (object->kind == VariableKind::EvalVariables) {
      return object->scope;
    }
  }
  return nullptr;
}

}  // namespace jse::compiler
