#include "runtime/vm/interpreter.h"

#include "runtime/vm/calls.h"
#include "runtime/vm/dialect_hooks.h"
#include "runtime/vm/running_code.h"
#include "runtime/vm/stepping.h"
#include "support/assert.h"

namespace jse {
namespace {

constexpr int32_t kWarmBudget = 1 << 16;

void attend(Context& cx) {
  cx.attention.acknowledge(cx.nativeStackLimit);
  cx.checkInterrupt();
  if (options::kDynamicObjects && cx.destructors != nullptr) {
    dialect::runDueDestructors(cx);
  }
}

bool isStepping(const Context& cx) {
  return options::kHostControl && cx.stepper != nullptr;
}

Entry tick(Context& cx, Frame& frame, OptimizingTier::Event event) {
  FunctionCode& code = *frame.code;
  if (cx.attention.isRequested()) {
    attend(cx);
    if (code.budget >= 0) {
      return nullptr;
    }
  }
  code.budget = kWarmBudget;
  if (code.sites == nullptr) {
    code.sites = cx.heap.makeOptionalArray<Site>(code.record().siteCount());
    if (code.sites == nullptr) {
      return nullptr;
    }
    code.dispatch = tuning::kCaches ? warmDispatchFor(cx, code) : nullptr;
  }
  const bool mayCompile = tuning::kCaches && cx.tier != nullptr && !isStepping(cx) &&
                          !dialect::overloadsOperators(cx, code);
  return mayCompile ? cx.tier->tick(cx, frame, event) : nullptr;
}

// Moves to the handler for Context::exception, looking no further out than `outermost`.
bool unwind(Context& cx, const Frame* outermost) {
  for (Frame* frame = cx.frame; frame != outermost->caller && cx.ending == Ending::None;
       frame = frame->caller) {
    if (const std::optional<tokfmt::Handler> handler = handlerOf(*frame)) {
      JSE_ASSERT(handler->exceptionRegister < frame->code->frameSize);
      frame->registers()[handler->exceptionRegister] = cx.exception;
      frame->pc = frame->code->start + handler->target;
      cx.exception = Value::undefined();
      cx.frame = frame;
      return true;
    }
  }
  return false;
}

// Kept apart from setjmp, which makes a compiler keep everything in memory.
[[gnu::noinline]] void dispatchUntil(Context& cx, const Frame* last) {
  if (isStepping(cx)) {
    return stepUntil(cx, last);
  }
  while (cx.frame != last) {
    Frame* frame = cx.frame;
    const DispatchTable* table = frame->code->dispatch;
    const Handler handler = tuning::kCaches ? table->narrow[*frame->pc] : step;
    handler(cx, frame, frame->pc, frame->code->sites, table);
  }
}

enum class Start : uint8_t { Enter, Resume };

Value run(Context& cx, Frame* outermost, Start start, DispatchLoop loop = dispatchUntil) {
  // Compiled code that gave up may have been called by the interpreter, which then ends the call.
  const Flags<FrameFlag> flags = outermost->flags;
  outermost->flags.add(FrameFlag::ReturnsToNative);
  CatchPoint point;
  point.previous = cx.catchPoint;
  cx.catchPoint = &point;
  if (setjmp(point.target) == 0) {
    if (start == Start::Enter) {
      enterFunction(cx, outermost);
    }
  } else if (!unwind(cx, outermost)) {
    cx.catchPoint = point.previous;
    cx.frame = outermost->caller;
    rethrow(cx);
  }
  (options::kHostControl ? loop : dispatchUntil)(cx, outermost->caller);
  JSE_ASSERT(cx.catchPoint == &point);
  cx.catchPoint = point.previous;
  outermost->flags = flags;
  return outermost->registers()[0];
}

}  // namespace

constexpr DispatchTable kColdDispatch = uniformDispatch(step);

void clearLocals(Frame& frame) {
  JSE_ASSERT(endOf(frame) + kClearBlock - 1 <= frame.limit);
  clearRegisters(frame.registers() + 1 + frame.code->parameterCount, endOf(frame));
}

Value interpretCall(Context& cx, Frame* frame) {
  frame->pc = frame->code->start;
  cx.checkNativeStack();
  return run(cx, frame, Start::Enter);
}

Value interpretOnly(Context& cx, Frame* frame) {
  frame->pc = frame->code->start;
  clearLocals(*frame);
  return run(cx, frame, Start::Resume);
}

Value resumeUntilReturn(Context& cx, Frame* outermost) {
  return run(cx, outermost, Start::Resume);
}

Value resumeWith(Context& cx, Frame* outermost, DispatchLoop loop) {
  return run(cx, outermost, Start::Resume, loop);
}

void enterFunction(Context& cx, Frame* prepared) {
  JSE_ASSERT(prepared == cx.frame);
  FunctionCode& code = *prepared->code;
  clearLocals(*prepared);
  if ((code.compiled == nullptr && --code.budget < 0) || cx.attention.isRequested()) {
    tick(cx, *prepared, OptimizingTier::Event::Call);
  }
  if (tuning::kCaches && code.compiled != nullptr && cx.hasRoomForCompiledCode()) {
    leaveFunction(cx, prepared, code.compiled(cx, prepared));
  }
}

void leaveFunction(Context& cx, Frame* frame, Value returned) {
  JSE_ASSERT(!returned.isHole());
  const Value result = resultOfReturn(*frame, returned);
  if (frame->flags.has(FrameFlag::ReturnsToNative)) {
    frame->registers()[0] = result;
  } else {
    frame->caller->registers()[frame->resultRegister] = result;
  }
  cx.frame = frame->caller;
}

void enterHotLoop(Context& cx, Frame* frame, const uint8_t* target) {
  JSE_ASSERT(frame->code->offsetOf(target) < frame->code->size);
  frame->pc = target;
  const Entry compiled = tick(cx, *frame, OptimizingTier::Event::Loop);
  if (compiled != nullptr && cx.hasRoomForCompiledCode()) {
    const Value returned = compiled(cx, frame);
    if (!returned.isHole()) {
      leaveFunction(cx, frame, returned);
    }
  }
}

}  // namespace jse
