#pragma once

#include <algorithm>
#include <cstdint>

#include "runtime/vm/calls.h"
#include "runtime/vm/handlers/allocation.h"
#include "runtime/vm/handlers/machine.h"
#include "runtime/vm/handlers/properties.h"
#include "support/assert.h"

namespace jse::handlers {

using tokfmt::FunctionFlag;

// The arguments in an instruction's list, less the first `Skipped`.
template <typename M, size_t Skipped = 0>
struct ListedArguments {
  JSE_INLINE size_t size() const { return m.listSize() - Skipped; }
  JSE_INLINE Value operator[](size_t i) const { return m.listItem(i + Skipped); }

  M m;
};

template <typename M>
JSE_INLINE Value* nextFrameBase(M m) {
  return m.frame->registers() + m.frame->code->frameSize;
}

template <typename M>
JSE_INLINE Frame* placeFrame(M m, Value* base, Object* callee, FunctionCode* code, size_t count,
                             Flags<FrameFlag> flags) {
  auto* frame = reinterpret_cast<Frame*>(base);
  frame->caller = m.frame;
  frame->limit = m.frame->limit;
  frame->callee = callee;
  frame->code = code;
  frame->argumentCount = static_cast<uint32_t>(count);
  frame->resultRegister = static_cast<uint16_t>(operand<0>(m));
  frame->flags = flags;
  m.savePc();
  m.cx.frame = frame;
  return frame;
}

template <typename M>
JSE_INLINE bool hasRoomFor(M m, const FunctionCode& code, size_t argumentCount) {
  const size_t slots = argumentCount + kFrameSlots + code.frameSize + kClearBlock;
  return slots <= static_cast<size_t>(m.frame->limit - nextFrameBase(m));
}

// Does what beginCall() and enterFunction() would, when hasRoomFor() holds.
template <bool Keeps, typename M, typename Values>
JSE_INLINE void enterClosure(M m, Closure* closure, Value thisValue, Values arguments,
                             Flags<FrameFlag> flags = {}) {
  FunctionCode* code = closure->code;
  const size_t count = arguments.size();
  JSE_ASSERT(Keeps == code->has(FunctionFlag::KeepsArguments));
  JSE_ASSERT(hasRoomFor(m, *code, Keeps ? count : 0));
  Value* base = nextFrameBase(m);
  if constexpr (Keeps) {
    for (size_t i = 0; i < count; i++) {
      *base++ = arguments[i];
    }
  }
  Value* registers = base + kFrameSlots;
  registers[0] = thisValue;
  const size_t passed = std::min<size_t>(count, code->parameterCount);
  for (size_t i = 0; i < passed; i++) {
    registers[1 + i] = arguments[i];
  }
  clearRegisters(registers + 1 + passed, registers + code->frameSize);
  Frame* frame = placeFrame(m, base, closure, code, count, flags);
  if (code->compiled != nullptr || --code->budget < m.cx.attention.budgetFloor()) [[unlikely]] {
    frame->pc = code->start;
    return enterFunction(m.cx, frame);
  }
  return m.goTo(frame, code->start, code->sites, code->dispatch);
}

template <typename M>
JSE_INLINE Value receiverOf(M m) {
  if constexpr (M::kOpcode == Opcode::CallProp) {
    return reg<1>(m);
  } else if constexpr (M::kOpcode == Opcode::CallMethod) {
    return reg<2>(m);
  } else {
    return Value::undefined();
  }
}

// Gives a hole unless it is at hand.
template <typename M>
JSE_INLINE Value calleeOf(M m) {
  if constexpr (M::kOpcode == Opcode::CallProp) {
    return readNamed(m.cx, site<2>(m).property, reg<1>(m));
  } else {
    return reg<1>(m);
  }
}

template <typename M, typename Values>
JSE_INLINE void callAnything(M m, Value callee, Value thisValue, Values arguments,
                             Flags<FrameFlag> flags = {}) {
  m.savePc();
  auto* closure = as<Closure>(callee);
  if (closure != nullptr && flags.empty() && hasRoomFor(m, *closure->code, arguments.size())) {
    if (closure->code->has(FunctionFlag::CoercesThis) && !thisValue.isObject()) {
      thisValue = coerceThis(m.cx, *closure->code, thisValue);
    }
    if (closure->code->has(FunctionFlag::KeepsArguments)) {
      return enterClosure<true>(m, closure, thisValue, arguments);
    }
    return enterClosure<false>(m, closure, thisValue, arguments);
  }
  Frame* frame = pushCall(m.cx, callee, thisValue, static_cast<uint32_t>(arguments.size()), flags);
  frame->resultRegister = static_cast<uint16_t>(operand<0>(m));
  for (size_t i = 0; i < arguments.size(); i++) {
    frame->registers()[1 + i] = arguments[i];
  }
  const Value result = beginCall(m.cx);
  return result.isHole() ? enterFunction(m.cx, m.cx.frame) : m.next(result);
}

struct AnyCall {
  template <typename M>
  JSE_INLINE static void run(M m) {
    Value callee = calleeOf(m);
    if constexpr (M::kOpcode == Opcode::CallProp) {
      PropertyCache& cache = site<2>(m).property;
      if (cache.key.isNone()) {
        return m.slow();
      }
      if (callee.isHole()) {
        m.savePc();
        callee = getNamed(m.cx, reg<1>(m), cache.key, &cache);
      }
    }

    const size_t count = m.listSize();
    auto* native = as<NativeFunction>(callee);
    if (native != nullptr && native->spec->role == NativeRole::FunctionCall && count != 0 &&
        isCallable(receiverOf(m))) {
      return callAnything(m, receiverOf(m), m.listItem(0), ListedArguments<M, 1>{m});
    }
    Value* base = nextFrameBase(m);
    if (native == nullptr || native->spec->payload.code == nullptr ||
        kFrameSlots + 1 + count > static_cast<size_t>(m.frame->limit - base)) {
      return callAnything(m, callee, receiverOf(m), ListedArguments<M>{m});
    }
    Frame* frame = placeFrame(m, base, native, nullptr, count, {});
    frame->registers()[0] = receiverOf(m);
    for (size_t i = 0; i < count; i++) {
      frame->registers()[1 + i] = m.listItem(i);
    }
    const Value result = native->spec->payload.code(m.cx, *frame);
    JSE_ASSERT(m.cx.frame == frame);
    m.cx.frame = m.frame;
    return m.next(result);
  }
};

// Call, CallMethod and CallProp.
struct ScriptCall {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const Value callee = calleeOf(m);
    auto* closure = callee.isHole() ? nullptr : as<Closure>(callee);
    if (closure == nullptr) {
      return m.handOver(AnyCall());
    }
    const FunctionCode& code = *closure->code;
    const Value thisValue = receiverOf(m);
    if (code.has(FunctionFlag::KeepsArguments) ||
        (!thisValue.isObject() && code.has(FunctionFlag::CoercesThis)) || !hasRoomFor(m, code, 0))
        [[unlikely]] {
      return m.handOver(AnyCall());
    }
    return enterClosure<false>(m, closure, thisValue, ListedArguments<M>{m});
  }
};

struct AnyConstruction {
  template <typename M>
  JSE_INLINE static void run(M m) {
    return callAnything(m, reg<1>(m), Value::undefined(), ListedArguments<M>{m},
                        FrameFlag::Construct);
  }
};

struct Construction {
  template <typename M>
  JSE_INLINE static void run(M m) {
    auto* closure = as<Closure>(reg<1>(m));
    const bool isReady = closure != nullptr && closure->instanceShape != nullptr &&
                         closure->instanceShape->trialsLeft == 0 &&
                         hasRoomFor(m, *closure->code, m.listSize());
    Object* instance = isReady ? allocateObject(m.cx, closure->instanceShape) : nullptr;
    if (instance == nullptr) [[unlikely]] {
      return m.handOver(AnyConstruction());
    }
    if (closure->code->has(FunctionFlag::KeepsArguments)) {
      return enterClosure<true>(m, closure, instance, ListedArguments<M>{m}, FrameFlag::Construct);
    }
    return enterClosure<false>(m, closure, instance, ListedArguments<M>{m}, FrameFlag::Construct);
  }
};

struct ForwardedCall {
  template <typename M>
  JSE_INLINE static void run(M m) {
    if (!reg<4>(m).isUndefined() || !hasRole(reg<1>(m), NativeRole::FunctionApply)) [[unlikely]] {
      return m.slow();
    }
    return callAnything(m, reg<2>(m), reg<3>(m), keptArguments(*m.frame));
  }
};

struct Leave {
  template <typename M>
  JSE_INLINE static void run(M m) {
    Value result = Value::undefined();
    if constexpr (M::kOpcode == Opcode::Return) {
      result = reg<0>(m);
    }
    Frame* frame = m.frame;
    if (!frame->flags.empty()) {
      if (frame->flags.has(FrameFlag::ReturnsToNative)) {
        return leaveFunction(m.cx, frame, result);
      }
      result = resultOfReturn(*frame, result);
    }
    Frame* caller = frame->caller;
    JSE_ASSERT(caller->code != nullptr && frame->resultRegister < caller->code->frameSize);
    caller->registers()[frame->resultRegister] = result;
    m.cx.frame = caller;
    return m.resume(caller, caller->pc);
  }
};

}  // namespace jse::handlers
