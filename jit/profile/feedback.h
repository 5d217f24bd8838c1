#pragma once

// Type feedback: what the interpreter has seen a function do. The inline caches say which shapes it
// has met; this says the rest.

#include <cstdint>

#include "jit/ir/types.h"
#include "runtime/core/flags.h"
#include "runtime/vm/interpreter.h"

namespace jse::jit {

enum class Seen : uint8_t {
  Overflow = 1 << 0,     // integers gave a result that is no int32
  OutOfBounds = 1 << 1,  // or a hole
  Similar = 1 << 2,      // several targets, but of one function or one kind
  Various = 1 << 3,      // targets that have nothing in common
  Forwarded = 1 << 4,    // the callee was `call` or `apply`, and the target is what that called
  FailedWhenHoisted = 1 << 5,
  FailedOnLoopEntry = 1 << 6,
};

// Of one instruction.
struct Feedback {
  union {
    Object* target;  // of a call, or the right side of instanceof
    Shape* shape;    // of the base of an element or a length
  };
  uint16_t count;
  // Of the first two operands; for a call, of `this` and of all the arguments.
  Types left;
  Types right;
  Types stored;  // in an element
  Flags<Seen> seen;
  uint8_t failures;  // of compiled code's speculation here
};

// Nearly every instruction has two bytes. One that has not shares with its neighbour, harmlessly.
constexpr uint32_t kBytesPerFeedback = 2;

// The warm handlers, each preceded by one that takes notes.
extern const DispatchTable kProfilingDispatch;

}  // namespace jse::jit

namespace jse {

// What the JIT keeps for a function, in the collected heap.
struct TierState {
  jit::Feedback& feedbackAt(uint32_t offset) const {
    return feedback[offset / jit::kBytesPerFeedback];
  }

  // Its first call starts cold, and so is not among them.
  uint32_t profiledCalls() const { return feedback[0].count; }
  bool hasHadFewCalls() const { return profiledCalls() < 8; }
  // Whether code for the whole function would be of use, and there is enough to go on.
  bool isCalledAgain() const { return hasReturned && profiledCalls() != 0; }

  jit::Feedback* feedback = nullptr;
  uint32_t ticks = 0;  // since it was last compiled or deoptimised
  uint64_t lastTickTime = 0;
  uint32_t setbacks = 0;  // compilations that were thrown away
  bool hasReturned = false;
  bool isCandidate = false;
  bool isAbandoned = false;
};

}  // namespace jse
