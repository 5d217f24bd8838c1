#include "runtime/dialects/cmm/values.h"

#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/cmm/arrays.h"
#include "runtime/dialects/cmm/names.h"

namespace jse::cmm {
namespace {

Object* wrap(Context& cx, Value number) {
  return Wrapper::make(cx, ObjectKind::Number, cx.intrinsic(Intrinsic::NumberPrototype), number);
}

bool isInteger(Value number) {
  return number.isInt32() || Value::number(number.asDouble()).isInt32();
}

template <typename Change>
Object* copyMembers(Context& cx, Object* source, const Change& change) {
  cx.checkNativeStack();
  cx.checkInterrupt();
  Object* copy = makeStructure(cx);
  const KeyFilter filter = isStructure(source) ? KeyFilter::All : KeyFilter::Enumerable;
  for (const PropertyKey key : ownKeys(cx, source, filter)) {
    defineValue(cx, copy, inCase(cx, key, LetterCase::Lower), change(getProperty(cx, source, key)));
  }
  return copy;
}

// One without members is a handle, as Clib's files are.
bool isForeignStructure(Context& cx, Object* object) {
  return object->kind() == ObjectKind::Plain && object->shape->slotCount != 0 &&
         object->prototype() == cx.intrinsic(Intrinsic::ObjectPrototype) && object != cx.global();
}

const char* nameOfType(Context& cx, Value value) {
  constexpr std::array kNumberTypes = {"a byte", "an integer", "a float"};
  if (const std::optional<Number> number = asNumber(cx, value)) {
    return kNumberTypes[static_cast<size_t>(number->type)];
  }
  if (value.isNullish()) {
    return value.isNull() ? "NULL" : "no value";
  }
  if (Pointer::from(value) != nullptr) {
    return "an array";
  }
  return isStructure(value) ? "a structure" : "a handle";
}

}  // namespace

std::optional<Number> asNumber(Context& cx, Value value) {
  if (value.isNumber()) {
    return Number{isInteger(value) ? NumberType::Integer : NumberType::Float, value.asNumber()};
  }
  if (!value.isObject() || value.asObject()->kind() != ObjectKind::Number) {
    return std::nullopt;
  }
  const Value number = static_cast<Wrapper*>(value.asObject())->primitive;
  const bool isByte = number.isInt32() &&
                      state(cx).bytes[static_cast<uint8_t>(number.asInt32())] == value.asObject();
  return Number{isByte ? NumberType::Byte : NumberType::Float, number.asNumber()};
}

Value makeNumber(Context& cx, NumberType type, double value) {
  const Value number = Value::number(value);
  if (type == NumberType::Float) {
    return number.isInt32() ? wrap(cx, number) : number;
  }
  const int32_t integer = number.isInt32() ? number.asInt32() : wrapToInt32(value);
  if (type == NumberType::Integer) {
    return Value::int32(integer);
  }
  Object*& byte = state(cx).bytes[static_cast<uint8_t>(integer)];
  if (byte == nullptr) {
    byte = wrap(cx, Value::int32(static_cast<uint8_t>(integer)));
  }
  return byte;
}

bool isStructure(Value value) {
  return value.isObject() && value.asObject()->kind() == ObjectKind::Plain &&
         value.asObject()->prototype() == nullptr;
}

Object* makeStructure(Context& cx) {
  return Object::make(cx, static_cast<Object*>(nullptr));
}

Value convert(Context& cx, Value old, Value value) {
  if (value.isInt32() && (old.isInt32() || old.isUndefined())) {
    return value;
  }
  if (isStructure(value)) {
    return copyMembers(cx, value.asObject(),
                       [&](Value member) { return convert(cx, Value::undefined(), member); });
  }
  const std::optional<Number> model = asNumber(cx, old);
  const std::optional<Number> number = asNumber(cx, value);
  const bool changesType = model && number && model->type != number->type;
  return changesType ? makeNumber(cx, model->type, number->value) : value;
}

Value fromForeign(Context& cx, Value value) {
  if (value.isBoolean()) {
    return Value::int32(value.asBoolean() ? 1 : 0);
  }
  if (value.isString()) {
    return Pointer::toText(cx, value.asString());
  }
  if (!value.isObject()) {
    return value;
  }
  Object* object = value.asObject();
  if (auto* buffer = as<Buffer>(object)) {
    return Pointer::toBytes(cx, buffer);
  }
  if (auto* array = as<Array>(object)) {
    return Pointer::toCopyOf(cx, array);
  }
  if (isForeignStructure(cx, object)) {
    return copyMembers(cx, object, [&](Value member) { return fromForeign(cx, member); });
  }
  return value;
}

String* describeType(Context& cx, Value value) {
  return cx.atoms.internStatic(cx, nameOfType(cx, value));
}

}  // namespace jse::cmm
