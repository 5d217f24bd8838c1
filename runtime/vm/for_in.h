#pragma once

#include <cstdint>
#include <span>

#include "runtime/core/object.h"

namespace jse {

struct KeyList {
  std::span<const PropertyKey> keys;
};

struct ForInIterator : Object {
  static bool isKind(ObjectKind kind) { return kind == ObjectKind::ForInIterator; }

  static ForInIterator* make(Context& cx, Value subject);

  using Object::Object;

  // The next key that has not been deleted meanwhile, or undefined.
  Value next(Context& cx);

  // While the object keeps this shape, every key is a name that it still has. It may be null.
  const Shape* unchangedShape = nullptr;
  Object* object = nullptr;
  std::span<const PropertyKey> keys;
  uint32_t position = 0;
};

// The ForInNext instruction, which does not trust its operand.
Value nextKey(Context& cx, Value iterator);

}  // namespace jse
