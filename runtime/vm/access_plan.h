#pragma once

// Works out how a named property is read or written for every receiver of one shape. Inline caches
// and the JIT both start from this.

#include <cstdint>

#include "runtime/core/context.h"
#include "runtime/vm/site.h"

namespace jse {

struct AccessPlan {
  AccessKind kind = AccessKind::Uncacheable;
  // The plan depends on what each prototype has for the key, up to this one. Null if the search
  // reached the end of the chain.
  Object* holder = nullptr;
  uint32_t slot = 0;
  Shape* newShape = nullptr;

  bool isOwn() const { return kind == AccessKind::Own || kind == AccessKind::OwnAccessor; }
};

// A plan that is not Uncacheable holds for as long as the receiver keeps this shape.
AccessPlan planGet(Context& cx, Shape* shape, PropertyKey key);
AccessPlan planSet(Context& cx, Shape* shape, PropertyKey key);

// Stands for primitive strings.
Shape* stringShape(Context& cx);

}  // namespace jse
