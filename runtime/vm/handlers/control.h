#pragma once

#include <cstdint>

#include "runtime/core/conversions.h"
#include "runtime/core/operators.h"
#include "runtime/vm/calls.h"
#include "runtime/vm/for_in.h"
#include "runtime/vm/handlers/machine.h"
#include "runtime/vm/operations.h"

namespace jse::handlers {

struct WidePrefix {
  template <typename M>
  JSE_INLINE static void run(M m) {
    return m.table->wide[m.pc[1]](m.cx, m.frame, m.pc, m.sites, m.table);
  }
};

// A comparison ends in a jump or in a boolean; either may be negated.
template <typename M>
struct ComparisonForm {
  static constexpr bool kJumps = isConditionalJump(M::kOpcode);
  static constexpr Opcode kTest = comparisonOf(M::kOpcode);

  JSE_INLINE static Value left(M m) { return value<(kJumps ? 0 : 1)>(m); }
  JSE_INLINE static Value right(M m) { return value<(kJumps ? 1 : 2)>(m); }

  JSE_INLINE static void finish(M m, bool holds) {
    if constexpr (kJumps) {
      return m.branch(holds);
    } else {
      return m.next(Value::boolean(holds == (kTest == M::kOpcode)));
    }
  }
};

struct AnyComparison {
  template <typename M>
  JSE_INLINE static void run(M m) {
    using Form = ComparisonForm<M>;
    m.savePc();
    return Form::finish(m, applyComparison(m.cx, Form::kTest, Form::left(m), Form::right(m)));
  }
};

struct Comparison {
  template <Opcode Test, typename Number>
  JSE_INLINE static bool holds(Number a, Number b) {
    if constexpr (Test == Opcode::Lt) {
      return a < b;
    } else if constexpr (Test == Opcode::Le) {
      return a <= b;
    } else if constexpr (Test == Opcode::Gt) {
      return a > b;
    } else if constexpr (Test == Opcode::Ge) {
      return a >= b;
    } else {
      return a == b;
    }
  }

  template <typename M>
  JSE_INLINE static void run(M m) {
    using Form = ComparisonForm<M>;
    constexpr Opcode kTest = Form::kTest;
    const Value a = Form::left(m);
    const Value b = Form::right(m);
    if (a.isInt32() && b.isInt32()) [[likely]] {
      return Form::finish(m, holds<kTest>(a.asInt32(), b.asInt32()));
    }
    if (a.isNumber() && b.isNumber()) {
      return Form::finish(m, holds<kTest>(a.asNumber(), b.asNumber()));
    }
    if constexpr (kTest == Opcode::Eq || kTest == Opcode::StrictEq) {
      if (a.isString() && b.isString()) {
        const String* x = a.asString();
        const String* y = b.asString();
        if (x == y || x->length() != y->length() || (x->isAtom() && y->isAtom())) {
          return Form::finish(m, x == y);
        }
      } else if (kTest == Opcode::StrictEq || (a.isObject() && b.isObject())) {
        return Form::finish(m, a.isIdenticalTo(b));
      } else if (a.isNullish() || b.isNullish()) {
        return Form::finish(m, a.isNullish() && b.isNullish());
      }
    }
    return m.handOver(AnyComparison());
  }
};

struct InstanceTest {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const Value subject = reg<1>(m);
    const auto* constructor = as<Closure>(reg<2>(m));
    if (constructor == nullptr || constructor->instanceShape == nullptr ||
        m.cx.hasComputedPrototypes) [[unlikely]] {
      return m.handOver(AnyComparison());
    }
    const Object* prototype = constructor->instanceShape->prototype;
    return m.next(
        Value::boolean(subject.isObject() && shapesLeadTo(subject.asObject(), prototype)));
  }
};

struct ValueTest {
  template <typename M>
  JSE_INLINE static void run(M m) {
    constexpr Opcode kTest = withoutNegation(M::kOpcode);
    const Value subject = reg<0>(m);
    if constexpr (kTest == Opcode::JumpIfTruthy) {
      return m.branch(toBoolean(subject));
    } else if constexpr (kTest == Opcode::JumpIfNullish) {
      return m.branch(subject.isNullish());
    } else if constexpr (kTest == Opcode::JumpIfUndefined) {
      return m.branch(subject.isUndefined());
    } else if constexpr (kTest == Opcode::JumpIfNull) {
      return m.branch(subject.isNull());
    } else {
      return m.branch(typeOf(subject) == static_cast<tokfmt::TypeName>(operand<1>(m)));
    }
  }
};

struct TextTest {
  template <typename M>
  JSE_INLINE static void run(M m) {
    m.savePc();
    return m.branch(reg<0>(m).asString()->equals(m.cx, site<1>(m).string));
  }
};

struct StringTest {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const Value subject = reg<0>(m);
    const String* atom = site<1>(m).string;
    if (atom == nullptr) [[unlikely]] {
      return m.slow();
    }
    if (!subject.isString()) {
      return m.branch(false);
    }
    const String* string = subject.asString();
    if (string->isAtom() || string->length() != atom->length()) {
      return m.branch(string == atom);
    }
    return m.handOver(TextTest());
  }
};

struct PlainJump {
  template <typename M>
  JSE_INLINE static void run(M m) {
    return m.jump(operand<0>(m));
  }
};

struct TableJump {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const Value subject = reg<0>(m);
    if (!subject.isInt32()) [[unlikely]] {
      return m.slow();
    }
    const auto entry = static_cast<uint64_t>(int64_t{subject.asInt32()} - operand<1>(m));
    return entry < m.listSize() ? m.jump(m.tableJump(entry)) : m.next();
  }
};

struct NextKey {
  template <typename M>
  JSE_INLINE static void run(M m) {
    m.savePc();
    const Value key = nextKey(m.cx, reg<1>(m));
    reg<0>(m) = key;
    return key.isUndefined() ? m.next() : m.jump(operand<2>(m));
  }
};

}  // namespace jse::handlers
