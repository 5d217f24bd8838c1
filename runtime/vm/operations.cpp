#include "runtime/vm/operations.h"

#include "runtime/core/conversions.h"
#include "runtime/core/operators.h"
#include "runtime/core/properties.h"
#include "runtime/vm/dialect_hooks.h"
#include "runtime/vm/running_code.h"

namespace jse {

using enum tokfmt::Opcode;

namespace {

// A hole unless the result is an int32 too. Without a floating-point unit, doubles are slow.
Value applyToInt32s(tokfmt::Opcode opcode, int32_t a, int32_t b) {
  int32_t result = 0;
  bool fits = false;
  if (opcode == Add || opcode == Sub) {
    fits = !(opcode == Add ? __builtin_add_overflow(a, b, &result)
                           : __builtin_sub_overflow(a, b, &result));
  } else if (opcode == Mul) {
    fits = !__builtin_mul_overflow(a, b, &result) && result != 0;
  } else if (opcode == Mod && a >= 0 && b > 0) {
    return Value::int32(a % b);
  }
  return fits ? Value::int32(result) : Value::hole();
}

Value applyArithmetic(Context& cx, tokfmt::Opcode opcode, Value left, Value right) {
  if (left.isInt32() && right.isInt32()) {
    if (const Value result = applyToInt32s(opcode, left.asInt32(), right.asInt32());
        !result.isHole()) {
      return result;
    }
  }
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
    default:
      return Value::number(modulo(a, b));
  }
}

}  // namespace

Value applyBinary(Context& cx, tokfmt::Opcode opcode, Value left, Value right) {
  if (isOf<tokfmt::OpcodeGroup::Arithmetic>(opcode)) {
    return applyArithmetic(cx, opcode, left, right);
  }
  const int32_t x = toInt32(cx, left);
  const int32_t y = toInt32(cx, right);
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
    case Dec:
      return applyArithmetic(cx, Sub, value, Value::int32(opcode == Inc ? -1 : 1));
    case Negate:
      return Value::number(-toNumber(cx, value));
    case BitNot:
      return Value::int32(~toInt32(cx, value));
    case Not:
      return Value::boolean(!toBoolean(value));
    case TypeOf:
      return typeNameString(typeOf(value));
    case ToNumber:
      return applyArithmetic(cx, Sub, value, Value::int32(0));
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
  Object* holder = toObject(cx, object);
  const PropertyKey name = toPropertyKey(cx, key);
  defineProperty(cx, holder, name, descriptor);
  if (isRunningDialect(cx)) {
    dialect::noteDefinedInLiteral(cx, holder, name);
  }
}

void setPrototypeInLiteral(Context& cx, Object* object, Value prototype) {
  if (prototype.isObject() || prototype.isNull()) {
    setPrototype(cx, object, prototype.isNull() ? nullptr : prototype.asObject());
    if (options::kDynamicObjects) {
      dialect::noteNewPrototype(cx, object);
    }
  }
}

}  // namespace jse
