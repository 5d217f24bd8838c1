#pragma once

// ScriptEase's buffer type: bytes that grow when they are written past their end.

#include <cstdint>
#include <span>

#include "runtime/core/object.h"
#include "runtime/core/property_key.h"

namespace jse {

// A NUL always follows the bytes, and all the room after that is zero too.
struct ByteStore {
  uint8_t* data;
  uint32_t size;
  uint32_t capacity;
};

// Of the kind Buffer, `typeof` says "buffer". One of the kind BufferObject is what `new Buffer`
// makes. Several may share a store, each from its own offset.
struct Buffer : Object {
  static constexpr uint32_t kMaxSize = 1 << 30;

  static bool isKind(ObjectKind kind) {
    return options::kBuffers && (kind == ObjectKind::Buffer || kind == ObjectKind::BufferObject);
  }

  // It copies the bytes.
  static Buffer* make(Context& cx, std::span<const uint8_t> bytes = {});
  // The same bytes from `distance` further on.
  Buffer* shifted(Context& cx, int64_t distance) const;
  // For a class of its own, whose shape is from shapeFor().
  static Shape* shapeFor(Context& cx, ObjectKind kind, Object* prototype);

  Buffer(Shape* initialShape, ByteStore* shared, uint32_t start)
      : Object(initialShape), store(shared), offset(start) {}

  // It is valid until the buffer grows, which any script code may cause.
  std::span<uint8_t> bytes() const {
    const uint32_t start = offset < store->size ? offset : store->size;
    return {store->data + start, store->size - start};
  }

  // New bytes are zero. Too great a size is a RangeError.
  void resize(Context& cx, uint64_t size) const;
  // Grows the buffer if it must, and gives those bytes of it.
  std::span<uint8_t> reserve(Context& cx, uint64_t start, uint64_t count) const;

  // An index may be negative. This gives a hole if there is no such byte.
  Value element(Context& cx, int32_t index) const;
  void setElement(Context& cx, int32_t index, Value value) const;

  // With one character for each byte.
  String* toLatin1(Context& cx) const;

  ByteStore* store;
  uint32_t offset;
};

inline bool isBufferValue(Value value) {
  return options::kBuffers && value.isObject() && value.asObject()->kind() == ObjectKind::Buffer;
}

// ScriptEase's ToBuffer: the low byte of each character of the value as a string. Both make a copy.
Buffer* toBuffer(Context& cx, Value value);
// ScriptEase's ToBytes: a string in UTF-8, a number as a double, a boolean as one byte.
Buffer* toBytes(Context& cx, Value value);

}  // namespace jse
