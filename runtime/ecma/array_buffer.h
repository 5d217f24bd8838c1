#pragma once

// Buffers, and what their two kinds of view have in common.

#include <cstdint>

#include "runtime/core/context.h"
#include "runtime/core/typed_array.h"

namespace jse::ecma {

// ToIndex. The RangeError says `what` the value was meant to be.
uint64_t toIndex(Context& cx, Value value, const char* what);

// Full of zeros.
ArrayBuffer* makeArrayBuffer(Context& cx, uint64_t byteLength);

// Throws a RangeError unless it lies within the buffer. `length` counts elements.
BufferView* makeView(Context& cx, ObjectKind kind, ArrayBuffer* buffer, uint64_t byteOffset,
                     uint64_t length);

// For a constructor whose arguments are a buffer, and perhaps an offset and a length.
BufferView* makeViewFromArguments(Context& cx, ObjectKind kind, const Arguments& args);

enum class ViewProperty : uint8_t { Buffer, ByteLength, ByteOffset, Length };
Value viewProperty(const BufferView& view, ViewProperty property);

constexpr Intrinsic typedArrayIntrinsic(Intrinsic ofInt8Array, ObjectKind kind) {
  return intrinsicAfter(ofInt8Array,
                        static_cast<int>(kind) - static_cast<int>(ObjectKind::Int8Array));
}

}  // namespace jse::ecma
