#pragma once

// The feedback vector, or side table, of a function that has warmed up: an inline cache or a
// resolved constant for each of its sites. All of it starts as zeros.

#include <cstdint>

#include "runtime/core/object.h"
#include "runtime/core/regexp_object.h"
#include "support/options.h"

namespace jse {

struct FunctionCode;
struct LiteralTemplate;

enum class AccessKind : uint8_t {
  Uncacheable,
  Own,        // a data property of the receiver
  Inherited,  // a data property of a prototype, or none at all; for reading
  OwnAccessor,
  InheritedAccessor,
  TypedArrayLength,
  Add,         // the receiver has room for it
  AddGrowing,  // the receiver's slots must move first
};

#if JSE_BUILT_MIN_MEMORY
// Only the name is worth its room.
struct PropertyCache {
  PropertyKey key;
};
#else
// One entry of a polymorphic inline cache: what to do for receivers of one shape. What involves
// prototypes holds only while the validity counter (core/observation.h) is `epoch`.
struct PropertyCache {
  Shape* shape;
  union {
    Value* address;   // of an inherited property, or a global
    Shape* newShape;  // after adding
  };
  PropertyCache* next;  // for another shape
  PropertyKey key;
  uint32_t epoch;
  uint16_t slot;
  AccessKind kind;
  bool isMegamorphic;  // it has seen too many shapes, and uses Context::megamorphicCache
};
#endif

union Site {
  PropertyCache property;
  String* string;
  FunctionCode* function;
  LiteralTemplate* literal;
  CompiledRegExp* regExp;
};

}  // namespace jse
