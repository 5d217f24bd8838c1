#pragma once

#include <cstdint>

#include "runtime/core/conversions.h"
#include "runtime/core/operators.h"
#include "runtime/vm/handlers/machine.h"
#include "runtime/vm/operations.h"

namespace jse::handlers {

// A hole if the result is not an int32.
template <Opcode Op>
JSE_INLINE Value applyToInt32(int32_t a, int32_t b) {
  int32_t result = 0;
  bool fits = true;
  if constexpr (Op == Opcode::Add) {
    fits = !__builtin_add_overflow(a, b, &result);
  } else if constexpr (Op == Opcode::Sub) {
    fits = !__builtin_sub_overflow(a, b, &result);
  } else if constexpr (Op == Opcode::Mul) {
    fits = !__builtin_mul_overflow(a, b, &result) && (result != 0 || (a | b) >= 0);
  } else if constexpr (Op == Opcode::Mod) {
    fits = a >= 0 && b > 0;
    result = fits ? a % b : 0;
  } else {
    return Value::number(static_cast<double>(a) / b);
  }
  return fits ? Value::int32(result) : Value::hole();
}

struct AnyBinary {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const Value left = value<1>(m);
    const Value right = value<2>(m);
    if (options::kDynamicObjects && m.cx.hasOperators && left.isObject()) [[unlikely]] {
      return m.slow();
    }
    m.savePc();
    if (M::kOpcode == Opcode::Add && left.isString() && right.isString()) {
      return m.next(String::concat(m.cx, left.asString(), right.asString()));
    }
    return m.next(applyBinary(m.cx, withoutImmediate(M::kOpcode), left, right));
  }
};

// Add, Sub, Mul, Div and Mod.
struct Arithmetic {
  template <typename M>
  JSE_INLINE static void run(M m) {
    constexpr Opcode kOp = withoutImmediate(M::kOpcode);
    const Value left = value<1>(m);
    const Value right = value<2>(m);
    if (left.isInt32() && right.isInt32()) [[likely]] {
      const Value result = applyToInt32<kOp>(left.asInt32(), right.asInt32());
      if (!result.isHole()) [[likely]] {
        return m.next(result);
      }
    }
    if (kOp == Opcode::Mod || !left.isNumber() || !right.isNumber()) {
      return m.handOver(AnyBinary());
    }
    const double a = left.asNumber();
    const double b = right.asNumber();
    if constexpr (kOp == Opcode::Add) {
      return m.next(Value::fromDouble(a + b));
    } else if constexpr (kOp == Opcode::Sub) {
      return m.next(Value::fromDouble(a - b));
    } else if constexpr (kOp == Opcode::Mul) {
      return m.next(Value::fromDouble(a * b));
    } else {
      return m.next(Value::fromDouble(a / b));
    }
  }
};

// Whether ToInt32 of it is a plain truncation.
JSE_INLINE bool truncatesQuickly(Value number) {
  constexpr double kLimit = 9e18;
  return number.isInt32() || (number.isNumber() && std::fabs(number.asDouble()) < kLimit);
}

JSE_INLINE int32_t truncate(Value number) {
  return number.isInt32() ? number.asInt32()
                          : static_cast<int32_t>(static_cast<int64_t>(number.asDouble()));
}

struct Bitwise {
  template <Opcode Op>
  JSE_INLINE static Value apply(int32_t a, int32_t b) {
    if constexpr (Op == Opcode::BitAnd) {
      return Value::int32(a & b);
    } else if constexpr (Op == Opcode::BitOr) {
      return Value::int32(a | b);
    } else if constexpr (Op == Opcode::BitXor) {
      return Value::int32(a ^ b);
    } else if constexpr (Op == Opcode::Shl) {
      return Value::int32(a << (b & 31));
    } else if constexpr (Op == Opcode::Shr) {
      return Value::int32(a >> (b & 31));
    } else {
      return Value::uint32(static_cast<uint32_t>(a) >> (b & 31));
    }
  }

  template <typename M>
  JSE_INLINE static void run(M m) {
    constexpr Opcode kOp = withoutImmediate(M::kOpcode);
    const Value left = value<1>(m);
    const Value right = value<2>(m);
    if (left.isInt32() && right.isInt32()) [[likely]] {
      return m.next(apply<kOp>(left.asInt32(), right.asInt32()));
    }
    if (truncatesQuickly(left) && truncatesQuickly(right)) {
      return m.next(apply<kOp>(truncate(left), truncate(right)));
    }
    return m.handOver(AnyBinary());
  }
};

struct Unary {
  template <typename M>
  JSE_INLINE static void run(M m) {
    constexpr Opcode kOp = M::kOpcode;
    const Value input = reg<1>(m);
    if constexpr (kOp == Opcode::Not) {
      return m.next(Value::boolean(!toBoolean(input)));
    } else if constexpr (kOp == Opcode::TypeOf) {
      return m.next(typeNameString(typeOf(input)));
    } else if constexpr (kOp == Opcode::ToNumber) {
      return input.isNumber() ? m.next(input) : m.slow();
    } else if constexpr (kOp == Opcode::BitNot) {
      return truncatesQuickly(input) ? m.next(Value::int32(~truncate(input))) : m.slow();
    } else if constexpr (kOp == Opcode::Negate) {
      if (input.isInt32() && (input.asInt32() & INT32_MAX) != 0) {
        return m.next(Value::int32(-input.asInt32()));
      }
      return input.isNumber() ? m.next(Value::fromDouble(-input.asNumber())) : m.slow();
    } else {
      constexpr int32_t kStep = kOp == Opcode::Inc ? 1 : -1;
      int32_t sum = 0;
      if (input.isInt32() && !__builtin_add_overflow(input.asInt32(), kStep, &sum)) [[likely]] {
        return m.next(Value::int32(sum));
      }
      return input.isNumber() ? m.next(Value::fromDouble(input.asNumber() + kStep)) : m.slow();
    }
  }
};

}  // namespace jse::handlers
