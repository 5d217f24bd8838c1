// The internal methods of ordinary objects, and the operations that start from any value.

#include <algorithm>

#include "runtime/core/context.h"
#include "runtime/core/conversions.h"
#include "runtime/core/operators.h"
#include "runtime/core/properties.h"
#include "runtime/core/storage.h"
#include "runtime/core/typed_array.h"
#include "runtime/core/vm_hooks.h"

namespace jse {
namespace {

constexpr uint32_t kNoSlot = PropertyTable::kNotFound;

constexpr const char* kReadOnly = "Cannot assign to read-only property '%'";
constexpr const char* kNotExtensible = "Cannot add property '%': the object is not extensible";
constexpr const char* kCannotRedefine = "Cannot redefine property '%'";
constexpr const char* kCannotDelete = "Cannot delete property '%'";

bool fail(Context& cx, OnFailure onFailure, const char* message, PropertyKey key) {
  if (onFailure == OnFailure::Throw) {
    throwTypeError(cx, message, key.toString(cx));
  }
  return false;
}

bool isArrayLength(const Object* object, PropertyKey key) {
  return key == names::length() && object->kind() == ObjectKind::Array;
}

// A typed array answers for every key that spells a number, even one that is no index.
bool isTypedArrayNumber(Context& cx, const Object* object, PropertyKey key) {
  if (!TypedArray::isKind(object->kind())) {
    return false;
  }
  if (key.isIndex()) {
    return true;
  }
  const TextView text = key.asName()->flatView();
  if (text.empty() || text[0] > 'N') {
    return false;
  }
  return text == "-0" || toString(cx, Value::number(parseNumber(text)))->flatView() == text;
}

Value& resolveAlias(Object* object, PropertyKey key, Value& stored) {
  return stored.isIdenticalTo(MappedArguments::alias())
             ? static_cast<MappedArguments*>(object)->scope->slots()[key.asIndex()]
             : stored;
}

std::optional<OwnProperty> characterAt(Context& cx, String* string, uint32_t index) {
  if (index >= string->length()) {
    return std::nullopt;
  }
  return OwnProperty{String::fromUnit(cx, string->view(cx)[index]), Attribute::Enumerable};
}

std::optional<OwnProperty> getUnslottedIndex(Context& cx, Object* object, PropertyKey key) {
  const uint32_t index = key.asIndex();
  if (const auto* typed = as<TypedArray>(object)) {
    if (index >= typed->length) {
      return std::nullopt;
    }
    return OwnProperty{loadElement(typed->kind(), typed->data, index), kPlainAttributes};
  }
  const Elements* elements = storage::elementsOf(object);
  if (elements != nullptr && !elements->at(index).isHole()) {
    return OwnProperty{resolveAlias(object, key, elements->values[index]), kPlainAttributes};
  }
  if (object->kind() == ObjectKind::String) {
    return characterAt(cx, static_cast<Wrapper*>(object)->primitive.asString(), index);
  }
  return std::nullopt;
}

std::optional<OwnProperty> getOwnOfPrimitive(Context& cx, Value base, PropertyKey key) {
  if (!base.isString()) {
    return std::nullopt;
  }
  if (key == names::length()) {
    return OwnProperty{Value::uint32(base.asString()->length()), {}};
  }
  return key.isIndex() ? characterAt(cx, base.asString(), key.asIndex()) : std::nullopt;
}

// Whether a search that has come to this prototype is left to it.
bool takesOverSearch(const Object* prototype) {
  return prototype != nullptr && isExotic(prototype) && !prototype->shape->methods->isInherited;
}

// Searches the chain from `holder`, and leaves it at the object where the search ended.
std::optional<OwnProperty> lookUp(Context& cx, Object*& holder, PropertyKey key) {
  do {
    const std::optional<OwnProperty> property = ordinary::getOwnProperty(cx, holder, key);
    if (property || isTypedArrayNumber(cx, holder, key)) {
      return property;
    }
    holder = holder->prototype();
  } while (holder != nullptr && !takesOverSearch(holder));
  return std::nullopt;
}

// Gives the length that it reached, which a permanent element may keep above `length`.
uint32_t removeSparseElementsFrom(Context& cx, Array* array, uint32_t length) {
  if (tuning::kFastPaths && array->length() - length <= array->shape->slotCount) {
    for (uint32_t end = array->length(); end > length; end--) {
      const PropertyKey key = PropertyKey::fromInteger(cx, end - 1);
      if (!ordinary::deleteProperty(cx, array, key, OnFailure::ReturnFalse)) {
        return end;
      }
    }
    return length;
  }
  const HeapVector<PropertyKey> keys = ordinary::ownKeys(cx, array, KeyFilter::All);
  for (uint32_t i = keys.size(); i > 0; i--) {
    const std::optional<uint32_t> index = keys[i - 1].arrayIndex();
    if (index && *index >= length &&
        !ordinary::deleteProperty(cx, array, keys[i - 1], OnFailure::ReturnFalse)) {
      return *index + 1;
    }
  }
  return length;
}

Value toArrayLength(Context& cx, Value value) {
  const uint32_t length = toUint32(cx, value);
  if (length != toNumber(cx, value)) {
    throwRangeError(cx, "Invalid array length");
  }
  return Value::uint32(length);
}

bool resizeArray(Context& cx, Array* array, uint32_t length) {
  Elements& elements = array->elements;
  uint32_t reached = length;
  if (length < elements.length && array->isSparse()) {
    reached = removeSparseElementsFrom(cx, array, length);
  } else if (length < std::min(elements.length, elements.capacity)) {
    std::fill(elements.values + length,
              elements.values + std::min(elements.length, elements.capacity), Value::hole());
  }
  elements.length = reached;
  elements.trim(cx);
  return reached == length;
}

void writeTypedElement(Context& cx, TypedArray* array, PropertyKey key, Value value) {
  const double number = toNumber(cx, value);
  if (key.isIndex() && key.asIndex() < array->length) {
    storeElement(array->kind(), array->data, key.asIndex(), number);
  }
}

// For a data property that exists, and is not an array's length.
void writeOwn(Context& cx, Object* object, PropertyKey key, uint32_t slot, Value value) {
  if (slot == kNoSlot) {
    resolveAlias(object, key, storage::elementsOf(object)->values[key.asIndex()]) = value;
  } else if (object->slots[slot].isIdenticalTo(MappedArguments::alias())) {
    resolveAlias(object, key, object->slots[slot]) = value;
  } else {
    storage::writeSlot(cx, object, slot, value);
  }
}

bool addOwn(Context& cx, Object* object, PropertyKey key, Attributes attributes, Value value,
            OnFailure onFailure) {
  if (!object->isExtensible()) {
    return fail(cx, onFailure, kNotExtensible, key);
  }
  auto* array = as<Array>(object);
  const std::optional<uint32_t> index = array != nullptr ? key.arrayIndex() : std::nullopt;
  const bool lengthens = index && *index >= array->length();
  if (lengthens && array->shape->has(ShapeFlag::ReadOnlyLength)) {
    return fail(cx, onFailure, kReadOnly, names::length());
  }
  if (key.isIndex()) {
    storage::addIndexed(cx, object, key.asIndex(), attributes, value);
    return true;
  }
  if (index) {
    storage::makeSparse(cx, array);
  }
  storage::addSlot(cx, object, key, attributes, value);
  if (lengthens) {
    array->elements.length = *index + 1;
  }
  return true;
}

bool changes(const PropertyDescriptor& descriptor, const OwnProperty& current,
             Attribute attribute) {
  return descriptor.specified.has(attribute) &&
         descriptor.attributes.has(attribute) != current.attributes.has(attribute);
}

bool isAllowed(Context& cx, const PropertyDescriptor& descriptor, const OwnProperty& current) {
  if (current.attributes.has(Attribute::Configurable)) {
    return true;
  }
  if (changes(descriptor, current, Attribute::Configurable) ||
      changes(descriptor, current, Attribute::Enumerable)) {
    return false;
  }
  const auto keeps = [&](Value wanted, Value actual) {
    return wanted.isHole() || sameValue(cx, wanted, actual);
  };
  if (current.isAccessor()) {
    return !descriptor.isData() && keeps(descriptor.getter, current.accessors().getter) &&
           keeps(descriptor.setter, current.accessors().setter);
  }
  if (descriptor.isAccessor()) {
    return false;
  }
  return current.attributes.has(Attribute::Writable) ||
         (!changes(descriptor, current, Attribute::Writable) &&
          keeps(descriptor.value, current.value));
}

// What `current` becomes under the descriptor.
OwnProperty merge(Context& cx, const PropertyDescriptor& descriptor, OwnProperty current) {
  const auto either = [](Value wanted, Value old) { return wanted.isHole() ? old : wanted; };
  if (descriptor.isAccessor()) {
    const AccessorPair old = current.isAccessor()
                                 ? current.accessors()
                                 : AccessorPair{Value::undefined(), Value::undefined()};
    current.value = Value::internal(cx.heap.make<AccessorPair>(AccessorPair{
        either(descriptor.getter, old.getter), either(descriptor.setter, old.setter)}));
    current.attributes.add(Attribute::Accessor);
    current.attributes.remove(Attribute::Writable);
  } else if (descriptor.isData()) {
    current.value =
        either(descriptor.value, current.isAccessor() ? Value::undefined() : current.value);
    current.attributes.remove(Attribute::Accessor);
  }
  for (const Attribute each :
       {Attribute::Writable, Attribute::Enumerable, Attribute::Configurable}) {
    if (descriptor.specified.has(each)) {
      current.attributes.set(each, descriptor.attributes.has(each));
    }
  }
  return current;
}

bool defineArrayLength(Context& cx, Array* array, PropertyDescriptor descriptor,
                       OnFailure onFailure) {
  if (!descriptor.value.isHole()) {
    descriptor.value = toArrayLength(cx, descriptor.value);
  }
  const OwnProperty current = *ordinary::getOwnProperty(cx, array, names::length());
  if (!isAllowed(cx, descriptor, current)) {
    return fail(cx, onFailure, kCannotRedefine, names::length());
  }
  const OwnProperty merged = merge(cx, descriptor, current);
  const bool resized = resizeArray(cx, array, toUint32(cx, merged.value));
  if (!merged.attributes.has(Attribute::Writable)) {
    storage::makeSparse(cx, array);
    array->shape->flags.add(ShapeFlag::ReadOnlyLength);
  }
  return resized ||
         fail(cx, onFailure, kCannotDelete, PropertyKey::fromInteger(cx, array->length() - 1));
}

void replaceOwn(Context& cx, Object* object, PropertyKey key, const OwnProperty& property) {
  uint32_t slot = property.slot;
  if (slot == kNoSlot && property.attributes != kPlainAttributes) {
    storage::makeSparse(cx, object);
    slot = object->shape->find(key);
  }
  // Changing the attributes can run out of memory, and must not leave a value of the wrong sort.
  if (slot != kNoSlot) {
    storage::setSlotAttributes(cx, object, slot, property.attributes);
  }
  if (!property.isAccessor()) {
    writeOwn(cx, object, key, slot, property.value);
  }
  // This also ends an alias.
  if (!property.attributes.has(Attribute::Writable)) {
    cx.observations.keyWillChange(object, key);
    object->slots[slot] = property.value;
  }
}

// getFrom() and setFrom() are inlined, so that a build with no exotic objects passes no receiver
// around.

// OrdinaryGet.
[[gnu::always_inline]] inline Value getFrom(Context& cx, Object* holder, PropertyKey key,
                                            Value receiver) {
  const std::optional<OwnProperty> property = lookUp(cx, holder, key);
  if (!property) {
    return takesOverSearch(holder) ? holder->shape->methods->get(cx, holder, key, receiver)
                                   : Value::hole();
  }
  if (!property->isAccessor()) {
    return property->value;
  }
  const Value getter = property->accessors().getter;
  return getter.isUndefined() ? getter : call(cx, getter, receiver);
}

// The end of OrdinarySet, for a receiver about which the search has told nothing.
bool setOnOther(Context& cx, Object* receiver, PropertyKey key, Value value, OnFailure onFailure) {
  const std::optional<OwnProperty> existing = getOwnProperty(cx, receiver, key);
  if (existing && !existing->attributes.has(Attribute::Writable)) {
    return fail(cx, onFailure, kReadOnly, key);
  }
  const PropertyDescriptor descriptor = existing
                                            ? PropertyDescriptor{.value = value}
                                            : PropertyDescriptor::data(value, kPlainAttributes);
  return defineProperty(cx, receiver, key, descriptor, onFailure);
}

// OrdinarySet. The receiver is a primitive, or `start` itself, unless `isOther`.
[[gnu::always_inline]] inline bool setFrom(Context& cx, Object* start, PropertyKey key, Value value,
                                           Value receiver, OnFailure onFailure, bool isOther) {
  if (!isOther && receiver.isObject() && isTypedArrayNumber(cx, start, key)) {
    writeTypedElement(cx, static_cast<TypedArray*>(start), key, value);
    return true;
  }
  Object* holder = start;
  std::optional<OwnProperty> property = getOwnOfPrimitive(cx, receiver, key);
  if (!property) {
    property = lookUp(cx, holder, key);
  }
  if (!property && takesOverSearch(holder)) {
    return holder->shape->methods->set(cx, holder, key, value, receiver, onFailure);
  }

  if (property && property->isAccessor()) {
    if (property->accessors().setter.isUndefined()) {
      return fail(cx, onFailure, "Cannot set property '%', which has only a getter", key);
    }
    call(cx, property->accessors().setter, receiver, {value});
    return true;
  }
  if (property && !property->attributes.has(Attribute::Writable)) {
    return fail(cx, onFailure, kReadOnly, key);
  }
  if (!receiver.isObject()) {
    return fail(cx, onFailure, "Cannot create property '%' on a primitive value", key);
  }
  if (isOther) {
    return setOnOther(cx, receiver.asObject(), key, value, onFailure);
  }
  if (holder != start) {
    return addOwn(cx, start, key, kPlainAttributes, value, onFailure);
  }
  if (isArrayLength(start, key)) {
    return defineArrayLength(cx, static_cast<Array*>(start), {.value = value}, onFailure);
  }
  writeOwn(cx, start, key, property->slot, value);
  return true;
}

}  // namespace

std::optional<OwnProperty> ordinary::getOwnProperty(Context& cx, Object* object, PropertyKey key) {
  if (key.isIndex()) {
    const std::optional<OwnProperty> property = getUnslottedIndex(cx, object, key);
    if (property || !object->shape->has(ShapeFlag::Sparse)) {
      return property;
    }
  } else if (isArrayLength(object, key)) {
    const bool isReadOnly = object->shape->has(ShapeFlag::ReadOnlyLength);
    return OwnProperty{Value::uint32(static_cast<Array*>(object)->length()),
                       isReadOnly ? Attributes() : Attribute::Writable};
  }
  const uint32_t slot = storage::findSlot(cx, object, key);
  if (slot == kNoSlot) {
    return std::nullopt;
  }
  return OwnProperty{resolveAlias(object, key, object->slots[slot]),
                     object->shape->entry(slot).attributes, slot};
}

bool ordinary::hasProperty(Context& cx, Object* object, PropertyKey key) {
  return lookUp(cx, object, key) ||
         (takesOverSearch(object) && object->shape->methods->hasProperty(cx, object, key));
}

Value ordinary::get(Context& cx, Object* object, PropertyKey key, Value receiver) {
  return getFrom(cx, object, key, receiver);
}

bool ordinary::set(Context& cx, Object* object, PropertyKey key, Value value, Value receiver,
                   OnFailure onFailure) {
  const bool hasOwnDescriptors =
      isExotic(object) && object->shape->methods->defineOwnProperty != ordinary::defineOwnProperty;
  return setFrom(cx, object, key, value, receiver, onFailure,
                 hasOwnDescriptors || !receiver.isIdenticalTo(object));
}

Object* firstHolder(Context& cx, Value base) {
  if (base.isObject()) {
    return base.asObject();
  }
  if (base.isString()) {
    return cx.intrinsic(Intrinsic::StringPrototype);
  }
  return cx.intrinsic(base.isNumber() ? Intrinsic::NumberPrototype : Intrinsic::BooleanPrototype);
}

Value findProperty(Context& cx, Value base, PropertyKey key) {
  if (base.isNullish()) {
    throwError(cx, ErrorType::Type, "Cannot read property '%' of %", {key.toString(cx), base});
  }
  if (const InternalMethods* methods = exoticMethodsFor(cx, base)) [[unlikely]] {
    return methods->get(cx, base.asObject(), key, base);
  }
  const std::optional<OwnProperty> own = getOwnOfPrimitive(cx, base, key);
  return own ? own->value : getFrom(cx, firstHolder(cx, base), key, base);
}

Value getProperty(Context& cx, Value base, PropertyKey key) {
  const Value value = findProperty(cx, base, key);
  return value.isHole() ? Value::undefined() : value;
}

bool setProperty(Context& cx, Value base, PropertyKey key, Value value, OnFailure onFailure) {
  if (base.isNullish()) {
    throwError(cx, ErrorType::Type, "Cannot set property '%' of %", {key.toString(cx), base});
  }
  if (const InternalMethods* methods = exoticMethodsFor(cx, base)) [[unlikely]] {
    return methods->set(cx, base.asObject(), key, value, base, onFailure);
  }
  return setFrom(cx, firstHolder(cx, base), key, value, base, onFailure, /*isOther=*/false);
}

bool ordinary::defineOwnProperty(Context& cx, Object* object, PropertyKey key,
                                 const PropertyDescriptor& descriptor, OnFailure onFailure) {
  if (isArrayLength(object, key)) {
    return defineArrayLength(cx, static_cast<Array*>(object), descriptor, onFailure);
  }
  const std::optional<OwnProperty> current = ordinary::getOwnProperty(cx, object, key);
  if (current && !isAllowed(cx, descriptor, *current)) {
    return fail(cx, onFailure, kCannotRedefine, key);
  }
  const OwnProperty merged =
      merge(cx, descriptor, current.value_or(OwnProperty{Value::undefined(), {}}));

  if (isTypedArrayNumber(cx, object, key)) {
    if (!current || merged.attributes != kPlainAttributes) {
      return fail(cx, onFailure, kCannotRedefine, key);
    }
    writeTypedElement(cx, static_cast<TypedArray*>(object), key, merged.value);
    return true;
  }
  if (!current) {
    return addOwn(cx, object, key, merged.attributes, merged.value, onFailure);
  }
  if (current->attributes.has({Attribute::Configurable, Attribute::Writable})) {
    replaceOwn(cx, object, key, merged);
  }
  return true;
}

void defineValue(Context& cx, Object* object, PropertyKey key, Value value, Attributes attributes) {
  defineProperty(cx, object, key, PropertyDescriptor::data(value, attributes));
}

bool refuseDeletion(Context& cx, PropertyKey key, OnFailure onFailure) {
  return fail(cx, onFailure, kCannotDelete, key);
}

bool ordinary::deleteProperty(Context& cx, Object* object, PropertyKey key, OnFailure onFailure) {
  const std::optional<OwnProperty> property = ordinary::getOwnProperty(cx, object, key);
  if (!property) {
    return true;
  }
  if (!property->attributes.has(Attribute::Configurable) || isTypedArrayNumber(cx, object, key)) {
    return fail(cx, onFailure, kCannotDelete, key);
  }
  if (property->slot == kNoSlot) {
    storage::removeIndexed(cx, object, key.asIndex());
  } else {
    storage::removeSlot(cx, object, property->slot);
    storage::trimSlots(cx, object);
  }
  return true;
}

void ordinary::preventExtensions(Context& cx, Object* object) {
  if (!object->isExtensible()) {
    return;
  }
  storage::materialize(cx, object);
  if (storage::elementsOf(object) != nullptr) {
    storage::makeSparse(cx, object);
  }
  if (!tuning::kSharesMoreShapes || object->shape->isOwned()) {
    storage::makeOwned(cx, object);
    object->shape->flags.add(ShapeFlag::NotExtensible);
  } else {
    object->shape = object->shape->withoutExtensions(cx);
  }
}

void ordinary::setPrototypeOf(Context& cx, Object* object, Object* prototype) {
  if (object->prototype() == prototype) {
    return;
  }
  if (!object->isExtensible() || object == cx.intrinsic(Intrinsic::ObjectPrototype)) {
    throwTypeError(cx, "The prototype of this object cannot be changed");
  }
  for (const Object* ancestor = prototype; ancestor != nullptr; ancestor = ancestor->prototype()) {
    if (ancestor == object) {
      throwTypeError(cx, "A prototype chain cannot be a cycle");
    }
  }
  const Shape* shape = object->shape;
  if (tuning::kSharesMoreShapes && shape->kind == ObjectKind::Plain && !shape->isOwned() &&
      shape->slotCount == 0) {
    object->shape = Shape::root(cx, shape->kind, prototype, shape->slotCapacity());
    return;
  }
  if (prototype != nullptr) {
    storage::makePrototype(cx, prototype);
  }
  if (IndexedObject::isKind(object->kind())) {
    storage::makeSparse(cx, object);
  }
  storage::renewShape(cx, object);
  storage::noteInheritedElements(cx, object);
  cx.observations.layoutWillChange(object);
  object->shape->prototype = prototype;
}

uint64_t lengthOf(Context& cx, Object* object) {
  if (const auto* array = as<Array>(object)) {
    return array->length();
  }
  return toLength(cx, getProperty(cx, object, names::length()));
}

}  // namespace jse
