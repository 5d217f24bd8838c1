#pragma once

#include <cstdint>
#include <vector>

#include "compiler/arena.h"
#include "compiler/ast.h"
#include "compiler/compiler.h"
#include "compiler/hoisting.h"
#include "compiler/scope.h"
#include "compiler/scope_chain.h"

namespace jse::compiler {

// Builds the scopes of a program, binds each name to a variable, and records how variables are
// used.
class Resolver {
 public:
  Resolver(ScopeTree& tree, AtomTable& atoms, Arena& arena, bool isForDebugging);

  void resolve(FunctionNode& program, const EvalSite& site);

 private:
  struct FunctionState {
    FunctionNode* node = nullptr;
    // Where its `var`s go. Null if they are globals.
    Scope* varScope = nullptr;
    uint32_t loopDepth = 0;
    // The reads of `arguments` that need no object.
    uint32_t lazyArgumentsReads = 0;
    bool readsArgumentValues = false;  // and not only their count
  };

  // resolver.cpp: declarations and references
  void openSiteScopes(const EvalSite& site);
  void resolveFunction(FunctionNode& function);
  void declareParameters();
  void declareHoistedInOwnScope();
  void declareHoistedInOuterScope();
  void declareImplicitVariables();
  void chooseArgumentsMode();
  void openBlockScope(BlockDeclarations& block);
  void closeBlockScope(const BlockDeclarations& block);
  void resolveCopyToVar(FunctionDeclaration& declaration);
  Variable* findInVarScope(Atom name) const;
  bool isBlockFunctionAroundEval(Atom name) const;
  void exposeScopesToEval();
  static void expose(Variable& variable);
  static Variable& initialize(Variable& variable);
  void bind(Identifier& identifier);
  void noteRead(Variable* variable);
  void noteWrite(Variable* variable, bool mayBeObject);
  FunctionInfo& info() const { return *state_.node->info; }

  // resolver_walk.cpp: the walk over statements and expressions
  void visit(Statement* statement);
  void visit(StatementList statements);
  void visitFunctionDeclaration(FunctionDeclaration& declaration);
  void visitLoop(LoopStatement& loop);
  void visitForIn(ForInStatement& loop);
  void visitSwitch(SwitchStatement& statement);
  void visitTry(TryStatement& statement);
  void visitWith(WithStatement& statement);
  void visit(Expression* expression);
  void visit(ExpressionList expressions);
  Expression* visitAllButFirstOperand(Expression& expression);
  Expression* visitCall(CallExpression& call);
  Expression* visitReference(Expression& reference);
  void visitTarget(Expression& target, bool isRead, bool mayBeObject);
  void noteLazyUse(Expression& operand, bool readsValues);

  // resolver_scriptease.cpp
  void declareScriptEaseVariables();
  std::optional<tokfmt::Operation> operationNamed(Atom name) const;
  void closeScope();
  bool showsVariables() const { return isForDebugging_ || state_.node->isScriptEase; }

  ScopeTree& tree_;
  AtomTable& atoms_;
  Arena& arena_;
  Hoister hoister_;
  ScopeChain chain_;
  FunctionState state_;
  bool isForDebugging_;
  bool readsCallersArguments_ = false;
  bool declaresGlobalName_ = false;  // `global` is then an ordinary variable
};

}  // namespace jse::compiler
