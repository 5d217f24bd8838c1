#pragma once

#include "compiler/syntax/ast_factory.h"

namespace jse::compiler {

constexpr bool isSpecialToScriptEase(Atom name) {
  return name >= Atom::OwnPrototype && name <= Atom::OperatorHook;
}

class ScriptEaseAstFactory final : public AstFactory {
 public:
  using AstFactory::AstFactory;

  void finishProgram(FunctionNode& program) override {
    program.readsCallersArguments = readsCallersArguments_;
  }

  Identifier* identifier(Offset offset, Atom name) override {
    noteName(name);
    return AstFactory::identifier(offset, name);
  }

  Expression* member(Offset offset, Expression* object, Atom name) override {
    noteName(name);
    // The runtime looks out for these only where it has a key to look at anyway.
    if (isSpecialToScriptEase(name) || name == Atom::Arguments || atoms_.text(name) == "_class") {
      readsCallersArguments_ |= name == Atom::Arguments;
      return element(offset, object, literal(offset, Constant::ofString(name)));
    }
    return AstFactory::member(offset, object, name);
  }

 private:
  // It is the left operand that overloads an operator.
  bool maySwapOperands() const override { return false; }

  void noteName(Atom name) {
    readsCallersArguments_ |= name == Atom::VaArg || name == Atom::VaStart;
  }

  bool readsCallersArguments_ = false;  // by `f.arguments` or `va_arg`
};

}  // namespace jse::compiler
