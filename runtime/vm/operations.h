#pragma once

// What the operator instructions do for any values, by opcode.

#include "runtime/core/context.h"
#include "tokfmt/opcodes.h"

namespace jse {

namespace detail {
constexpr tokfmt::Opcode shifted(tokfmt::Opcode opcode, tokfmt::Opcode from, tokfmt::Opcode to) {
  return static_cast<tokfmt::Opcode>(static_cast<int>(opcode) - static_cast<int>(from) +
                                     static_cast<int>(to));
}
}  // namespace detail

// The instruction that does the same with a register on the right.
constexpr tokfmt::Opcode withoutImmediate(tokfmt::Opcode opcode) {
  using enum tokfmt::Opcode;
  if (opcode >= AddImm && opcode <= UShrImm) {
    return detail::shifted(opcode, AddImm, Add);
  }
  if (opcode >= JumpIfEqImm && opcode <= JumpIfNotGeImm) {
    return detail::shifted(opcode, JumpIfEqImm, JumpIfEq);
  }
  return opcode;
}

// What a jump from JumpIfEq to JumpIfNotGeImm, or Ne or StrictNe, tests before any negation.
constexpr tokfmt::Opcode comparisonOf(tokfmt::Opcode opcode) {
  using enum tokfmt::Opcode;
  if (opcode < JumpIfEq) {
    return opcode == Ne ? Eq : opcode == StrictNe ? StrictEq : opcode;
  }
  const int pair = (static_cast<int>(withoutImmediate(opcode)) - static_cast<int>(JumpIfEq)) / 2;
  return std::array{Eq, StrictEq, Lt, Le, Gt, Ge}[pair];
}

// From Add to UShr.
Value applyBinary(Context& cx, tokfmt::Opcode opcode, Value left, Value right);
// From Inc to ToObject.
Value applyUnary(Context& cx, tokfmt::Opcode opcode, Value value);
// From Eq to In.
bool applyComparison(Context& cx, tokfmt::Opcode opcode, Value left, Value right);

// DefineValue, DefineGetter and DefineSetter.
void defineInLiteral(Context& cx, tokfmt::Opcode opcode, Value object, Value key, Value value);
// SetPrototype.
void setPrototypeInLiteral(Context& cx, Object* object, Value prototype);

}  // namespace jse
