#pragma once

// base[key].

#include <cstdint>

#include "runtime/core/array.h"
#include "runtime/core/context.h"
#include "runtime/core/properties.h"
#include "runtime/core/typed_array.h"

namespace jse {

// The quick cases, for the interpreter's handlers. A negative index is too large for all of them.
// This gives a hole for the rest.
inline Value readElementQuickly(const Object* object, uint32_t index) {
  const ObjectKind kind = object->kind();
  if (IndexedObject::isKind(kind)) [[likely]] {
    return static_cast<const IndexedObject*>(object)->elements.at(index);
  }
  const auto* typed = static_cast<const TypedArray*>(object);
  return TypedArray::isKind(kind) && index < typed->length ? loadElement(kind, typed->data, index)
                                                           : Value::hole();
}

inline bool writeElementQuickly(const Context& cx, Object* object, uint32_t index, Value value) {
  const ObjectKind kind = object->kind();
  if (IndexedObject::isKind(kind)) [[likely]] {
    Elements& elements = static_cast<IndexedObject*>(object)->elements;
    if (index >= elements.capacity) [[unlikely]] {
      return false;
    }
    if (elements.values[index].isHole()) {
      if (!cx.prototypesHaveNoElements) [[unlikely]] {
        return false;
      }
      elements.length = std::max(elements.length, index + 1);
    }
    elements.values[index] = value;
    return true;
  }
  auto* typed = static_cast<TypedArray*>(object);
  if (!TypedArray::isKind(kind) || index >= typed->length) {
    return false;
  }
  if (value.isInt32()) {
    storeIntegerElement(kind, typed->data, index, value.asInt32());
  } else if (value.isNumber() && kind == ObjectKind::Float64Array) {
    detail::storeAt(typed->data, index, value.asDouble());
  } else if (value.isNumber() && kind == ObjectKind::Float32Array) {
    detail::storeAt(typed->data, index, static_cast<float>(value.asDouble()));
  } else {
    return false;
  }
  return true;
}

Value getElement(Context& cx, Value base, Value key);
void setElement(Context& cx, Value base, Value key, Value value, OnFailure onFailure);
bool deleteElement(Context& cx, Value base, Value key, OnFailure onFailure);

// The ToKey instruction.
Value toKey(Context& cx, Value base, Value key);

}  // namespace jse
