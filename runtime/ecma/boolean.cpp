#include <array>

#include "runtime/core/conversions.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"
#include "runtime/vm/dialect_hooks.h"

namespace jse::ecma {
namespace {

Value constructBoolean(Context& cx, const Arguments& args) {
  const Value value =
      Value::boolean(options::kBuffers ? dialect::isTrue(args[0]) : toBoolean(args[0]));
  return args.isConstruct() ? toObject(cx, value) : value;
}

Value booleanValueOf(Context& cx, const Arguments& args) {
  return primitiveReceiver(cx, args, ObjectKind::Boolean, "a boolean");
}

Value booleanToString(Context& cx, const Arguments& args) {
  return toString(cx, booleanValueOf(cx, args));
}

constexpr auto kBooleanConstructorProperties =
    std::array{builtin::prototype(Intrinsic::BooleanPrototype)};

constexpr auto kBooleanPrototypeProperties = std::array{
    builtin::object("constructor", Intrinsic::BooleanConstructor),
    builtin::method("toString", booleanToString, 0),
    builtin::method("valueOf", booleanValueOf, 0),
};

}  // namespace

constinit const BuiltinObject kBooleanConstructor = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::constructor("Boolean", constructBoolean, 1),
    .properties = kBooleanConstructorProperties,
};

constinit const BuiltinObject kBooleanPrototype = {
    .kind = ObjectKind::Boolean,
    .properties = kBooleanPrototypeProperties,
};

}  // namespace jse::ecma
