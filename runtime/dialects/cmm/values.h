#pragma once

// Cmm's types, as values of the engine. Whether a number is stored as an int32 or as a double means
// nothing, since any other code may change that. All of this can throw.
//
//   integer     a number that is whole and fits 32 bits
//   float       any other number; or a Number object, for a float that would pass for an integer
//   byte        one of the context's 256 Number objects
//   array       a Pointer
//   structure   a plain object without a prototype
//
// NULL is null. Any other object, such as a file, is a handle that is only passed around.

#include <array>
#include <optional>

#include "runtime/dialects/scriptease/core/dialect_state.h"

namespace jse {

struct CmmState {
  std::array<Object*, 256> bytes{};
  Shape* pointerShape = nullptr;
  Object* foreignFunctions = nullptr;  // by name
};

namespace cmm {

inline CmmState& state(Context& cx) {
  CmmState*& state = dialectState(cx).cmm;
  if (state == nullptr) {
    state = cx.heap.make<CmmState>();
  }
  return *state;
}

enum class NumberType : uint8_t { Byte, Integer, Float };

struct Number {
  NumberType type;
  double value;
};

std::optional<Number> asNumber(Context& cx, Value value);
// Too large a value wraps, and an integer drops the fraction.
Value makeNumber(Context& cx, NumberType type, double value);

bool isStructure(Value value);
Object* makeStructure(Context& cx);

// What a variable that holds `old` holds once `value` is assigned to it.
Value convert(Context& cx, Value old, Value value);

// A value that may be another dialect's, as Cmm has it. A string or an array is copied.
Value fromForeign(Context& cx, Value value);

// For a message: "a float", "NULL".
String* describeType(Context& cx, Value value);

}  // namespace cmm
}  // namespace jse
