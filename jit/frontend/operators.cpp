#include "runtime/core/operators.h"

#include <array>
#include <cstdlib>

#include "jit/frontend/builder.h"
#include "jit/frontend/helpers.h"
#include "runtime/core/conversions.h"
#include "runtime/vm/dialect_hooks.h"
#include "runtime/vm/operations.h"

namespace jse::jit {
namespace {

using enum tokfmt::Opcode;

constexpr Types kNumericTypes = kPrimitiveTypes & ~kStringType;

// For two int32s. The arithmetic ones exit unless the result is an int32 too.
Op int32OpOf(tokfmt::Opcode operation) {
  switch (operation) {
    case Add:
      return Op::AddChecked;
    case Sub:
      return Op::SubtractChecked;
    case Mul:
      return Op::MultiplyChecked;
    case Mod:
      return Op::RemainderChecked;
    case BitAnd:
      return Op::And;
    case BitOr:
      return Op::Or;
    case BitXor:
      return Op::Xor;
    case Shl:
      return Op::ShiftLeft;
    case Shr:
      return Op::ShiftRight;
    case UShr:
      return Op::ShiftRightUnsigned;
    default:
      std::abort();
  }
}

// For two doubles.
Op doubleOpOf(tokfmt::Opcode operation) {
  switch (operation) {
    case Add:
      return Op::Add;
    case Sub:
      return Op::Subtract;
    case Mul:
      return Op::Multiply;
    case Div:
      return Op::Divide;
    default:
      std::abort();
  }
}

int64_t likelihoodOfDouble(Types seen) {
  if ((seen & kNumberTypes) == kNumberTypes) {
    return static_cast<int64_t>(Likelihood::Unknown);
  }
  return static_cast<int64_t>(seen == kDoubleType ? Likelihood::Likely : Likelihood::Unlikely);
}

}  // namespace

// What is known for certain overrides feedback, which may come from other callers.
Types Builder::likelyTypes(const Node* value, Types seen) {
  const Types both = value->types & seen;
  return both != 0 ? both : value->types;
}

Node* Builder::isNonZero(Node* integer) {
  return compare(Condition::NotEqual, integer, int32(0));
}

Node* Builder::asInt32(Node* value) {
  return value->rep == Rep::Int32 ? value
                                  : check(Op::UnboxInt32, Rep::Int32, {value}, ExitReason::Type);
}

// For any primitive.
Node* Builder::asDouble(Node* value, Types seen) {
  const Types types = likelyTypes(value, seen);
  const auto fromNumber = [&] {
    return check(Op::UnboxNumber, Rep::Double, {value}, ExitReason::Type,
                 likelihoodOfDouble(types));
  };
  if (types == kInt32Type) {
    return emit(Op::Int32ToDouble, Rep::Double, {asInt32(value)});
  }
  if (isWithin(types, kNumberTypes)) {
    return fromNumber();
  }
  checkpoint();
  return ifElse(hasType(value, kNumberTypes), fromNumber, [&] {
    Node* primitive = refineType(value, kPrimitiveTypes);
    return call(helper::primitiveToNumber, Rep::Double, {context, primitive}, Effects::Throws);
  });
}

Node* Builder::truncated(Node* value, Types seen) {
  const Types types = likelyTypes(value, seen);
  if (types == kInt32Type) {
    return asInt32(value);
  }
  if (value->rep == Rep::Bool) {
    return select(value, int32(1), int32(0));
  }
  const auto fromNumber = [&] {
    return check(Op::TruncateNumber, Rep::Int32, {value}, ExitReason::Type,
                 likelihoodOfDouble(types));
  };
  if (isWithin(types, kNumberTypes)) {
    return fromNumber();
  }
  checkpoint();
  return ifElse(hasType(value, kNumberTypes), fromNumber, [&] {
    if (!isWithin(types, kNumericTypes)) {
      return emit(Op::Truncate, Rep::Int32, {asDouble(value, kStringType)});
    }
    Node* oddity = refineType(value, kBooleanType | kNullishTypes);
    return select(equal(oddity, tagged(Value::boolean(true))), int32(1), int32(0));
  });
}

Node* Builder::asIndex(Node* value, Types seen) {
  if (likelyTypes(value, seen) == kInt32Type) {
    return asInt32(value);
  }
  return check(Op::DoubleToInt32, Rep::Int32, {asDouble(value, kNumberTypes)}, ExitReason::Type, 1);
}

Node* Builder::fromUint32(Node* bits) {
  if (feedback().seen.has(Seen::Overflow) && bits->least < 0) {
    return emit(Op::Uint32ToDouble, Rep::Double, {bits});
  }
  guard(compare(Condition::LessOrEqual, int32(0), bits), ExitReason::Overflow);
  return bits;
}

Node* Builder::truthiness(Node* value, Types seen) {
  const bool mayBeObject = (value->types & kObjectType) != 0;
  Node* isTrue = standardTruthiness(value, seen);
  if (!dialect::testsBuffers(*activation->code) || !mayBeObject) {
    return isTrue;
  }
  const auto forObject = [&] {
    Node* object = emit(Op::Pin, Rep::Tagged, {box(value)});
    Node* kind = load(load(object, field::kShape), field::kKind);
    return ifElse(
        compare(Condition::Equal, kind, int32(static_cast<int32_t>(ObjectKind::Buffer))),
        [&] { return isNonZero(call(helper::hasBytes, Rep::Int32, {object}, Effects::None)); },
        [&] { return boolean(true); });
  };
  return ifElse(hasType(value, kObjectType), forObject, [&] { return isTrue; });
}

Node* Builder::standardTruthiness(Node* value, Types seen) {
  if (value->rep == Rep::Bool) {
    return value;
  }
  if (value->isConstant() && value->rep == Rep::Tagged) {
    return boolean(toBoolean(Value::fromBits(value->immediate)));
  }
  if (value->types == kObjectType) {
    return boolean(true);
  }
  const Types types = likelyTypes(value, maySpeculate() ? seen : kAnyType);
  if (types == kInt32Type) {
    return isNonZero(asInt32(value));
  }
  if (isWithin(types, kNumberTypes)) {
    return compare(Condition::Less, float64(0),
                   emit(Op::Abs, Rep::Double, {asDouble(value, types)}));
  }
  if (types == kStringType) {
    return isNonZero(stringLength(refineType(value, kStringType)));
  }
  // Every pointer is above `true`, and the other constants are below it.
  const auto byBits = [&] {
    return compare(Condition::BelowOrEqual, tagged(Value::boolean(true)), value);
  };
  if (isWithin(types, kIdentityTypes)) {
    refineType(value, kIdentityTypes);
    return byBits();
  }
  return ifElse(hasType(value, kIdentityTypes), byBits, [&] {
    return isNonZero(call(helper::isTruthy, Rep::Int32, {value}, Effects::None));
  });
}

Node* Builder::buildInt32Arithmetic(Opcode operation, Node* left, Node* right) {
  Node* a = asInt32(left);
  Node* b = asInt32(right);
  if (operation == Div) {
    Node* quotient = binary(Op::Divide, asDouble(a, kInt32Type), asDouble(b, kInt32Type));
    return check(Op::DoubleToInt32, Rep::Int32, {quotient}, ExitReason::Overflow);
  }
  return check(int32OpOf(operation), Rep::Int32, {a, b}, ExitReason::Overflow);
}

Node* Builder::buildBitwise(Opcode operation, Node* left, Node* right) {
  Node* a = truncated(left, feedback().left);
  Node* b = truncated(right, feedback().right);
  Node* bits = binary(int32OpOf(operation), a, b);
  return operation == UShr ? fromUint32(bits) : bits;
}

Node* Builder::buildBinary(Opcode operation, Node* left, Node* right) {
  const Types leftTypes = likelyTypes(left, maySpeculate() ? feedback().left : kAnyType);
  const Types rightTypes = likelyTypes(right, maySpeculate() ? feedback().right : kAnyType);
  const Types types = leftTypes | rightTypes;
  const bool arePrimitive = isWithin(types, kPrimitiveTypes);
  if (!arePrimitive || (operation == Add && (types & kStringType) != 0)) {
    Node* a = arePrimitive
                  ? refineType(left, leftTypes == kStringType ? kStringType : kPrimitiveTypes)
                  : box(left);
    Node* b = arePrimitive
                  ? refineType(right, rightTypes == kStringType ? kStringType : kPrimitiveTypes)
                  : box(right);
    if (arePrimitive && (leftTypes == kStringType || rightTypes == kStringType)) {
      Node* string = call(helper::concat, Rep::Tagged, {context, a, b}, Effects::Throws);
      string->types = kStringType;
      return string;
    }
    Node* result =
        call(helper::binary, Rep::Tagged, {context, int32(static_cast<int32_t>(operation)), a, b},
             arePrimitive ? Effects::Throws : Effects::Anything);
    result->types = operation == Add ? kNumberTypes | kStringType : kNumberTypes;
    return result;
  }

  if (isOf<tokfmt::OpcodeGroup::Bitwise>(operation)) {
    return buildBitwise(operation, left, right);
  }
  if (types == kInt32Type && !feedback().seen.has(Seen::Overflow)) {
    return buildInt32Arithmetic(operation, left, right);
  }
  // A string must not be added as if it were a number.
  if (operation == Add && !isWithin(types, kNumberTypes)) {
    refineType(left, kNumericTypes);
    refineType(right, kNumericTypes);
  }
  Node* a = asDouble(left, leftTypes);
  Node* b = asDouble(right, rightTypes);
  if (operation == Mod) {
    return call(modulo, Rep::Double, {a, b}, Effects::None);
  }
  return binary(doubleOpOf(operation), a, b);
}

Node* Builder::buildUnary(Node* value) {
  const Types types = likelyTypes(value, maySpeculate() ? feedback().left : kAnyType);
  if (opcode() == Not) {
    return negated(truthiness(value, types));
  }
  if (opcode() == TypeOf || opcode() == ToObject || !isWithin(types, kPrimitiveTypes)) {
    Node* result = call(helper::unary, Rep::Tagged,
                        {context, int32(static_cast<int32_t>(opcode())), box(value)},
                        opcode() == TypeOf ? Effects::None : Effects::Anything);
    result->types = opcode() == TypeOf ? kStringType : kAnyType;
    return result;
  }
  const bool staysInt32 = types == kInt32Type && !feedback().seen.has(Seen::Overflow);
  switch (opcode()) {
    case BitNot:
      return binary(Op::Xor, truncated(value, types), int32(-1));
    case ToNumber:
      return types == kInt32Type ? asInt32(value) : asDouble(value, types);
    case Negate:
      return staysInt32 ? buildInt32Arithmetic(Mul, value, int32(-1))
                        : emit(Op::Negate, Rep::Double, {asDouble(value, types)});
    default: {
      const int32_t step = opcode() == Inc ? 1 : -1;
      return staysInt32 ? buildInt32Arithmetic(Add, value, int32(step))
                        : binary(Op::Add, asDouble(value, types), float64(step));
    }
  }
}

Node* Builder::stringsAreEqual(Node* left, Node* right) {
  const auto byText = [&] {
    return isNonZero(call(helper::comparison, Rep::Int32,
                          {context, int32(static_cast<int32_t>(StrictEq)), left, right},
                          Effects::Throws, region::kStringContents));
  };
  // Two atoms, or two strings of different lengths, are equal only if they are one.
  Node* sharedFlags =
      binary(Op::And, load(left, field::kStringInfo), load(right, field::kStringInfo));
  Node* isSettled = binary(Op::Or, isNonZero(binary(Op::And, sharedFlags, int32(String::kAtom))),
                           compare(Condition::NotEqual, stringLength(left), stringLength(right)));
  return ifElse(isSettled, [&] { return equal(left, right); }, byText);
}

// Gives null if only the runtime can tell.
Node* Builder::buildEquality(Opcode test, Node* left, Node* right) {
  const Types leftTypes = likelyTypes(left, maySpeculate() ? feedback().left : kAnyType);
  const Types rightTypes = likelyTypes(right, maySpeculate() ? feedback().right : kAnyType);
  const Types types = leftTypes | rightTypes;
  if (types == kStringType) {
    Node* a = refineType(left, kStringType);
    return stringsAreEqual(a, refineType(right, kStringType));
  }
  if (test == StrictEq) {
    if (isWithin(leftTypes, kIdentityTypes) || isWithin(rightTypes, kIdentityTypes)) {
      refineType(isWithin(leftTypes, kIdentityTypes) ? left : right, kIdentityTypes);
      return equal(box(left), box(right));
    }
    // Against an int32, only a double needs more than its bits compared.
    if ((leftTypes == kInt32Type || rightTypes == kInt32Type) && (types & kDoubleType) == 0) {
      Node* integer = asInt32(leftTypes == kInt32Type ? left : right);
      Node* other = box(leftTypes == kInt32Type ? right : left);
      guard(negated(hasType(other, kDoubleType)), ExitReason::Type);
      return equal(box(integer), other);
    }
    return nullptr;
  }
  if (types == kBooleanType || types == kObjectType) {
    Node* a = refineType(left, types);
    return equal(a, refineType(right, types));
  }
  if (isWithin(types, kObjectType | kNullishTypes)) {
    Node* a = refineType(left, kObjectType | kNullishTypes);
    Node* b = refineType(right, kObjectType | kNullishTypes);
    return binary(Op::Or, equal(a, b),
                  binary(Op::And, hasType(a, kNullishTypes), hasType(b, kNullishTypes)));
  }
  return nullptr;
}

Node* Builder::buildComparison(Opcode test, Node* left, Node* right) {
  const Types leftTypes = likelyTypes(left, maySpeculate() ? feedback().left : kAnyType);
  const Types rightTypes = likelyTypes(right, maySpeculate() ? feedback().right : kAnyType);
  const Types types = leftTypes | rightTypes;
  const bool isEquality = test == Eq || test == StrictEq;
  if (test != In && isWithin(types, isEquality ? kNumberTypes : kNumericTypes)) {
    if (!isWithin(types, kNumberTypes)) {
      refineType(left, kNumericTypes);
    }
    Node* a = types == kInt32Type ? asInt32(left) : asDouble(left, leftTypes);
    Node* b = types == kInt32Type ? asInt32(right) : asDouble(right, rightTypes);
    if (isEquality) {
      return equal(a, b);
    }
    const Condition condition = test == Lt || test == Gt ? Condition::Less : Condition::LessOrEqual;
    return test == Lt || test == Le ? compare(condition, a, b) : compare(condition, b, a);
  }
  if (Node* result = isEquality ? buildEquality(test, left, right) : nullptr) {
    return result;
  }
  const bool arePrimitive = test != In && isWithin(types, kPrimitiveTypes);
  if (arePrimitive && test != StrictEq) {
    refineType(left, kPrimitiveTypes);
    refineType(right, kPrimitiveTypes);
  }
  return isNonZero(call(helper::comparison, Rep::Int32,
                        {context, int32(static_cast<int32_t>(test)), box(left), box(right)},
                        arePrimitive || test == StrictEq ? Effects::Throws : Effects::Anything,
                        region::kStringContents));
}

Node* Builder::buildInstanceOf(Node* value, Node* constructor) {
  Object* expected = constantObject(constructor);
  if (expected == nullptr && !feedback().seen.has({Seen::Similar, Seen::Various})) {
    expected = feedback().target;
  }
  auto* closure = expected != nullptr ? as<Closure>(expected) : nullptr;
  if (closure == nullptr || closure->instanceShape == nullptr || cx.hasComputedPrototypes ||
      !maySpeculate()) {
    return isNonZero(
        call(helper::comparison, Rep::Int32,
             {context, int32(static_cast<int32_t>(InstanceOf)), box(value), box(constructor)},
             Effects::Anything));
  }
  guard(equal(box(constructor), constant(closure)), ExitReason::Callee);
  guard(equal(load(constant(closure), field::kInstanceShape), address(closure->instanceShape)),
        ExitReason::Callee);
  Node* prototype = address(closure->instanceShape->prototype);
  const auto forObject = [&] {
    Node* object = emit(Op::Pin, Rep::Tagged, {box(value)});
    return ifElse(
        equal(load(load(object, field::kShape), field::kPrototype), prototype),
        [&] { return boolean(true); },
        [&] {
          return isNonZero(call(helper::inherits, Rep::Int32, {object, prototype}, Effects::None));
        });
  };
  return ifElse(hasType(value, kObjectType), forObject, [&] { return boolean(false); });
}

Node* Builder::buildTypeTest(Node* value, tokfmt::TypeName name) {
  using tokfmt::TypeName;
  if (name != TypeName::Object && name != TypeName::Function) {
    constexpr std::array kTypes = {kUndefinedType, kObjectType, kBooleanType, kNumberTypes,
                                   kStringType};
    return hasType(value, kTypes[static_cast<size_t>(name)]);
  }
  const auto forObject = [&] {
    Node* kind = load(load(emit(Op::Pin, Rep::Tagged, {box(value)}), field::kShape), field::kKind);
    Node* isData = compare(Condition::Less, kind, int32(static_cast<int32_t>(ObjectKind::Closure)));
    if (name == TypeName::Function) {
      return negated(isData);
    }
    return binary(
        Op::And, isData,
        compare(Condition::NotEqual, kind, int32(static_cast<int32_t>(ObjectKind::Buffer))));
  };
  return ifElse(hasType(value, kObjectType), forObject, [&] {
    return name == TypeName::Object ? hasType(value, kNullType) : boolean(false);
  });
}

// Before any negation.
Node* Builder::buildCondition() {
  Node* subject = reg(0);
  switch (withoutNegation(opcode())) {
    case JumpIfTruthy:
      return truthiness(subject, feedback().left);
    case JumpIfNullish:
      return hasType(subject, kNullishTypes);
    case JumpIfUndefined:
      return hasType(subject, kUndefinedType);
    case JumpIfNull:
      return hasType(subject, kNullType);
    case JumpIfTypeOf:
      return buildTypeTest(subject, static_cast<tokfmt::TypeName>(operand(1)));
    case JumpIfString: {
      Node* atom =
          constant(inRuntime(cx, [&] { return activation->code->stringAt(cx, operand(1)); }));
      return ifElse(
          hasType(subject, kStringType),
          [&] { return stringsAreEqual(emit(Op::Pin, Rep::Tagged, {box(subject)}), atom); },
          [&] { return boolean(false); });
    }
    default:
      return buildComparison(comparisonOf(opcode()), subject, regOrInt(1));
  }
}

}  // namespace jse::jit
