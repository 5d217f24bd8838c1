#pragma once

// An exotic object of a class that native code names: an array of Cmm, or a host's object in SEE.

#include "runtime/core/function.h"
#include "runtime/core/properties.h"

namespace jse {

// Its kind is NativeObject; or NativeFunction, if it can be called as `spec` says. The name of
// `spec` is that of its class.
struct NativeClassObject : NativeFunction {
  using NativeFunction::NativeFunction;

  static Shape* shapeFor(Context& cx, ObjectKind kind, const InternalMethods& methods) {
    Shape* shape = Shape::exotic(cx, kind, nullptr, methods);
    shape->flags.add(ShapeFlag::NativeClass);
    return shape;
  }

  // Null for anything else.
  static NativeClassObject* from(Value value) {
    const bool isOne = options::kExoticObjects && value.isObject() &&
                       value.asObject()->shape->has(ShapeFlag::NativeClass);
    return isOne ? static_cast<NativeClassObject*>(value.asObject()) : nullptr;
  }
};

}  // namespace jse
