#include "runtime/dialects/scriptease/vm/operations.h"

#include <cmath>

#include "runtime/core/conversions.h"
#include "runtime/dialects/scriptease/core/array_span.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/vm/c_strings.h"
#include "runtime/dialects/scriptease/vm/implicit_scopes.h"
#include "runtime/dialects/scriptease/vm/overloading.h"
#include "runtime/vm/arguments.h"
#include "runtime/vm/calls.h"
#include "runtime/vm/globals.h"
#include "runtime/vm/running_code.h"
#include "runtime/vm/running_instruction.h"

namespace jse::scriptease {
namespace {

using tokfmt::Operation;

// The caller cannot know which arguments are taken as values, and a later one may change this one.
struct RememberingReference : Reference {
  static const Access kAccess;

  RememberingReference(Context& cx, Reference* original, Value present)
      : Reference(cx, kAccess), variable(original), value(present) {}

  Reference* variable;
  Value value;
};

constinit const Reference::Access RememberingReference::kAccess = {
    [](Context& cx, Reference& self) {
      cx.checkNativeStack();
      return static_cast<RememberingReference&>(self).variable->read(cx);
    },
    [](Context& cx, Reference& self, Value value) {
      cx.checkNativeStack();
      static_cast<RememberingReference&>(self).variable->write(cx, value);
    }};

RememberingReference* asRemembering(Value argument) {
  auto* reference = as<Reference>(argument);
  return reference != nullptr ? reference->tryAs<RememberingReference>() : nullptr;
}

Value remember(Context& cx, Value argument) {
  auto* reference = as<Reference>(argument);
  const Value present = reference != nullptr ? reference->peek(cx) : Value::undefined();
  return present.isUndefined() ? argument
                               : cx.heap.make<RememberingReference>(cx, reference, present);
}

Value valueAsPassed(Context& cx, Value argument) {
  const RememberingReference* remembering = asRemembering(argument);
  return remembering != nullptr ? remembering->value : dereference(cx, argument);
}

// Null if there is no such variable.
Object* holderOfGlobal(Context& cx, const FunctionCode& code, PropertyKey key) {
  Object* holder = code.has(Trait::ImplicitScopes)
                       ? dialect::findImplicitHolder(cx, *cx.frame, key).object
                       : nullptr;
  return holder != nullptr ? holder : findGlobalHolder(cx, code.unit->origin, key);
}

Value referToGlobal(Context& cx, const FunctionCode& code, Value name, bool mayBeLocal) {
  const PropertyKey key = toPropertyKey(cx, name);
  Object* holder = holderOfGlobal(cx, code, key);
  if (holder == nullptr && mayBeLocal) {
    return cx.heap.make<CellReference>(cx, Value::undefined());
  }
  auto* reference =
      cx.heap.make<MemberReference>(cx, holder != nullptr ? holder : code.globalObject(cx), key);
  reference->isGlobal = true;
  return reference;
}

Value referToMember(Context& cx, const FunctionCode& code, Value holder, Value key) {
  Reference* character = code.has(Trait::CFunction) ? referToCharacter(cx, holder, key) : nullptr;
  return character != nullptr ? character
                              : cx.heap.make<MemberReference>(cx, holder, toPropertyKey(cx, key));
}

bool isCalledByCFunction(Frame* callee) {
  const FunctionCode* caller = scriptCodeFrom(callee->caller);
  return caller != nullptr && caller->has(Trait::CFunction);
}

Value referToArgument(Context& cx, const FunctionCode& code, Value argument) {
  auto* reference = as<Reference>(variableOfArgument(argument));
  if (reference == nullptr) {
    reference = cx.heap.make<CellReference>(cx, argument);
  }
  if (code.has(Trait::CFunction) && !isCalledByCFunction(cx.frame)) {
    forgetPointer(cx, *reference);
  }
  return reference;
}

Value write(Context& cx, const FunctionCode& code, Value target, Value value) {
  auto* reference = as<Reference>(target);
  if (reference != nullptr && !(dialect::overloadsOperators(cx, code) &&
                                overloadAssignment(cx, reference->peek(cx), value))) {
    reference->write(cx, value);
  }
  return value;
}

Value checkResult(Context& cx, Value result) {
  if (result.isDouble() && std::isnan(result.asDouble())) {
    throwError(cx, ErrorType::Range, "The result of the arithmetic is not a number");
  }
  return result;
}

Value checkDivisor(Context& cx, Value divisor) {
  if (!divisor.isObject() && toNumber(cx, divisor) == 0) {
    throwError(cx, ErrorType::Range, "Division by zero");
  }
  return divisor;
}

Value toUpdated(Context& cx, const FunctionCode& code, Value value) {
  const bool staysAsItIs = value.isNumber() || hasOperator(cx, value) ||
                           (code.has(Trait::CFunction) && isPointerLike(value));
  return staysAsItIs ? value : Value::number(toNumber(cx, value));
}

}  // namespace

Value operate(Context& cx, const FunctionCode& code, Operation operation,
              const Operands& operands) {
  const auto [first, second, third] = operands;
  switch (operation) {
    case Operation::GlobalObject:
      return code.globalObject(cx);
    case Operation::DefaultBehavior:
      return defaultBehavior(cx);
    case Operation::Link:
      linkExtension(cx, toString(cx, first));
      return Value::undefined();

    case Operation::ReferToGlobal:
    case Operation::ReferToGlobalOrLocal:
      return referToGlobal(cx, code, first, operation == Operation::ReferToGlobalOrLocal);
    case Operation::ReferToMember:
      return referToMember(cx, code, first, second);
    case Operation::ReferToArgument:
      return referToArgument(cx, code, first);
    case Operation::Read:
      return valueAsPassed(cx, first);
    case Operation::Remember:
      return remember(cx, first);
    case Operation::Write:
      return write(cx, code, first, second);

    case Operation::CheckResult:
      return checkResult(cx, first);
    case Operation::CheckDivisor:
      return checkDivisor(cx, first);
    case Operation::ToCondition:
      return isCallable(first) ? first : toPrimitive(cx, first, Hint::Number);
    case Operation::ToUpdated:
      return toUpdated(cx, code, first);

    case Operation::CPointer:
    case Operation::CAdd:
    case Operation::CSubtract:
    case Operation::CEqual:
    case Operation::CCompare:
    case Operation::CGetCharacter:
    case Operation::CSetCharacter:
      if constexpr (options::kCFunctions) {
        return operateAsC(cx, operation, first, second, third);
      }
      break;

    case Operation::CmmByte:
    case Operation::CmmFloat:
    case Operation::CmmString:
    case Operation::CmmArray:
    case Operation::CmmValue:
    case Operation::CmmLibraryValue:
    case Operation::CmmFunction:
    case Operation::CmmParameter:
    case Operation::CmmConvert:
    case Operation::CmmAssign:
    case Operation::CmmElement:
    case Operation::CmmMember:
    case Operation::CmmReferToElement:
    case Operation::CmmReferToMember:
    case Operation::CmmDiffer:
    case Operation::CmmCompare:
    case Operation::CmmCompareText:
    case Operation::CmmAdd:
    case Operation::CmmSubtract:
    case Operation::CmmMultiply:
    case Operation::CmmDivide:
    case Operation::CmmRemainder:
    case Operation::CmmBitAnd:
    case Operation::CmmBitOr:
    case Operation::CmmBitXor:
    case Operation::CmmShiftLeft:
    case Operation::CmmShiftRight:
    case Operation::CmmMethod:
      if constexpr (options::kCmm) {
        return operateAsCmm(cx, code, operation, first, second);
      }
      break;
  }
  // Without the feature, the verifier has refused the file.
  return Value::undefined();
}

Value referToSlot(Context& cx, Scope* scope, uint32_t slot) {
  return cx.heap.make<SlotReference>(cx, scope, slot);
}

Value runningArguments(Context& cx, Closure* function) {
  if (function->code->isStrict() || !function->code->has(tokfmt::FunctionFlag::KeepsArguments)) {
    return Value::hole();
  }
  for (const Frame* frame = cx.frame; frame != nullptr; frame = frame->caller) {
    if (frame->callee == function && frame->code != nullptr) {
      return makeArguments(cx, function, keptArguments(*frame));
    }
  }
  return Value::hole();
}

Value variableOfArgument(Value argument) {
  const RememberingReference* remembering = asRemembering(argument);
  return remembering != nullptr ? remembering->variable : argument;
}

Value valueOfArgument(Context& cx, Value argument) {
  auto* reference = as<Reference>(argument);
  if (reference == nullptr) {
    return argument;
  }
  const Value value = valueAsPassed(cx, argument);
  const auto* member = reference->tryAs<MemberReference>();
  if (value.isUndefined() && member != nullptr && member->isGlobal &&
      !hasProperty(cx, member->object(cx), member->key)) {
    throwError(cx, ErrorType::Reference, "% is not defined", {member->key.toString(cx)});
  }
  return isRunningCFunction(cx) ? upToDate(cx, value) : value;
}

}  // namespace jse::scriptease

jse::Value jse::dialect::execute(const RunningInstruction& instruction) {
  using tokfmt::Opcode;
  Context& cx = instruction.context();
  const Frame& frame = instruction.frame();
  switch (instruction.opcode()) {
    case Opcode::PrepareCall:
      return Value::boolean(scriptease::takesReferences(instruction.reg(1)));
    case Opcode::ReferToScoped:
      return scriptease::referToSlot(cx, instruction.scope(1), instruction.index(2));
    case Opcode::ReferToOuter:
      return scriptease::referToSlot(cx, outerScope(frame, instruction.index(1)),
                                     instruction.index(2));
    default:
      break;
  }
  const auto item = [&](uint32_t i) {
    return i < instruction.listSize() ? instruction.listItem(i) : Value::undefined();
  };
  return scriptease::operate(cx, *frame.code,
                             static_cast<tokfmt::Operation>(instruction.operand(1)),
                             {item(0), item(1), item(2)});
}
