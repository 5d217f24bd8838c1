#pragma once

// The interpreter has two halves. step() carries out any instruction on any values with a plain
// `switch`; it is the reference, and runs cold functions. The threaded code of handlers/ does the
// fast paths of warm functions, each handler jumping straight to the next, and leaves the rest to
// step().
//
// The rules that keep them correct:
//  - Before anything that can throw or call, frame->pc is the end of the running instruction.
//  - Between instructions, if control is not in a handler, it is at Context::frame->pc.
//  - No register is trusted to hold any type, except that a scope register holds undefined or a
//    scope of its own type, and that register 0 is never written.
//  - A script's call of a script pushes a frame and goes on; it does not recurse in C++.

#include <array>
#include <cstdint>

#include "runtime/vm/tier.h"
#include "tokfmt/opcodes.h"

namespace jse {

// `pc` is the start of the instruction. A handler may return at the end of any instruction.
using Handler = void (*)(Context& cx, Frame* frame, const uint8_t* pc, Site* sites,
                         const DispatchTable* table);

struct DispatchTable {
  std::array<Handler, tokfmt::kOpcodeCount> narrow;
  std::array<Handler, tokfmt::kOpcodeCount> wide;
};

extern const DispatchTable kColdDispatch;
extern const DispatchTable kWarmDispatch;

constexpr DispatchTable uniformDispatch(Handler handler) {
  DispatchTable table{};
  table.narrow.fill(handler);
  table.wide.fill(handler);
  return table;
}

// kWarmDispatch, unless ScriptEase's conditions, security or operators must leave more to step().
const DispatchTable* warmDispatchFor(const Context& cx, const FunctionCode& code);

// A function gets its side table on its second call, or its loops' first iterations.
constexpr int32_t kColdBudget = 1;

void step(Context& cx, Frame* frame, const uint8_t* pc, Site* sites, const DispatchTable* table);

// The Entry of a function that has no compiled code.
Value interpretCall(Context& cx, Frame* frame);
// The same, but it never uses the function's compiled code.
Value interpretOnly(Context& cx, Frame* frame);

// Goes on from Context::frame until `outermost` has returned, and gives its result.
Value resumeUntilReturn(Context& cx, Frame* outermost);

// The same, but with another loop, which may return before `last` is the running frame.
using DispatchLoop = void (*)(Context& cx, const Frame* last);
Value resumeWith(Context& cx, Frame* outermost, DispatchLoop loop);

// Makes a prepared frame one that the interpreter can run.
void clearLocals(Frame& frame);

// These move Context::frame and its pc to where the script goes on.
void enterFunction(Context& cx, Frame* prepared);
void leaveFunction(Context& cx, Frame* frame, Value returned);
void enterHotLoop(Context& cx, Frame* frame, const uint8_t* target);

}  // namespace jse
