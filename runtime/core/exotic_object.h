#pragma once

// An object whose properties native code answers for: an array of Cmm, or a host's object in SEE.
// Its shape is Dynamic, so only slow paths ask. getOwnProperty() sees only what is really stored.

#include <optional>

#include "runtime/core/function.h"
#include "runtime/core/heap_vector.h"

namespace jse {

// Its kind is Exotic; or NativeFunction, if it can be called as `spec` says.
struct ExoticObject : NativeFunction {
  // Each can throw.
  struct Methods {
    Value (*get)(Context& cx, ExoticObject& self, PropertyKey key);  // a hole for none
    void (*put)(Context& cx, ExoticObject& self, PropertyKey key, Value value);
    bool (*has)(Context& cx, ExoticObject& self, PropertyKey key);
    bool (*remove)(Context& cx, ExoticObject& self, PropertyKey key);
    Value (*defaultValue)(Context& cx, ExoticObject& self, bool prefersString);
    // These may be null, and the last may give nothing, to have the ordinary thing done.
    HeapVector<PropertyKey> (*enumerate)(Context& cx, ExoticObject& self);
    std::optional<bool> (*hasInstance)(Context& cx, ExoticObject& self, Value value);
  };

  static Shape* shapeFor(Context& cx, ObjectKind kind, Object* prototype) {
    return Shape::unique(cx, kind, prototype, {ShapeFlag::Dynamic, ShapeFlag::Exotic});
  }

  // Null for anything else.
  static ExoticObject* from(Value value) {
    const bool isExotic = options::kExoticObjects && value.isObject() &&
                          value.asObject()->shape->has(ShapeFlag::Exotic);
    return isExotic ? static_cast<ExoticObject*>(value.asObject()) : nullptr;
  }

  // The name of `description` is that of its class.
  ExoticObject(Shape* initialShape, const BuiltinProperty& description, const Methods& behavior)
      : NativeFunction(initialShape, description), methods(&behavior) {}

  const Methods* methods;
};

}  // namespace jse
