#pragma once

#include "compiler/codegen/emitter.h"
#include "compiler/source/source.h"

namespace jse::compiler {

// Adds references, objects that spring into being, and the language options.
class ScriptEaseEmitter : public Emitter {
 public:
  ScriptEaseEmitter(const FunctionNode& function, AtomTable& atoms, bool returnsCompletion,
                    const Source& source)
      : Emitter(function, atoms, returnsCompletion), source_(source) {}

 protected:
  bool mayUseImmediate(BinaryOperator op, Offset offset, bool isOperandExact) const override;
  void branch(const Expression& condition, bool when, Label target) override;
  void storeStaticName(const Identifier& name, Reg value) override;
  // The operator alone, without the checks around it.
  virtual void applyOperator(BinaryOperator op, Reg left, Reg right, Reg result) {
    code_.emit(opcodeOf(op), result, left, right);
  }

  static bool isVariableName(const Expression& expression);
  void referToStaticName(const Identifier& name, Reg result);
  Reg referTo(const Reference& reference, Destination to = {});
  Reg keyOf(const Reference& reference);
  void applyToRegisters(BinaryOperator op, Offset offset, Reg left, Reg right, Reg result) override;

 private:
  void storeParameters() override;
  Reg receiveArgument(const Variable& parameter, Reg passed) override;
  void executeLabelled(const LabelledStatement& statement) override;
  Reg toCondition(Reg value, Offset offset) override;
  Reg evaluateObjectOfTarget(const Expression& object) override;
  Reg toOldValue(const UpdateExpression& update, Reg value, Destination to) override;
  // How the arguments are passed depends on the callee.
  bool mayFuse(const CallExpression& /*call*/) const override { return false; }
  std::vector<Reg> evaluateArguments(Reg callee, ExpressionList arguments) override;
  bool fitsTemplate(Atom name) const override;

  LanguageOptions languageAt(Offset offset) const { return source_.languageAt(offset); }
  void linkExtensions();
  void createReferences();
  Reg evaluateArgument(const Expression& argument, Reg takesReferences);

  const Source& source_;
};

}  // namespace jse::compiler
