#include <array>

#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"

namespace jse::ecma {
namespace {

void readAttribute(Context& cx, Value source, String* name, Attribute attribute,
                   PropertyDescriptor& descriptor) {
  const Value value = findProperty(cx, source, name);
  if (!value.isHole()) {
    descriptor.specified.add(attribute);
    descriptor.attributes.set(attribute, toBoolean(value));
  }
}

Value readAccessor(Context& cx, Value source, String* name) {
  const Value value = findProperty(cx, source, name);
  if (!value.isHole() && !value.isUndefined() && !isCallable(value)) {
    throwTypeError(cx, "a property descriptor's '%' must be a function", name);
  }
  return value;
}

PropertyDescriptor toDescriptor(Context& cx, Value source) {
  if (!source.isObject()) {
    throwTypeError(cx, "a property descriptor must be an object, not %", source);
  }
  PropertyDescriptor descriptor;
  readAttribute(cx, source, names::enumerable(), Attribute::Enumerable, descriptor);
  readAttribute(cx, source, names::configurable(), Attribute::Configurable, descriptor);
  descriptor.value = findProperty(cx, source, names::value());
  readAttribute(cx, source, names::writable(), Attribute::Writable, descriptor);
  descriptor.getter = readAccessor(cx, source, names::get());
  descriptor.setter = readAccessor(cx, source, names::set());
  if (descriptor.isAccessor() && descriptor.isData()) {
    throwTypeError(cx, "a property descriptor mixes accessor and data fields");
  }
  return descriptor;
}

JSE_INLINE_FOR_SPEED void addField(Context& cx, Object* object, String* name, const Value& value) {
  defineValue(cx, object, name, value);
}

Object* describe(Context& cx, const OwnProperty& property) {
  Object* result = Object::make(cx);
  const auto addAttribute = [&](String* name, Attribute attribute) {
    addField(cx, result, name, Value::boolean(property.attributes.has(attribute)));
  };
  if (property.isAccessor()) {
    addField(cx, result, names::get(), property.accessors().getter);
    addField(cx, result, names::set(), property.accessors().setter);
  } else {
    addField(cx, result, names::value(), property.value);
    addAttribute(names::writable(), Attribute::Writable);
  }
  addAttribute(names::enumerable(), Attribute::Enumerable);
  addAttribute(names::configurable(), Attribute::Configurable);
  return result;
}

// Reads every descriptor before it defines any.
Object* defineAll(Context& cx, Object* target, Value descriptors) {
  struct Definition {
    PropertyKey key;
    PropertyDescriptor descriptor;
  };
  Object* source = toObject(cx, descriptors);
  const HeapVector<PropertyKey> keys = ownKeys(cx, source, KeyFilter::All);
  auto* definitions = keys.empty() ? nullptr : cx.heap.makeArray<Definition>(keys.size());
  size_t count = 0;
  for (const PropertyKey key : keys) {
    const auto property = getOwnProperty(cx, source, key);
    if (property && property->attributes.has(Attribute::Enumerable)) {
      definitions[count++] = {key, toDescriptor(cx, getProperty(cx, source, key))};
    }
  }
  for (const Definition& definition : std::span(definitions, count)) {
    defineProperty(cx, target, definition.key, definition.descriptor);
  }
  return target;
}

Value constructObject(Context& cx, const Arguments& args) {
  return args[0].isNullish() ? Object::make(cx) : toObject(cx, args[0]);
}

Value create(Context& cx, const Arguments& args) {
  Object* prototype = args[0].isNull() ? nullptr : objectArgument(cx, args, 0);
  Object* object = Object::make(cx, prototype);
  return isMissing(args, 1) ? object : defineAll(cx, object, args[1]);
}

Value defineOne(Context& cx, const Arguments& args) {
  Object* object = objectArgument(cx, args, 0);
  const PropertyKey key = keyArgument(cx, args, 1);
  defineProperty(cx, object, key, toDescriptor(cx, args[2]));
  return object;
}

Value defineProperties(Context& cx, const Arguments& args) {
  return defineAll(cx, objectArgument(cx, args, 0), args[1]);
}

Value getOwnPropertyDescriptor(Context& cx, const Arguments& args) {
  Object* object = toObject(cx, args[0]);
  const auto property = getOwnProperty(cx, object, keyArgument(cx, args, 1));
  return property ? describe(cx, *property) : Value::undefined();
}

Value objectGetPrototypeOf(Context& cx, const Arguments& args) {
  Object* prototype = getPrototypeOf(cx, toObject(cx, args[0]));
  return prototype != nullptr ? prototype : Value::null();
}

Value listKeys(Context& cx, const Arguments& args) {
  const auto keys = ownKeys(cx, toObject(cx, args[0]), args.variant<KeyFilter>());
  Array* result = Array::make(cx, keys.size());
  for (const PropertyKey key : keys) {
    cx.checkInterrupt();
    result->push(cx, key.toString(cx));
  }
  return result;
}

enum class Integrity : uint8_t { NotExtensible, Sealed, Frozen };

// The attributes of the property that an object of that integrity does not allow.
Attributes forbiddenAttributes(Context& cx, Object* object, PropertyKey key, Integrity integrity) {
  cx.checkInterrupt();
  const Attributes present = getOwnProperty(cx, object, key)->attributes;
  Attributes forbidden;
  forbidden.set(Attribute::Configurable, present.has(Attribute::Configurable));
  forbidden.set(Attribute::Writable,
                integrity == Integrity::Frozen && present.has(Attribute::Writable));
  return forbidden;
}

Value setIntegrity(Context& cx, const Arguments& args) {
  if (!args[0].isObject()) {
    return args[0];
  }
  Object* object = args[0].asObject();
  const auto integrity = args.variant<Integrity>();
  preventExtensions(cx, object);
  if (integrity != Integrity::NotExtensible) {
    for (const PropertyKey key : ownKeys(cx, object, KeyFilter::All)) {
      defineProperty(cx, object, key,
                     {.specified = forbiddenAttributes(cx, object, key, integrity)});
    }
  }
  return object;
}

Value testIntegrity(Context& cx, const Arguments& args) {
  if (!args[0].isObject()) {
    return Value::boolean(true);
  }
  Object* object = args[0].asObject();
  if (isExtensible(cx, object)) {
    return Value::boolean(false);
  }
  for (const PropertyKey key : ownKeys(cx, object, KeyFilter::All)) {
    if (!forbiddenAttributes(cx, object, key, args.variant<Integrity>()).empty()) {
      return Value::boolean(false);
    }
  }
  return Value::boolean(true);
}

Value objectIsExtensible(Context& cx, const Arguments& args) {
  return Value::boolean(args[0].isObject() && isExtensible(cx, args[0].asObject()));
}

constexpr auto kObjectConstructorProperties = std::array{
    builtin::prototype(Intrinsic::ObjectPrototype),
    builtin::method("create", create, 2),
    builtin::method("defineProperty", defineOne, 3),
    builtin::method("defineProperties", defineProperties, 2),
    builtin::method("getOwnPropertyDescriptor", getOwnPropertyDescriptor, 2),
    builtin::method("getPrototypeOf", objectGetPrototypeOf, 1),
    builtin::method("getOwnPropertyNames", listKeys, 1, KeyFilter::All),
    builtin::method("keys", listKeys, 1, KeyFilter::Enumerable),
    builtin::method("preventExtensions", setIntegrity, 1, Integrity::NotExtensible),
    builtin::method("seal", setIntegrity, 1, Integrity::Sealed),
    builtin::method("freeze", setIntegrity, 1, Integrity::Frozen),
    builtin::method("isExtensible", objectIsExtensible, 1),
    builtin::method("isSealed", testIntegrity, 1, Integrity::Sealed),
    builtin::method("isFrozen", testIntegrity, 1, Integrity::Frozen),
};

}  // namespace

constinit const BuiltinObject kObjectConstructor = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::constructor("Object", constructObject, 1),
    .properties = kObjectConstructorProperties,
};

}  // namespace jse::ecma
