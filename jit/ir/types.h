#pragma once

#include <cstdint>

#include "runtime/core/value.h"

namespace jse::jit {

// A set of the types that a script's value can have.
using Types = uint8_t;

constexpr Types kInt32Type = 1 << 0;
constexpr Types kDoubleType = 1 << 1;
constexpr Types kStringType = 1 << 2;
constexpr Types kObjectType = 1 << 3;
constexpr Types kBooleanType = 1 << 4;
constexpr Types kUndefinedType = 1 << 5;
constexpr Types kNullType = 1 << 6;

constexpr Types kNumberTypes = kInt32Type | kDoubleType;
constexpr Types kNullishTypes = kUndefinedType | kNullType;
// Two of these are strictly equal only if their bits are.
constexpr Types kIdentityTypes = kObjectType | kBooleanType | kNullishTypes;
constexpr Types kAnyType = kNumberTypes | kStringType | kIdentityTypes;
constexpr Types kPrimitiveTypes = kAnyType & ~kObjectType;

constexpr bool isWithin(Types types, Types allowed) {
  return (types & ~allowed) == 0;
}

constexpr Types typesOf(Value value) {
  if (value.isNumber()) {
    return value.isInt32() ? kInt32Type : kDoubleType;
  }
  if (value.isObject()) {
    return kObjectType;
  }
  if (value.isString()) {
    return kStringType;
  }
  if (value.isBoolean()) {
    return kBooleanType;
  }
  return value.isNull() ? kNullType : kUndefinedType;
}

}  // namespace jse::jit
