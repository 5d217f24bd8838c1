#pragma once

// The language's operators, on any values.

#include <cstdint>

#include "runtime/core/object.h"
#include "runtime/core/properties.h"
#include "tokfmt/opcodes.h"

namespace jse {

Value add(Context& cx, Value left, Value right);
double modulo(double dividend, double divisor);

bool strictlyEqual(Context& cx, Value left, Value right);
bool looselyEqual(Context& cx, Value left, Value right);
bool sameValue(Context& cx, Value left, Value right);

enum class Ordering : uint8_t { Less, Equal, Greater, Unordered };
Ordering compareValues(Context& cx, Value left, Value right);

// Only while no Context::hasComputedPrototypes.
inline bool shapesLeadTo(const Object* object, const Object* prototype) {
  do {
    object = object->prototype();
  } while (object != nullptr && object != prototype);
  return object != nullptr;
}

inline bool inheritsFrom(Context& cx, Object* object, const Object* prototype) {
  do {
    object = getPrototypeOf(cx, object);
  } while (object != nullptr && object != prototype);
  return object != nullptr;
}

bool instanceOf(Context& cx, Value value, Value constructor);
bool isIn(Context& cx, Value key, Value object);

inline tokfmt::TypeName typeOf(Value value) {
  using tokfmt::TypeName;
  if (value.isObject()) {
    if (options::kBuffers && value.asObject()->kind() == ObjectKind::Buffer) {
      return TypeName::Buffer;
    }
    return value.asObject()->isCallable() ? TypeName::Function : TypeName::Object;
  }
  if (value.isNumber()) {
    return TypeName::Number;
  }
  if (value.isString()) {
    return TypeName::String;
  }
  if (value.isBoolean()) {
    return TypeName::Boolean;
  }
  return value.isNull() ? TypeName::Object : TypeName::Undefined;
}

String* typeNameString(tokfmt::TypeName type);

}  // namespace jse
