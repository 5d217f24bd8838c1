#pragma once

// A reference stands for a variable or a property: an argument that is passed by reference is one,
// and so is what the C API gives for a member. Compiled scripts never hold one as a value. It is an
// object all the same, so that it does no harm wherever a token file puts it.

#include <cstdint>

#include "runtime/core/object.h"
#include "runtime/core/property_table.h"

namespace jse {

struct Reference : Object {
  struct Access {
    Value (*read)(Context& cx, Reference& self);
    void (*write)(Context& cx, Reference& self, Value value);
  };

  static bool isKind(ObjectKind kind) { return kind == ObjectKind::Reference; }

  Reference(Context& cx, const Access& how);

  // Both can throw.
  Value read(Context& cx) { return access->read(cx, *this); }
  void write(Context& cx, Value value) { access->write(cx, *this, value); }

  // The value if getting it runs no script code, and otherwise undefined.
  Value peek(Context& cx);

  // Null if it is of another class.
  template <typename T>
  T* tryAs() {
    return access == &T::kAccess ? static_cast<T*>(this) : nullptr;
  }

  const Access* access;
};

// It holds its value itself.
struct CellReference : Reference {
  static const Access kAccess;

  CellReference(Context& cx, Value initial) : Reference(cx, kAccess), value(initial) {}

  Value value;
  Attributes attributes = kPlainAttributes;
};

// A captured variable.
struct SlotReference : Reference {
  static const Access kAccess;

  SlotReference(Context& cx, Scope* holder, uint32_t index)
      : Reference(cx, kAccess), scope(holder), slot(index) {}

  Scope* scope;
  uint32_t slot;
  String* name = nullptr;  // if it is known
};

// A property. While `base` is a reference to something undefined it reads as undefined, and writing
// it makes the object.
struct MemberReference : Reference {
  static const Access kAccess;

  // `holder` is a value or a reference.
  MemberReference(Context& cx, Value holder, PropertyKey name);

  // Null while there is no object.
  Object* object(Context& cx) const;

  Value base;
  PropertyKey key;
  bool isGlobal = false;  // the script named it as a variable
};

// What a reference stands for, or any other value as it is.
inline Value dereference(Context& cx, Value value) {
  auto* reference = as<Reference>(value);
  return reference != nullptr ? reference->read(cx) : value;
}

}  // namespace jse
