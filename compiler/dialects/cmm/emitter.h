#pragma once

#include <functional>

#include "compiler/dialects/scriptease/emitter.h"

namespace jse::compiler {

// Only operations know the types of Cmm's expressions. Every variable has a slot, so no value needs
// protect().
class CmmEmitter final : public ScriptEaseEmitter {
 public:
  using ScriptEaseEmitter::ScriptEaseEmitter;

 private:
  Reg receiveArgument(const Variable& parameter, Reg passed) override;
  void dispatch(const SwitchStatement& statement, Reg value, std::span<const Label> labels,
                Label otherwise) override;
  Reg evaluateResult(const Expression& expression) override;
  Reg evaluate(const Expression& expression, Destination to) override {
    return deliver(evaluateCmm(expression), to);
  }
  Reg evaluateUpdate(const UpdateExpression& update, bool yieldsOldValue, Destination to) override;
  void branch(const Expression& condition, bool when, Label target) override;

  Reg evaluateCmm(const Expression& expression);
  Reg evaluateCmmChainStart(const Expression& expression);
  Reg evaluateCmmLink(const Expression& link, Reg first);
  Reg evaluateCmmUnary(const UnaryExpression& unary);
  Reg evaluateCmmCall(const CallExpression& call);
  Reg evaluateCmmArgument(const Expression& argument);
  Reg assign(const Expression& target, Offset offset, std::optional<BinaryOperator> op,
             const Expression* value, bool yieldsOldValue);
  Reg referToPlace(const Expression& place, bool mayBeOfLibrary);
  Reg loadCmmVariable(const Identifier& name);
  Reg writtenName(const Identifier& name);
  Reg evaluateKey(const Expression& access);
  Reg valueOfJump(const std::function<void(Label)>& jumpIfTrue);
  void compare(BinaryOperator op, Offset offset, const Expression& leftSource, Reg left,
               const Expression& right, bool when, Label target);
};

}  // namespace jse::compiler
