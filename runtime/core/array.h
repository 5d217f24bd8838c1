#pragma once

#include <cstdint>
#include <span>

#include "runtime/core/object.h"
#include "support/assert.h"

namespace jse {

// Indexed properties with plain attributes, stored densely. Everything from `length` up to
// `capacity` is a hole; an array's length may be above its capacity.
//
// An object whose indexed properties are anything but ordinary (it is frozen or very sparse, or is
// an array with an unusual prototype) keeps them in its property table and has a capacity of zero.
// So code that stays below `capacity` has no other flag to check, except that a hole defers to the
// prototypes unless Context::prototypesHaveNoElements holds.
struct Elements {
  static constexpr uint32_t kMaxCapacity = 1 << 27;

  // The element, or a hole.
  Value at(uint32_t index) const { return index < capacity ? values[index] : Value::hole(); }

  // Only for an object that is not Sparse.
  void reserve(Context& cx, uint32_t minimumCapacity);
  // Once `length` has fallen, gives a fixed heap back what is far beyond it.
  void trim(Context& cx);

  Value* values = nullptr;
  uint32_t length = 0;
  uint32_t capacity = 0;
};

struct IndexedObject : Object {
  static bool isKind(ObjectKind kind) {
    return kind == ObjectKind::Array || kind == ObjectKind::Arguments;
  }

  using Object::Object;

  Elements elements;
};

struct Array : IndexedObject {
  static bool isKind(ObjectKind kind) { return kind == ObjectKind::Array; }

  using IndexedObject::IndexedObject;

  // Empty, with room for at least `capacity` elements.
  static Array* make(Context& cx, uint32_t capacity = 0);
  static Array* make(Context& cx, std::span<const Value> values);
  // As `new Array(length)` does. A long one gets its storage when it is written to.
  static Array* withLength(Context& cx, uint32_t length);

  // A short array starts with its elements in its own block.
  static constexpr uint32_t kMostInlineElements = 16;
  static constexpr size_t sizeWithElements(uint32_t capacity) {
    return sizeof(IndexedObject) + (capacity + capacity % 2) * sizeof(Value);
  }
  static Array* place(std::byte* block, Shape* shape, uint32_t capacity) {
    JSE_ASSERT(isKind(shape->kind) && capacity <= kMostInlineElements);
    auto* array = new (block) Array(shape);
    array->elements.values = capacity != 0 ? reinterpret_cast<Value*>(array + 1) : nullptr;
    array->elements.capacity = capacity + capacity % 2;
    return array;
  }

  uint32_t length() const { return elements.length; }
  bool isSparse() const { return shape->has(ShapeFlag::Sparse); }

  // Whether span() holds the whole array, a hole there means undefined, and it may be written,
  // grown and shrunk directly. Any call to script code can end that.
  bool isDense(const Context& cx) const;
  std::span<Value> span() const {
    JSE_ASSERT(elements.length <= elements.capacity);
    return {elements.values, elements.length};
  }

  // Only for a dense array, or one that no script has seen.
  void push(Context& cx, Value value) {
    JSE_ASSERT(!isSparse());
    if (elements.length >= elements.capacity) {
      elements.reserve(cx, elements.length + 1);
    }
    elements.values[elements.length++] = value;
  }
};

// A sloppy function's `arguments`. An element that is alias() lives in the scope's slot.
struct MappedArguments : IndexedObject {
  static bool isKind(ObjectKind kind) { return kind == ObjectKind::MappedArguments; }
  static constexpr Value alias() { return Value::fromBits(Value::kInternalTag); }

  using IndexedObject::IndexedObject;

  Scope* scope = nullptr;
};

}  // namespace jse
