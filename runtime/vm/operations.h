#pragma once

// What the operator instructions do for any values, by opcode.

#include "runtime/core/context.h"
#include "tokfmt/opcode_traits.h"

namespace jse {

// The arithmetic or bitwise instruction that does the same with a register on the right.
constexpr tokfmt::Opcode withoutImmediate(tokfmt::Opcode opcode) {
  using enum tokfmt::Opcode;
  switch (opcode) {
    case AddImm:
      return Add;
    case SubImm:
      return Sub;
    case MulImm:
      return Mul;
    case DivImm:
      return Div;
    case ModImm:
      return Mod;
    case BitAndImm:
      return BitAnd;
    case BitOrImm:
      return BitOr;
    case BitXorImm:
      return BitXor;
    case ShlImm:
      return Shl;
    case ShrImm:
      return Shr;
    case UShrImm:
      return UShr;
    default:
      return opcode;
  }
}

// What a jump that compares two values tests, before any negation.
constexpr tokfmt::Opcode comparisonOfJump(tokfmt::Opcode jump) {
  using enum tokfmt::Opcode;
  switch (jump) {
    case JumpIfEq:
    case JumpIfNotEq:
    case JumpIfEqImm:
    case JumpIfNotEqImm:
      return Eq;
    case JumpIfStrictEq:
    case JumpIfNotStrictEq:
    case JumpIfStrictEqImm:
    case JumpIfNotStrictEqImm:
      return StrictEq;
    case JumpIfLt:
    case JumpIfNotLt:
    case JumpIfLtImm:
    case JumpIfNotLtImm:
      return Lt;
    case JumpIfLe:
    case JumpIfNotLe:
    case JumpIfLeImm:
    case JumpIfNotLeImm:
      return Le;
    case JumpIfGt:
    case JumpIfNotGt:
    case JumpIfGtImm:
    case JumpIfNotGtImm:
      return Gt;
    case JumpIfGe:
    case JumpIfNotGe:
    case JumpIfGeImm:
    case JumpIfNotGeImm:
      return Ge;
    default:
      __builtin_unreachable();
  }
}

// The same for such a jump or for a comparison.
constexpr tokfmt::Opcode comparisonOf(tokfmt::Opcode opcode) {
  using enum tokfmt::Opcode;
  if (isConditionalJump(opcode)) {
    return comparisonOfJump(opcode);
  }
  return opcode == Ne ? Eq : opcode == StrictNe ? StrictEq : opcode;
}

// The groups Arithmetic and Bitwise, without immediates.
Value applyBinary(Context& cx, tokfmt::Opcode opcode, Value left, Value right);
// The group Unary.
Value applyUnary(Context& cx, tokfmt::Opcode opcode, Value value);
// The group Comparison.
bool applyComparison(Context& cx, tokfmt::Opcode opcode, Value left, Value right);

// DefineValue, DefineGetter and DefineSetter.
void defineInLiteral(Context& cx, tokfmt::Opcode opcode, Value object, Value key, Value value);
// SetPrototype.
void setPrototypeInLiteral(Context& cx, Object* object, Value prototype);

}  // namespace jse
