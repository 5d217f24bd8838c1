// Hoisting: the specification's VarDeclaredNames, with Annex B's functions in blocks. A `var` or a
// function belongs to the whole body wherever it stands, so they are all collected before any name
// in that body is resolved.

#include "compiler/scopes/hoisting.h"

#include <utility>

namespace jse::compiler {

std::vector<HoistedName> Hoister::collect(const FunctionNode& function) {
  isStrict_ = function.isStrict;
  for (const Statement* statement : function.body) {
    if (const auto* declaration = statement->tryAs<FunctionDeclaration>()) {
      HoistedName& entry = declare(declaration->function->name, declaration->offset);
      entry.function = declaration->function;
      entry.isOnlyFromBlocks = false;
    } else {
      visit(statement);
    }
  }
  for (const Identifier* variable : function.expressionVars) {
    declare(variable->name, variable->offset).isOnlyFromBlocks = false;
  }
  for (const HoistedName& entry : hoisted_) {
    names_[entry.name].position = 0;
  }
  return std::exchange(hoisted_, {});
}

void Hoister::visit(StatementList statements) {
  for (const Statement* statement : statements) {
    visit(statement);
  }
}

void Hoister::visit(const Statement* statement) {
  if (statement == nullptr) {
    return;
  }
  switch (statement->kind) {
    case StatementKind::Var:
      declareVars(statement->as<VarStatement>());
      break;
    case StatementKind::Function:
      hoistFromBlock(statement->as<FunctionDeclaration>());
      break;
    case StatementKind::Block:
      openBlock(statement->as<BlockStatement>().declarations);
      visit(statement->as<BlockStatement>().body);
      closeBlock(statement->as<BlockStatement>().declarations);
      break;
    case StatementKind::Switch:
      openBlock(statement->as<SwitchStatement>().declarations);
      for (const SwitchStatement::Case& clause : statement->as<SwitchStatement>().cases) {
        visit(clause.body);
      }
      closeBlock(statement->as<SwitchStatement>().declarations);
      break;
    case StatementKind::If:
      for (const IfStatement::Arm& arm : statement->as<IfStatement>().arms) {
        visit(arm.body);
      }
      visit(statement->as<IfStatement>().otherwise);
      break;
    case StatementKind::Loop:
      visit(statement->as<LoopStatement>().start);
      visit(statement->as<LoopStatement>().body);
      break;
    case StatementKind::ForIn:
      visit(statement->as<ForInStatement>().declaration);
      visit(statement->as<ForInStatement>().body);
      break;
    case StatementKind::Labelled:
      visit(statement->as<LabelledStatement>().body);
      break;
    case StatementKind::With:
      visit(statement->as<WithStatement>().body);
      break;
    case StatementKind::Try:
      visitTry(statement->as<TryStatement>());
      break;
    case StatementKind::Empty:
    case StatementKind::Debugger:
    case StatementKind::Expression:
    case StatementKind::Jump:
    case StatementKind::Return:
    case StatementKind::Throw:
      break;
  }
}

void Hoister::visitTry(const TryStatement& statement) {
  visit(statement.body);
  if (statement.handler != nullptr) {
    for (const FunctionDeclaration* declaration : statement.handler->declarations.functions) {
      if (declaration->function->name == statement.parameter->name) {
        failRedeclared(declaration->offset, statement.parameter->name);
      }
    }
  }
  visit(statement.handler);
  visit(statement.finalizer);
}

void Hoister::declareVars(const VarStatement& statement) {
  for (const VarStatement::Declarator& declarator : statement.declarators) {
    const Identifier& variable = *declarator.name;
    if (names_[variable.name].declaringBlocks > 0) {
      failRedeclared(variable.offset, variable.name);
    }
    declare(variable.name, variable.offset).isOnlyFromBlocks = false;
  }
}

// Annex B gives a function a `var` too, unless that `var` would clash with an enclosing block.
void Hoister::openBlock(const BlockDeclarations& block) {
  for (FunctionDeclaration* declaration : block.functions) {
    NameState& state = names_[declaration->function->name];
    if (!std::exchange(state.isInCurrentBlock, true)) {
      ++state.declaringBlocks;
    } else if (isStrict_) {
      failRedeclared(declaration->offset, declaration->function->name);
    }
    declaration->copiesToVar = !isStrict_ && state.declaringBlocks == 1;
  }
  for (const FunctionDeclaration* declaration : block.functions) {
    names_[declaration->function->name].isInCurrentBlock = false;
  }
}

void Hoister::closeBlock(const BlockDeclarations& block) {
  for (const FunctionDeclaration* declaration : block.functions) {
    names_[declaration->function->name].isInCurrentBlock = true;
  }
  for (const FunctionDeclaration* declaration : block.functions) {
    NameState& state = names_[declaration->function->name];
    if (std::exchange(state.isInCurrentBlock, false)) {
      --state.declaringBlocks;
    }
  }
}

void Hoister::hoistFromBlock(const FunctionDeclaration& declaration) {
  if (declaration.copiesToVar) {
    declare(declaration.function->name, declaration.offset);
  }
}

HoistedName& Hoister::declare(Atom name, Offset offset) {
  uint32_t& position = names_[name].position;
  if (position == 0) {
    hoisted_.push_back({.name = name, .offset = offset, .isOnlyFromBlocks = true});
    position = hoisted_.size();
  }
  return hoisted_[position - 1];
}

void Hoister::failRedeclared(Offset offset, Atom name) const {
  fail(offset, {"'", atoms_.text(name), "' is already declared in this block"});
}

}  // namespace jse::compiler
