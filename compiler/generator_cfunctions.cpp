// The generator's cfunctions, in which strings and arrays are pointers. Each test for a number or a
// string here only keeps the ordinary instruction for values that it is right for.

#include "compiler/generator.h"

namespace jse::compiler {

using tokfmt::Operation;
using tokfmt::TypeName;

// `value` has just been read from the reference.
void Generator::turnIntoPointer(const Reference& reference, Reg value) {
  const Label end = code_.newLabel();
  code_.emit(Opcode::JumpIfNotTypeOf, value, TypeName::String, end);
  operate(Operation::CPointer, {referTo(reference), value}, value);
  code_.bind(end);
}

Reg Generator::loadAsC(const Reference& reference, Opcode getGlobal) {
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
  loadPlainly(reference, result, getGlobal);
  turnIntoPointer(reference, result);
  code_.bind(end);
  return result;
}

void Generator::storeElementAsC(const Reference& reference, Reg value) {
  const Label notString = code_.newLabel();
  const Label end = code_.newLabel();
  code_.emit(Opcode::JumpIfNotTypeOf, reference.base, TypeName::String, notString);
  operate(Operation::CSetCharacter, {reference.base, keyOf(reference), value});
  code_.jump(end);
  code_.bind(notString);
  storePlainly(reference, value);
  code_.bind(end);
}

bool Generator::differsInC(BinaryOperator op) const {
  using enum BinaryOperator;
  return isCFunction() && (op == Add || op == Subtract || op == Equal || op == NotEqual ||
                           (op >= Less && op <= GreaterEqual));
}

void Generator::applyAsC(BinaryOperator op, Opcode plain, Reg left, Reg right, Reg result) {
  using enum BinaryOperator;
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

}  // namespace jse::compiler
