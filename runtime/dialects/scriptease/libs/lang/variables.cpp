// Whether a variable has a value, and how long an array is.

#include <algorithm>

#include "runtime/core/conversions.h"
#include "runtime/dialects/scriptease/core/array_span.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/core/reference.h"
#include "runtime/dialects/scriptease/libs/lang/parts.h"

namespace jse::libs {
namespace {

struct Member {
  Object* holder = nullptr;  // null unless the argument is a member of an object, or a global
  PropertyKey key{};
};

Member memberOf(Context& cx, Value argument) {
  auto* reference = as<Reference>(argument);
  const auto* member = reference != nullptr ? reference->tryAs<MemberReference>() : nullptr;
  return member != nullptr ? Member{member->object(cx), member->key} : Member{};
}

bool isDefined(Context& cx, Value argument) {
  const auto [holder, key] = memberOf(cx, argument);
  const bool isDenied = holder != nullptr && dynamic::deniesProperty(cx, holder, key);
  return !isDenied && !dereference(cx, argument).isUndefined();
}

Value defined(Context& cx, const Arguments& args) {
  return Value::boolean(isDefined(cx, args[0]));
}

// It does only what `delete` and an assignment could.
Value undefine(Context& cx, const Arguments& args) {
  if (const auto [holder, key] = memberOf(cx, args[0]); holder != nullptr) {
    if (dynamic::remove(cx, holder, key)) {
      return Value::undefined();
    }
    deleteProperty(cx, holder, key, OnFailure::ReturnFalse);
  }
  if (isDefined(cx, args[0])) {
    assignArgument(cx, args[0], Value::undefined());
  }
  return Value::undefined();
}

Value getArrayLength(Context& cx, const Arguments& args) {
  const ArraySpan span = arraySpanOf(cx, valueOrUndefined(cx, args[0]));
  assignArgument(cx, args[1], Value::number(static_cast<double>(span.first)));
  return Value::number(static_cast<double>(span.length));
}

// One that is out of range stays so.
int64_t toBound(Context& cx, Value value) {
  const double number = toNumber(cx, value);
  if (std::isnan(number)) {
    throwTypeError(cx, "setArrayLength: % is not a number", value);
  }
  return static_cast<int64_t>(std::clamp(number, -0x1p32, 0x1p32));
}

Value setArrayLength(Context& cx, const Arguments& args) {
  const bool hasFirst = args.count() > 2;
  const ArraySpan span = {hasFirst ? toBound(cx, args[1]) : 0, toBound(cx, args[hasFirst ? 2 : 1])};
  const Value array = valueOrUndefined(cx, args[0]);
  const Value resized = withArraySpan(cx, array, span);
  if (!resized.isIdenticalTo(array)) {
    assignArgument(cx, args[0], resized);
  }
  return Value::undefined();
}

constexpr auto kVariablesFunctions =
    builtIn("LANG", std::array{
                        secure("defined", defined, 1).byReference(0),
                        secure("undefine", undefine, 1).byReference(0),
                        secure("getArrayLength", getArrayLength, 1).byReference(0).byReference(1),
                        secure("setArrayLength", setArrayLength, 2).byReference(0),
                    });

}  // namespace

void addVariableFunctions(Context& cx, Object* global, const Selection& chosen) {
  addToGlobals(cx, global, kVariablesFunctions.span(), chosen);
}

}  // namespace jse::libs
