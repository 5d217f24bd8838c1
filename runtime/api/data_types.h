#pragma once

// Script values in the API's terms.

#include <climits>

#include "runtime/api/api_call.h"
#include "runtime/dialects/scriptease/core/buffer.h"

namespace jse::api {

// No more bytes of UTF-8 can fit in a string: a code unit takes three at most.
constexpr size_t kMaxTextSize = size_t{String::kMaxLength} * 3;

// The least number above every slong. Unlike LONG_MAX, a double holds it exactly.
constexpr double kLongLimit = -static_cast<double>(LONG_MIN);

inline jseDataType dataTypeOf(Value value) {
  if (value.isNumber()) {
    return jseTypeNumber;
  }
  if (value.isString()) {
    return jseTypeString;
  }
  if (value.isObject()) {
    return isBufferValue(value) ? jseTypeBuffer : jseTypeObject;
  }
  if (value.isBoolean()) {
    return jseTypeBoolean;
  }
  return value.isNull() ? jseTypeNull : jseTypeUndefined;
}

inline Value fromLong(slong value) {
  const auto narrow = static_cast<int32_t>(value);
  return narrow == value ? Value::int32(narrow) : Value::fromDouble(static_cast<double>(value));
}

// These follow the rules of ApiCall's methods.
Value initialValue(const ApiCall& call, jseDataType type);
Value convert(const ApiCall& call, Value value, jseConversionTarget target);
// Copies what there is of that part of `bytes`, and gives how much that was.
ulong copyOut(const ApiCall& call, std::string_view bytes, char* to, ulong start, ulong length);

}  // namespace jse::api
