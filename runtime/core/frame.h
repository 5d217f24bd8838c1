#pragma once

#include <cstdint>
#include <span>

#include "runtime/core/flags.h"
#include "runtime/core/object.h"

namespace jse {

struct FunctionCode;

enum class FrameFlag : uint8_t {
  Construct = 1 << 0,
  ReturnsToNative = 1 << 1,  // its return ends a run of the interpreter
};

// One call on the VM's stack. Its registers follow it: `this`, and then the arguments.
struct alignas(Value) Frame {
  Value* registers() { return reinterpret_cast<Value*>(this + 1); }
  const Value* registers() const { return reinterpret_cast<const Value*>(this + 1); }

  // This is how a native function sees its call.
  Value thisValue() const { return registers()[0]; }
  uint32_t count() const { return argumentCount; }
  Value operator[](uint32_t index) const {
    return index < argumentCount ? registers()[1 + index] : Value::undefined();
  }
  std::span<const Value> from(uint32_t first) const {
    const uint32_t skipped = first < argumentCount ? first : argumentCount;
    return {registers() + 1 + skipped, argumentCount - skipped};
  }
  bool isConstruct() const { return flags.has(FrameFlag::Construct); }
  // Which of the library functions that share one C++ function was called.
  template <typename Variant>
  Variant variant() const;

  Frame* caller;
  Value* limit;  // the end of the chunk of stack that holds it
  Object* callee;
  FunctionCode* code;  // null for a native function
  const uint8_t* pc;   // the end of the instruction that is running
  uint32_t argumentCount;
  uint16_t resultRegister;  // in the caller
  Flags<FrameFlag> flags;
};

constexpr uint32_t kFrameSlots = sizeof(Frame) / sizeof(Value);

using Arguments = Frame;

}  // namespace jse
