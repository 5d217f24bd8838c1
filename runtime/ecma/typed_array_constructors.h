#pragma once

#include <cstdint>

#include "runtime/core/typed_array.h"
#include "runtime/ecma/array_like.h"

namespace jse::ecma {

// Full of zeros, in a buffer of its own.
BufferView* makeTypedArray(Context& cx, ObjectKind kind, uint64_t length);

// With the elements of `source`, in a buffer of its own.
BufferView* makeTypedArray(Context& cx, ObjectKind kind, Value source);

// A typed array's own length is used, whatever its `length` property says.
ArrayLike sourceElements(Context& cx, Value source);

// Converts all of `source` into `target` from `offset` on. It must fit, and may overlap.
void storeElements(Context& cx, const BufferView& target, uint32_t offset, const ArrayLike& source);

}  // namespace jse::ecma
