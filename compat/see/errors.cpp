// Errors that a host makes.

#include <cerrno>

#include "compat/see/bridge.h"
#include "runtime/core/conversions.h"
#include "support/c_locale.h"

using namespace jse;
using namespace jse::see;

namespace {

Value constructError(Context& cx, const Arguments& args) {
  ErrorObject* error = ErrorObject::make(cx, ErrorType::Error,
                                         args[0].isUndefined() ? nullptr : toString(cx, args[0]));
  setPrototype(cx, error, toObject(cx, getProperty(cx, args.callee, names::prototype())));
  return error;
}

}  // namespace

void SEE_error_throw_string(SEE_interpreter* interp, SEE_object* constructor, SEE_string* message) {
  SEE_value argument{};
  SEE_SET_STRING(&argument, message);
  SEE_value* arguments = &argument;
  SEE_value error{};
  SEE_object_construct(interp, constructor, constructor, message != nullptr ? 1 : 0, &arguments,
                       &error);
  SEE_throw(interp, &error);
}

void SEE_error_throw(SEE_interpreter* interp, SEE_object* constructor, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  SEE_string* message =
      format != nullptr ? SEE_string_vsprintf(interp, format, arguments) : nullptr;
  va_end(arguments);
  SEE_error_throw_string(interp, constructor, message);
}

void SEE_error_throw_sys(SEE_interpreter* interp, SEE_object* constructor, const char* format,
                         ...) {
  const int cause = errno;
  va_list arguments;
  va_start(arguments, format);
  SEE_string* message = SEE_string_vsprintf(interp, format != nullptr ? format : "", arguments);
  va_end(arguments);
  SEE_string_append(message, SEE_string_sprintf(interp, "%s%s", message->length != 0 ? ": " : "",
                                                systemErrorText(cause)));
  SEE_error_throw_string(interp, constructor, message);
}

SEE_object* SEE_Error_make(SEE_interpreter* interp, SEE_string* name) {
  return toHost(
      interp, inEngine(interp, [&](Context& cx) {
        static constexpr BuiltinProperty kConstructor = builtin::constructor("", constructError, 1);
        Object* constructor = NativeFunction::make(cx, kConstructor);
        Object* prototype = Object::make(cx, cx.intrinsic(Intrinsic::ErrorPrototype));
        defineValue(cx, constructor, names::name(), toEngine(cx, name), Attribute::Configurable);
        defineValue(cx, constructor, names::prototype(), prototype, Attributes());
        defineValue(cx, prototype, names::constructor(), constructor, kHiddenAttributes);
        defineValue(cx, prototype, names::name(), toEngine(cx, name), kHiddenAttributes);
        return constructor;
      }));
}
