#pragma once

// The language's operations on properties, for every kind of object.

#include <cstdint>
#include <optional>

#include "runtime/core/context.h"
#include "runtime/core/internal_methods.h"

namespace jse {

// Whether an object of that shape is exotic, or inherits from one that is.
inline bool involvesExotic(const Context& cx, const Shape* shape) {
  if (!options::kExoticObjects) {
    return false;
  }
  while (cx.hasExoticPrototypes && !shape->has(ShapeFlag::Exotic) && shape->prototype != nullptr) {
    shape = shape->prototype->shape;
  }
  return shape->has(ShapeFlag::Exotic);
}

inline bool involvesExotic(const Context& cx, Value value) {
  return options::kExoticObjects && value.isObject() && involvesExotic(cx, value.asObject()->shape);
}

// The value's own table, or one that it inherits. Null if it has neither.
inline const InternalMethods* exoticMethodsFor(const Context& cx, Value value) {
  if (!options::kExoticObjects || !value.isObject()) {
    return nullptr;
  }
  const Object* holder = value.asObject();
  if (isExotic(holder)) [[unlikely]] {
    return holder->shape->methods;
  }
  while (cx.hasExoticPrototypes && holder != nullptr) {
    if (isExotic(holder)) {
      return holder->shape->methods->isInherited ? holder->shape->methods : nullptr;
    }
    holder = holder->prototype();
  }
  return nullptr;
}

// It may be null.
inline Object* getPrototypeOf(Context& cx, Object* object) {
  return isExotic(object) ? object->shape->methods->getPrototypeOf(cx, object)
                          : object->prototype();
}

// Throws if that would make a cycle, or the object is not extensible. `prototype` may be null.
inline void setPrototype(Context& cx, Object* object, Object* prototype) {
  isExotic(object) ? object->shape->methods->setPrototypeOf(cx, object, prototype)
                   : ordinary::setPrototypeOf(cx, object, prototype);
}

inline bool isExtensible(Context& cx, Object* object) {
  return isExotic(object) ? object->shape->methods->isExtensible(cx, object)
                          : object->isExtensible();
}

inline void preventExtensions(Context& cx, Object* object) {
  isExotic(object) ? object->shape->methods->preventExtensions(cx, object)
                   : ordinary::preventExtensions(cx, object);
}

inline std::optional<OwnProperty> getOwnProperty(Context& cx, Object* object, PropertyKey key) {
  return isExotic(object) ? object->shape->methods->getOwnProperty(cx, object, key)
                          : ordinary::getOwnProperty(cx, object, key);
}

inline bool defineProperty(Context& cx, Object* object, PropertyKey key,
                           const PropertyDescriptor& descriptor,
                           OnFailure onFailure = OnFailure::Throw) {
  return isExotic(object)
             ? object->shape->methods->defineOwnProperty(cx, object, key, descriptor, onFailure)
             : ordinary::defineOwnProperty(cx, object, key, descriptor, onFailure);
}

// Defines a data property, or throws.
void defineValue(Context& cx, Object* object, PropertyKey key, Value value,
                 Attributes attributes = kPlainAttributes);

inline bool hasProperty(Context& cx, Object* object, PropertyKey key) {
  const InternalMethods* methods = exoticMethodsFor(cx, object);
  return methods != nullptr ? methods->hasProperty(cx, object, key)
                            : ordinary::hasProperty(cx, object, key);
}

// `base` may be a primitive. Null and undefined throw.
Value getProperty(Context& cx, Value base, PropertyKey key);
// Like getProperty, but gives a hole if there is no such property.
Value findProperty(Context& cx, Value base, PropertyKey key);
bool setProperty(Context& cx, Value base, PropertyKey key, Value value,
                 OnFailure onFailure = OnFailure::Throw);

inline bool deleteProperty(Context& cx, Object* object, PropertyKey key,
                           OnFailure onFailure = OnFailure::Throw) {
  return isExotic(object) ? object->shape->methods->deleteProperty(cx, object, key, onFailure)
                          : ordinary::deleteProperty(cx, object, key, onFailure);
}

// Indices in ascending order, and then names in the order they were added.
inline HeapVector<PropertyKey> ownKeys(Context& cx, Object* object, KeyFilter filter) {
  return isExotic(object) ? object->shape->methods->ownKeys(cx, object, filter)
                          : ordinary::ownKeys(cx, object, filter);
}

// The object where a search for a property of `base` starts. Not for null or undefined.
Object* firstHolder(Context& cx, Value base);

// ToLength of its `length`.
uint64_t lengthOf(Context& cx, Object* object);

// For an internal method that may not delete the property. It gives false, if it returns.
bool refuseDeletion(Context& cx, PropertyKey key, OnFailure onFailure);

}  // namespace jse
