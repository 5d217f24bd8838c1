#pragma once

// ECMAScript's internal methods: those of ordinary objects, and the table through which an exotic
// object replaces them. Arrays, strings, `arguments` and typed arrays are too common for a table,
// so here they count as ordinary. An exotic object that can be called is a NativeFunction, whose
// code is its [[Call]] and [[Construct]].

#include <cstdint>
#include <optional>

#include "runtime/core/object.h"
#include "runtime/heap/heap_vector.h"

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

enum class KeyFilter : uint8_t { All, Enumerable };

// Each can throw. A search along the prototypes is handed over to the first exotic one.
namespace ordinary {

inline Object* getPrototypeOf(Context& /*cx*/, Object* object) {
  return object->prototype();
}
inline bool isExtensible(Context& /*cx*/, Object* object) {
  return object->isExtensible();
}
void setPrototypeOf(Context& cx, Object* object, Object* prototype);
void preventExtensions(Context& cx, Object* object);
std::optional<OwnProperty> getOwnProperty(Context& cx, Object* object, PropertyKey key);
bool defineOwnProperty(Context& cx, Object* object, PropertyKey key,
                       const PropertyDescriptor& descriptor, OnFailure onFailure);
bool hasProperty(Context& cx, Object* object, PropertyKey key);
Value get(Context& cx, Object* object, PropertyKey key, Value receiver);
bool set(Context& cx, Object* object, PropertyKey key, Value value, Value receiver,
         OnFailure onFailure);
bool deleteProperty(Context& cx, Object* object, PropertyKey key, OnFailure onFailure);
HeapVector<PropertyKey> ownKeys(Context& cx, Object* object, KeyFilter filter);

}  // namespace ordinary

// An exotic object's shape points to one. No inline cache holds for such an object, nor for what
// inherits from it, so only slow paths ask.
struct InternalMethods {
  decltype(&ordinary::getPrototypeOf) getPrototypeOf = ordinary::getPrototypeOf;
  decltype(&ordinary::setPrototypeOf) setPrototypeOf = ordinary::setPrototypeOf;
  decltype(&ordinary::isExtensible) isExtensible = ordinary::isExtensible;
  decltype(&ordinary::preventExtensions) preventExtensions = ordinary::preventExtensions;
  decltype(&ordinary::getOwnProperty) getOwnProperty = ordinary::getOwnProperty;
  decltype(&ordinary::defineOwnProperty) defineOwnProperty = ordinary::defineOwnProperty;
  decltype(&ordinary::hasProperty) hasProperty = ordinary::hasProperty;
  decltype(&ordinary::get) get = ordinary::get;  // gives a hole if there is no such property
  decltype(&ordinary::set) set = ordinary::set;
  decltype(&ordinary::deleteProperty) deleteProperty = ordinary::deleteProperty;
  decltype(&ordinary::ownKeys) ownKeys = ordinary::ownKeys;

  // ES3's [[DefaultValue]] and [[HasInstance]], which hosts' objects have. Each may be null, or
  // give a hole or nothing, to have the ordinary thing done.
  Value (*defaultValue)(Context& cx, Object* object, bool prefersString) = nullptr;
  std::optional<bool> (*hasInstance)(Context& cx, Object* object, Value value) = nullptr;

  // If so, hasProperty, get, set and defaultValue serve all that inherits from the object too, and
  // are asked before its own properties are.
  bool isInherited = false;
};

inline bool isExotic(const Object* object) {
  return options::kExoticObjects && object->shape->has(ShapeFlag::Exotic);
}

}  // namespace jse
