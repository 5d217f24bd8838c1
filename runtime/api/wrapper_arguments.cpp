// A wrapper function's arguments, and the checks of their types.

#include <array>
#include <bit>
#include <cmath>

#include "runtime/api/data_types.h"
#include "runtime/api/wrapper_function.h"
#include "runtime/core/string_builder.h"

using namespace jse;
using namespace jse::api;

namespace {

// Where JSE_VN_CONVERT puts its two sets.
constexpr int kConvertFromShift = 16;
constexpr int kConvertToShift = 24;

// By the bits of a jseVarNeeded, the first of which are in the order of jseDataType.
constexpr std::array<const char*, 11> kNeedNames = {
    "undefined", "null",  "a boolean",  "a number", "a string",  "an object",
    "a buffer",  nullptr, "a function", "a byte",   "an integer"};
static_assert(JSE_VN_UNDEFINED == 1 << jseTypeUndefined && JSE_VN_OBJECT == 1 << jseTypeObject);
static_assert(JSE_VN_INT == 1 << (kNeedNames.size() - 1));

jseVarNeeded typeBit(Value value) {
  return jseVarNeeded{1} << dataTypeOf(value);
}

// Which of JSE_VN_FUNCTION, JSE_VN_BYTE and JSE_VN_INT the value is.
jseVarNeeded subtypeBits(Value value) {
  if (!value.isNumber()) {
    return isCallable(value) ? JSE_VN_FUNCTION : 0;
  }
  const double number = value.asNumber();
  if (std::trunc(number) != number || number < -kLongLimit || number >= kLongLimit) {
    return 0;
  }
  return number >= 0 && number <= UINT8_MAX ? JSE_VN_BYTE | JSE_VN_INT : JSE_VN_INT;
}

template <jseVarNeeded kSubtype>
constexpr jseVarNeeded kExclusionOf = JSE_VN_NOT(kSubtype) & ~JSE_VN_ANY;
constexpr jseVarNeeded kExclusionBits =
    kExclusionOf < JSE_VN_FUNCTION | JSE_VN_BYTE | JSE_VN_INT > ;

// Those of the value's that JSE_VN_NOT has left out.
jseVarNeeded excludedSubtypes(Value value, jseVarNeeded need) {
  const auto has = [&](jseVarNeeded bits) { return (need & bits) == bits; };
  const jseVarNeeded excluded = (has(kExclusionOf<JSE_VN_FUNCTION>) ? JSE_VN_FUNCTION : 0) |
                                (has(kExclusionOf<JSE_VN_BYTE>) ? JSE_VN_BYTE : 0) |
                                (has(kExclusionOf<JSE_VN_INT>) ? JSE_VN_INT : 0);
  return excluded != 0 ? excluded & subtypeBits(value) : 0;
}

bool meets(Value value, jseVarNeeded need) {
  return ((need & typeBit(value)) != 0 && excludedSubtypes(value, need) == 0) ||
         (need & subtypeBits(value)) != 0;
}

// JSE_VN_NOT's bits lie among these, where they would name types that nothing converts to.
jseVarNeeded conversionTarget(jseVarNeeded need) {
  return (need & ~kExclusionBits) >> kConvertToShift;
}

Value convertAsNeeded(const ApiCall& call, Value value, jseVarNeeded need) {
  switch (conversionTarget(need)) {
    case JSE_VN_BOOLEAN:
      return convert(call, value, jseToBoolean);
    case JSE_VN_NUMBER:
      return convert(call, value, jseToNumber);
    case JSE_VN_STRING:
      return convert(call, value, jseToString);
    case JSE_VN_OBJECT:
      return convert(call, value, jseToObject);
    case JSE_VN_BUFFER:
      return convert(call, value, jseToBuffer);
    default:
      call.refuse("JSE_VN_CONVERT cannot convert to that");
      return Value::hole();
  }
}

// `position` counts arguments from 1.
[[noreturn]] void throwMissing(Context& cx, uint32_t position) {
  throwError(cx, ErrorType::Type, "Argument % of % is missing",
             {Value::uint32(position), String::fromUtf8(cx, specOf(*cx.host->call->frame).name)});
}

// In these two, `position` is 0 for a variable that is not an argument.
[[noreturn]] void throwExcluded(Context& cx, jseVarNeeded subtypes, uint32_t position) {
  String* subtype = String::make(cx, kNeedNames[static_cast<size_t>(std::countr_zero(subtypes))]);
  if (position == 0) {
    throwTypeError(cx, "The value cannot be %", subtype);
  }
  String* function = String::fromUtf8(cx, specOf(*cx.host->call->frame).name);
  throwError(cx, ErrorType::Type, "Argument % of % cannot be %",
             {Value::uint32(position), function, subtype});
}

[[noreturn]] void throwUnmet(Context& cx, Value value, jseVarNeeded need, uint32_t position) {
  if (const jseVarNeeded excluded = excludedSubtypes(value, need)) {
    throwExcluded(cx, excluded, position);
  }
  StringBuilder text(cx);
  if (position == 0) {
    text.append("The value");
  } else {
    text.append("Argument ");
    text.appendNumber(position);
    text.append(" of ");
    text.append(String::fromUtf8(cx, specOf(*cx.host->call->frame).name));
  }
  const jseVarNeeded accepted = need | (need >> kConvertFromShift & JSE_VN_ANY);
  const char* separator = " must be ";
  for (size_t bit = 0; bit < kNeedNames.size(); bit++) {
    if ((accepted >> bit & 1) != 0 && kNeedNames[bit] != nullptr) {
      text.append(std::exchange(separator, " or "));
      text.append(kNeedNames[bit]);
    }
  }
  if (value.isString()) {
    throwTypeError(cx, "%, not a string", text.finish());
  }
  throwError(cx, ErrorType::Type, "%, not %", {text.finish(), value});
}

// The value itself, or converted; or a hole after an error.
Value satisfy(const ApiCall& call, Value value, jseVarNeeded need, uint32_t position) {
  if (meets(value, need)) {
    return value;
  }
  const bool convertsAny =
      conversionTarget(need) != 0 && call.host().hasOption(jseOptLenientConversion);
  if (convertsAny || (need >> kConvertFromShift & typeBit(value)) != 0) {
    return convertAsNeeded(call, value, need);
  }
  call.run([&] { throwUnmet(call.cx(), value, need, position); });
  return Value::hole();
}

jseVariable argument(const ApiCall& call, uint32_t index, jseVarNeeded need) {
  const HostCall* running = call.wrapper();
  if (running == nullptr) {
    return nullptr;
  }
  if (index >= running->frame->count()) {
    if (tuning::kDetailedErrors && index > INT32_MAX) {
      call.refuse("the offset is negative");
    }
    call.run([&] { throwMissing(call.cx(), index + 1); });
    return nullptr;
  }
  Value& place = running->frame->registers()[1 + index];
  const Lifetime lifetime = (need & JSE_VN_CREATE) != 0 ? Lifetime::Owned : Lifetime::Temporary;
  // A reference is not read unless it has to be.
  if ((need & (JSE_VN_ANY | JSE_VN_READ | kExclusionBits)) != JSE_VN_ANY) {
    const Value given = call.valueOf(place);
    const Value value = given.isHole() ? given : satisfy(call, given, need, index + 1);
    const bool isConverted = !value.isIdenticalTo(given);
    if (value.isHole() || (need & JSE_VN_READ) != 0 ||
        (isConverted && (need & JSE_VN_COPYCONVERT) != 0)) {
      return call.create(value, lifetime);
    }
    if (isConverted && !call.store(place, value)) {
      return nullptr;
    }
  }
  // An owned variable outlasts the frame, so it cannot refer to it.
  return call.create(place, lifetime, lifetime == Lifetime::Temporary ? &place : nullptr);
}

}  // namespace

uint jseFuncVarCount(jseContext jsecontext) {
  const HostCall* running = ApiCall(jsecontext, __func__).wrapper();
  return running != nullptr ? running->frame->count() : 0;
}

jseVariable jseFuncVar(jseContext jsecontext, uint parameterOffset) {
  return argument({jsecontext, __func__}, parameterOffset, JSE_VN_ANY);
}

jseVariable jseFuncVarNeed(jseContext jsecontext, uint parameterOffset, jseVarNeeded need) {
  return argument({jsecontext, __func__}, parameterOffset, need);
}

jsebool jseVarNeed(jseContext jsecontext, jseVariable variable, jseVarNeeded need) {
  const ApiCall call(jsecontext, __func__);
  const Value given = call.read(variable);
  if (given.isHole()) {
    return False;
  }
  const Value value = satisfy(call, given, need, 0);
  return value.isIdenticalTo(given) || call.write(variable, value);
}

jseVariable jseGetCurrentThisVariable(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  if (!call.isValid()) {
    return nullptr;
  }
  const Frame* frame = call.frame();
  const HostCall* running = call.host().call;
  Value value = frame != nullptr ? frame->thisValue() : Value::undefined();
  if (frame != nullptr && running != nullptr && running->frame == frame) {
    value = running->thisValue;
  }
  return value.isNullish() ? jseGlobalObject(jsecontext) : call.create(value, Lifetime::Temporary);
}
