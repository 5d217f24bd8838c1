#include "runtime/vm/interpreter.h"

#include "runtime/vm/calls.h"

namespace jse {
namespace {

constexpr int32_t kWarmBudget = 1 << 16;

Entry tick(Context& cx, Frame& frame, OptimizingTier::Event event) {
  FunctionCode& code = *frame.code;
  code.budget = kWarmBudget;
  if (code.sites == nullptr) {
    code.sites = cx.heap.makeArray<Site>(code.record().siteCount());
    code.dispatch = options::kMinMemory ? nullptr : &kWarmDispatch;
  }
  return !options::kMinMemory && cx.tier != nullptr ? cx.tier->tick(cx, frame, event) : nullptr;
}

void clearLocals(Frame& frame) {
  clearRegisters(frame.registers() + 1 + frame.code->parameterCount, endOf(frame));
}

// Moves to the handler for Context::exception, looking no further out than `outermost`.
bool unwind(Context& cx, const Frame* outermost) {
  for (Frame* frame = cx.frame; frame != outermost->caller; frame = frame->caller) {
    if (frame->code == nullptr || !frame->code->hasHandlers) {
      continue;
    }
    InlinedCall call = innermostCall(*frame);
    while (call.caller != nullptr) {
      call = *call.caller;
    }
    const uint32_t end = frame->code->offsetOf(call.pc);
    for (tokfmt::Cursor cursor(frame->code->record().handlers); !cursor.atEnd();) {
      const tokfmt::Handler handler(cursor);
      if (handler.begin < end && end <= handler.end) {
        frame->registers()[handler.exceptionRegister] = cx.exception;
        frame->pc = frame->code->start + handler.target;
        cx.exception = Value::undefined();
        cx.frame = frame;
        return true;
      }
    }
  }
  return false;
}

// Kept apart from setjmp, which makes a compiler keep everything in memory.
[[gnu::noinline]] void dispatchUntil(Context& cx, const Frame* last) {
  while (cx.frame != last) {
    Frame* frame = cx.frame;
    const DispatchTable* table = frame->code->dispatch;
    const Handler handler = options::kMinMemory ? step : table->narrow[*frame->pc];
    handler(cx, frame, frame->pc, frame->code->sites, table);
  }
}

enum class Start : uint8_t { Enter, Resume };

Value run(Context& cx, Frame* outermost, Start start) {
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
  dispatchUntil(cx, outermost->caller);
  cx.catchPoint = point.previous;
  outermost->flags = flags;
  return outermost->registers()[0];
}

}  // namespace

constexpr DispatchTable kColdDispatch = [] {
  DispatchTable table{};
  table.narrow.fill(step);
  table.wide.fill(step);
  return table;
}();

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

void enterFunction(Context& cx, Frame* prepared) {
  FunctionCode& code = *prepared->code;
  clearLocals(*prepared);
  if (code.compiled == nullptr && --code.budget < 0) {
    tick(cx, *prepared, OptimizingTier::Event::Call);
  }
  if (!options::kMinMemory && code.compiled != nullptr && cx.hasRoomForCompiledCode()) {
    leaveFunction(cx, prepared, code.compiled(cx, prepared));
  }
}

void leaveFunction(Context& cx, Frame* frame, Value returned) {
  const Value result = resultOfReturn(*frame, returned);
  if (frame->flags.has(FrameFlag::ReturnsToNative)) {
    frame->registers()[0] = result;
  } else {
    frame->caller->registers()[frame->resultRegister] = result;
  }
  cx.frame = frame->caller;
}

void enterHotLoop(Context& cx, Frame* frame, const uint8_t* target) {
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
