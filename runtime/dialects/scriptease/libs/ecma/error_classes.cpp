// The kinds of Error that the standard does not have.

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/libs/ecma/parts.h"

namespace jse::libs {
namespace {

Value constructError(Context& cx, const Arguments& args) {
  String* message = args[0].isUndefined() ? nullptr : toString(cx, args[0]);
  ErrorObject* error = ErrorObject::make(cx, ErrorType::Error, message);
  setPrototype(cx, error, prototypeForCall(cx, args));
  return error;
}

constexpr auto kClasses = std::array{
    builtin::constructor("ArrayLengthError", constructError, 1),
    builtin::constructor("ConversionError", constructError, 1),
    builtin::constructor("RegExpError", constructError, 1),
    builtin::constructor("SecurityError", constructError, 1),
};

}  // namespace

void addErrorClasses(Context& cx, Object* global, const Selection& chosen) {
  for (const BuiltinProperty& constructor : kClasses) {
    if (!chosen.has(constructor.name)) {
      continue;
    }
    if (Object* prototype = addClass(cx, global, constructor)) {
      setPrototype(cx, prototype, cx.intrinsic(Intrinsic::ErrorPrototype));
      defineValue(cx, prototype, names::name(), cx.atoms.internStatic(cx, constructor.name),
                  kHiddenAttributes);
    }
  }
}

}  // namespace jse::libs
