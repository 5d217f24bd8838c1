#pragma once

// How the library describes its objects: as constant tables, which stay in ROM.

#include <cstdint>
#include <span>

#include "runtime/core/frame.h"

namespace jse {

enum class Intrinsic : uint8_t {
#define INTRINSIC(name) name,
#include "runtime/core/intrinsics.def"
#undef INTRINSIC
  None
};
constexpr size_t kIntrinsicCount = static_cast<size_t>(Intrinsic::None);

// The member of a run of intrinsics that is in the order of some enum.
constexpr Intrinsic intrinsicAfter(Intrinsic first, int distance) {
  return static_cast<Intrinsic>(static_cast<int>(first) + distance);
}

// When it is called by `new`, its `this` is undefined and it returns the object.
using NativeCode = Value (*)(Context& cx, const Arguments& args);

// What the VM needs to know about a native function.
enum class NativeRole : uint8_t {
  Function,
  Constructor,
  Getter,  // its `name` is "get " and the property's
  Setter,
  TypedArrayLength,  // a getter that inline caches know
  Eval,
  // The VM carries these out itself, so that they do not recurse in C++. They have no code.
  FunctionCall,
  FunctionApply,
  Identified,  // a plain function whose variant is a BuiltinId
};

// The functions that the JIT knows: see jit/frontend/intrinsics.cpp.
enum class BuiltinId : uint8_t {
  None,
  MathAbs,
  MathCeil,
  MathFloor,
  MathMax,
  MathMin,
  MathRandom,
  MathRound,
  MathSqrt,
  MathTranscendental,  // any that makes a number from numbers, and does nothing else
  StringCharAt,
  StringCharCodeAt,
  StringFromCharCode,
  ArrayPop,
  ArrayPush,
};

struct BuiltinProperty {
  enum class Type : uint8_t { Function, Number, Text, Object, Alias };

  // With other attributes than the usual.
  constexpr BuiltinProperty with(Attributes changed) const {
    BuiltinProperty copy = *this;
    copy.attributes = changed;
    return copy;
  }
  constexpr BuiltinProperty with(NativeRole changed) const {
    BuiltinProperty copy = *this;
    copy.role = changed;
    return copy;
  }

  constexpr BuiltinId id() const {
    return role == NativeRole::Identified ? static_cast<BuiltinId>(variant) : BuiltinId::None;
  }

  union Payload {
    NativeCode code;
    const double* number;
    const char* text;
    Intrinsic object;
  };

  constexpr BuiltinProperty() = default;
  constexpr BuiltinProperty(const char* propertyName, Type payloadType, Payload content)
      : name(propertyName), payload(content), type(payloadType) {}

  const char* name = nullptr;
  Payload payload{};
  // With these three in one byte, an entry takes three words of a 32-bit ROM.
  Type type : 3 = Type::Function;
  NativeRole role : 4 = NativeRole::Function;
  bool takesReferences : 1 = false;  // from ScriptEase; see reference.h
  Attributes attributes = kHiddenAttributes;
  uint8_t length = 0;
  uint8_t variant = 0;
};
static_assert(sizeof(BuiltinProperty) == 3 * sizeof(uintptr_t));

namespace builtin {

// `variant` is any small enum or integer, which the code gets from Arguments::variant().
template <typename Variant = uint8_t>
constexpr BuiltinProperty method(const char* name, NativeCode code, uint8_t length,
                                 Variant variant = {}) {
  BuiltinProperty function(name, BuiltinProperty::Type::Function, {.code = code});
  function.length = length;
  function.variant = static_cast<uint8_t>(variant);
  return function;
}

// A method that the JIT knows. The id is also its variant.
constexpr BuiltinProperty identified(const char* name, NativeCode code, uint8_t length,
                                     BuiltinId id) {
  return method(name, code, length, id).with(NativeRole::Identified);
}

template <typename Variant = uint8_t>
constexpr BuiltinProperty constructor(const char* name, NativeCode code, uint8_t length,
                                      Variant variant = {}) {
  return method(name, code, length, variant).with(NativeRole::Constructor);
}

template <typename Variant = uint8_t>
constexpr BuiltinProperty getter(const char* name, NativeCode code, Variant variant = {}) {
  return method(name, code, 0, variant).with(NativeRole::Getter).with(Attribute::Configurable);
}

// It comes right after the getter of the same name.
template <typename Variant = uint8_t>
constexpr BuiltinProperty setter(const char* name, NativeCode code, Variant variant = {}) {
  return method(name, code, 1, variant).with(NativeRole::Setter).with(Attribute::Configurable);
}

// Read-only. `number` is a constant with static storage.
constexpr BuiltinProperty constant(const char* name, const double& number) {
  return BuiltinProperty(name, BuiltinProperty::Type::Number, {.number = &number})
      .with(Attributes());
}

constexpr BuiltinProperty text(const char* name, const char* latin1) {
  return {name, BuiltinProperty::Type::Text, {.text = latin1}};
}

// Intrinsic::None stands for undefined.
constexpr BuiltinProperty object(const char* name, Intrinsic id) {
  return {name, BuiltinProperty::Type::Object, {.object = id}};
}

// A constructor's `prototype`.
constexpr BuiltinProperty prototype(Intrinsic id) {
  return object("prototype", id).with(Attributes());
}

// The same function as the earlier property `original`.
constexpr BuiltinProperty alias(const char* name, const char* original) {
  return {name, BuiltinProperty::Type::Alias, {.text = original}};
}

// An accessor whose getter and setter are both %ThrowTypeError%.
constexpr BuiltinProperty poisoned(const char* name) {
  return object(name, Intrinsic::ThrowTypeError)
      .with(Attributes{Attribute::Accessor, Attribute::Configurable});
}

}  // namespace builtin

struct BuiltinObject {
  // Plain, NativeFunction, or for those prototypes Array, String, Number or Boolean.
  ObjectKind kind = ObjectKind::Plain;
  Intrinsic prototype = Intrinsic::ObjectPrototype;
  // Of a NativeFunction, which gets its `length` and `name` from this.
  BuiltinProperty function{};
  std::span<const BuiltinProperty> properties{};
};

// Adds those that the object does not have. The table must be static.
void addBuiltinProperties(Context& cx, Object* object, std::span<const BuiltinProperty> table);

}  // namespace jse
