// Library functions that compiled code does itself.

#include "jit/frontend/builder.h"
#include "runtime/core/builtin.h"

namespace jse::jit {

Node* Builder::buildMath(const Call& call, const NativeFunction& native) {
  using enum BuiltinId;
  const BuiltinId id = native.spec->id();
  Types types = 0;
  for (const Node* argument : call.arguments) {
    types |= likelyTypes(argument, feedback().right);
  }
  if (!isWithin(types, kNumberTypes)) {
    return nullptr;
  }
  const bool staysInt32 = !feedback().seen.has(Seen::Overflow);
  const size_t count = call.arguments.size();

  if (count == 1 && (id == MathFloor || id == MathCeil || id == MathRound)) {
    if (types == kInt32Type) {
      return asInt32(call.arguments[0]);
    }
    Node* number = asDouble(call.arguments[0], types);
    Node* whole = emit(id == MathFloor ? Op::Floor : Op::Ceil, Rep::Double, {number});
    if (id == MathRound) {
      Node* isTooHigh = compare(Condition::Less, number, binary(Op::Subtract, whole, float64(0.5)));
      whole = select(isTooHigh, binary(Op::Subtract, whole, float64(1)), whole);
    }
    return staysInt32 ? check(Op::DoubleToInt32, Rep::Int32, {whole}, ExitReason::Overflow) : whole;
  }
  if (count == 1 && id == MathAbs && types == kInt32Type && staysInt32) {
    Node* integer = asInt32(call.arguments[0]);
    Node* negative =
        check(Op::SubtractChecked, Rep::Int32, {int32(0), integer}, ExitReason::Overflow);
    return select(compare(Condition::Less, integer, int32(0)), negative, integer);
  }
  if (count == 1 && (id == MathAbs || id == MathSqrt)) {
    return emit(id == MathAbs ? Op::Abs : Op::Sqrt, Rep::Double,
                {asDouble(call.arguments[0], types)});
  }

  // Given numbers, none of the rest runs script code.
  const auto callLibrary = [&] {
    for (Node* argument : call.arguments) {
      refineType(argument, kNumberTypes);
    }
    Node* result = callNative(call, native, id == MathRandom ? Effects::Mutates : Effects::Throws);
    result->types = kNumberTypes;
    return result;
  };
  if (count != 2 || (id != MathMin && id != MathMax)) {
    return callLibrary();
  }
  Node* a = types == kInt32Type ? asInt32(call.arguments[0]) : asDouble(call.arguments[0], types);
  Node* b = types == kInt32Type ? asInt32(call.arguments[1]) : asDouble(call.arguments[1], types);
  Node* isLess = compare(Condition::Less, a, b);
  const auto pick = [&] { return id == MathMin ? select(isLess, a, b) : select(isLess, b, a); };
  if (types == kInt32Type) {
    return pick();
  }
  // Zeros and NaNs are the library's business.
  return ifElse(
      binary(Op::Or, isLess, compare(Condition::Less, b, a)), pick,
      [&] { return asDouble(callLibrary(), kNumberTypes); }, Likelihood::Likely);
}

Node* Builder::buildCharacterRead(const Call& call, BuiltinId id) {
  if (call.arguments.size() != 1 || likelyTypes(call.thisValue, feedback().left) != kStringType ||
      !isWithin(likelyTypes(call.arguments[0], feedback().right), kNumberTypes)) {
    return nullptr;
  }
  Node* string = refineType(call.thisValue, kStringType);
  Node* index = asIndex(call.arguments[0], feedback().right);
  const auto read = [&](Node* checked) {
    Node* unit = codeUnitAt(string, checked);
    return id == BuiltinId::StringCharAt ? unitString(unit) : unit;
  };
  if (!feedback().seen.has(Seen::OutOfBounds)) {
    return read(checkBelow(index, stringLength(string)));
  }
  return ifElse(
      compare(Condition::Below, index, stringLength(string)),
      [&] { return box(read(emit(Op::Pin, Rep::Int32, {index}))); },
      [&] { return box(constant(id == BuiltinId::StringCharAt ? names::empty() : Value::nan())); },
      Likelihood::Likely);
}

Node* Builder::buildFromCharCode(const Call& call) {
  if (call.arguments.size() != 1 ||
      !isWithin(likelyTypes(call.arguments[0], feedback().right), kNumberTypes)) {
    return nullptr;
  }
  Node* code = truncated(call.arguments[0], feedback().right);
  return unitString(binary(Op::And, code, int32(UINT16_MAX)));
}

Node* Builder::buildArrayMethod(const Call& call, BuiltinId id) {
  constexpr int64_t kAt = field::kArrayElements;
  const bool pushes =
      id == BuiltinId::ArrayPush && call.arguments.size() == 1 && assumeNoInheritedElements();
  const bool pops = id == BuiltinId::ArrayPop && !feedback().seen.has(Seen::OutOfBounds);
  if (!pushes && !pops) {
    return nullptr;
  }
  Node* array = checkKind(call.thisValue, ObjectKind::Array);
  Node* length = load(array, field::kLength.movedBy(kAt));
  if (pushes) {
    writeGrowing(array, length, call.arguments[0]);
    return binary(Op::Add, length, int32(1));
  }
  Node* last = binary(Op::Subtract, length, int32(1));
  Node* element = presentElement({array, kAt}, last);
  store(load(array, field::kValues.movedBy(kAt)), field::word(0, region::kElements), word(0), last);
  store(array, field::kLength.movedBy(kAt), last);
  return element;
}

Node* Builder::buildIntrinsic(const Call& call, const NativeFunction& native) {
  const BuiltinId id = native.spec->id();
  switch (id) {
    case BuiltinId::MathAbs:
    case BuiltinId::MathCeil:
    case BuiltinId::MathFloor:
    case BuiltinId::MathMax:
    case BuiltinId::MathMin:
    case BuiltinId::MathRandom:
    case BuiltinId::MathRound:
    case BuiltinId::MathSqrt:
    case BuiltinId::MathTranscendental:
      return buildMath(call, native);
    case BuiltinId::StringCharAt:
    case BuiltinId::StringCharCodeAt:
      return buildCharacterRead(call, id);
    case BuiltinId::StringFromCharCode:
      return buildFromCharCode(call);
    case BuiltinId::ArrayPop:
    case BuiltinId::ArrayPush:
      return buildArrayMethod(call, id);
    case BuiltinId::None:
      break;
  }
  return nullptr;
}

}  // namespace jse::jit
