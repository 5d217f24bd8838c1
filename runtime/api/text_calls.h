#pragma once

// What the calls for narrow and for wide text share. These follow the rules of ApiCall's methods.

#include "runtime/api/api_call.h"

namespace jse::api {

// A string; or, where that is allowed, any value.
inline Value readText(const ApiCall& call, jseVariable variable) {
  const Value value = call.read(variable);
  if (value.isHole() || value.isString() || call.host().hasOption(jseOptLenientConversion)) {
    return value;
  }
  call.refuse("the variable is not a string");
  return Value::hole();
}

// What a length or an offset in a string counts: the bytes of its UTF-8, or its code units.
enum class Counting : uint8_t { Bytes, Units };

template <Counting Measure>
ulong getArrayLength(const ApiCall& call, jseVariable variable, slong* minIndex);
template <Counting Measure>
void setArrayLength(const ApiCall& call, jseVariable variable, slong minIndex, ulong length);
template <Counting Measure>
jseVariable createSibling(const ApiCall& call, jseVariable olderSibling, slong offset);

// The name by which the running script knows the variable, or null. Can throw.
String* nameOfVariable(const ApiCall& call, const Variable& variable);

}  // namespace jse::api
