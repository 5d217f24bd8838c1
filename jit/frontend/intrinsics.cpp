// Library functions that compiled code does itself.

#include <string_view>

#include "jit/frontend/builder.h"
#include "runtime/ecma/builtins.h"

namespace jse::jit {
namespace {

bool belongsTo(const NativeFunction& native, const BuiltinObject& holder) {
  return !std::less()(native.spec, holder.properties.data()) &&
         std::less()(native.spec, holder.properties.data() + holder.properties.size());
}

}  // namespace

Node* Builder::buildMath(const Call& call, const NativeFunction& native) {
  const std::string_view name = native.spec->name;
  Types types = 0;
  for (const Node* argument : call.arguments) {
    types |= likelyTypes(argument, feedback().right);
  }
  if (!isWithin(types, kNumberTypes)) {
    return nullptr;
  }
  const bool staysInt32 = !feedback().seen.has(Seen::Overflow);
  const size_t count = call.arguments.size();

  if (count == 1 && (name == "floor" || name == "ceil" || name == "round")) {
    if (types == kInt32Type) {
      return asInt32(call.arguments[0]);
    }
    Node* number = asDouble(call.arguments[0], types);
    Node* whole = emit(name == "floor" ? Op::Floor : Op::Ceil, Rep::Double, {number});
    if (name == "round") {
      Node* isTooHigh = compare(Condition::Less, number, binary(Op::Subtract, whole, float64(0.5)));
      whole = select(isTooHigh, binary(Op::Subtract, whole, float64(1)), whole);
    }
    return staysInt32 ? check(Op::DoubleToInt32, Rep::Int32, {whole}, ExitReason::Overflow) : whole;
  }
  if (count == 1 && name == "abs" && types == kInt32Type && staysInt32) {
    Node* integer = asInt32(call.arguments[0]);
    Node* negative =
        check(Op::SubtractChecked, Rep::Int32, {int32(0), integer}, ExitReason::Overflow);
    return select(compare(Condition::Less, integer, int32(0)), negative, integer);
  }
  if (count == 1 && (name == "abs" || name == "sqrt")) {
    return emit(name == "abs" ? Op::Abs : Op::Sqrt, Rep::Double,
                {asDouble(call.arguments[0], types)});
  }

  // Given numbers, none of the rest runs script code.
  const auto callLibrary = [&] {
    for (Node* argument : call.arguments) {
      refineType(argument, kNumberTypes);
    }
    Node* result = callNative(call, native, name == "random" ? Effects::Mutates : Effects::Throws);
    result->types = kNumberTypes;
    return result;
  };
  if (count != 2 || (name != "min" && name != "max")) {
    return callLibrary();
  }
  Node* a = types == kInt32Type ? asInt32(call.arguments[0]) : asDouble(call.arguments[0], types);
  Node* b = types == kInt32Type ? asInt32(call.arguments[1]) : asDouble(call.arguments[1], types);
  Node* isLess = compare(Condition::Less, a, b);
  const auto pick = [&] { return name == "min" ? select(isLess, a, b) : select(isLess, b, a); };
  if (types == kInt32Type) {
    return pick();
  }
  // Zeros and NaNs are the library's business.
  return ifElse(
      binary(Op::Or, isLess, compare(Condition::Less, b, a)), pick,
      [&] { return asDouble(callLibrary(), kNumberTypes); }, Likelihood::Likely);
}

Node* Builder::buildStringMethod(const Call& call, std::string_view name) {
  if ((name != "charCodeAt" && name != "charAt") || call.arguments.size() != 1 ||
      likelyTypes(call.thisValue, feedback().left) != kStringType ||
      !isWithin(likelyTypes(call.arguments[0], feedback().right), kNumberTypes)) {
    return nullptr;
  }
  Node* string = refineType(call.thisValue, kStringType);
  Node* index = asIndex(call.arguments[0], feedback().right);
  const auto read = [&](Node* checked) {
    Node* unit = codeUnitAt(string, checked);
    return name == "charAt" ? unitString(unit) : unit;
  };
  if (!feedback().seen.has(Seen::OutOfBounds)) {
    return read(checkBelow(index, stringLength(string)));
  }
  return ifElse(
      compare(Condition::Below, index, stringLength(string)),
      [&] { return box(read(emit(Op::Pin, Rep::Int32, {index}))); },
      [&] { return box(constant(name == "charAt" ? names::empty() : Value::nan())); },
      Likelihood::Likely);
}

Node* Builder::buildArrayMethod(const Call& call, std::string_view name) {
  constexpr int64_t kAt = field::kArrayElements;
  const bool pushes = name == "push" && call.arguments.size() == 1 && assumeNoInheritedElements();
  const bool pops = name == "pop" && !feedback().seen.has(Seen::OutOfBounds);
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
  const std::string_view name = native.spec->name;
  if (belongsTo(native, ecma::kMathObject)) {
    return buildMath(call, native);
  }
  if (belongsTo(native, ecma::kStringPrototype)) {
    return buildStringMethod(call, name);
  }
  if (belongsTo(native, ecma::kArrayPrototype)) {
    return buildArrayMethod(call, name);
  }
  if (belongsTo(native, ecma::kStringConstructor) && name == "fromCharCode" &&
      call.arguments.size() == 1 &&
      isWithin(likelyTypes(call.arguments[0], feedback().right), kNumberTypes)) {
    Node* code = truncated(call.arguments[0], feedback().right);
    return unitString(binary(Op::And, code, int32(UINT16_MAX)));
  }
  return nullptr;
}

}  // namespace jse::jit
