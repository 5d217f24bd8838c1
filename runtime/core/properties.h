#pragma once

// The language's operations on properties, for every kind of object.

#include <cstdint>
#include <optional>

#include "runtime/core/heap_vector.h"
#include "runtime/core/object.h"

namespace jse {

// What to do when a write, a definition or a deletion is not allowed.
enum class OnFailure : uint8_t { ReturnFalse, Throw };

struct OwnProperty {
  bool isAccessor() const { return attributes.has(Attribute::Accessor); }
  const AccessorPair& accessors() const { return *value.asInternal<AccessorPair>(); }

  Value value;
  Attributes attributes;
  uint32_t slot = PropertyTable::kNotFound;  // if it is in the object's slots
};

// A field that is absent is a hole, or is missing from `specified`.
struct PropertyDescriptor {
  static PropertyDescriptor data(Value value, Attributes attributes) {
    return {.value = value, .attributes = attributes, .specified = kPlainAttributes};
  }

  bool isAccessor() const { return !getter.isHole() || !setter.isHole(); }
  bool isData() const { return !value.isHole() || specified.has(Attribute::Writable); }

  Value value = Value::hole();
  Value getter = Value::hole();
  Value setter = Value::hole();
  Attributes attributes{};
  Attributes specified{};
};

std::optional<OwnProperty> getOwnProperty(Context& cx, Object* object, PropertyKey key);
bool hasProperty(Context& cx, Object* object, PropertyKey key);

// `base` may be a primitive. Null and undefined throw.
Value getProperty(Context& cx, Value base, PropertyKey key);
// Like getProperty, but gives a hole if there is no such property.
Value findProperty(Context& cx, Value base, PropertyKey key);
bool setProperty(Context& cx, Value base, PropertyKey key, Value value,
                 OnFailure onFailure = OnFailure::Throw);

bool defineProperty(Context& cx, Object* object, PropertyKey key,
                    const PropertyDescriptor& descriptor, OnFailure onFailure = OnFailure::Throw);
// Defines a data property, or throws.
void defineValue(Context& cx, Object* object, PropertyKey key, Value value,
                 Attributes attributes = kPlainAttributes);

bool deleteProperty(Context& cx, Object* object, PropertyKey key,
                    OnFailure onFailure = OnFailure::Throw);

// Indices in ascending order, and then names in the order they were added.
enum class KeyFilter : uint8_t { All, Enumerable };
HeapVector<PropertyKey> ownKeys(Context& cx, Object* object, KeyFilter filter);

void preventExtensions(Context& cx, Object* object);
// Throws if that would make a cycle, or the object is not extensible. `prototype` may be null.
void setPrototype(Context& cx, Object* object, Object* prototype);

// The object where a search for a property of `base` starts. Not for null or undefined.
Object* firstHolder(Context& cx, Value base);

// ToLength of its `length`.
uint64_t lengthOf(Context& cx, Object* object);

}  // namespace jse
