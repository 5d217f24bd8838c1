#pragma once

// A handler is written as a struct with `template <typename M> static void run(M m)`. The machine
// `m` is the interpreter's state at one instruction, and knows that instruction's layout from the
// opcode table. Every path through run() returns one of next(), jump(), resume(), slow() or
// handOver(), and each of those is a tail call that keeps the state in machine registers.
//
// A handler that calls any other function has to save those registers first. So the first handler
// of an instruction calls nothing, and hands over to a second one for cases that must.

#include <cstddef>
#include <cstdint>

#include "runtime/core/properties.h"
#include "runtime/vm/interpreter.h"
#include "support/assert.h"
#include "tokfmt/bytes.h"
#include "tokfmt/opcode_traits.h"

#define JSE_INLINE [[gnu::always_inline]] inline

namespace jse::handlers {

using tokfmt::Opcode;
using tokfmt::OperandType;

// Whether the compiler turns tail calls into jumps. If not, each handler returns to a loop.
constexpr bool kIsThreaded = JSE_THREADED_DISPATCH;

template <typename Body, Opcode Op, bool Wide>
[[gnu::noinline]] void handler(Context& cx, Frame* frame, const uint8_t* pc, Site* sites,
                               const DispatchTable* table);

template <Opcode Op, bool Wide>
struct Machine {
  static constexpr Opcode kOpcode = Op;
  static constexpr bool kIsWide = Wide;
  static constexpr tokfmt::OpcodeInfo kInfo = infoOf(Op);
  static constexpr size_t kLast = kInfo.operandCount - 1;

  static constexpr size_t offsetOf(size_t operand) {
    size_t offset = Wide ? 2 : 1;
    for (size_t i = 0; i < operand; i++) {
      offset += operandSize(kInfo.operands[i], Wide);
    }
    return offset;
  }
  // Without the items of a list or a table.
  static constexpr size_t kFixedSize = offsetOf(kInfo.operandCount);

  template <OperandType Type>
  JSE_INLINE static ptrdiff_t decode(const uint8_t* at) {
    constexpr uint32_t kSize = operandSize(Type, Wide);
    if constexpr (kSize == 1) {
      return isSigned(Type) ? static_cast<int8_t>(*at) : *at;
    } else if constexpr (kSize == 2) {
      return isSigned(Type) ? tokfmt::load<int16_t>(at) : tokfmt::load<uint16_t>(at);
    } else {
      return tokfmt::load<int32_t>(at);
    }
  }

  template <size_t I>
  JSE_INLINE ptrdiff_t operand() const {
    constexpr size_t kOffset = offsetOf(I);
    return decode<kInfo.operands[I]>(pc + kOffset);
  }

  template <size_t I>
  JSE_INLINE Value& reg() const {
    JSE_ASSERT(operand<I>() < frame->code->frameSize);
    return frame->registers()[operand<I>()];
  }

  // A register's value, or an integer operand.
  template <size_t I>
  JSE_INLINE Value value() const {
    if constexpr (kInfo.operands[I] == OperandType::Reg) {
      return reg<I>();
    } else {
      return Value::int32(static_cast<int32_t>(operand<I>()));
    }
  }

  template <size_t I>
  JSE_INLINE Site& site() const {
    JSE_ASSERT(sites != nullptr);
    return sites[operand<I>()];
  }

  JSE_INLINE size_t listSize() const { return operand<kLast>(); }
  JSE_INLINE Value listItem(size_t i) const {
    JSE_ASSERT(i < listSize());
    constexpr OperandType kType = OperandType::Reg;
    return frame->registers()[decode<kType>(pc + kFixedSize + i * operandSize(kType, Wide))];
  }
  JSE_INLINE ptrdiff_t tableJump(size_t i) const {
    JSE_ASSERT(i < listSize());
    constexpr OperandType kType = OperandType::Jump;
    return decode<kType>(pc + kFixedSize + i * operandSize(kType, Wide));
  }

  JSE_INLINE const uint8_t* end() const {
    if constexpr (kInfo.operandCount != 0) {
      constexpr OperandType kType = kInfo.operands[kLast];
      if constexpr (kType == OperandType::RegList || kType == OperandType::JumpTable) {
        return pc + kFixedSize + listSize() * operandSize(kType, Wide);
      }
    }
    return pc + kFixedSize;
  }

  // Before anything that can throw or call.
  JSE_INLINE void savePc() const { frame->pc = end(); }

  JSE_INLINE void goTo(Frame* to, const uint8_t* at, Site* toSites,
                       const DispatchTable* toTable) const {
    if constexpr (kIsThreaded) {
      return toTable->narrow[*at](cx, to, at, toSites, toTable);
    } else {
      to->pc = at;
    }
  }

  JSE_INLINE void next() const { return goTo(frame, end(), sites, table); }

  // Writes the Dst operand and goes on.
  JSE_INLINE void next(Value result) const {
    JSE_ASSERT(!result.isHole());
    const uint8_t* following = end();
    reg<0>() = result;
    return goTo(frame, following, sites, table);
  }

  JSE_INLINE void jump(ptrdiff_t distance) const {
    if (distance <= 0 && --frame->code->budget < cx.attention.budgetFloor()) [[unlikely]] {
      return enterHotLoop(cx, frame, pc + distance);
    }
    return goTo(frame, pc + distance, sites, table);
  }

  // Ends a conditional jump, whose test before any negation gave `holds`.
  JSE_INLINE void branch(bool holds) const {
    if (holds != isNegatedJump(Op)) {
      return jump(operand<kLast>());
    }
    return next();
  }

  // Goes on in a frame that is already Context::frame.
  JSE_INLINE void resume(Frame* to, const uint8_t* at) const {
    JSE_ASSERT(to == cx.frame);
    return goTo(to, at, to->code->sites, to->code->dispatch);
  }

  // These start the instruction again, so nothing may have been changed.
  JSE_INLINE void slow() const { return step(cx, frame, pc, sites, table); }
  template <typename Body>
  JSE_INLINE void handOver(Body /*body*/) const {
    return handler<Body, Op, Wide>(cx, frame, pc, sites, table);
  }

  Context& cx;
  Frame* frame;
  const uint8_t* pc;
  Site* sites;
  const DispatchTable* table;
};

template <typename Body, Opcode Op, bool Wide>
void handler(Context& cx, Frame* frame, const uint8_t* pc, Site* sites,
             const DispatchTable* table) {
  JSE_ASSERT(frame == cx.frame && frame->code->offsetOf(pc) < frame->code->size);
  return Body::run(Machine<Op, Wide>{cx, frame, pc, sites, table});
}

// The operands of a machine, without the `template` keyword that a member would need.
template <size_t I, typename M>
JSE_INLINE ptrdiff_t operand(M m) {
  return m.template operand<I>();
}
template <size_t I, typename M>
JSE_INLINE Value& reg(M m) {
  return m.template reg<I>();
}
template <size_t I, typename M>
JSE_INLINE Value value(M m) {
  return m.template value<I>();
}
template <size_t I, typename M>
JSE_INLINE Site& site(M m) {
  return m.template site<I>();
}

}  // namespace jse::handlers
