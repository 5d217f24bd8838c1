// One instruction, in full.

#include "runtime/core/conversions.h"
#include "runtime/core/operators.h"
#include "runtime/core/properties.h"
#include "runtime/vm/arguments.h"
#include "runtime/vm/calls.h"
#include "runtime/vm/dialect_hooks.h"
#include "runtime/vm/element_access.h"
#include "runtime/vm/for_in.h"
#include "runtime/vm/globals.h"
#include "runtime/vm/inline_cache.h"
#include "runtime/vm/interpreter.h"
#include "runtime/vm/literals.h"
#include "runtime/vm/operations.h"
#include "runtime/vm/running_instruction.h"
#include "runtime/vm/source_compiler.h"

namespace jse {
namespace {

using tokfmt::Opcode;
using tokfmt::OpcodeGroup;
using enum tokfmt::Opcode;

class Step : RunningInstruction {
 public:
  using RunningInstruction::RunningInstruction;

  [[gnu::always_inline]] void run() {
    if (dialect::overloadsOperators(cx_, code_) && dialect::executeOverloaded(*this)) {
      return;
    }
    const Value result = execute();
    if (!result.isHole()) {
      reg(0) = result;
    }
  }

 private:
  // Each of these gives the value for the Dst operand, or a hole if there is nothing to write.
  [[gnu::always_inline]] inline Value execute();
  [[gnu::always_inline]] inline Value executeLoad();
  [[gnu::always_inline]] inline Value executeOperator();
  Value makeObjectLiteral();
  Value makeArray();
  Value makeArrayLiteral();
  Value readArgument();
  Value applyArguments();
  Value evalDirectly();
  Value call(Value callee, Value thisValue, Flags<FrameFlag> flags = {});
  Value startCall(Frame* pushed);
  Value jump(int32_t distance);
  bool conditionHolds();

  Object* argumentsObject(Scope* parameters = nullptr) const {
    return makeArguments(cx_, static_cast<Closure*>(frame_.callee), keptArguments(frame_),
                         parameters);
  }
  Value realArguments(size_t i) const {
    if (reg(i).isUndefined()) {
      reg(i) = argumentsObject();
    }
    return reg(i);
  }
};

constexpr Value kNothing = Value::hole();

Value Step::jump(int32_t distance) {
  frame_.pc = start_ + distance;
  if (distance <= 0 && --code_.budget < cx_.attention.budgetFloor()) {
    enterHotLoop(cx_, &frame_, frame_.pc);
  }
  return kNothing;
}

bool Step::conditionHolds() {
  switch (withoutNegation(opcode())) {
    case JumpIfTruthy:
      return dialect::testsBuffers(code_) ? dialect::isTrue(reg(0)) : toBoolean(reg(0));
    case JumpIfNullish:
      return reg(0).isNullish();
    case JumpIfUndefined:
      return reg(0).isUndefined();
    case JumpIfNull:
      return reg(0).isNull();
    case JumpIfTypeOf:
      return typeOf(reg(0)) == static_cast<tokfmt::TypeName>(operand(1));
    case JumpIfString:
      return strictlyEqual(cx_, reg(0), code_.stringAt(cx_, index(1)));
    default:
      return applyComparison(cx_, comparisonOfJump(opcode()), reg(0), regOrInt(1));
  }
}

Value Step::executeLoad() {
  switch (opcode()) {
    case Move:
      return reg(1);
    case LoadUndefined:
      return Value::undefined();
    case LoadNull:
      return Value::null();
    case LoadTrue:
    case LoadFalse:
      return Value::boolean(opcode() == LoadTrue);
    case LoadInt8:
    case LoadInt16:
    case LoadInt32:
      return Value::int32(operand(1));
    case LoadDouble:
      return Value::number(instruction_.doubleOperand());
    case LoadString:
      return code_.stringAt(cx_, index(1));
    default:  // LoadCallee
      return frame_.callee;
  }
}

Value Step::executeOperator() {
  if (isOf<OpcodeGroup::Arithmetic, OpcodeGroup::Bitwise>(opcode())) {
    return applyBinary(cx_, withoutImmediate(opcode()), reg(1), regOrInt(2));
  }
  if (dialect::testsBuffers(code_) && opcode() == Not) {
    return Value::boolean(!dialect::isTrue(reg(1)));
  }
  if (isOf<OpcodeGroup::Unary>(opcode())) {
    return applyUnary(cx_, opcode(), reg(1));
  }
  if (opcode() == ToKey) {
    return toKey(cx_, reg(1), reg(2));
  }
  if (isOf<OpcodeGroup::Comparison>(opcode())) {
    return Value::boolean(applyComparison(cx_, opcode(), reg(1), reg(2)));
  }
  return conditionHolds() != isNegatedJump(opcode()) ? jump(instruction_.lastOperand()) : kNothing;
}

Value Step::makeObjectLiteral() {
  const LiteralTemplate& literal = objectTemplateAt(cx_, code_, index(1));
  Object* object = instantiateObject(cx_, literal);
  for (uint32_t i = 0; i < listSize(); i++) {
    object->slots[literal.positions[i]] = listItem(i);
  }
  return object;
}

Value Step::makeArray() {
  Array* array = Array::make(cx_, listSize());
  for (uint32_t i = 0; i < listSize(); i++) {
    array->push(cx_, listItem(i));
  }
  return array;
}

Value Step::makeArrayLiteral() {
  const LiteralTemplate& literal = arrayTemplateAt(cx_, code_, index(1));
  Array* array = Array::make(cx_, literal.values);
  for (uint32_t i = 0; i < listSize(); i++) {
    array->elements.values[literal.positions[i]] = listItem(i);
  }
  return array;
}

Value Step::startCall(Frame* pushed) {
  pushed->resultRegister = static_cast<uint16_t>(operand(0));
  const Value nativeResult = beginCall(cx_);
  if (nativeResult.isHole()) {
    enterFunction(cx_, cx_.frame);
  }
  return nativeResult;
}

Value Step::call(Value callee, Value thisValue, Flags<FrameFlag> flags) {
  Frame* pushed = pushCall(cx_, callee, thisValue, listSize(), flags);
  for (uint32_t i = 0; i < listSize(); i++) {
    pushed->registers()[1 + i] = listItem(i);
  }
  return startCall(pushed);
}

Value Step::evalDirectly() {
  const Value source = listSize() != 0 ? listItem(0) : Value::undefined();
  if (!source.isString()) {
    return source;
  }
  Closure* program = compileDirectEval(cx_, source.asString(), code_, index(3), scope(3));
  return startCall(pushCall(cx_, program, frame_.thisValue(), 0));
}

Value Step::readArgument() {
  const std::span<const Value> kept = keptArguments(frame_);
  const Value position = reg(2);
  if (reg(1).isUndefined() && position.isInt32() &&
      static_cast<uint32_t>(position.asInt32()) < kept.size()) {
    return kept[position.asInt32()];
  }
  return getElement(cx_, realArguments(1), position);
}

Value Step::applyArguments() {
  const std::span<const Value> kept = keptArguments(frame_);
  const Value callee = reg(1);
  const Value thisValue = reg(2);
  const Value first = reg(3);
  if (reg(4).isUndefined() && hasRole(callee, NativeRole::FunctionApply)) {
    Frame* pushed = pushCall(cx_, thisValue, first, frame_.count());
    std::ranges::copy(kept, pushed->registers() + 1);
    return startCall(pushed);
  }
  const Value arguments = realArguments(4);
  Frame* pushed = pushCall(cx_, callee, thisValue, 2);
  pushed->registers()[1] = first;
  pushed->registers()[2] = arguments;
  return startCall(pushed);
}

// There is no default, so that an opcode cannot be forgotten.
Value Step::execute() {
  switch (opcode()) {
    case Jump:
      return jump(operand(0));
    case Switch: {
      const Value value = reg(0).isDouble() ? Value::number(reg(0).asDouble() + 0.0) : reg(0);
      const int64_t entry = value.isInt32() ? int64_t{value.asInt32()} - operand(1) : -1;
      const bool isListed = entry >= 0 && entry < listSize();
      return isListed ? jump(instruction_.tableJump(static_cast<uint32_t>(entry))) : kNothing;
    }
    case Return:
    case ReturnUndefined:
      leaveFunction(cx_, &frame_, opcode() == Return ? reg(0) : Value::undefined());
      return kNothing;
    case Throw:
      throwValue(cx_, reg(0));
    case ThrowError:
      throwError(cx_, static_cast<ErrorType>(operand(0)), "%", {code_.stringAt(cx_, index(1))});
    case ForInStart:
      return ForInIterator::make(cx_, reg(1));
    case ForInNext:
      reg(0) = nextKey(cx_, reg(1));
      return reg(0).isUndefined() ? kNothing : jump(operand(2));
    case Debugger:
      return kNothing;

    case GetProp:
    case GetLength:
      return getNamed(cx_, reg(1), key(2), cache(2));
    case SetProp:
      setNamed(cx_, reg(0), key(1), reg(2), cache(1), code_.onFailure());
      return kNothing;
    case GetElem:
    case GetElemImm:
      return getElement(cx_, reg(1), regOrInt(2));
    case SetElem:
    case SetElemImm:
      setElement(cx_, reg(0), regOrInt(1), reg(2), code_.onFailure());
      return kNothing;
    case Delete:
      return Value::boolean(deleteElement(cx_, reg(1), reg(2), code_.onFailure()));

    case GetGlobal:
      return getGlobal(cx_, code_, key(1), cache(1));
    case GetGlobalOrUndefined:
      return getGlobalOrUndefined(cx_, code_, key(1), cache(1));
    case SetGlobal:
      setGlobal(cx_, code_, key(0), reg(1), cache(0));
      return kNothing;
    case DeleteGlobal: {
      String* name = code_.stringAt(cx_, index(1));
      Object* holder = globalHolder(cx_, code_, PropertyKey::fromString(cx_, name));
      return Value::boolean(deleteElement(cx_, holder, name, code_.onFailure()));
    }

    case NewScope:
    case NewInnerScope: {
      Scope* parent = opcode() == NewScope ? outerScope(frame_) : scope(2);
      reg(0) =
          Value::internal(placeScope(cx_.heap.allocate(scopeSize(index(1))), parent, index(1)));
      return kNothing;
    }
    case GetScoped:
      return scope(1)->slots()[index(2)];
    case SetScoped:
      scope(0)->slots()[index(1)] = reg(2);
      return kNothing;
    case GetOuter:
    case GetOuterFixed:
      return outerScope(frame_, index(1))->slots()[index(2)];
    case SetOuter:
      outerScope(frame_, index(0))->slots()[index(1)] = reg(2);
      return kNothing;

    case NewClosure:
    case NewInnerClosure: {
      const auto make = code_.has(Trait::ImplicitScopes) ? dialect::makeInnerClosure : makeClosure;
      return make(cx_, code_.functionAt(cx_, index(1)),
                  opcode() == NewClosure ? outerScope(frame_) : scope(2));
    }
    case NewObject:
      return Object::make(cx_);
    case NewObjectFrom:
      return makeObjectLiteral();
    case NewArray:
      return makeArray();
    case NewArrayFrom:
      return makeArrayLiteral();
    case NewRegExp:
      // Without the feature, the verifier has refused the file.
      return options::kRegExp ? RegExpObject::make(cx_, code_.regExpAt(cx_, index(1))) : kNothing;
    case DefineValue:
    case DefineGetter:
    case DefineSetter:
      defineInLiteral(cx_, opcode(), reg(0), reg(1), reg(2));
      return kNothing;
    case SetPrototype:
      setPrototypeInLiteral(cx_, toObject(cx_, reg(0)), reg(1));
      return kNothing;

    case Call:
      return call(reg(1), Value::undefined());
    case CallEval:
      if (hasRole(reg(1), NativeRole::Eval)) {
        return evalDirectly();
      }
      [[fallthrough]];
    case CallMethod:
      return call(reg(1), reg(2));
    case CallProp:
      return call(getNamed(cx_, reg(1), key(2), cache(2)), reg(1));
    case New:
      return call(reg(1), Value::undefined(), FrameFlag::Construct);

    case NewArguments:
      return argumentsObject();
    case NewMappedArguments:
      return argumentsObject(scope(1));
    case GetArgumentCount:
      return reg(1).isUndefined() ? Value::uint32(frame_.count())
                                  : getProperty(cx_, reg(1), names::length());
    case GetArgument:
      return readArgument();
    case ApplyArguments:
      return applyArguments();

    case PrepareCall:
    case ReferToScoped:
    case ReferToOuter:
    case Operate:
      if (options::kScriptEase) {
        return dialect::execute(*this);
      }
      // The verifier has refused the file.
      [[fallthrough]];
    case Wide:
    case Extension:

    // These leave the switch because a jump table that had them would make a firmware larger.
    case Move:
    case LoadUndefined:
    case LoadNull:
    case LoadTrue:
    case LoadFalse:
    case LoadInt8:
    case LoadInt16:
    case LoadInt32:
    case LoadDouble:
    case LoadString:
    case LoadCallee:
    case Add:
    case Sub:
    case Mul:
    case Div:
    case Mod:
    case BitAnd:
    case BitOr:
    case BitXor:
    case Shl:
    case Shr:
    case UShr:
    case AddImm:
    case SubImm:
    case MulImm:
    case DivImm:
    case ModImm:
    case BitAndImm:
    case BitOrImm:
    case BitXorImm:
    case ShlImm:
    case ShrImm:
    case UShrImm:
    case Inc:
    case Dec:
    case Negate:
    case BitNot:
    case Not:
    case TypeOf:
    case ToNumber:
    case ToObject:
    case ToKey:
    case Eq:
    case Ne:
    case StrictEq:
    case StrictNe:
    case Lt:
    case Le:
    case Gt:
    case Ge:
    case InstanceOf:
    case In:
    case JumpIfEq:
    case JumpIfNotEq:
    case JumpIfStrictEq:
    case JumpIfNotStrictEq:
    case JumpIfLt:
    case JumpIfNotLt:
    case JumpIfLe:
    case JumpIfNotLe:
    case JumpIfGt:
    case JumpIfNotGt:
    case JumpIfGe:
    case JumpIfNotGe:
    case JumpIfEqImm:
    case JumpIfNotEqImm:
    case JumpIfStrictEqImm:
    case JumpIfNotStrictEqImm:
    case JumpIfLtImm:
    case JumpIfNotLtImm:
    case JumpIfLeImm:
    case JumpIfNotLeImm:
    case JumpIfGtImm:
    case JumpIfNotGtImm:
    case JumpIfGeImm:
    case JumpIfNotGeImm:
    case JumpIfTruthy:
    case JumpIfNotTruthy:
    case JumpIfNullish:
    case JumpIfNotNullish:
    case JumpIfUndefined:
    case JumpIfNotUndefined:
    case JumpIfNull:
    case JumpIfNotNull:
    case JumpIfTypeOf:
    case JumpIfNotTypeOf:
    case JumpIfString:
    case JumpIfNotString:
      break;
  }
  return isOf<OpcodeGroup::Load>(opcode()) ? executeLoad() : executeOperator();
}

}  // namespace

void step(Context& cx, Frame* frame, const uint8_t* pc, Site* /*sites*/,
          const DispatchTable* /*table*/) {
  Step(cx, *frame, pc).run();
}

}  // namespace jse
