#include "runtime/dialects/cmm/operators.h"

#include <algorithm>
#include <cmath>

#include "runtime/core/properties.h"
#include "runtime/dialects/cmm/arrays.h"
#include "runtime/dialects/cmm/values.h"

namespace jse::cmm {
namespace {

using tokfmt::Operation;

[[noreturn]] void throwWrongOperands(Context& cx, Value left, Value right) {
  throwError(cx, ErrorType::Type, "This operator cannot take % and %",
             {describeType(cx, left), describeType(cx, right)});
}

// The result wraps to 32 bits.
Value calculateIntegers(Context& cx, Operation operation, int64_t left, int64_t right) {
  const auto wrapped = [](int64_t result) { return Value::int32(static_cast<int32_t>(result)); };
  switch (operation) {
    case Operation::CmmAdd:
      return wrapped(left + right);
    case Operation::CmmSubtract:
      return wrapped(left - right);
    case Operation::CmmMultiply:
      return wrapped(left * right);
    case Operation::CmmBitAnd:
      return wrapped(left & right);
    case Operation::CmmBitOr:
      return wrapped(left | right);
    case Operation::CmmBitXor:
      return wrapped(left ^ right);
    case Operation::CmmShiftLeft:
      return wrapped(left << (right & 31));
    case Operation::CmmShiftRight:
      return wrapped(left >> (right & 31));
    default:
      if (right == 0) {
        throwRangeError(cx, "Division by zero");
      }
      return wrapped(operation == Operation::CmmDivide ? left / right : left % right);
  }
}

std::optional<double> calculateFloats(Operation operation, double left, double right) {
  switch (operation) {
    case Operation::CmmAdd:
      return left + right;
    case Operation::CmmSubtract:
      return left - right;
    case Operation::CmmMultiply:
      return left * right;
    case Operation::CmmDivide:
      return left / right;
    case Operation::CmmRemainder:
      return std::fmod(left, right);
    default:
      return std::nullopt;
  }
}

Value calculateWithArray(Context& cx, Operation operation, Value left, Value right) {
  if (operation == Operation::CmmAdd && Pointer::from(right) != nullptr) {
    std::swap(left, right);
  }
  const Pointer* array = Pointer::from(left);
  const Pointer* other = Pointer::from(right);
  if (array != nullptr && other != nullptr && operation == Operation::CmmSubtract) {
    if (array->store != other->store) {
      throwTypeError(cx, "Only two places in the same array can be subtracted");
    }
    return calculateIntegers(cx, operation, array->offset, other->offset);
  }
  const std::optional<Number> distance = asNumber(cx, right);
  if (array == nullptr || !distance || distance->type == NumberType::Float ||
      (operation != Operation::CmmAdd && operation != Operation::CmmSubtract)) {
    throwWrongOperands(cx, left, right);
  }
  const auto steps = static_cast<int64_t>(distance->value);
  return array->moved(cx, operation == Operation::CmmAdd ? steps : -steps);
}

// NULL compares as zero.
std::optional<double> comparableNumber(Context& cx, Value value) {
  const std::optional<Number> number = asNumber(cx, value.isNull() ? Value::int32(0) : value);
  return number ? std::optional(number->value) : std::nullopt;
}

// Only the members that both have count.
bool structuresDiffer(Context& cx, Object* left, Object* right) {
  cx.checkNativeStack();
  cx.checkInterrupt();
  return std::ranges::any_of(ownKeys(cx, left, KeyFilter::All), [&](PropertyKey name) {
    const Value one = getProperty(cx, left, name);
    const Value other = getProperty(cx, right, name);
    return !one.isUndefined() && !other.isUndefined() && differ(cx, one, other);
  });
}

}  // namespace

Value calculate(Context& cx, Operation operation, Value left, Value right) {
  if (left.isInt32() && right.isInt32()) {
    return calculateIntegers(cx, operation, left.asInt32(), right.asInt32());
  }
  const std::optional<Number> first = asNumber(cx, left);
  const std::optional<Number> second = asNumber(cx, right);
  if (!first || !second) {
    return calculateWithArray(cx, operation, left, right);
  }
  if (first->type != NumberType::Float && second->type != NumberType::Float) {
    return calculateIntegers(cx, operation, static_cast<int64_t>(first->value),
                             static_cast<int64_t>(second->value));
  }
  const std::optional<double> result = calculateFloats(operation, first->value, second->value);
  if (!result) {
    throwWrongOperands(cx, left, right);
  }
  return makeNumber(cx, NumberType::Float, *result);
}

bool differ(Context& cx, Value left, Value right) {
  if (left.isInt32() && right.isInt32()) {
    return left.asInt32() != right.asInt32();
  }
  if (left.isUndefined() || right.isUndefined()) {
    throwTypeError(cx, "A function that returns no value cannot be tested or compared");
  }
  const std::optional<double> first = comparableNumber(cx, left);
  const std::optional<double> second = comparableNumber(cx, right);
  if (first || second) {
    return first != second;
  }
  const Pointer* array = Pointer::from(left);
  const Pointer* other = Pointer::from(right);
  if (array != nullptr && other != nullptr) {
    return array->store != other->store || array->offset != other->offset;
  }
  if (isStructure(left) && isStructure(right)) {
    return structuresDiffer(cx, left.asObject(), right.asObject());
  }
  return !left.isIdenticalTo(right);
}

Value compare(Context& cx, Value left, Value right) {
  const Pointer* array = Pointer::from(left);
  const Pointer* other = Pointer::from(right);
  if (array != nullptr && other != nullptr) {
    return array->store == other->store
               ? Value::number(static_cast<double>(array->offset) - other->offset)
               : Value::nan();
  }
  const std::optional<double> first = comparableNumber(cx, left);
  const std::optional<double> second = comparableNumber(cx, right);
  if (!first || !second) {
    throwWrongOperands(cx, left, right);
  }
  return *first == *second ? Value::int32(0) : Value::number(*first - *second);
}

Value compareText(Context& cx, Value left, Value right) {
  const Pointer* array = Pointer::from(left);
  const Pointer* other = Pointer::from(right);
  if (array == nullptr || other == nullptr) {
    return differ(cx, left, right) ? Value::nan() : Value::int32(0);
  }
  const std::string_view text = array->text(cx);
  return Value::int32(text.compare(other->text(cx)));
}

}  // namespace jse::cmm
