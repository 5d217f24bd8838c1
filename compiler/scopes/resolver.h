#pragma once

#include <cstdint>
#include <vector>

#include "compiler/scopes/eval_site.h"
#include "compiler/scopes/hoisting.h"
#include "compiler/scopes/scope.h"
#include "compiler/scopes/scope_chain.h"
#include "compiler/syntax/arena.h"
#include "compiler/syntax/ast.h"

namespace jse::compiler {

// Builds the scopes of a program, binds each name to a variable, and records how variables are
// used.
class Resolver {
 public:
  Resolver(ScopeTree& tree, AtomTable& atoms, Arena& arena, bool isForDebugging);
  virtual ~Resolver() = default;

  void resolve(FunctionNode& program, const EvalSite& site);

 protected:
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
  void closeScope();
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

  // A dialect overrides these.
  virtual void declareDialectVariables() {}
  // What gives the value of a name that no variable has.
  virtual std::optional<tokfmt::Operation> operationNamed(Atom /*name*/) const { return {}; }
  // Whether the function's variables can be asked for by name while it runs.
  virtual bool showsVariables() const { return isForDebugging_; }

  ScopeTree& tree_;
  AtomTable& atoms_;
  Arena& arena_;
  Hoister hoister_;
  ScopeChain chain_;
  FunctionState state_;
  bool isForDebugging_;
};

}  // namespace jse::compiler
