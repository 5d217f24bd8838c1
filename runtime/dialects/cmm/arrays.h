#pragma once

// An array of Cmm has no bounds, and all its elements have the type of the first that was assigned.
// All of this can throw.

#include <string_view>

#include "runtime/core/native_class.h"
#include "runtime/dialects/scriptease/core/array_span.h"
#include "runtime/dialects/scriptease/core/buffer.h"

namespace jse {
struct Array;
}

namespace jse::cmm {

struct ArrayStore;

// What a variable holds of an array: the elements, and which of them is number 0.
struct Pointer : NativeClassObject {
  static const InternalMethods kMethods;

  static Pointer* from(Value value) {
    const bool isOne = value.isObject() && value.asObject()->shape->methods == &kMethods;
    return isOne ? static_cast<Pointer*>(value.asObject()) : nullptr;
  }

  static Pointer* toNewArray(Context& cx);
  // It shares the bytes.
  static Pointer* toBytes(Context& cx, Buffer* buffer);
  // Its UTF-8 and a NUL.
  static Pointer* toText(Context& cx, String* text);
  static Pointer* toCopyOf(Context& cx, Array* array);

  Pointer(Context& cx, ArrayStore* elements, int32_t start);

  Pointer* moved(Context& cx, int64_t distance) const;

  // One that has not been assigned is zero, or NULL among arrays and structures.
  Value element(Context& cx, int64_t index) const;
  void setElement(Context& cx, int64_t index, Value value) const;
  // From element 0 to the last that has been assigned.
  uint32_t length() const;
  ArraySpan span() const;
  // As withArraySpan() does it for a view: the whole array still has its own element 0 or its end.
  void setSpan(Context& cx, ArraySpan wanted) const;

  // Every byte within the span counts as assigned.
  bool isAssigned(int64_t index) const;
  // The span stays as it is.
  void unassign(int64_t index) const;

  bool hasType() const;
  bool holdsBytes() const;
  // It does nothing to an array that has a type.
  void settleAsBytes(Context& cx) const;
  // The bytes from element 0 on, which a write goes through to. Only for an array that holds bytes.
  Buffer* bytes(Context& cx) const;
  // Up to the first zero. It is valid until the array changes.
  std::string_view text(Context& cx) const;

  ArrayStore* store;
  int32_t offset;
};

}  // namespace jse::cmm
