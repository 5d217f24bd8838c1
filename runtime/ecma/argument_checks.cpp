#include "runtime/ecma/argument_checks.h"

namespace jse::ecma {
namespace {

String* calleeName(Context& cx, const Arguments& args) {
  return String::make(cx, static_cast<const NativeFunction*>(args.callee)->spec->name);
}

}  // namespace

void throwWrongValue(Context& cx, const Arguments& args, const char* expected, Value actual) {
  throwError(cx, ErrorType::Type, "%: % is not %",
             {calleeName(cx, args), actual, String::make(cx, expected)});
}

Value functionArgument(Context& cx, const Arguments& args, uint32_t index) {
  if (!isCallable(args[index])) {
    throwWrongValue(cx, args, "a function", args[index]);
  }
  return args[index];
}

Object* objectArgument(Context& cx, const Arguments& args, uint32_t index) {
  if (!args[index].isObject()) {
    throwWrongValue(cx, args, "an object", args[index]);
  }
  return args[index].asObject();
}

void requireNew(Context& cx, const Arguments& args) {
  if (!args.isConstruct()) {
    throwTypeError(cx, "% must be called with 'new'", calleeName(cx, args));
  }
}

}  // namespace jse::ecma
