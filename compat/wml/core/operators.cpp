#include "compat/wml/core/operators.h"

#include <compare>

namespace jse::wml {
namespace {

Value applyToIntegers(Op op, int64_t left, int64_t right) {
  switch (op) {
    case Op::Add:
      return Value::integer(left + right);
    case Op::Subtract:
      return Value::integer(left - right);
    case Op::Multiply:
      return Value::integer(left * right);
    case Op::DivideIntegers:
      return right != 0 ? Value::integer(left / right) : Value();
    case Op::Remainder:
      return right != 0 ? Value::integer(left % right) : Value();
    case Op::BitAnd:
      return Value::integer(left & right);
    case Op::BitOr:
      return Value::integer(left | right);
    case Op::BitXor:
      return Value::integer(left ^ right);
    case Op::ShiftLeft:
      return Value::integer(static_cast<int32_t>(left << (right & 31)));
    case Op::ShiftRight:
      return Value::integer(left >> (right & 31));
    default:
      return Value::integer(static_cast<int32_t>(static_cast<uint32_t>(left) >> (right & 31)));
  }
}

// For +, - and *. A double holds their results well enough that rounding it gives the right float.
Value applyToNumbers(Op op, const Value& left, const Value& right) {
  const auto [first, second] = toNumbers(left, right);
  if (!first.isFloat()) {
    return first.isValid() ? applyToIntegers(op, first.asInteger(), second.asInteger()) : Value();
  }
  if (op == Op::Multiply) {
    return Value::real(first.asNumber() * second.asNumber());
  }
  return Value::real(first.asNumber() + (op == Op::Add ? second.asNumber() : -second.asNumber()));
}

Value divide(const Value& left, const Value& right) {
  const Value first = left.toFloat();
  const Value second = right.toFloat();
  const bool isDefined = first.isFloat() && second.isFloat() && second.asFloat() != 0;
  return isDefined ? Value::real(first.asNumber() / second.asNumber()) : Value();
}

// Both are valid.
std::partial_ordering orderOf(const Value& left, const Value& right) {
  if (left.isString() || right.isString()) {
    return left.toString().asString() <=> right.toString().asString();
  }
  const auto [first, second] = toNumbers(left, right);
  return first.isFloat() ? first.asFloat() <=> second.asFloat()
                         : first.asInteger() <=> second.asInteger();
}

bool holds(Op comparison, std::partial_ordering order) {
  switch (comparison) {
    case Op::Equal:
      return std::is_eq(order);
    case Op::NotEqual:
      return std::is_neq(order);
    case Op::Less:
      return std::is_lt(order);
    case Op::LessEqual:
      return std::is_lteq(order);
    case Op::Greater:
      return std::is_gt(order);
    default:
      return std::is_gteq(order);
  }
}

}  // namespace

Value applyUnary(Op op, const Value& operand) {
  switch (op) {
    case Op::Increment:
      return applyToNumbers(Op::Add, operand, Value::integer(1));
    case Op::Decrement:
      return applyToNumbers(Op::Subtract, operand, Value::integer(1));
    case Op::Negate:
      return applyToNumbers(Op::Subtract, Value::integer(0), operand);
    case Op::BitNot:
      return applyBinary(Op::BitXor, operand, Value::integer(-1));
    case Op::Not:
      return operand.isValid() ? Value::boolean(!operand.toBoolean().asBoolean()) : Value();
    case Op::TypeOf:
      return Value::integer(static_cast<int>(operand.type()));
    case Op::IsValid:
      return Value::boolean(operand.isValid());
    default:
      return operand.toBoolean();
  }
}

Value applyBinary(Op op, Value left, const Value& right) {
  if (!left.isValid() || !right.isValid()) {
    return {};
  }
  if (op >= Op::Equal) {
    return Value::boolean(holds(op, orderOf(left, right)));
  }
  if (op == Op::Add && (left.isString() || right.isString())) {
    Value joined = left.isString() ? std::move(left) : left.toString();
    joined.append(right.toString().asString());
    return joined;
  }
  if (op <= Op::Divide) {
    return op == Op::Divide ? divide(left, right) : applyToNumbers(op, left, right);
  }
  const Value first = left.toInteger();
  const Value second = right.toInteger();
  return first.isValid() && second.isValid()
             ? applyToIntegers(op, first.asInteger(), second.asInteger())
             : Value();
}

}  // namespace jse::wml
