#include "compiler/dialects/scriptease/cfunction_emitter.h"

namespace jse::compiler {

using tokfmt::Operation;
using tokfmt::TypeName;

namespace {

bool differsInC(BinaryOperator op) {
  using enum BinaryOperator;
  return op == Add || op == Subtract || op == Equal || op == NotEqual ||
         (op >= Less && op <= GreaterEqual);
}

}  // namespace

// `value` has just been read from the reference.
void CFunctionEmitter::turnIntoPointer(const Reference& reference, Reg value) {
  const Label end = code_.newLabel();
  code_.emit(Opcode::JumpIfNotTypeOf, value, TypeName::String, end);
  operate(Operation::CPointer, {referTo(reference), value}, value);
  code_.bind(end);
}

Reg CFunctionEmitter::load(const Reference& reference, Destination to, Opcode getGlobal) {
  if (!reference.target->is<Identifier>() && objectOf(*reference.target) == nullptr) {
    return ScriptEaseEmitter::load(reference, to, getGlobal);
  }
  const Reg result = code_.newRegister();
  const Label end = code_.newLabel();
  if (reference.target->is<IndexExpression>()) {
    const Label notString = code_.newLabel();
    code_.at(reference.target->offset);
    code_.emit(Opcode::JumpIfNotTypeOf, reference.base, TypeName::String, notString);
    operate(Operation::CGetCharacter, {reference.base, keyOf(reference)}, result);
    code_.jump(end);
    code_.bind(notString);
  }
  ScriptEaseEmitter::load(reference, result, getGlobal);
  turnIntoPointer(reference, result);
  code_.bind(end);
  return deliver(result, to);
}

void CFunctionEmitter::store(const Reference& reference, Reg value) {
  if (!reference.target->is<IndexExpression>()) {
    ScriptEaseEmitter::store(reference, value);
    return;
  }
  const Label notString = code_.newLabel();
  const Label end = code_.newLabel();
  code_.emit(Opcode::JumpIfNotTypeOf, reference.base, TypeName::String, notString);
  operate(Operation::CSetCharacter, {reference.base, keyOf(reference), value});
  code_.jump(end);
  code_.bind(notString);
  ScriptEaseEmitter::store(reference, value);
  code_.bind(end);
}

void CFunctionEmitter::applyOperator(BinaryOperator op, Reg left, Reg right, Reg result) {
  using enum BinaryOperator;
  const Opcode plain = opcodeOf(op);
  if (!differsInC(op)) {
    code_.emit(plain, result, left, right);
    return;
  }
  const Label notNumbers = code_.newLabel();
  const Label end = code_.newLabel();
  code_.emit(Opcode::JumpIfNotTypeOf, left, TypeName::Number, notNumbers);
  code_.emit(Opcode::JumpIfNotTypeOf, right, TypeName::Number, notNumbers);
  code_.emit(plain, result, left, right);
  code_.jump(end);
  code_.bind(notNumbers);
  if (op == Add || op == Subtract) {
    operate(op == Add ? Operation::CAdd : Operation::CSubtract, {left, right}, result);
  } else if (op == Equal || op == NotEqual) {
    const Reg areEqual = operate(Operation::CEqual, {left, right});
    code_.emit(op == Equal ? Opcode::Move : Opcode::Not, result, areEqual);
  } else {
    const Reg difference = operate(Operation::CCompare, {left, right});
    code_.emit(plain, result, difference, evaluateConstant(Constant::ofNumber(0)));
  }
  code_.bind(end);
}

Reg CFunctionEmitter::evaluateIdentifier(const Identifier& name, Destination to) {
  return isVariableName(name) ? load(evaluateReference(name, {}), to, Opcode::GetGlobal)
                              : evaluateName(name, to);
}

bool CFunctionEmitter::mayUseImmediate(BinaryOperator op, Offset offset,
                                       bool isOperandExact) const {
  return !differsInC(op) && ScriptEaseEmitter::mayUseImmediate(op, offset, isOperandExact);
}

void CFunctionEmitter::applyUpdate(const UpdateExpression& update, Reg value, Reg result) {
  applyToRegisters(update.isIncrement ? BinaryOperator::Add : BinaryOperator::Subtract,
                   update.offset, value, evaluateConstant(Constant::ofNumber(1)), result);
}

void CFunctionEmitter::branch(const Expression& condition, bool when, Label target) {
  const auto* binary = condition.tryAs<BinaryExpression>();
  if (binary != nullptr && differsInC(binary->op)) {
    branchOnValue(condition, when, target);
  } else {
    ScriptEaseEmitter::branch(condition, when, target);
  }
}

}  // namespace jse::compiler
