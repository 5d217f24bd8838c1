// ToString and its like.

#include "runtime/core/conversions.h"

#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/libs/lang/parts.h"

namespace jse::libs {
namespace {

Value castToBoolean(Context& /*cx*/, const Arguments& args) {
  return Value::boolean(isBufferValue(args[0]) ? !as<Buffer>(args[0])->bytes().empty()
                                               : toBoolean(args[0]));
}

Value castToNumber(Context& cx, const Arguments& args) {
  return Value::number(toNumber(cx, args[0]));
}

Value castToInteger(Context& cx, const Arguments& args) {
  const double number = toNumber(cx, args[0]);
  return Value::number(std::isnan(number) ? 0 : std::trunc(number));
}

Value castToInt32(Context& cx, const Arguments& args) {
  return Value::int32(toInt32(cx, args[0]));
}

Value castToUint32(Context& cx, const Arguments& args) {
  return Value::uint32(toUint32(cx, args[0]));
}

Value castToUint16(Context& cx, const Arguments& args) {
  return Value::int32(static_cast<uint16_t>(toUint32(cx, args[0])));
}

Value castToString(Context& cx, const Arguments& args) {
  return toString(cx, args[0]);
}

Value castToObject(Context& cx, const Arguments& args) {
  return toObject(cx, args[0]);
}

Value castToPrimitive(Context& cx, const Arguments& args) {
  return isBufferValue(args[0]) ? args[0] : toPrimitive(cx, args[0], Hint::Default);
}

Value castToBuffer(Context& cx, const Arguments& args) {
  return toBuffer(cx, args[0]);
}

Value castToBytes(Context& cx, const Arguments& args) {
  return toBytes(cx, args[0]);
}

constexpr auto kConversionsFunctions =
    builtIn("LANG", std::array{
                        secure("ToBoolean", castToBoolean, 1),
                        secure("ToNumber", castToNumber, 1),
                        secure("ToInteger", castToInteger, 1),
                        secure("ToInt32", castToInt32, 1),
                        secure("ToUint32", castToUint32, 1),
                        secure("ToUint16", castToUint16, 1),
                        secure("ToString", castToString, 1),
                        secure("ToObject", castToObject, 1),
                        secure("ToPrimitive", castToPrimitive, 1),
                    });

constexpr auto kBufferFunctions = builtIn("LANG", std::array{
                                                      secure("ToBuffer", castToBuffer, 1),
                                                      secure("ToBytes", castToBytes, 1),
                                                  });

}  // namespace

void addConversions(Context& cx, Object* global, const Selection& chosen) {
  addToGlobals(cx, global, kConversionsFunctions.span(), chosen);
  if (options::kBuffers) {
    addToGlobals(cx, global, kBufferFunctions.span(), chosen);
  }
}

}  // namespace jse::libs
