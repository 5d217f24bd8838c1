#pragma once

#include "runtime/core/conversions.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/vm/operations.h"
#include "runtime/vm/handlers/machine.h"

namespace jse::handlers {

struct CallPreparation {
  template <typename M>
  JSE_INLINE static void run(M m) {
    return m.next(Value::boolean(scriptease::takesReferences(reg<1>(m))));
  }
};

// Not, JumpIfTruthy and JumpIfNotTruthy, for a table that ScriptEase code may use.
struct BufferAwareTest {
  template <typename M>
  JSE_INLINE static void run(M m) {
    constexpr bool kIsNot = M::kOpcode == Opcode::Not;
    const Value subject = reg<(kIsNot ? 1 : 0)>(m);
    if (isBufferValue(subject)) [[unlikely]] {
      return m.slow();
    }
    if constexpr (kIsNot) {
      return m.next(Value::boolean(!toBoolean(subject)));
    } else {
      return m.branch(toBoolean(subject));
    }
  }
};

// Its operands would be on the C stack, which rules out a tail call.
template <typename M>
[[gnu::noinline]] Value operateAt(Context& cx, Frame* frame, const uint8_t* pc) {
  const M m = {cx, frame, pc, nullptr, nullptr};
  const auto item = [&](size_t i) { return i < m.listSize() ? m.listItem(i) : Value::undefined(); };
  return scriptease::operate(m.cx, *m.frame->code, static_cast<tokfmt::Operation>(operand<1>(m)),
                             {item(0), item(1), item(2)});
}

struct AnyOperation {
  template <typename M>
  JSE_INLINE static void run(M m) {
    m.savePc();
    return m.next(operateAt<M>(m.cx, m.frame, m.pc));
  }
};

}  // namespace jse::handlers
