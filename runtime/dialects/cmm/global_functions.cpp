#include "runtime/dialects/cmm/global_functions.h"

#include <array>
#include <cmath>
#include <string_view>

#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/cmm/arrays.h"
#include "runtime/dialects/cmm/places.h"
#include "runtime/dialects/cmm/values.h"
#include "support/number_text.h"

namespace jse::cmm {
namespace {

Value valueOf(Context& cx, Value argument) {
  return fromForeign(cx, dereference(cx, argument));
}

int32_t integerArgument(Context& cx, const char* function, Value argument) {
  const Value value = valueOf(cx, argument);
  const std::optional<Number> number = asNumber(cx, value);
  if (!number) {
    throwError(cx, ErrorType::Type, "%() needs a number, and got %",
               {String::fromUtf8(cx, function), describeType(cx, value)});
  }
  if (std::isnan(number->value) || number->value < INT32_MIN || number->value > INT32_MAX) {
    throwError(cx, ErrorType::Range, "%() needs a number that fits an integer, and got %",
               {String::fromUtf8(cx, function), value});
  }
  return wrapToInt32(number->value);
}

Value callOnPlace(Context& cx, Value original, const Arguments& args) {
  return fromForeign(cx, call(cx, original, Value::undefined(), {withPlainMember(cx, args[0])}));
}

Value defined(Context& cx, Value original, const Arguments& args) {
  if (const std::optional<Element> element = asElement(cx, args[0])) {
    const bool isAssigned = element->array != nullptr && element->array->isAssigned(element->index);
    return Value::int32(isAssigned ? 1 : 0);
  }
  return callOnPlace(cx, original, args);
}

Value undefine(Context& cx, Value original, const Arguments& args) {
  const std::optional<Element> element = asElement(cx, args[0]);
  if (!element) {
    return callOnPlace(cx, original, args);
  }
  if (element->array != nullptr) {
    element->array->unassign(element->index);
  }
  return Value::undefined();
}

Value setAttributes(Context& cx, Value original, const Arguments& args) {
  if (asElement(cx, args[0])) {
    throwTypeError(cx, "An element of an array cannot have attributes");
  }
  const Value flags = Value::int32(integerArgument(cx, "setAttributes", args[1]));
  if (auto* place = as<Reference>(args[0]); place != nullptr && place->read(cx).isUndefined()) {
    // This makes the structure of a member that has none.
    place->write(cx, Value::undefined());
  }
  return call(cx, original, Value::undefined(), {withPlainMember(cx, args[0]), flags});
}

// (array[, first])
Value getArrayLength(Context& cx, Value /*original*/, const Arguments& args) {
  const Value value = valueOf(cx, args[0]);
  const Pointer* array = Pointer::from(value);
  const ArraySpan span = array != nullptr ? array->span() : arraySpanOf(cx, value);
  if (auto* first = as<Reference>(args[1])) {
    assign(cx, *first, Value::number(static_cast<double>(span.first)));
  }
  return Value::number(static_cast<double>(span.length));
}

// (array[, first], length)
Value setArrayLength(Context& cx, Value /*original*/, const Arguments& args) {
  const bool hasFirst = args.count() > 2;
  const ArraySpan span = {hasFirst ? integerArgument(cx, "setArrayLength", args[1]) : 0,
                          integerArgument(cx, "setArrayLength", args[hasFirst ? 2 : 1])};
  if (span.first > 0 || span.length < 0) {
    throwRangeError(cx, "An array's first index must be 0 or less, and its length 0 or more");
  }
  const Value held = settledValue(cx, args[0]);
  Pointer* array =
      held.isNullish() ? Pointer::toNewArray(cx) : Pointer::from(fromForeign(cx, held));
  if (array == nullptr) {
    throwTypeError(cx, "Only an array has a length, and this is %", describeType(cx, held));
  }
  array->setSpan(cx, span);
  if (auto* place = as<Reference>(args[0]); place != nullptr && !held.isIdenticalTo(array)) {
    assign(cx, *place, array);
  }
  return Value::undefined();
}

// Cmm has no objects to wrap its values in. The library's wrapper would turn a number into a float.
Value toObject(Context& cx, Value original, const Arguments& args) {
  const Value value = valueOf(cx, args[0]);
  return value.isNullish() ? call(cx, original, Value::undefined(), {value}) : value;
}

struct NamedFunction {
  std::string_view name;
  GlobalFunction function;
};

constexpr auto kFunctions = std::to_array<NamedFunction>({
    {"defined", defined},
    {"undefine", undefine},
    {"getattributes", callOnPlace},
    {"setattributes", setAttributes},
    {"getarraylength", getArrayLength},
    {"setarraylength", setArrayLength},
    {"toobject", toObject},
});

}  // namespace

GlobalFunction globalFunctionFor(TextView name) {
  for (const NamedFunction& each : kFunctions) {
    if (name == each.name) {
      return each.function;
    }
  }
  return nullptr;
}

}  // namespace jse::cmm
