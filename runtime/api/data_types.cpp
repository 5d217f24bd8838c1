#include "runtime/api/data_types.h"

#include <algorithm>

#include "runtime/core/conversions.h"
#include "runtime/core/function.h"

namespace jse::api {
namespace {

// As a script's condition would test it. Can throw.
bool isTrue(Context& cx, Value value) {
  const bool testsPrimitive = options::kScriptEase && value.isObject() && !isCallable(value) &&
                              cx.host->hasOption(jseOptToBooleanObjectEval);
  return toBoolean(testsPrimitive ? toPrimitive(cx, value, Hint::Number) : value);
}

Value convertOrThrow(Context& cx, Value value, jseConversionTarget target) {
  switch (target) {
    case jseToPrimitive:
      return toPrimitive(cx, value, Hint::Default);
    case jseToBoolean:
      return Value::boolean(isTrue(cx, value));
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
    case jseToBuffer:
      return options::kBuffers ? toBuffer(cx, value) : Value::hole();
    case jseToBytes:
      return options::kBuffers ? toBytes(cx, value) : Value::hole();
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
    case jseTypeBuffer:
      if (options::kBuffers) {
        call.run([&] { object = Buffer::make(call.cx()); });
        return object;
      }
      [[fallthrough]];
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

ulong copyOut(const ApiCall& call, std::string_view bytes, char* to, ulong start, ulong length) {
  const bool hasAny = call.require(to != nullptr, "the buffer is NULL") &&
                      call.require(static_cast<slong>(start) >= 0, "the start is negative") &&
                      start < bytes.size();
  if (!hasAny) {
    return 0;
  }
  const size_t count = std::min<size_t>(length, bytes.size() - start);
  std::copy_n(bytes.begin() + start, count, to);
  return count;
}

}  // namespace jse::api
