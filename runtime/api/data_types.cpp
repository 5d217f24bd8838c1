#include "runtime/api/data_types.h"

#include "runtime/core/conversions.h"

namespace jse::api {
namespace {

Value convertOrThrow(Context& cx, Value value, jseConversionTarget target) {
  switch (target) {
    case jseToPrimitive:
      return toPrimitive(cx, value, Hint::Default);
    case jseToBoolean:
      return Value::boolean(toBoolean(value));
    case jseToNumber:
      return Value::number(toNumber(cx, value));
    case jseToInteger:
      return Value::number(toInteger(cx, value));
    case jseToInt32:
      return Value::int32(toInt32(cx, value));
    case jseToUint32:
      return Value::uint32(toUint32(cx, value));
    case jseToUint16:
      return Value::int32(static_cast<uint16_t>(toInt32(cx, value)));
    case jseToString:
      return toString(cx, value);
    case jseToObject:
      return toObject(cx, value);
    default:
      return Value::hole();
  }
}

}  // namespace

Value initialValue(const ApiCall& call, jseDataType type) {
  Value object = Value::hole();
  switch (type) {
    case jseTypeUndefined:
      return Value::undefined();
    case jseTypeNull:
      return Value::null();
    case jseTypeBoolean:
      return Value::boolean(false);
    case jseTypeNumber:
      return Value::int32(0);
    case jseTypeString:
      return names::empty();
    case jseTypeObject:
      call.run([&] { object = Object::make(call.cx()); });
      return object;
    default:
      call.refuse("unknown data type");
      return Value::hole();
  }
}

Value convert(const ApiCall& call, Value value, jseConversionTarget target) {
  Value converted = Value::hole();
  const auto tryToConvert = [&] { converted = convertOrThrow(call.cx(), value, target); };
  if (!value.isHole() && call.run(tryToConvert) && converted.isHole()) {
    call.refuse("unknown conversion target");
  }
  return converted;
}

}  // namespace jse::api
