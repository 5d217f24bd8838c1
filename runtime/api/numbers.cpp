// Getting and putting numbers and booleans.

#include <cmath>

#include "runtime/api/data_types.h"
#include "runtime/core/conversions.h"

using namespace jse;
using namespace jse::api;

namespace {

// A number or a boolean; or, where that is allowed, any value.
Value readNumeric(const ApiCall& call, jseVariable variable) {
  const Value value = call.read(variable);
  if (value.isHole() || value.isNumber() || value.isBoolean() ||
      call.host().hasOption(jseOptLenientConversion)) {
    return value;
  }
  call.refuse("the variable is not a number or a boolean");
  return Value::hole();
}

Value readNumber(const ApiCall& call, jseVariable variable) {
  Value value = readNumeric(call, variable);
  if (!value.isNumber() && !value.isHole()) {
    call.run([&] { value = Value::number(toNumber(call.cx(), value)); });
  }
  return value.isNumber() ? value : Value::int32(0);
}

void putNumeric(const ApiCall& call, jseVariable variable, Value value) {
  const Value old = readNumeric(call, variable);
  if (old.isHole()) {
    return;
  }
  if (old.isBoolean()) {
    value = Value::boolean(toBoolean(value));
  } else if (old.isNumber() && value.isBoolean()) {
    value = Value::int32(value.asBoolean() ? 1 : 0);
  }
  call.write(variable, value);
}

}  // namespace

jsenumber jseGetNumber(jseContext jsecontext, jseVariable variable) {
  return readNumber({jsecontext, __func__}, variable).asNumber();
}

slong jseGetLong(jseContext jsecontext, jseVariable variable) {
  const Value value = readNumber({jsecontext, __func__}, variable);
  if (tuning::kFastPaths && value.isInt32()) {
    return value.asInt32();
  }
  const double number = value.asNumber();
  if (std::fabs(number) < kLongLimit) {
    return static_cast<slong>(number);
  }
  if (std::isnan(number)) {
    return 0;
  }
  return number < 0 ? LONG_MIN : LONG_MAX;
}

uchar jseGetByte(jseContext jsecontext, jseVariable variable) {
  return static_cast<uchar>(wrapToInt32(readNumber({jsecontext, __func__}, variable).asNumber()));
}

jsebool jseGetBoolean(jseContext jsecontext, jseVariable variable) {
  const Value value = readNumeric({jsecontext, __func__}, variable);
  return !value.isHole() && toBoolean(value);
}

void jsePutNumber(jseContext jsecontext, jseVariable variable, jsenumber number) {
  putNumeric({jsecontext, __func__}, variable, Value::number(number));
}

void jsePutLong(jseContext jsecontext, jseVariable variable, slong value) {
  putNumeric({jsecontext, __func__}, variable, fromLong(value));
}

void jsePutByte(jseContext jsecontext, jseVariable variable, ubyte value) {
  putNumeric({jsecontext, __func__}, variable, Value::int32(value));
}

void jsePutBoolean(jseContext jsecontext, jseVariable variable, jsebool value) {
  putNumeric({jsecontext, __func__}, variable, Value::boolean(value != False));
}
