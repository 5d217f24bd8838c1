#include "runtime/vm/operations.h"

#include "runtime/core/conversions.h"
#include "runtime/core/operators.h"
#include "runtime/core/properties.h"

namespace jse {

using enum tokfmt::Opcode;

Value applyBinary(Context& cx, tokfmt::Opcode opcode, Value left, Value right) {
  if (opcode == Add) {
    return add(cx, left, right);
  }
  const double a = toNumber(cx, left);
  const double b = toNumber(cx, right);
  switch (opcode) {
    case Sub:
      return Value::number(a - b);
    case Mul:
      return Value::number(a * b);
    case Div:
      return Value::number(a / b);
    case Mod:
      return Value::number(modulo(a, b));
    default:
      break;
  }
  const int32_t x = wrapToInt32(a);
  const int32_t y = wrapToInt32(b);
  switch (opcode) {
    case BitAnd:
      return Value::int32(x & y);
    case BitOr:
      return Value::int32(x | y);
    case BitXor:
      return Value::int32(x ^ y);
    case Shl:
      return Value::int32(x << (y & 31));
    case Shr:
      return Value::int32(x >> (y & 31));
    default:
      return Value::uint32(static_cast<uint32_t>(x) >> (y & 31));
  }
}

Value applyUnary(Context& cx, tokfmt::Opcode opcode, Value value) {
  switch (opcode) {
    case Inc:
      return Value::number(toNumber(cx, value) + 1);
    case Dec:
      return Value::number(toNumber(cx, value) - 1);
    case Negate:
      return Value::number(-toNumber(cx, value));
    case BitNot:
      return Value::int32(~toInt32(cx, value));
    case Not:
      return Value::boolean(!toBoolean(value));
    case TypeOf:
      return typeNameString(typeOf(value));
    case ToNumber:
      return Value::number(toNumber(cx, value));
    default:
      return toObject(cx, value);
  }
}

bool applyComparison(Context& cx, tokfmt::Opcode opcode, Value left, Value right) {
  switch (opcode) {
    case Eq:
    case Ne:
      return looselyEqual(cx, left, right) == (opcode == Eq);
    case StrictEq:
    case StrictNe:
      return strictlyEqual(cx, left, right) == (opcode == StrictEq);
    case InstanceOf:
      return instanceOf(cx, left, right);
    case In:
      return isIn(cx, left, right);
    default:
      break;
  }
  switch (compareValues(cx, left, right)) {
    case Ordering::Less:
      return opcode == Lt || opcode == Le;
    case Ordering::Equal:
      return opcode == Le || opcode == Ge;
    case Ordering::Greater:
      return opcode == Gt || opcode == Ge;
    default:
      return false;
  }
}

void defineInLiteral(Context& cx, tokfmt::Opcode opcode, Value object, Value key, Value value) {
  PropertyDescriptor descriptor = PropertyDescriptor::data(value, kPlainAttributes);
  if (opcode != DefineValue) {
    descriptor.value = Value::hole();
    descriptor.specified.remove(Attribute::Writable);
    (opcode == DefineGetter ? descriptor.getter : descriptor.setter) = value;
  }
  defineProperty(cx, toObject(cx, object), toPropertyKey(cx, key), descriptor);
}

}  // namespace jse
