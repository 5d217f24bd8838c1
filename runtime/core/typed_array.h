#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "runtime/core/object.h"
#include "support/number_text.h"

namespace jse {

// A buffer never changes its size or its place.
struct ArrayBuffer : Object {
  static constexpr uint32_t kMaxByteLength = INT32_MAX;
  static bool isKind(ObjectKind kind) { return kind == ObjectKind::ArrayBuffer; }

  using Object::Object;

  std::byte* data = nullptr;
  uint32_t byteLength = 0;
};

struct BufferView : Object {
  using Object::Object;

  std::byte* data = nullptr;  // buffer->data + byteOffset
  uint32_t length = 0;        // in elements; a DataView's are bytes
  uint32_t byteOffset = 0;
  ArrayBuffer* buffer = nullptr;
};

struct DataView : BufferView {
  static bool isKind(ObjectKind kind) { return kind == ObjectKind::DataView; }

  using BufferView::BufferView;
};

struct TypedArray : BufferView {
  static bool isKind(ObjectKind kind) {
    return options::kTypedArrays && kind >= ObjectKind::Int8Array &&
           kind <= ObjectKind::Float64Array;
  }

  using BufferView::BufferView;
};

constexpr uint32_t elementSize(ObjectKind kind) {
  if (kind <= ObjectKind::Uint8ClampedArray) {
    return 1;
  }
  if (kind <= ObjectKind::Uint16Array) {
    return 2;
  }
  return kind == ObjectKind::Float64Array ? 8 : 4;
}

namespace detail {

template <typename T>
T loadAt(const std::byte* data, size_t index) {
  T element;
  std::memcpy(&element, data + index * sizeof(T), sizeof(T));
  return element;
}

template <typename T>
void storeAt(std::byte* data, size_t index, T element) {
  std::memcpy(data + index * sizeof(T), &element, sizeof(T));
}

// A script can put any bits in a buffer, and some NaNs would read as other kinds of Value.
inline Value boxFloat(double number) {
  return std::isnan(number) ? Value::nan() : Value::fromDouble(number);
}

}  // namespace detail

// Elements are in the host's byte order, and `data` needs no alignment.
inline Value loadElement(ObjectKind kind, const std::byte* data, uint32_t index) {
  using detail::loadAt;
  switch (kind) {
    case ObjectKind::Int8Array:
      return Value::int32(loadAt<int8_t>(data, index));
    case ObjectKind::Int16Array:
      return Value::int32(loadAt<int16_t>(data, index));
    case ObjectKind::Uint16Array:
      return Value::int32(loadAt<uint16_t>(data, index));
    case ObjectKind::Int32Array:
      return Value::int32(loadAt<int32_t>(data, index));
    case ObjectKind::Uint32Array:
      return Value::uint32(loadAt<uint32_t>(data, index));
    case ObjectKind::Float32Array:
      return detail::boxFloat(loadAt<float>(data, index));
    case ObjectKind::Float64Array:
      return detail::boxFloat(loadAt<double>(data, index));
    default:
      return Value::int32(loadAt<uint8_t>(data, index));
  }
}

inline void storeIntegerElement(ObjectKind kind, std::byte* data, uint32_t index, int32_t integer) {
  using detail::storeAt;
  switch (kind) {
    case ObjectKind::Int8Array:
    case ObjectKind::Uint8Array:
      return storeAt(data, index, static_cast<uint8_t>(integer));
    case ObjectKind::Uint8ClampedArray:
      return storeAt(data, index, static_cast<uint8_t>(std::clamp<int32_t>(integer, 0, 255)));
    case ObjectKind::Int16Array:
    case ObjectKind::Uint16Array:
      return storeAt(data, index, static_cast<uint16_t>(integer));
    case ObjectKind::Float32Array:
      return storeAt(data, index, static_cast<float>(integer));
    case ObjectKind::Float64Array:
      return storeAt(data, index, static_cast<double>(integer));
    default:
      return storeAt(data, index, integer);
  }
}

void storeElement(ObjectKind kind, std::byte* data, uint32_t index, double number);

}  // namespace jse
