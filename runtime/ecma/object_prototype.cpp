#include "runtime/ecma/object_prototype.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "runtime/core/conversions.h"
#include "runtime/core/native_class.h"
#include "runtime/core/operators.h"
#include "runtime/core/properties.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/array_buffer.h"
#include "runtime/ecma/builtins.h"
#include "runtime/ecma/optional_parts.h"

namespace jse::ecma {
namespace {

bool isIntrinsic(Context& cx, const Object* object, Intrinsic id) {
  return isBuilt(id) && object == cx.intrinsic(id);
}

const char* plainObjectTag(Context& cx, const Object* object) {
  if (isIntrinsic(cx, object, Intrinsic::MathObject)) {
    return "Math";
  }
  return isIntrinsic(cx, object, Intrinsic::JsonObject) ? "JSON" : "Object";
}

constexpr Intrinsic constructorOf(ObjectKind kind) {
  switch (kind) {
    case ObjectKind::Error:
      return Intrinsic::ErrorConstructor;
    case ObjectKind::Boolean:
      return Intrinsic::BooleanConstructor;
    case ObjectKind::Number:
      return Intrinsic::NumberConstructor;
    case ObjectKind::Date:
      return Intrinsic::DateConstructor;
    case ObjectKind::RegExp:
      return Intrinsic::RegExpConstructor;
    case ObjectKind::ArrayBuffer:
      return Intrinsic::ArrayBufferConstructor;
    case ObjectKind::DataView:
      return Intrinsic::DataViewConstructor;
    case ObjectKind::Array:
      return Intrinsic::ArrayConstructor;
    case ObjectKind::String:
      return Intrinsic::StringConstructor;
    default:
      return typedArrayIntrinsic(Intrinsic::Int8ArrayConstructor, kind);
  }
}

Value objectToLocaleString(Context& cx, const Arguments& args) {
  return invoke(cx, args.thisValue(), "toString");
}

Value objectValueOf(Context& cx, const Arguments& args) {
  return thisAsObject(cx, args);
}

Value testOwnProperty(Context& cx, const Arguments& args) {
  const PropertyKey key = keyArgument(cx, args, 0);
  Object* object = thisAsObject(cx, args);
  if (tuning::kFastPaths && args.variant<KeyFilter>() == KeyFilter::All && !key.isIndex() &&
      object->shape->find(key) != PropertyTable::kNotFound) {
    return Value::boolean(true);
  }
  const auto property = getOwnProperty(cx, object, key);
  return Value::boolean(property && (args.variant<KeyFilter>() == KeyFilter::All ||
                                     property->attributes.has(Attribute::Enumerable)));
}

Value isPrototypeOf(Context& cx, const Arguments& args) {
  return Value::boolean(args[0].isObject() &&
                        inheritsFrom(cx, args[0].asObject(), thisAsObject(cx, args)));
}

Value getProto(Context& cx, const Arguments& args) {
  Object* prototype = getPrototypeOf(cx, thisAsObject(cx, args));
  return prototype != nullptr ? prototype : Value::null();
}

Value setProto(Context& cx, const Arguments& args) {
  Object* object = thisAsObject(cx, args);
  if (args[0].isObject() || args[0].isNull()) {
    setPrototype(cx, object, args[0].isNull() ? nullptr : args[0].asObject());
  }
  return Value::undefined();
}

enum class AccessorPart : uint8_t { Getter, Setter };

Value defineAccessor(Context& cx, const Arguments& args) {
  constexpr Attributes kAttributes = {Attribute::Enumerable, Attribute::Configurable};
  Object* object = thisAsObject(cx, args);
  PropertyDescriptor descriptor = {.attributes = kAttributes, .specified = kAttributes};
  const bool isGetter = args.variant<AccessorPart>() == AccessorPart::Getter;
  (isGetter ? descriptor.getter : descriptor.setter) = functionArgument(cx, args, 1);
  defineProperty(cx, object, keyArgument(cx, args, 0), descriptor);
  return Value::undefined();
}

Value lookUpAccessor(Context& cx, const Arguments& args) {
  Object* holder = thisAsObject(cx, args);
  const PropertyKey key = keyArgument(cx, args, 0);
  for (; holder != nullptr; holder = getPrototypeOf(cx, holder)) {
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

constexpr auto kObjectPrototypeCandidates = std::to_array<Candidate>({
    builtin::object("constructor", Intrinsic::ObjectConstructor),
    builtin::method("toString", objectToString, 0),
    builtin::method("toLocaleString", objectToLocaleString, 0),
    builtin::method("valueOf", objectValueOf, 0),
    builtin::method("hasOwnProperty", testOwnProperty, 1, KeyFilter::All),
    builtin::method("propertyIsEnumerable", testOwnProperty, 1, KeyFilter::Enumerable),
    builtin::method("isPrototypeOf", isPrototypeOf, 1),
    onlyIf(options::kAnnexB, builtin::getter("__proto__", getProto)),
    onlyIf(options::kAnnexB, builtin::setter("__proto__", setProto)),
    onlyIf(options::kAnnexB,
           builtin::method("__defineGetter__", defineAccessor, 2, AccessorPart::Getter)),
    onlyIf(options::kAnnexB,
           builtin::method("__defineSetter__", defineAccessor, 2, AccessorPart::Setter)),
    onlyIf(options::kAnnexB,
           builtin::method("__lookupGetter__", lookUpAccessor, 1, AccessorPart::Getter)),
    onlyIf(options::kAnnexB,
           builtin::method("__lookupSetter__", lookUpAccessor, 1, AccessorPart::Setter)),
});
constexpr auto kObjectPrototypeProperties = presentOf<kObjectPrototypeCandidates>();

}  // namespace

const char* classNameOf(Context& cx, Value value) {
  if (value.isNullish()) {
    return value.isNull() ? "Null" : "Undefined";
  }
  // The prototype of a primitive is a wrapper of its kind.
  const Object* object = firstHolder(cx, value);
  const ObjectKind kind = object->kind();
  if (const NativeClassObject* exotic = NativeClassObject::from(value)) {
    return exotic->spec->name;
  }
  if (options::kBuffers && (kind == ObjectKind::Buffer || kind == ObjectKind::BufferObject)) {
    return "Buffer";
  }
  if (kind == ObjectKind::Plain ||
      (kind >= ObjectKind::ForInIterator && kind < ObjectKind::Array)) {
    return plainObjectTag(cx, object);
  }
  if (kind == ObjectKind::Arguments || kind == ObjectKind::MappedArguments) {
    return "Arguments";
  }
  const Intrinsic constructor =
      object->isCallable() ? Intrinsic::FunctionConstructor : constructorOf(kind);
  return kLibrary[static_cast<size_t>(constructor)]->function.name;
}

Value objectToString(Context& cx, const Arguments& args) {
  constexpr std::string_view kOpening = "[object ";
  std::array<char, sizeof("[object Uint8ClampedArray]")> text;
  std::ranges::copy(kOpening, text.begin());
  uint32_t length = kOpening.size();
  for (const char* letter = classNameOf(cx, args.thisValue()); *letter != '\0'; letter++) {
    text[length++] = *letter;
  }
  text[length++] = ']';
  return cx.atoms.intern(cx, TextView(text.data(), length));
}

Value invoke(Context& cx, Value base, TextView name) {
  return call(cx, getProperty(cx, base, PropertyKey::fromText(cx, name)), base);
}

constinit const BuiltinObject kObjectPrototype = {
    .prototype = Intrinsic::None,
    .properties = kObjectPrototypeProperties,
};

}  // namespace jse::ecma
