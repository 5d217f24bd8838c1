#pragma once

#include "runtime/vm/function_code.h"

namespace jse {

// How the JIT plugs into the runtime.
class OptimizingTier {
 public:
  enum class Event : uint8_t { Call, Loop };

  // The budget of the frame's function has run out. The tier gives it a new one, and may change its
  // dispatch table and its entries. At a loop, frame.pc is where the next iteration starts, and the
  // tier may give code that goes on from there; that code gives a hole if it hands the rest of the
  // call back to the interpreter, at Context::frame.
  virtual Entry tick(Context& cx, Frame& frame, Event event) = 0;

  // No code that it has made may run on, or be entered again.
  virtual void withdrawAll() = 0;

  // Takes itself out of the context, while no script runs. It waits for a compilation to end.
  virtual void end() = 0;

  // Its part of dropCaches(): what only code that is not running keeps alive.
  virtual void dropIdleCode() = 0;

 protected:
  ~OptimizingTier() = default;
};

// The JIT that the runtime was linked with: none in `jse-rt`. False if there is none to be had.
bool startLinkedTier(Context& cx, bool isEager);

// Compiled code keeps no frames for the calls that it has inlined. While inside one, its frame's
// `pc` points to one of these instead of into its instructions.
struct InlinedCall {
  const InlinedCall* caller;  // null for the frame's own function
  FunctionCode* code;
  const uint8_t* pc;
};

// The innermost script call that a frame stands for.
inline InlinedCall innermostCall(const Frame& frame) {
  const auto distance =
      reinterpret_cast<uintptr_t>(frame.pc) - reinterpret_cast<uintptr_t>(frame.code->start);
  return !tuning::kCaches || distance <= frame.code->size
             ? InlinedCall{nullptr, frame.code, frame.pc}
             : *reinterpret_cast<const InlinedCall*>(frame.pc);
}

}  // namespace jse
