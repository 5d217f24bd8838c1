#pragma once

// The VM's stack is a chain of chunks in the collected heap, so a context pays only for the depth
// that it uses, and frames never move. Each frame knows the end of its own chunk; so popping, by a
// return or a throw, is no more than setting Context::frame.

#include <cstdint>

#include "runtime/vm/function_code.h"

namespace jse {

// Registers are cleared in blocks of this many, which may run past the end of a frame.
constexpr uint32_t kClearBlock = tuning::bySize({.small = 1, .usual = 4});

struct StackSpace {
  Value* base;
  Value* limit;
};

// Where the next frame goes, if its chunk has room.
inline Value* endOf(Frame& frame) {
  return frame.registers() + (frame.code != nullptr ? frame.code->frameSize : 1 + frame.count());
}

// Room for that many values: at `wanted`, or else at the start of a later chunk. Throws a
// RangeError when the stack has reached its greatest size.
StackSpace reserveStack(Context& cx, StackSpace wanted, size_t slots);
StackSpace firstStackSpace(Context& cx);

inline void clearRegisters(Value* begin, const Value* end) {
  for (; begin < end; begin += kClearBlock) {
    for (uint32_t i = 0; i < kClearBlock; i++) {
      begin[i] = Value::undefined();
    }
  }
}

}  // namespace jse
