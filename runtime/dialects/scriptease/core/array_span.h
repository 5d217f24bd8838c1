#pragma once

// ScriptEase's arrays: any object, string or buffer, whose indices may be negative.

#include <cstdint>
#include <optional>

#include "runtime/core/object.h"
#include "runtime/core/property_key.h"

namespace jse {

PropertyKey keyOfIndex(Context& cx, int64_t index);
// The int32 that the key spells, negative or not.
std::optional<int32_t> signedIndexOf(PropertyKey key);

// An array from some element on, as `array + 2` gives it in a cfunction.
struct ArrayView : Object {
  static bool isKind(ObjectKind kind) {
    return options::kScriptEase && kind == ObjectKind::ArrayView;
  }

  ArrayView(Shape* initialShape, Object* viewed, int32_t start)
      : Object(initialShape), target(viewed), offset(start) {}

  // The same element of the target, or the key itself if it is no index.
  PropertyKey keyInTarget(Context& cx, PropertyKey key) const;

  Object* target;  // never another view
  int32_t offset;
};

// A view of an object, or a buffer that shares another's bytes.
Object* shiftedArray(Context& cx, Object* array, int64_t distance);

struct ArraySpan {
  int64_t first = 0;   // the lowest index, or 0
  int64_t length = 0;  // one more than the highest, or 0
};

// Of an object; a string's is in characters, and any other value's is empty.
ArraySpan arraySpanOf(Context& cx, Value array);

// Drops the elements outside the span, and adds undefined ones at its ends. A string cannot change,
// so this gives the array's new value, which for an object is itself.
Value withArraySpan(Context& cx, Value array, ArraySpan span);

}  // namespace jse
