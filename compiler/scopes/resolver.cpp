// Scope analysis (name resolution). One walk opens a scope for each function, block, `catch` and
// `with`, binds each name to its declaration, and notes who reads, writes and captures each
// variable. Where a variable lives is decided afterwards, in storage.cpp, since its last use may be
// what captures it.
//
// This file has the declarations and references; resolver_walk.cpp has the walk.

#include "compiler/scopes/resolver.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace jse::compiler {

using tokfmt::VariableKind;

// For a variable that code out of the resolver's sight may use in any way.
void Resolver::expose(Variable& variable) {
  variable.isCaptured = true;
  variable.mayHoldObject = true;
  const bool isAssignable = !variable.isReadOnly() && &variable != variable.scope->probedObject;
  variable.isWrittenElsewhere = isAssignable;
}

Resolver::Resolver(ScopeTree& tree, AtomTable& atoms, Arena& arena, bool isForDebugging)
    : tree_(tree),
      atoms_(atoms),
      arena_(arena),
      hoister_(atoms),
      chain_(tree, atoms),
      isForDebugging_(isForDebugging) {}

void Resolver::resolve(FunctionNode& program, const EvalSite& site) {
  openSiteScopes(site);
  resolveFunction(program);
}

void Resolver::openSiteScopes(const EvalSite& site) {
  for (const std::vector<OuterVariable>& slots : std::views::reverse(site.scopes)) {
    Scope& scope = chain_.open(nullptr);
    scope.isOnHeap = true;
    scope.isVisibleToEval = true;
    for (const OuterVariable& outer : slots) {
      Variable* variable = nullptr;
      if (outer.kind == VariableKind::WithObject || outer.kind == VariableKind::EvalVariables) {
        variable = &chain_.declareProbedObject(outer.kind);
      } else if (outer.kind != VariableKind::Hidden) {
        variable = &chain_.declare(atoms_.intern(outer.name), outer.kind);
      }
      if (variable != nullptr) {
        variable->slot = scope.slots.size();
        expose(*variable);
      }
      scope.slots.push_back(variable);
    }
  }
}

void Resolver::resolveFunction(FunctionNode& function) {
  const FunctionState outer = std::exchange(state_, {.node = &function});
  function.info = &tree_.functions.emplace_back();
  info().scope = &chain_.open(function.info);
  info().hoisted = hoister_.collect(function);

  declareParameters();
  if (function.kind == FunctionKind::Script ||
      (function.kind == FunctionKind::Eval && !function.isStrict)) {
    declareHoistedInOuterScope();
  } else {
    declareHoistedInOwnScope();
  }
  if (!function.isProgram()) {
    declareImplicitVariables();
  }
  declareDialectVariables();
  // CallEval has to name one of the function's own scopes, even an empty one.
  info().scope->isOnHeap = function.hasDirectEval;

  visit(function.body);

  chooseArgumentsMode();
  if (state_.varScope == nullptr) {
    // The runtime makes global functions before the program has a scope of its own.
    for (const HoistedName& hoisted : info().hoisted) {
      if (hoisted.function != nullptr) {
        hoisted.function->info->scope->parent = info().scope->parent;
      }
    }
  }
  closeScope();
  state_ = outer;
}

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

void Resolver::declareParameters() {
  for (const Identifier* parameter : state_.node->parameters) {
    Variable* variable = chain_.findLocal(parameter->name);
    if (variable == nullptr) {
      variable = &initialize(chain_.declare(parameter->name, VariableKind::Variable));
    } else if (state_.node->isStrict) {
      fail(parameter->offset, {"two parameters cannot both be named '",
                               atoms_.text(parameter->name), "' in strict mode"});
    } else {
      info().parameters[numberOf(*variable->parameter) - 1] = nullptr;
    }
    variable->parameter = Reg{info().registerCount++};
    info().parameters.push_back(variable);
  }
}

void Resolver::declareHoistedInOwnScope() {
  state_.varScope = info().scope;
  for (HoistedName& hoisted : info().hoisted) {
    hoisted.variable = chain_.findLocal(hoisted.name);
    if (hoisted.variable == nullptr) {
      hoisted.variable = &chain_.declare(hoisted.name, VariableKind::Variable);
    }
    if (hoisted.function != nullptr) {
      initialize(*hoisted.variable);
    }
  }
}

void Resolver::declareHoistedInOuterScope() {
  state_.varScope = chain_.evalVariablesScope();
  if (state_.varScope != nullptr) {
    info().evalVariables = state_.varScope->probedObject;
  }
  std::erase_if(info().hoisted, [this](const HoistedName& hoisted) {
    return hoisted.isOnlyFromBlocks && isBlockFunctionAroundEval(hoisted.name);
  });
  for (HoistedName& hoisted : info().hoisted) {
    if (isBlockFunctionAroundEval(hoisted.name)) {
      fail(hoisted.offset,
           {"'", atoms_.text(hoisted.name), "' is already declared in a block around the eval"});
    }
    hoisted.variable = findInVarScope(hoisted.name);
  }
}

void Resolver::declareImplicitVariables() {
  const FunctionNode& function = *state_.node;
  // `var arguments` does not hide the object, but a parameter or a function does.
  Variable* arguments = chain_.findLocal(Atom::Arguments);
  if (arguments == nullptr) {
    arguments = &chain_.declare(Atom::Arguments, VariableKind::Variable);
  }
  if (arguments->writes == 0) {
    info().arguments = &initialize(*arguments);
  }
  if (function.bindsOwnName && chain_.findLocal(function.name) == nullptr) {
    info().self = &initialize(chain_.declare(function.name, VariableKind::FunctionName));
  }
  if (function.hasDirectEval && !function.isStrict) {
    initialize(chain_.declareProbedObject(VariableKind::EvalVariables));
  }
}

void Resolver::chooseArgumentsMode() {
  const Variable* arguments = info().arguments;
  if (arguments == nullptr || (arguments->reads == 0 && !state_.node->hasDirectEval)) {
    return;
  }
  const auto isAssigned = [](const Variable* parameter) {
    return parameter != nullptr && !parameter->isWrittenAtMostOnce();
  };
  const auto isReference = [](const Variable* parameter) {
    return parameter != nullptr && parameter->kind == VariableKind::Reference;
  };
  const bool isMapped = !state_.node->isStrict && !info().parameters.empty() &&
                        std::ranges::none_of(info().parameters, isReference);
  const bool seesAssignments =
      isMapped && state_.readsArgumentValues && std::ranges::any_of(info().parameters, isAssigned);
  if (arguments->reads == state_.lazyArgumentsReads && arguments->isWrittenAtMostOnce() &&
      !seesAssignments && !showsVariables()) {
    info().argumentsMode = ArgumentsMode::Lazy;
    return;
  }
  info().argumentsMode = isMapped ? ArgumentsMode::Mapped : ArgumentsMode::Unmapped;
  if (isMapped) {
    for (Variable* parameter : info().parameters) {
      if (parameter != nullptr) {
        expose(*parameter);
      }
    }
  }
}

void Resolver::openBlockScope(BlockDeclarations& block) {
  if (block.functions.empty()) {
    return;
  }
  block.scope = &chain_.open(&info());
  for (FunctionDeclaration* declaration : block.functions) {
    const Atom name = declaration->function->name;
    Variable* variable = chain_.findLocal(name);
    declaration->blockVariable = &initialize(
        variable != nullptr ? *variable : chain_.declare(name, VariableKind::BlockFunction));
  }
}

void Resolver::closeBlockScope(const BlockDeclarations& block) {
  if (block.scope != nullptr) {
    closeScope();
  }
}

void Resolver::resolveCopyToVar(FunctionDeclaration& declaration) {
  const Atom name = declaration.function->name;
  Variable* variable = findInVarScope(name);
  const bool isBlocked = state_.node->isProgram() ? isBlockFunctionAroundEval(name)
                                                  : variable->parameter || name == Atom::Arguments;
  if (isBlocked) {
    declaration.copiesToVar = false;
    return;
  }
  declaration.varVariable = variable;
  noteRead(declaration.blockVariable);
  noteWrite(variable, /*mayBeObject=*/true);
}

Variable* Resolver::findInVarScope(Atom name) const {
  for (Variable* variable = chain_.find(name); variable != nullptr; variable = variable->shadowed) {
    if (variable->scope == state_.varScope &&
        (variable->kind == VariableKind::Variable || variable->kind == VariableKind::Reference)) {
      return variable;
    }
  }
  return nullptr;
}

bool Resolver::isBlockFunctionAroundEval(Atom name) const {
  const uint32_t varDepth = state_.varScope != nullptr ? state_.varScope->depth : 0;
  for (const Variable* variable = chain_.find(name);
       variable != nullptr && variable->scope->depth > varDepth; variable = variable->shadowed) {
    if (variable->scope->function == nullptr && variable->kind == VariableKind::BlockFunction) {
      return true;
    }
  }
  return false;
}

void Resolver::exposeScopesToEval() {
  for (Scope* scope = chain_.innermost(); scope != nullptr && !scope->isVisibleToEval;
       scope = scope->parent) {
    scope->isVisibleToEval = true;
    for (Variable* variable : scope->variables) {
      expose(*variable);
    }
  }
}

// For a variable that has a value from the start of its scope.
Variable& Resolver::initialize(Variable& variable) {
  ++variable.writes;
  variable.mayHoldObject = true;
  return variable;
}

void Resolver::bind(Identifier& identifier) {
  identifier.variable = chain_.find(identifier.name);
  if (identifier.variable == nullptr) {
    identifier.operation = operationNamed(identifier.name);
  }
  identifier.probes = arena_.copy(chain_.probesFor(identifier.variable));
  for (Variable* object : identifier.probes) {
    noteRead(object);
  }
}

void Resolver::noteRead(Variable* variable) {
  if (variable == nullptr) {
    return;
  }
  ++variable->reads;
  if (variable->scope->function != &info()) {
    variable->isCaptured = true;
  } else if (state_.loopDepth > 0) {
    variable->isReadInLoop = true;
  }
}

void Resolver::noteWrite(Variable* variable, bool mayBeObject) {
  if (variable == nullptr || variable->isReadOnly()) {
    return;
  }
  ++variable->writes;
  variable->mayHoldObject |= mayBeObject;
  if (variable->scope->function != &info()) {
    variable->isCaptured = true;
    variable->isWrittenElsewhere = true;
  } else if (state_.loopDepth > 0) {
    variable->isWrittenInLoop = true;
  }
}

}  // namespace jse::compiler
