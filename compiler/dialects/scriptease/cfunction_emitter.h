#pragma once

#include "compiler/dialects/scriptease/emitter.h"

namespace jse::compiler {

// In a cfunction, strings and arrays are pointers. Each test for a number or a string here only
// keeps the ordinary instruction for values that it is right for.
class CFunctionEmitter final : public ScriptEaseEmitter {
 public:
  using ScriptEaseEmitter::ScriptEaseEmitter;

 private:
  Reg evaluateIdentifier(const Identifier& name, Destination to) override;
  // A callee is not made a pointer.
  bool needsCallName(const CallExpression& /*call*/, const Identifier& /*callee*/) const override {
    return true;
  }
  Reg load(const Reference& reference, Destination to, Opcode getGlobal) override;
  void store(const Reference& reference, Reg value) override;
  bool mayUseImmediate(BinaryOperator op, Offset offset, bool isOperandExact) const override;
  void applyOperator(BinaryOperator op, Reg left, Reg right, Reg result) override;
  void applyUpdate(const UpdateExpression& update, Reg value, Reg result) override;
  void branch(const Expression& condition, bool when, Label target) override;

  void turnIntoPointer(const Reference& reference, Reg value);
};

}  // namespace jse::compiler
