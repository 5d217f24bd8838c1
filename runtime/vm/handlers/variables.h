#pragma once

#include <cstdint>

#include "runtime/vm/calls.h"
#include "runtime/vm/handlers/machine.h"

namespace jse::handlers {

struct Load {
  template <typename M>
  JSE_INLINE static void run(M m) {
    constexpr Opcode kOp = M::kOpcode;
    if constexpr (kOp == Opcode::LoadUndefined) {
      return m.next(Value::undefined());
    } else if constexpr (kOp == Opcode::LoadNull) {
      return m.next(Value::null());
    } else if constexpr (kOp == Opcode::LoadTrue || kOp == Opcode::LoadFalse) {
      return m.next(Value::boolean(kOp == Opcode::LoadTrue));
    } else if constexpr (kOp == Opcode::LoadDouble) {
      const double number = tokfmt::loadDouble(m.pc + M::offsetOf(1));
      return number == number ? m.next(Value::fromDouble(number)) : m.slow();
    } else if constexpr (kOp == Opcode::LoadString) {
      String* string = site<1>(m).string;
      return string != nullptr ? m.next(string) : m.slow();
    } else if constexpr (kOp == Opcode::LoadCallee) {
      return m.next(m.frame->callee);
    } else {
      return m.next(value<1>(m));
    }
  }
};

struct ReadGlobal {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const PropertyCache& cache = site<1>(m).property;
    if (cache.epoch != m.cx.observations.epoch) [[unlikely]] {
      return m.slow();
    }
    return m.next(*cache.address);
  }
};

struct WriteGlobal {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const PropertyCache& cache = site<0>(m).property;
    if (cache.epoch != m.cx.observations.epoch) [[unlikely]] {
      return m.slow();
    }
    *cache.address = reg<1>(m);
    return m.next();
  }
};

// A scope register that is not undefined holds a scope.
JSE_INLINE Scope* scopeIn(Value scopeRegister) {
  return scopeRegister.asInternal<Scope>();
}

struct ReadScoped {
  template <typename M>
  JSE_INLINE static void run(M m) {
    if (reg<1>(m).isUndefined()) [[unlikely]] {
      return m.slow();
    }
    return m.next(scopeIn(reg<1>(m))->slots()[operand<2>(m)]);
  }
};

struct WriteScoped {
  template <typename M>
  JSE_INLINE static void run(M m) {
    if (reg<0>(m).isUndefined()) [[unlikely]] {
      return m.slow();
    }
    scopeIn(reg<0>(m))->slots()[operand<1>(m)] = reg<2>(m);
    return m.next();
  }
};

struct ReadOuter {
  template <typename M>
  JSE_INLINE static void run(M m) {
    return m.next(outerScope(*m.frame, operand<1>(m))->slots()[operand<2>(m)]);
  }
};

struct WriteOuter {
  template <typename M>
  JSE_INLINE static void run(M m) {
    outerScope(*m.frame, operand<0>(m))->slots()[operand<1>(m)] = reg<2>(m);
    return m.next();
  }
};

struct ArgumentCount {
  template <typename M>
  JSE_INLINE static void run(M m) {
    return reg<1>(m).isUndefined() ? m.next(Value::uint32(m.frame->count())) : m.slow();
  }
};

struct ReadArgument {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const Value position = reg<2>(m);
    if (!reg<1>(m).isUndefined() || !position.isInt32() ||
        static_cast<uint32_t>(position.asInt32()) >= m.frame->count()) [[unlikely]] {
      return m.slow();
    }
    return m.next(keptArguments(*m.frame)[static_cast<uint32_t>(position.asInt32())]);
  }
};

}  // namespace jse::handlers
