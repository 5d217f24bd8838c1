#pragma once

#include <cstdint>

#include "runtime/core/property_table.h"
#include "support/assert.h"

namespace jse {

struct BuiltinObject;
struct InternalMethods;
struct KeyList;

// Which C++ class an object is.
enum class ObjectKind : uint8_t {
  Plain,
  Error,
  Boolean,
  Number,
  Date,
  RegExp,
  ArrayBuffer,
  DataView,
  ForInIterator,
  Reference,
  Buffer,
  BufferObject,
  ArrayView,
  NativeObject,
  // These have Elements that hold values and holes alone.
  Array,
  Arguments,
  // These have indexed properties that are not stored as others are.
  MappedArguments,
  String,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  // These can be called.
  Closure,
  NativeFunction,
  BoundFunction,
};

enum class ShapeFlag : uint16_t {
  Owned = 1 << 0,  // it belongs to one object, and is changed in place
  Lazy = 1 << 1,   // the object has properties that have not been made yet
  NotExtensible = 1 << 2,
  ReadOnlyLength = 1 << 3,  // of an array
  Sparse = 1 << 4,          // indexed properties are in the table, and there are no Elements
  HasElementsSlot = 1 << 5,
  Prototype = 1 << 6,  // the object is some other's prototype
  // What caches assume about an owned shape. A change that breaks the first two gives the object a
  // new Shape; one that breaks the third starts a new epoch; the last tells the JIT.
  KeysCached = 1 << 7,
  AbsenceCached = 1 << 8,
  Observed = 1 << 9,
  Watched = 1 << 10,
  Exotic = 1 << 11,  // it has `methods`
  HasDestructor = 1 << 12,
  InheritedByArrays = 1 << 13,
  NativeClass = 1 << 14,  // see native_class.h
};

// A hidden class: an object's kind, prototype and named properties. Objects that got the same
// properties in the same order share a shape, so one comparison tells an inline cache where a
// property is. Prototypes, and objects in dictionary mode, own theirs.
struct Shape {
  // The shape of an object with no properties, and room in itself for `inlineCapacity`.
  static Shape* root(Context& cx, ObjectKind kind, Object* prototype, uint32_t inlineCapacity = 0);

  // A root for one constructor, with slack tracking: its first objects get spare inline slots, and
  // later ones as many as those needed.
  static Shape* rootForConstructor(Context& cx, Object* prototype);
  void noteConstruction();

  // Makes a shape that is in no table, and so equal to no other.
  static Shape* unique(Context& cx, ObjectKind kind, Object* prototype, Flags<ShapeFlag> flags);

  static Shape* exotic(Context& cx, ObjectKind kind, Object* prototype,
                       const InternalMethods& table);

  // For Context::transitions.
  static uint32_t hashOfShared(const std::byte* shape);

  // These are for a shared shape, and give another.
  Shape* withProperty(Context& cx, PropertyKey key, Attributes attributes);
  Shape* withAttributes(Context& cx, uint32_t slot, Attributes attributes);
  Shape* withoutExtensions(Context& cx);

  bool has(Flags<ShapeFlag> wanted) const { return flags.has(wanted); }
  bool isOwned() const { return has(ShapeFlag::Owned); }

  // The slot of a property, or PropertyTable::kNotFound.
  uint32_t find(PropertyKey key) const {
    const uint32_t slot = slotCount != 0 ? table->find(key) : PropertyTable::kNotFound;
    return slot < slotCount ? slot : PropertyTable::kNotFound;
  }
  PropertyEntry& entry(uint32_t slot) const {
    JSE_ASSERT(slot < slotCount);
    return (*table)[slot];
  }

  // How many slots every object of this shape has room for.
  uint32_t slotCapacity() const;
  bool hasInlineSlots() const { return !isOwned() && slotCount <= family->capacity; }

  ObjectKind kind = ObjectKind::Plain;
  uint8_t trialsLeft = 0;  // of a constructor's root: until slack tracking ends
  Flags<ShapeFlag> flags;
  uint32_t slotCount = 0;
  uint32_t capacity = 0;       // of a root, its inline slots; of an owned shape, its object's slots
  bool isConstructed = false;  // of a root: whether it is a constructor's
  uint16_t largestSlotCount = 0;  // of a root: among the shapes that stem from it
  Object* prototype = nullptr;
  PropertyTable* table = nullptr;
  Shape* parent = nullptr;
  Shape* family = nullptr;  // the root that a shared shape stems from
  const InternalMethods* methods = nullptr;
  union {
    const BuiltinObject* builtin = nullptr;  // while a library object is lazy
    KeyList* forInKeys;                      // otherwise
  };
};

}  // namespace jse
