#include "runtime/ecma/argument_checks.h"

#include "runtime/core/properties.h"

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

Object* objectReceiver(Context& cx, const Arguments& args) {
  if (!args.thisValue().isObject()) {
    throwWrongValue(cx, args, "an object", args.thisValue());
  }
  return args.thisValue().asObject();
}

Value primitiveReceiver(Context& cx, const Arguments& args, ObjectKind kind, const char* expected) {
  const Value receiver = args.thisValue();
  // The prototype of a primitive is a wrapper of its kind.
  if (receiver.isNullish() || firstHolder(cx, receiver)->kind() != kind) {
    throwWrongValue(cx, args, expected, receiver);
  }
  return receiver.isObject() ? static_cast<Wrapper*>(receiver.asObject())->primitive : receiver;
}

void requireNew(Context& cx, const Arguments& args) {
  if (!args.isConstruct()) {
    throwTypeError(cx, "% must be called with 'new'", calleeName(cx, args));
  }
}

}  // namespace jse::ecma
