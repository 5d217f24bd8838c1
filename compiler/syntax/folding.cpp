#include "compiler/syntax/folding.h"

#include <cmath>
#include <string>

#include "compiler/source/text.h"
#include "support/number_text.h"

namespace jse::compiler {
namespace {

using Kind = Constant::Kind;

// Each step of `"a" + "b" + ...` interns its result, which without a bound would be quadratic.
constexpr size_t kMaxFoldedStringLength = 1024;

std::string_view typeNameOf(const Constant& constant) {
  switch (constant.kind) {
    case Kind::Undefined:
      return "undefined";
    case Kind::Null:
      return "object";
    case Kind::Boolean:
      return "boolean";
    case Kind::Number:
      return "number";
    case Kind::String:
      return "string";
  }
  return {};
}

std::optional<Constant> concatenate(const Constant& left, const Constant& right, AtomTable& atoms) {
  const std::string_view head = atoms.text(stringOf(left, atoms));
  const std::string_view tail = atoms.text(stringOf(right, atoms));
  if (head.size() + tail.size() > kMaxFoldedStringLength) {
    return std::nullopt;
  }
  std::string joined(head);
  appendText(joined, tail);
  return Constant::ofString(atoms.intern(joined));
}

bool areStrictlyEqual(const Constant& left, const Constant& right) {
  if (left.kind != right.kind) {
    return false;
  }
  return left.isNullish() || (left.string == right.string && left.number == right.number);
}

std::optional<bool> areLooselyEqual(const Constant& left, const Constant& right) {
  if (left.isNullish() || right.isNullish()) {
    return left.isNullish() && right.isNullish();
  }
  if (left.isString() != right.isString()) {
    return std::nullopt;
  }
  return left.string == right.string && left.number == right.number;
}

std::optional<Constant> foldNumeric(BinaryOperator op, double left, double right) {
  using enum BinaryOperator;
  const int32_t leftBits = wrapToInt32(left);
  const int32_t rightBits = wrapToInt32(right);
  const int32_t shift = rightBits & 31;
  switch (op) {
    case Add:
      return Constant::ofNumber(left + right);
    case Subtract:
      return Constant::ofNumber(left - right);
    case Multiply:
      return Constant::ofNumber(left * right);
    case Divide:
      return Constant::ofNumber(left / right);
    case Remainder:
      return Constant::ofNumber(std::fmod(left, right));
    case BitAnd:
      return Constant::ofNumber(leftBits & rightBits);
    case BitOr:
      return Constant::ofNumber(leftBits | rightBits);
    case BitXor:
      return Constant::ofNumber(leftBits ^ rightBits);
    case ShiftLeft:
      return Constant::ofNumber(static_cast<int32_t>(static_cast<uint32_t>(leftBits) << shift));
    case ShiftRight:
      return Constant::ofNumber(leftBits >> shift);
    case ShiftRightUnsigned:
      return Constant::ofNumber(static_cast<uint32_t>(leftBits) >> shift);
    case Less:
      return Constant::ofBoolean(left < right);
    case LessEqual:
      return Constant::ofBoolean(left <= right);
    case Greater:
      return Constant::ofBoolean(left > right);
    case GreaterEqual:
      return Constant::ofBoolean(left >= right);
    default:
      return std::nullopt;
  }
}

}  // namespace

std::optional<Constant> foldUnary(UnaryOperator op, const Constant& operand, AtomTable& atoms) {
  using enum UnaryOperator;
  if (operand.isString() && (op == Plus || op == Minus || op == BitNot)) {
    return std::nullopt;
  }
  switch (op) {
    case Plus:
      return Constant::ofNumber(operand.number);
    case Minus:
      return Constant::ofNumber(-operand.number);
    case BitNot:
      return Constant::ofNumber(~wrapToInt32(operand.number));
    case Not:
      return Constant::ofBoolean(!operand.isTruthy());
    case TypeOf:
      return Constant::ofString(atoms.intern(typeNameOf(operand)));
    case Void:
      return Constant::undefined();
    case Delete:
      return Constant::ofBoolean(true);
  }
  return std::nullopt;
}

std::optional<Constant> foldBinary(BinaryOperator op, const Constant& left, const Constant& right,
                                   AtomTable& atoms) {
  using enum BinaryOperator;
  if (op == StrictEqual || op == StrictNotEqual) {
    return Constant::ofBoolean(areStrictlyEqual(left, right) == (op == StrictEqual));
  }
  if (op == Equal || op == NotEqual) {
    const std::optional<bool> areEqual = areLooselyEqual(left, right);
    if (!areEqual) {
      return std::nullopt;
    }
    return Constant::ofBoolean(*areEqual == (op == Equal));
  }
  if (left.isString() || right.isString()) {
    return op == Add ? concatenate(left, right, atoms) : std::nullopt;
  }
  return foldNumeric(op, left.number, right.number);
}

Atom stringOf(const Constant& constant, AtomTable& atoms) {
  NumberBuffer buffer;
  switch (constant.kind) {
    case Kind::Undefined:
      return Atom::Undefined;
    case Kind::Null:
      return atoms.intern("null");
    case Kind::Boolean:
      return atoms.intern(constant.isTruthy() ? "true" : "false");
    case Kind::Number:
      return atoms.intern(formatNumber(constant.number, buffer));
    case Kind::String:
      break;
  }
  return constant.string;
}

}  // namespace jse::compiler
