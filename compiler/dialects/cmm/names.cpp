#include "compiler/dialects/cmm/names.h"

#include <algorithm>
#include <array>
#include <string>

namespace jse::compiler {
namespace {

// Added to a variable's name where that means something else to the engine. No source has it.
constexpr char kRenamingMark = '\'';
constexpr auto kNamesOfTheEngine = std::to_array<std::string_view>(
    {"arguments", "console", "escape", "eval", "global", "print", "self", "undefined", "unescape"});

std::set<Atom> parametersOf(const FunctionNode& function) {
  std::set<Atom> names;
  for (const Identifier* parameter : function.parameters) {
    names.insert(parameter->name);
  }
  return names;
}

}  // namespace

void CmmNames::noteVariable(const FunctionNode& function, Identifier& name) {
  uses_[&function].variables.push_back(&name);
}

void CmmNames::noteAssignment(const FunctionNode& function, const Expression& target) {
  const Expression* root = &target;
  while (const Expression* object = objectOf(*root)) {
    root = object;
  }
  if (const auto* name = root->tryAs<Identifier>()) {
    uses_[&function].assigned.insert(name->name);
  }
}

void CmmNames::settle(FunctionNode& program, AtomTable& atoms, AstFactory& factory) {
  std::vector<FunctionNode*> functions{&program};
  std::set<Atom> defined;
  for (Statement* statement : program.body) {
    if (auto* declaration = statement->tryAs<FunctionDeclaration>()) {
      functions.push_back(declaration->function);
      defined.insert(declaration->function->name);
    }
  }
  functionNames_ = defined;
  for (CallExpression* call : calls_) {
    const Atom name = call->callee->as<Identifier>().name;
    functionNames_.insert(name);
    if (!defined.contains(name)) {
      call->callee = factory.literal(call->offset, Constant::ofString(name));
    }
  }
  findGlobals(program, functions);
  for (FunctionNode* function : functions) {
    function->dialect = tokfmt::Dialect::Cmm;
    function->convention = tokfmt::Convention::References;
    declareVariables(*function, atoms, factory);
  }
}

void CmmNames::findGlobals(const FunctionNode& program, std::span<FunctionNode* const> functions) {
  for (const Identifier* variable : uses_[&program].variables) {
    globals_.insert(variable->name);
  }
  for (const FunctionNode* function : functions) {
    const std::set<Atom> parameters = parametersOf(*function);
    for (const Atom name : uses_[function].assigned) {
      if (globals_.contains(name) && !parameters.contains(name)) {
        assignedGlobals_.insert(name);
      }
    }
  }
}

void CmmNames::declareVariables(FunctionNode& function, AtomTable& atoms, AstFactory& factory) {
  const auto rename = [&](Identifier& variable, bool isGlobal) {
    const std::string_view text = atoms.text(variable.name);
    if (std::ranges::count(kNamesOfTheEngine, text) != 0 ||
        (isGlobal && functionNames_.contains(variable.name))) {
      variable.name = atoms.intern(std::string(text) + kRenamingMark);
    }
  };
  const Uses& uses = uses_[&function];
  const std::set<Atom> parameters = parametersOf(function);
  std::set<Atom> declared = parameters;
  std::vector<Identifier*> declarations;
  for (Identifier* variable : uses.variables) {
    const Atom name = variable->name;
    const bool isGlobal = globals_.contains(name) && !parameters.contains(name);
    variable->isNeverAssigned =
        !parameters.contains(name) && !(isGlobal ? assignedGlobals_ : uses.assigned).contains(name);
    if (isGlobal == function.isProgram() && declared.insert(name).second) {
      declarations.push_back(variable);
    }
    rename(*variable, isGlobal);
  }
  for (Identifier* parameter : function.parameters) {
    parameter->isByReference = true;
    rename(*parameter, /*isGlobal=*/false);
  }
  function.expressionVars = factory.list(declarations);
}

std::string_view CmmNames::asWritten(std::string_view name) {
  return name.substr(0, name.find(kRenamingMark));
}

}  // namespace jse::compiler
