#pragma once

#include <map>
#include <set>
#include <string_view>
#include <vector>

#include "compiler/syntax/ast_factory.h"

namespace jse::compiler {

// Cmm declares nothing: a variable is global if code outside the functions names it, and otherwise
// local. So the parser notes every use here, and the declarations are added at the end.
class CmmNames {
 public:
  void noteVariable(const FunctionNode& function, Identifier& name);
  void noteAssignment(const FunctionNode& function, const Expression& target);
  void noteCall(CallExpression& call) { calls_.push_back(&call); }

  // Afterwards a callee is an Identifier if the program defines it, and otherwise a Literal.
  void settle(FunctionNode& program, AtomTable& atoms, AstFactory& factory);

  // The name that the source has for a variable which settle() may have renamed.
  static std::string_view asWritten(std::string_view name);

 private:
  struct Uses {
    std::vector<Identifier*> variables;
    std::set<Atom> assigned;
  };

  void findGlobals(const FunctionNode& program, std::span<FunctionNode* const> functions);
  void declareVariables(FunctionNode& function, AtomTable& atoms, AstFactory& factory);

  std::map<const FunctionNode*, Uses> uses_;  // nothing iterates over it
  std::vector<CallExpression*> calls_;
  std::set<Atom> functionNames_;  // defined or called
  std::set<Atom> globals_;
  std::set<Atom> assignedGlobals_;
};

}  // namespace jse::compiler
