// Library objects and functions get their properties when something first looks at them.

#include <string_view>

#include "runtime/core/context.h"
#include "runtime/core/function.h"
#include "runtime/core/storage.h"
#include "runtime/core/string_builder.h"
#include "runtime/core/vm_hooks.h"

namespace jse {
namespace {

PropertyKey keyOf(Context& cx, const char* name) {
  return cx.atoms.internStatic(cx, name);
}

String* nativeName(Context& cx, const BuiltinProperty& spec) {
  const bool isGetter =
      spec.role == NativeRole::Getter || spec.role == NativeRole::TypedArrayLength;
  if (!isGetter && spec.role != NativeRole::Setter) {
    return String::fromUtf8(cx, spec.name);
  }
  StringBuilder name(cx);
  name.append(isGetter ? "get " : "set ");
  name.append(spec.name);
  return name.finish();
}

Value accessorPair(Context& cx, Value getter, Value setter) {
  return Value::internal(cx.heap.make<AccessorPair>(AccessorPair{getter, setter}));
}

Value makeValue(Context& cx, Object* holder, const BuiltinProperty& property) {
  switch (property.type) {
    case BuiltinProperty::Type::Number:
      return Value::number(*property.payload.number);
    case BuiltinProperty::Type::Text:
      return cx.atoms.internStatic(cx, property.payload.text);
    case BuiltinProperty::Type::Object:
      return property.payload.object == Intrinsic::None ? Value::undefined()
                                                        : cx.intrinsic(property.payload.object);
    case BuiltinProperty::Type::Alias: {
      const PropertyKey original = keyOf(cx, property.payload.text);
      const uint32_t made = holder->shape->find(original);
      const uint32_t slot =
          made != PropertyTable::kNotFound ? made : storage::findSlot(cx, holder, original);
      return holder->slots[slot];
    }
    default:
      return NativeFunction::make(cx, property);
  }
}

// After running out of memory, the object is still lazy and has some of its properties.
void addUnlessPresent(Context& cx, Object* object, PropertyKey key, Attributes attributes,
                      Value value) {
  if (object->shape->find(key) == PropertyTable::kNotFound) {
    storage::addSlot(cx, object, key, attributes, value);
  }
}

// The properties that its table does not list.
void addImpliedProperties(Context& cx, Object* object) {
  const BuiltinObject& builtin = *object->shape->builtin;
  if (builtin.kind == ObjectKind::NativeFunction) {
    // %ThrowTypeError%, the one function that is born not extensible, is frozen.
    const Attributes attributes =
        object->isExtensible() ? Attributes(Attribute::Configurable) : Attributes();
    addUnlessPresent(cx, object, names::length(), attributes,
                     Value::int32(builtin.function.length));
    addUnlessPresent(cx, object, names::name(), attributes, nativeName(cx, builtin.function));
  } else if (builtin.kind == ObjectKind::String) {
    addUnlessPresent(cx, object, names::length(), {}, Value::int32(0));
  }
}

// Those of one name: a getter may have a setter after it.
std::span<const BuiltinProperty> entriesFor(const Object* object, TextView name) {
  const std::span<const BuiltinProperty> table = object->shape->builtin->properties;
  for (size_t i = 0; i < table.size(); i++) {
    if (name == table[i].name) {
      return table.subspan(i,
                           i + 1 < table.size() && table[i + 1].role == NativeRole::Setter ? 2 : 1);
    }
  }
  return {};
}

void materializeOne(Context& cx, Object* object, PropertyKey key) {
  if (key.isIndex() || object->shape->find(key) != PropertyTable::kNotFound) {
    return;
  }
  if (key == names::length() || key == names::name()) {
    addImpliedProperties(cx, object);
  }
  addBuiltinProperties(cx, object, entriesFor(object, key.asName()->flatView()));
  if (object == cx.global()) {
    makeDeclaredGlobals(cx, key);
  }
}

void materializeIntrinsic(Context& cx, Object* object) {
  addImpliedProperties(cx, object);
  addBuiltinProperties(cx, object, object->shape->builtin->properties);
  if (object == cx.global()) {
    makeDeclaredGlobals(cx, PropertyKey());
  }
  object->shape->flags.remove(ShapeFlag::Lazy);
  object->shape->forInKeys = nullptr;
}

// The properties go on a stand-in first, so that running out of memory leaves the function lazy.
void materializeFunction(Context& cx, Object* function) {
  Object made(Shape::root(cx, function->kind(), function->prototype()));
  const auto* closure = as<Closure>(function);
  const BuiltinProperty* spec = closure != nullptr ? nullptr : as<NativeFunction>(function)->spec;
  const uint32_t length = closure != nullptr ? parameterCount(*closure->code) : spec->length;
  String* name = closure != nullptr ? functionName(cx, *closure->code) : nativeName(cx, *spec);
  storage::addSlot(cx, &made, names::length(), Attribute::Configurable, Value::uint32(length));
  storage::addSlot(cx, &made, names::name(), Attribute::Configurable, name);
  if (closure != nullptr && isConstructor(*closure->code)) {
    Object* prototype = Object::make(cx);
    storage::addSlot(cx, prototype, names::constructor(), kHiddenAttributes, function);
    storage::addSlot(cx, &made, names::prototype(), Attribute::Writable, prototype);
  }
  *function = made;
}

}  // namespace

void addBuiltinProperties(Context& cx, Object* object, std::span<const BuiltinProperty> table) {
  for (size_t i = 0; i < table.size(); i++) {
    const BuiltinProperty& property = table[i];
    Value value = makeValue(cx, object, property);
    Attributes attributes = property.attributes;
    if (attributes.has(Attribute::Accessor)) {
      value = accessorPair(cx, value, value);
    } else if (property.role == NativeRole::Getter ||
               property.role == NativeRole::TypedArrayLength) {
      const bool hasSetter = i + 1 < table.size() && table[i + 1].role == NativeRole::Setter;
      const Value setter = hasSetter ? makeValue(cx, object, table[++i]) : Value::undefined();
      value = accessorPair(cx, value, setter);
      attributes.add(Attribute::Accessor);
    }
    addUnlessPresent(cx, object, keyOf(cx, property.name), attributes, value);
  }
}

Object* Context::makeIntrinsic(Intrinsic id) {
  const BuiltinObject& builtin = *library_[static_cast<size_t>(id)];
  Object* prototype = builtin.prototype == Intrinsic::None ? nullptr : intrinsic(builtin.prototype);
  Shape* shape = Shape::unique(*this, builtin.kind, prototype, {ShapeFlag::Owned, ShapeFlag::Lazy});
  shape->builtin = &builtin;
  // These must never get Elements, which could be filled without anyone noticing.
  if (id == Intrinsic::ArrayPrototype || id == Intrinsic::ObjectPrototype) {
    shape->flags.add({ShapeFlag::Sparse, ShapeFlag::Prototype, ShapeFlag::InheritedByArrays});
  }
  shape->flags.set(ShapeFlag::NotExtensible, id == Intrinsic::ThrowTypeError);

  const auto wrap = [&](Value primitive) { return heap.make<Wrapper>(shape, primitive); };
  Object* object = nullptr;
  switch (builtin.kind) {
    case ObjectKind::NativeFunction:
      object = heap.make<NativeFunction>(shape, builtin.function);
      break;
    case ObjectKind::Array:
      object = heap.make<Array>(shape);
      break;
    case ObjectKind::String:
      object = wrap(names::empty());
      break;
    case ObjectKind::Number:
      object = wrap(Value::int32(0));
      break;
    case ObjectKind::Boolean:
      object = wrap(Value::boolean(false));
      break;
    default:
      object = heap.make<Object>(shape);
  }
  intrinsics_[static_cast<size_t>(id)] = object;
  return object;
}

void storage::materialize(Context& cx, Object* object) {
  if (!object->shape->has(ShapeFlag::Lazy)) {
    return;
  }
  if (object->shape->isOwned()) {
    materializeIntrinsic(cx, object);
  } else {
    materializeFunction(cx, object);
  }
}

bool storage::hasInTable(const Object* object, TextView name) {
  return !entriesFor(object, name).empty();
}

void storage::materializeFor(Context& cx, Object* object, PropertyKey key) {
  if (object->shape->isOwned() && cx.isFrugal()) {
    materializeOne(cx, object, key);
  } else if (object->shape->isOwned() || key == names::prototype() || key == names::length() ||
             key == names::name()) {
    materialize(cx, object);
  }
}

}  // namespace jse
