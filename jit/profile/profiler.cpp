#include <utility>

#include "jit/profile/feedback.h"
#include "runtime/vm/dialect_hooks.h"
#include "runtime/vm/handlers/arithmetic.h"
#include "runtime/vm/handlers/calls.h"

namespace jse::jit {
namespace {

using handlers::reg;
using handlers::value;
using tokfmt::Opcode;
using tokfmt::OperandType;
using Group = tokfmt::OpcodeGroup;

JSE_INLINE void noteTarget(Feedback& feedback, Value callee) {
  if (callee.isHole() || !callee.isObject() || callee.asObject() == feedback.target) {
    return;
  }
  if (feedback.target == nullptr) {
    feedback.target = callee.asObject();
    return;
  }
  const auto* old = as<Closure>(feedback.target);
  const auto* now = as<Closure>(callee);
  const bool isSimilar = old != nullptr && now != nullptr && old->code == now->code;
  feedback.seen.add(isSimilar ? Seen::Similar : Seen::Various);
}

JSE_INLINE void noteShape(Feedback& feedback, Value base) {
  if (!base.isObject() || base.asObject()->shape == feedback.shape) {
    return;
  }
  Shape* shape = base.asObject()->shape;
  if (feedback.shape == nullptr) {
    feedback.shape = shape;
  } else {
    feedback.seen.add(shape->kind == feedback.shape->kind ? Seen::Similar : Seen::Various);
  }
}

JSE_INLINE bool isPresent(Value base, Value key) {
  const auto index = static_cast<uint32_t>(key.asInt32());
  if (base.isString()) {
    return index < base.asString()->length();
  }
  // Compiled code finds out for itself about the elements of plain objects.
  return !base.isObject() || base.asObject()->kind() == ObjectKind::Plain ||
         !readElementQuickly(base.asObject(), index).isHole();
}

JSE_INLINE void noteElement(Feedback& feedback, Value base, Value key) {
  noteShape(feedback, base);
  if (key.isInt32() && !isPresent(base, key)) {
    feedback.seen.add(Seen::OutOfBounds);
  }
}

template <Opcode Op>
JSE_INLINE bool overflows(Value left, Value right) {
  if (!left.isInt32() || !right.isInt32()) {
    return false;
  }
  if constexpr (Op == Opcode::UShr) {
    return left.asInt32() < 0 && (right.asInt32() & 31) == 0;
  } else {
    return !handlers::applyToInt32<Op>(left.asInt32(), right.asInt32()).isInt32();
  }
}

template <typename M>
JSE_INLINE void noteCall(M m, Feedback& feedback) {
  Value callee = handlers::calleeOf(m);
  Value thisValue = handlers::receiverOf(m);
  if (!callee.isHole() && M::kOpcode != Opcode::New &&
      (hasRole(callee, NativeRole::FunctionCall) || hasRole(callee, NativeRole::FunctionApply))) {
    feedback.seen.add(Seen::Forwarded);
    callee = std::exchange(thisValue, m.listSize() != 0 ? m.listItem(0) : Value::undefined());
  }
  noteTarget(feedback, callee);
  feedback.left |= typesOf(thisValue);
  for (size_t i = 0; i < m.listSize(); i++) {
    feedback.right |= typesOf(m.listItem(i));
  }
}

template <typename M>
JSE_INLINE void noteOperands(M m, Feedback& feedback) {
  constexpr Opcode kOp = withoutImmediate(M::kOpcode);
  constexpr size_t kFirst = M::kInfo.operands[0] == OperandType::Dst ? 1 : 0;
  constexpr OperandType kSecond = M::kInfo.operands[kFirst + 1];
  const Value left = reg<kFirst>(m);
  feedback.left |= typesOf(left);
  if constexpr (kOp == Opcode::GetLength) {
    noteShape(feedback, left);
  }
  if constexpr (M::kInfo.operandCount > kFirst + 1 &&
                (kSecond == OperandType::Reg || kSecond == OperandType::Imm ||
                 (kSecond >= OperandType::Int8 && kSecond <= OperandType::Int32))) {
    const Value right = value<kFirst + 1>(m);
    feedback.right |= typesOf(right);
    if constexpr (isOf<Group::Arithmetic>(kOp) || kOp == Opcode::UShr) {
      if (overflows<kOp>(left, right)) {
        feedback.seen.add(Seen::Overflow);
      }
    } else if constexpr (isOf<Group::Element>(kOp)) {
      noteElement(feedback, left, right);
      feedback.stored |= kFirst == 0 ? typesOf(value<2>(m)) : 0;
    } else if constexpr (kOp == Opcode::InstanceOf) {
      noteTarget(feedback, right);
    }
  }
}

struct TakeNotes {
  template <typename M>
  JSE_INLINE static void run(M m) {
    constexpr Opcode kOp = M::kOpcode;
    const FunctionCode& code = *m.frame->code;
    Feedback& feedback = code.tierState->feedbackAt(code.offsetOf(m.pc));
    feedback.count += feedback.count != UINT16_MAX ? 1 : 0;
    if constexpr (isOf<Group::Arithmetic, Group::Bitwise, Group::Unary, Group::Key,
                       Group::Comparison, Group::Condition, Group::Property, Group::Element>(kOp) ||
                  kOp == Opcode::Switch) {
      noteOperands(m, feedback);
    } else if constexpr (isOf<Group::Call>(kOp)) {
      noteCall(m, feedback);
    } else if constexpr (kOp == Opcode::ApplyArguments) {
      feedback.seen.add(Seen::Forwarded);
      feedback.left |= typesOf(reg<3>(m));
      noteTarget(feedback, reg<2>(m));
    } else if constexpr (kOp == Opcode::PrepareCall) {
      noteTarget(feedback, reg<1>(m));
    } else if constexpr (kOp == Opcode::Return || kOp == Opcode::ReturnUndefined) {
      code.tierState->hasReturned = true;
    }
    constexpr bool kMayCall =
        isOf<Group::Call, Group::Eval, Group::Arguments, Group::Reference, Group::Operation>(kOp);
    if (kMayCall && code.has(Trait::Guarded)) {
      return m.slow();
    }
    constexpr bool kTestsTruth =
        kOp == Opcode::Not || kOp == Opcode::JumpIfTruthy || kOp == Opcode::JumpIfNotTruthy;
    if (kTestsTruth && dialect::testsBuffers(code)) {
      return m.slow();
    }
    const auto& handlers = M::kIsWide ? kWarmDispatch.wide : kWarmDispatch.narrow;
    return handlers[static_cast<size_t>(kOp)](m.cx, m.frame, m.pc, m.sites, m.table);
  }
};

template <size_t... Opcodes>
constexpr DispatchTable makeTable(std::index_sequence<Opcodes...> /*opcodes*/) {
  DispatchTable table = {{handlers::handler<TakeNotes, static_cast<Opcode>(Opcodes), false>...},
                         {handlers::handler<TakeNotes, static_cast<Opcode>(Opcodes), true>...}};
  return table;
}

}  // namespace

constexpr DispatchTable kProfilingDispatch =
    makeTable(std::make_index_sequence<tokfmt::kOpcodeCount>());

}  // namespace jse::jit
