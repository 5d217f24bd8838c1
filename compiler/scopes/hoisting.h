#pragma once

#include <cstdint>
#include <vector>

#include "compiler/scopes/scope.h"
#include "compiler/syntax/ast.h"

namespace jse::compiler {

// Finds the names that a function or program declares for the whole of its body, and rejects those
// that clash with a function in a block.
class Hoister {
 public:
  explicit Hoister(const AtomTable& atoms) : atoms_(atoms), names_(atoms.size()) {}

  // In source order, each name once. Sets FunctionDeclaration::copiesToVar.
  std::vector<HoistedName> collect(const FunctionNode& function);

 private:
  // All zero between calls.
  struct NameState {
    uint32_t position = 0;          // in `hoisted_`, from 1
    uint32_t declaringBlocks = 0;   // how many open blocks declare a function of this name
    bool isInCurrentBlock = false;  // while a block is being opened or closed
  };

  void visit(const Statement* statement);
  void visit(StatementList statements);
  void visitTry(const TryStatement& statement);
  void declareVars(const VarStatement& statement);
  void openBlock(const BlockDeclarations& block);
  void closeBlock(const BlockDeclarations& block);
  void hoistFromBlock(const FunctionDeclaration& declaration);
  HoistedName& declare(Atom name, Offset offset);
  [[noreturn]] void failRedeclared(Offset offset, Atom name) const;

  const AtomTable& atoms_;
  IndexedVector<Atom, NameState> names_;
  std::vector<HoistedName> hoisted_;
  bool isStrict_ = false;
};

}  // namespace jse::compiler
