#include "runtime/ecma/object_prototype.h"

#include <array>

#include "runtime/core/conversions.h"
#include "runtime/core/operators.h"
#include "runtime/core/properties.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"

namespace jse::ecma {
namespace {

const char* plainObjectTag(Context& cx, const Object* object) {
  if (object == cx.intrinsic(Intrinsic::MathObject)) {
    return "[object Math]";
  }
  return object == cx.intrinsic(Intrinsic::JsonObject) ? "[object JSON]" : "[object Object]";
}

const char* objectTag(Context& cx, const Object* object) {
  switch (object->kind()) {
    case ObjectKind::Plain:
    case ObjectKind::ForInIterator:
      break;
    case ObjectKind::Error:
      return "[object Error]";
    case ObjectKind::Boolean:
      return "[object Boolean]";
    case ObjectKind::Number:
      return "[object Number]";
    case ObjectKind::Date:
      return "[object Date]";
    case ObjectKind::RegExp:
      return "[object RegExp]";
    case ObjectKind::ArrayBuffer:
      return "[object ArrayBuffer]";
    case ObjectKind::DataView:
      return "[object DataView]";
    case ObjectKind::Array:
      return "[object Array]";
    case ObjectKind::Arguments:
    case ObjectKind::MappedArguments:
      return "[object Arguments]";
    case ObjectKind::String:
      return "[object String]";
    case ObjectKind::Int8Array:
      return "[object Int8Array]";
    case ObjectKind::Uint8Array:
      return "[object Uint8Array]";
    case ObjectKind::Uint8ClampedArray:
      return "[object Uint8ClampedArray]";
    case ObjectKind::Int16Array:
      return "[object Int16Array]";
    case ObjectKind::Uint16Array:
      return "[object Uint16Array]";
    case ObjectKind::Int32Array:
      return "[object Int32Array]";
    case ObjectKind::Uint32Array:
      return "[object Uint32Array]";
    case ObjectKind::Float32Array:
      return "[object Float32Array]";
    case ObjectKind::Float64Array:
      return "[object Float64Array]";
    case ObjectKind::Closure:
    case ObjectKind::NativeFunction:
    case ObjectKind::BoundFunction:
      return "[object Function]";
  }
  return plainObjectTag(cx, object);
}

const char* valueTag(Context& cx, Value value) {
  if (value.isNullish()) {
    return value.isNull() ? "[object Null]" : "[object Undefined]";
  }
  // The prototype of a primitive is a wrapper of its kind.
  return objectTag(cx, firstHolder(cx, value));
}

Value toLocaleString(Context& cx, const Arguments& args) {
  return invoke(cx, args.thisValue(), "toString");
}

Value valueOf(Context& cx, const Arguments& args) {
  return toObject(cx, args.thisValue());
}

Value testOwnProperty(Context& cx, const Arguments& args) {
  const PropertyKey key = toPropertyKey(cx, args[0]);
  const auto property = getOwnProperty(cx, toObject(cx, args.thisValue()), key);
  return Value::boolean(property && (args.variant<KeyFilter>() == KeyFilter::All ||
                                     property->attributes.has(Attribute::Enumerable)));
}

Value isPrototypeOf(Context& cx, const Arguments& args) {
  return Value::boolean(args[0].isObject() &&
                        inheritsFrom(args[0].asObject(), toObject(cx, args.thisValue())));
}

Value getProto(Context& cx, const Arguments& args) {
  Object* prototype = toObject(cx, args.thisValue())->prototype();
  return prototype != nullptr ? prototype : Value::null();
}

Value setProto(Context& cx, const Arguments& args) {
  Object* object = toObject(cx, args.thisValue());
  if (args[0].isObject() || args[0].isNull()) {
    setPrototype(cx, object, args[0].isNull() ? nullptr : args[0].asObject());
  }
  return Value::undefined();
}

enum class AccessorPart : uint8_t { Getter, Setter };

Value defineAccessor(Context& cx, const Arguments& args) {
  constexpr Attributes kAttributes = {Attribute::Enumerable, Attribute::Configurable};
  Object* object = toObject(cx, args.thisValue());
  PropertyDescriptor descriptor = {.attributes = kAttributes, .specified = kAttributes};
  const bool isGetter = args.variant<AccessorPart>() == AccessorPart::Getter;
  (isGetter ? descriptor.getter : descriptor.setter) = functionArgument(cx, args, 1);
  defineProperty(cx, object, toPropertyKey(cx, args[0]), descriptor);
  return Value::undefined();
}

Value lookUpAccessor(Context& cx, const Arguments& args) {
  Object* holder = toObject(cx, args.thisValue());
  const PropertyKey key = toPropertyKey(cx, args[0]);
  for (; holder != nullptr; holder = holder->prototype()) {
    if (const auto property = getOwnProperty(cx, holder, key)) {
      if (!property->isAccessor()) {
        break;
      }
      const AccessorPair& pair = property->accessors();
      return args.variant<AccessorPart>() == AccessorPart::Getter ? pair.getter : pair.setter;
    }
  }
  return Value::undefined();
}

constexpr std::array kProperties = {
    builtin::object("constructor", Intrinsic::ObjectConstructor),
    builtin::method("toString", objectToString, 0),
    builtin::method("toLocaleString", toLocaleString, 0),
    builtin::method("valueOf", valueOf, 0),
    builtin::method("hasOwnProperty", testOwnProperty, 1, KeyFilter::All),
    builtin::method("propertyIsEnumerable", testOwnProperty, 1, KeyFilter::Enumerable),
    builtin::method("isPrototypeOf", isPrototypeOf, 1),
    builtin::getter("__proto__", getProto),
    builtin::setter("__proto__", setProto),
    builtin::method("__defineGetter__", defineAccessor, 2, AccessorPart::Getter),
    builtin::method("__defineSetter__", defineAccessor, 2, AccessorPart::Setter),
    builtin::method("__lookupGetter__", lookUpAccessor, 1, AccessorPart::Getter),
    builtin::method("__lookupSetter__", lookUpAccessor, 1, AccessorPart::Setter),
};

}  // namespace

Value objectToString(Context& cx, const Arguments& args) {
  return cx.atoms.internStatic(cx, valueTag(cx, args.thisValue()));
}

Value invoke(Context& cx, Value base, TextView name) {
  return call(cx, getProperty(cx, base, PropertyKey::fromText(cx, name)), base);
}

constinit const BuiltinObject kObjectPrototype = {
    .prototype = Intrinsic::None,
    .properties = kProperties,
};

}  // namespace jse::ecma
