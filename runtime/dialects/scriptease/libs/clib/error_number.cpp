#include "runtime/core/properties.h"
#include "runtime/core/string_builder.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/stream.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"

namespace jse::libs::clib {
namespace {

Value getErrorNumber(Context& cx, const Arguments& /*args*/) {
  return Value::int32(state(cx).errorNumber);
}

Value setErrorNumber(Context& cx, const Arguments& args) {
  state(cx).errorNumber = toInt32(cx, args[0]);
  return Value::undefined();
}

constexpr BuiltinProperty kGetter = builtin::getter("errno", getErrorNumber);
constexpr BuiltinProperty kSetter = builtin::setter("errno", setErrorNumber);

Value describe(Context& cx, const Arguments& args) {
  return describeError(cx, args.count() > 0 ? toInt32(cx, args[0]) : state(cx).errorNumber);
}

// A variable gets the message. Any other string is printed before it, as in C.
Value printError(Context& cx, const Arguments& args) {
  String* message = describeError(cx, state(cx).errorNumber);
  StringBuilder line(cx);
  if (args[0].isString() && args[0].asString()->length() != 0) {
    line.append(toCString(cx, args[0]));
    line.append(": ");
  } else {
    assignText(cx, args[0], message);
  }
  line.append(message);
  line.append('\n');
  standardStream(cx, Standard::Error).writeText(cx, line.view());
  return message;
}

constexpr std::array kAllErrorNumberFunctions = {
    secure("strerror", describe, 0),
    secure("perror", printError, 0).byReference(0),
};
constexpr auto kErrorNumberFunctions = builtIn("CLIB", kAllErrorNumberFunctions);

}  // namespace

void addErrorNumber(Context& cx, Object* clib) {
  const PropertyKey key = cx.atoms.internStatic(cx, "errno");
  if (!getOwnProperty(cx, clib, key)) {
    defineProperty(cx, clib, key,
                   {.getter = NativeFunction::make(cx, kGetter),
                    .setter = NativeFunction::make(cx, kSetter),
                    .attributes = Attribute::Configurable,
                    .specified = {Attribute::Configurable, Attribute::Enumerable}});
  }
}

Functions errorFunctions() {
  return kErrorNumberFunctions.span();
}

}  // namespace jse::libs::clib
