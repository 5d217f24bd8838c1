#include <array>

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/string_builder.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"
#include "runtime/vm/stack_trace.h"

namespace jse::ecma {
namespace {

Value constructError(Context& cx, const Arguments& args) {
  String* message = isMissing(args, 0) ? nullptr : stringArgument(cx, args, 0);
  return ErrorObject::make(cx, args.variant<ErrorType>(), message);
}

TextView textProperty(Context& cx, Object* error, PropertyKey key, const char* fallback) {
  const Value value = getProperty(cx, error, key);
  return value.isUndefined() ? fallback : toString(cx, value)->view(cx);
}

void appendSummary(Context& cx, StringBuilder& out, Object* error) {
  const TextView name = textProperty(cx, error, names::name(), "Error");
  const TextView message = textProperty(cx, error, names::message(), "");
  out.append(name);
  if (!name.empty() && !message.empty()) {
    out.append(": ");
  }
  out.append(message);
}

Value errorToString(Context& cx, const Arguments& args) {
  StringBuilder text(cx);
  appendSummary(cx, text, objectReceiver(cx, args));
  return text.finish();
}

Value getStack(Context& cx, const Arguments& args) {
  for (Object* link = objectReceiver(cx, args); link != nullptr; link = link->prototype()) {
    if (auto* error = as<ErrorObject>(link)) {
      StringBuilder text(cx);
      appendSummary(cx, text, error);
      appendStackTrace(cx, text, error->trace);
      return text.finish();
    }
  }
  return Value::undefined();
}

Value setStack(Context& cx, const Arguments& args) {
  defineProperty(cx, objectReceiver(cx, args), names::stack(),
                 PropertyDescriptor::data(args[0], kHiddenAttributes), OnFailure::ReturnFalse);
  return Value::undefined();
}

constexpr std::array<const char*, tokfmt::kErrorTypeCount> kNames = {
    "Error", "EvalError", "RangeError", "ReferenceError", "SyntaxError", "TypeError", "URIError",
};

constexpr const char* nameOf(ErrorType type) {
  return kNames[static_cast<size_t>(type)];
}

template <ErrorType Type>
constexpr auto kErrorConstructorProperties = std::array{
    builtin::prototype(intrinsicAfter(Intrinsic::ErrorPrototype, static_cast<int>(Type))),
};

template <ErrorType Type>
constexpr BuiltinObject kConstructorOf = {
    .kind = ObjectKind::NativeFunction,
    .prototype =
        Type == ErrorType::Error ? Intrinsic::FunctionPrototype : Intrinsic::ErrorConstructor,
    .function = builtin::constructor(nameOf(Type), constructError, 1, Type),
    .properties = kErrorConstructorProperties<Type>,
};

template <ErrorType Type>
constexpr auto kNativeErrorPrototypeProperties = std::array{
    builtin::object("constructor",
                    intrinsicAfter(Intrinsic::ErrorConstructor, static_cast<int>(Type))),
    builtin::text("name", nameOf(Type)),
    builtin::text("message", ""),
};

template <ErrorType Type>
constexpr BuiltinObject kErrorPrototypeOf = {
    .prototype = Intrinsic::ErrorPrototype,
    .properties = kNativeErrorPrototypeProperties<Type>,
};

constexpr auto kErrorPrototypeProperties = std::array{
    builtin::object("constructor", Intrinsic::ErrorConstructor),
    builtin::text("name", "Error"),
    builtin::text("message", ""),
    builtin::method("toString", errorToString, 0),
    builtin::getter("stack", getStack),
    builtin::setter("stack", setStack),
};

}  // namespace

constinit const BuiltinObject kErrorConstructor = kConstructorOf<ErrorType::Error>;
constinit const BuiltinObject kEvalErrorConstructor = kConstructorOf<ErrorType::Eval>;
constinit const BuiltinObject kRangeErrorConstructor = kConstructorOf<ErrorType::Range>;
constinit const BuiltinObject kReferenceErrorConstructor = kConstructorOf<ErrorType::Reference>;
constinit const BuiltinObject kSyntaxErrorConstructor = kConstructorOf<ErrorType::Syntax>;
constinit const BuiltinObject kTypeErrorConstructor = kConstructorOf<ErrorType::Type>;
constinit const BuiltinObject kUriErrorConstructor = kConstructorOf<ErrorType::Uri>;

constinit const BuiltinObject kErrorPrototype = {.properties = kErrorPrototypeProperties};
constinit const BuiltinObject kEvalErrorPrototype = kErrorPrototypeOf<ErrorType::Eval>;
constinit const BuiltinObject kRangeErrorPrototype = kErrorPrototypeOf<ErrorType::Range>;
constinit const BuiltinObject kReferenceErrorPrototype = kErrorPrototypeOf<ErrorType::Reference>;
constinit const BuiltinObject kSyntaxErrorPrototype = kErrorPrototypeOf<ErrorType::Syntax>;
constinit const BuiltinObject kTypeErrorPrototype = kErrorPrototypeOf<ErrorType::Type>;
constinit const BuiltinObject kUriErrorPrototype = kErrorPrototypeOf<ErrorType::Uri>;

}  // namespace jse::ecma
