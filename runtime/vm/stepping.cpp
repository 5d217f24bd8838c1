#include "runtime/vm/stepping.h"

#include <algorithm>
#include <utility>

#include "runtime/core/vm_hooks.h"
#include "runtime/vm/calls.h"
#include "runtime/vm/interpreter.h"
#include "tokfmt/instruction.h"

namespace jse {
namespace {

using tokfmt::Opcode;

template <typename Mark>
void markLoopStarts(const FunctionCode& code, const Mark& mark) {
  for (uint32_t offset = 0; offset < code.size;) {
    const tokfmt::Instruction instruction(code.start + offset);
    const auto markIfBack = [&](int32_t distance) {
      if (distance <= 0) {
        mark(offset + distance);
      }
    };
    const tokfmt::Flow flow = infoOf(instruction.opcode).flow;
    if (instruction.opcode == Opcode::Switch) {
      for (int32_t i = 0; i < instruction.lastOperand(); i++) {
        markIfBack(instruction.tableJump(i));
      }
    } else if (flow == tokfmt::Flow::Branch || flow == tokfmt::Flow::Jump) {
      markIfBack(instruction.lastOperand());
    }
    offset += instruction.size;
  }
}

const uint8_t* findStatements(Context& cx, const FunctionCode& code) {
  const size_t size = code.size / 8 + 1;
  auto* bits = cx.heap.makeDataArray<uint8_t>(size);
  std::fill_n(bits, size, 0);
  bool hasAny = false;
  const auto mark = [&](uint32_t offset) {
    bits[offset / 8] |= 1 << offset % 8;
    hasAny = true;
  };
  const tokfmt::Table lines = code.unit->file().table(tokfmt::SectionId::Lines);
  tokfmt::Cursor cursor(lines.count() != 0 ? lines[static_cast<uint32_t>(code.index)]
                                           : tokfmt::Bytes());
  for (tokfmt::LineEntry entry; !cursor.atEnd();) {
    entry.advance(cursor);
    if (entry.startsStatement && entry.offset < code.size) {
      mark(entry.offset);
    }
  }
  if (!hasAny) {
    mark(0);
  }
  markLoopStarts(code, mark);
  return bits;
}

bool isAtStatement(Context& cx, const Frame& frame) {
  FunctionCode& code = *frame.code;
  if (code.statementStarts == nullptr) {
    code.statementStarts = findStatements(cx, code);
  }
  const uint32_t offset = code.offsetOf(frame.pc);
  return (code.statementStarts[offset / 8] >> offset % 8 & 1) != 0;
}

void stop(Context& /*cx*/, Frame* frame, const uint8_t* pc, Site* /*sites*/,
          const DispatchTable* /*table*/) {
  frame->pc = pc;
}

constexpr DispatchTable kStoppingDispatch = uniformDispatch(stop);

// These handlers go on with another table than the one that they are given.
bool changesTable(Opcode opcode) {
  return opcode == Opcode::Wide || opcode == Opcode::Return || opcode == Opcode::ReturnUndefined ||
         opcode == Opcode::SetElem || opcode == Opcode::SetElemImm ||
         opcode == Opcode::ApplyArguments ||
         isOf<tokfmt::OpcodeGroup::Call, tokfmt::OpcodeGroup::Eval>(opcode);
}

void runInstruction(Context& cx, Frame* frame) {
  const FunctionCode& code = *frame->code;
  if (!tuning::kCaches || code.sites == nullptr || changesTable(Opcode{*frame->pc})) {
    step(cx, frame, frame->pc, code.sites, nullptr);
  } else {
    code.dispatch->narrow[*frame->pc](cx, frame, frame->pc, code.sites, &kStoppingDispatch);
  }
}

// To all that looks at a frame, its pc is past the start of the running instruction.
void enterStatement(Frame& frame) {
  frame.pc++;
}

void backToStatement(Frame& frame) {
  frame.pc--;
}

void runOneStatement(Context& cx, const Frame* last) {
  bool hasBegun = false;
  while (cx.frame != last) {
    if (isAtStatement(cx, *cx.frame) && std::exchange(hasBegun, true)) {
      return;
    }
    runInstruction(cx, cx.frame);
  }
}

}  // namespace

void setStepper(Context& cx, Stepper* stepper) {
  if (std::exchange(cx.stepper, stepper) == nullptr && stepper != nullptr && cx.tier != nullptr) {
    forgetAssumptions(cx);
  }
}

void stepUntil(Context& cx, const Frame* last) {
  while (cx.frame != last) {
    Frame* frame = cx.frame;
    if (cx.stepper != nullptr && isAtStatement(cx, *frame)) {
      enterStatement(*frame);
      cx.stepper->beforeStatement(cx);
      backToStatement(*frame);
    }
    runInstruction(cx, frame);
  }
}

template <typename Body>
void SuspendedCall::onOwnStack(Context& cx, const Body& body) {
  Frame* const outerFrame = std::exchange(cx.frame, std::exchange(innermost_, nullptr));
  StackChunk* const outerStack = std::exchange(cx.stack, stack_);
  const bool hasReturned = attempt(cx, [&] {
    body();
    innermost_ = cx.frame;
  });
  stack_ = std::exchange(cx.stack, outerStack);
  cx.frame = outerFrame;
  if (!hasReturned) {
    rethrow(cx);
  }
  if (innermost_ != nullptr) {
    enterStatement(*innermost_);
  }
}

void SuspendedCall::start(Context& cx, Closure* callee, Value thisValue,
                          std::span<const Value> arguments) {
  onOwnStack(cx, [&] {
    Frame* frame = pushCall(cx, callee, thisValue, static_cast<uint32_t>(arguments.size()));
    std::ranges::copy(arguments, frame->registers() + 1);
    beginCall(cx);
    outermost_ = cx.frame;
    clearLocals(*outermost_);
  });
}

Value SuspendedCall::resume(Context& cx) {
  Value result = Value::hole();
  onOwnStack(cx, [&] {
    backToStatement(*cx.frame);
    const Value returned = resumeWith(cx, outermost_, runOneStatement);
    result = cx.frame == nullptr ? returned : result;
  });
  return result;
}

}  // namespace jse
