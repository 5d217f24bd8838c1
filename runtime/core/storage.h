#pragma once

// Where an object's properties are kept: its shape and slots, and its Elements. Nothing here checks
// the language's rules; properties.h does that. A function that throws leaves the object as it was.

#include <cstdint>

#include "runtime/core/array.h"
#include "runtime/core/object.h"

namespace jse::storage {

// Makes a lazy object's properties: all of them, or enough to look `key` up.
void materialize(Context& cx, Object* object);
void materializeFor(Context& cx, Object* object, PropertyKey key);

// Whether a library object that is still lazy lists a property of that name.
bool hasInTable(const Object* object, TextView name);

// The slot of a named property, or of an indexed one of a Sparse object.
inline uint32_t findSlot(Context& cx, Object* object, PropertyKey key) {
  if (object->shape->has(ShapeFlag::Lazy)) {
    materializeFor(cx, object, key);
  }
  return object->shape->find(key);
}

// The shared shape that addSlot() leads to, or null if the object would then own its shape.
Shape* sharedShapeAfterAdding(Context& cx, Shape* shape, PropertyKey key, Attributes attributes);

void addSlot(Context& cx, Object* object, PropertyKey key, Attributes attributes, Value value);
void writeSlot(Context& cx, Object* object, uint32_t slot, Value value);
void setSlotAttributes(Context& cx, Object* object, uint32_t slot, Attributes attributes);
void removeSlot(Context& cx, Object* object, uint32_t slot);
// After removeSlot(): gives a fixed heap back what the object no longer needs. This may renumber
// the slots, and may throw with the property gone.
void trimSlots(Context& cx, Object* object);

// Moves the slots into a new block with room for `capacity`.
void moveSlots(Context& cx, Object* object, uint32_t capacity);

void makeOwned(Context& cx, Object* object);
void makePrototype(Context& cx, Object* object);
// Gives the object an owned shape that no cache knows, so that it may be changed in any way.
void renewShape(Context& cx, Object* object);

// Objects other than arrays and arguments keep their Elements in a hidden slot of this key. An
// array that has dropped elements keeps the start of their block there, for Boehm.
PropertyKey elementsKey();

// Null if it has none.
Elements* elementsOf(Object* object);

// Whether dense elements should grow to hold `index`, rather than become sparse.
bool mayGrowDensely(const Context& cx, const Elements& elements, uint32_t index);

// Whether Array::push() is the way to add to an array that is dense.
inline bool mayPush(const Context& cx, const Array& array) {
  return array.length() < array.elements.capacity ||
         mayGrowDensely(cx, array.elements, array.length());
}

// Adds an indexed property, densely if that is not wasteful. An array's length grows with it.
void addIndexed(Context& cx, Object* object, uint32_t index, Attributes attributes, Value value);
// Of an object that is not Sparse, and has it.
void removeIndexed(Context& cx, Object* object, uint32_t index);
// Takes elements off the front of a dense array in constant time.
void dropFirstElements(Context& cx, Array* array, uint32_t count);
void makeSparse(Context& cx, Object* object);

// Ends Context::prototypesHaveNoElements, if arrays inherit from this object.
void noteInheritedElements(Context& cx, Object* object);

}  // namespace jse::storage
