#include "runtime/core/function.h"

#include <algorithm>
#include <array>

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/string_builder.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"
#include "runtime/vm/function_text.h"
#include "runtime/vm/source_compiler.h"

namespace jse::ecma {
namespace {

Object* thisFunction(Context& cx, const Arguments& args) {
  if (!isCallable(args.thisValue())) {
    throwWrongValue(cx, args, "a function", args.thisValue());
  }
  return args.thisValue().asObject();
}

Value constructFunction(Context& cx, const Arguments& args) {
  StringBuilder parameters(cx);
  for (uint32_t i = 0; i + 1 < args.count(); i++) {
    if (i != 0) {
      parameters.append(u',');
    }
    parameters.append(stringArgument(cx, args, i));
  }
  String* body = args.count() != 0 ? toString(cx, args[args.count() - 1]) : names::empty();
  return makeFunction(cx, parameters.finish(), body);
}

double boundLength(Context& cx, Object* target, size_t boundCount) {
  if (!getOwnProperty(cx, target, names::length())) {
    return 0;
  }
  const Value length = getProperty(cx, target, names::length());
  if (!length.isNumber()) {
    return 0;
  }
  return std::max(0.0, toInteger(cx, length) - static_cast<double>(boundCount));
}

Value bind(Context& cx, const Arguments& args) {
  Object* target = thisFunction(cx, args);
  BoundFunction* bound = BoundFunction::make(cx, target, args[0], args.from(1));
  const double length = boundLength(cx, target, args.from(1).size());
  defineValue(cx, bound, names::length(), Value::number(length), Attribute::Configurable);

  const Value targetName = getProperty(cx, target, names::name());
  String* name = String::concat(cx, cx.atoms.internStatic(cx, "bound "),
                                targetName.isString() ? targetName.asString() : names::empty());
  defineValue(cx, bound, names::name(), name, Attribute::Configurable);
  return bound;
}

// The language asks for the form of a native function whenever there is no source.
Value functionToString(Context& cx, const Arguments& args) {
  Object* function = thisFunction(cx, args);
  StringBuilder text(cx);
  text.append("function ");
  if (const auto* closure = as<Closure>(function)) {
    if (String* source = sourceText(cx, *closure)) {
      return source;
    }
    text.append(functionName(cx, *closure->code));
  } else if (const auto* native = as<NativeFunction>(function)) {
    text.append(native->spec->name);
  }
  text.append("() { [native code] }");
  return text.finish();
}

Value returnUndefined(Context& /*cx*/, const Arguments& /*args*/) {
  return Value::undefined();
}

// Other engines give each sloppy function a read-only `caller` and `arguments`, and programs rely
// on being able to touch them.
Value throwRestricted(Context& cx, const Arguments& args) {
  const auto* closure = as<Closure>(args.thisValue());
  if (closure != nullptr && !isStrict(*closure)) {
    return Value::null();
  }
  throwTypeError(cx, "'caller', 'callee' and 'arguments' are restricted in strict mode");
}

constexpr auto kFunctionConstructorProperties =
    std::array{builtin::prototype(Intrinsic::FunctionPrototype)};

constexpr auto kFunctionPrototypeProperties = std::array{
    builtin::object("constructor", Intrinsic::FunctionConstructor),
    builtin::method("call", nullptr, 1).with(NativeRole::FunctionCall),
    builtin::method("apply", nullptr, 2).with(NativeRole::FunctionApply),
    builtin::method("bind", bind, 1),
    builtin::method("toString", functionToString, 0),
    builtin::poisoned("arguments"),
    builtin::poisoned("caller"),
};

}  // namespace

constinit const BuiltinObject kFunctionConstructor = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::constructor("Function", constructFunction, 1),
    .properties = kFunctionConstructorProperties,
};

constinit const BuiltinObject kFunctionPrototype = {
    .kind = ObjectKind::NativeFunction,
    .function = builtin::method("", returnUndefined, 0),
    .properties = kFunctionPrototypeProperties,
};

constinit const BuiltinObject kThrowTypeError = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::method("", throwRestricted, 0),
};

}  // namespace jse::ecma
