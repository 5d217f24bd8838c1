#pragma once

// The layouts of objects. For their properties see properties.h.

#include <cstdint>
#include <span>

#include "runtime/core/shape.h"
#include "runtime/core/value.h"
#include "support/assert.h"

namespace jse {

class alignas(Value) Object {
 public:
  static constexpr uint32_t kDefaultInlineSlots = tuning::bySize({.small = 2, .usual = 4});

  static bool isKind(ObjectKind kind) { return kind == ObjectKind::Plain; }

  explicit Object(Shape* initialShape) : shape(initialShape) {}

  // As `{}` and Object.create do.
  static Object* make(Context& cx);
  static Object* make(Context& cx, Object* prototype);
  // A plain object of a shared shape, whose slots the caller fills.
  static Object* make(Context& cx, Shape* shape);

  // For code that gets the zeroed block itself. The shape has inline slots.
  static constexpr size_t sizeWithSlots(uint32_t capacity) {
    return sizeof(Object) + capacity * sizeof(Value);
  }
  static Object* place(std::byte* block, Shape* shape) {
    JSE_ASSERT(shape->hasInlineSlots());
    auto* object = new (block) Object(shape);
    object->slots = object->inlineSlots();
    return object;
  }

  ObjectKind kind() const { return shape->kind; }
  Object* prototype() const { return shape->prototype; }
  bool isCallable() const { return kind() >= ObjectKind::Closure; }
  bool isExtensible() const { return !shape->has(ShapeFlag::NotExtensible); }

  Value* inlineSlots() { return reinterpret_cast<Value*>(this + 1); }

  Shape* shape;
  // A plain object's slots follow it in memory until it outgrows them; then they all move.
  Value* slots = nullptr;
};

// A checked downcast: null if it is anything else.
template <typename T>
T* as(Object* object) {
  return T::isKind(object->kind()) ? static_cast<T*>(object) : nullptr;
}

template <typename T>
T* as(Value value) {
  return value.isObject() ? as<T>(value.asObject()) : nullptr;
}

inline bool isCallable(Value value) {
  return value.isObject() && value.asObject()->isCallable();
}

// A Boolean, Number or String object, or a Date with its time value.
struct Wrapper : Object {
  static bool isKind(ObjectKind kind) {
    return kind == ObjectKind::Boolean || kind == ObjectKind::Number ||
           kind == ObjectKind::String || kind == ObjectKind::Date;
  }
  static Wrapper* make(Context& cx, ObjectKind kind, Object* prototype, Value primitive);

  Wrapper(Shape* initialShape, Value wrapped) : Object(initialShape), primitive(wrapped) {}

  Value primitive;
};

// Each is a function or undefined.
struct AccessorPair {
  Value getter;
  Value setter;
};

// The captured variables of one run of a function or block. The slots follow it.
struct alignas(Value) Scope {
  Value* slots() { return reinterpret_cast<Value*>(this + 1); }

  Scope* parent;
};

}  // namespace jse
