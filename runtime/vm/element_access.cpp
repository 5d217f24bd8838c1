#include "runtime/vm/element_access.h"

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/storage.h"
#include "runtime/vm/dialect_hooks.h"
#include "runtime/vm/inline_cache.h"
#include "runtime/vm/running_code.h"

namespace jse {
namespace {

// The base is checked before the key is converted, which can run script code.
PropertyKey keyFor(Context& cx, Value base, Value key, const char* message) {
  if (base.isNullish()) {
    throwError(cx, ErrorType::Type, message, {key, base});
  }
  return key.isString() && key.asString()->isName() ? key.asString() : toPropertyKey(cx, key);
}

constexpr const char* kCannotRead = "Cannot read property '%' of %";

enum class Use : uint8_t { Read, Write };

// Where a plain object keeps its own data property, if using that involves nothing else.
Value* findPlainData(const Context& cx, Value base, PropertyKey key, Use use) {
  Object* object = as<Object>(base);
  if (!tuning::kFastPaths || object == nullptr || involvesExotic(cx, object->shape)) {
    return nullptr;
  }
  if (key.isIndex() && !object->shape->has(ShapeFlag::Sparse)) {
    const Elements* elements = storage::elementsOf(object);
    const bool isPresent = elements != nullptr && !elements->at(key.asIndex()).isHole();
    return isPresent ? &elements->values[key.asIndex()] : nullptr;
  }
  const uint32_t slot = object->shape->find(key);
  if (slot == PropertyTable::kNotFound) {
    return nullptr;
  }
  const PropertyEntry& entry = object->shape->entry(slot);
  if (use == Use::Write) {
    const bool isPlainWrite = entry.attributes.has(Attribute::Writable) &&
                              (!object->shape->isOwned() || entry.isVariable());
    return isPlainWrite ? &object->slots[slot] : nullptr;
  }
  return entry.attributes.has(Attribute::Accessor) ? nullptr : &object->slots[slot];
}

// As when one object's properties are copied to another. A dictionary soon owns its shape.
bool sharesShapeWithOthers(const Context& cx, Value base, PropertyKey key) {
  return !cx.isFrugal() && !key.isIndex() && base.isObject() &&
         base.asObject()->kind() == ObjectKind::Plain && !base.asObject()->shape->isOwned();
}

bool isSpecialHere(const Context& cx, PropertyKey key) {
  return isRunningDialect(cx) && dialect::isSpecialName(key);
}

}  // namespace

Value getElement(Context& cx, Value base, Value key) {
  const PropertyKey name = keyFor(cx, base, key, kCannotRead);
  if (isSpecialHere(cx, name)) [[unlikely]] {
    return dialect::getElement(cx, base, name);
  }
  if (tuning::kFastPaths && name.isIndex() && base.isString() &&
      name.asIndex() < base.asString()->length()) {
    return String::fromUnit(cx, base.asString()->view(cx)[name.asIndex()]);
  }
  const auto* array = as<Array>(base);
  if (array != nullptr && name.isIndex() && !array->isSparse() && cx.prototypesHaveNoElements) {
    const Value element = array->elements.at(name.asIndex());
    return element.isHole() ? Value::undefined() : element;
  }
  const Value* data = findPlainData(cx, base, name, Use::Read);
  if (data != nullptr) {
    return *data;
  }
  return isRunningDialect(cx) ? dialect::getElement(cx, base, name) : getProperty(cx, base, name);
}

void setElement(Context& cx, Value base, Value key, Value value, OnFailure onFailure) {
  const PropertyKey name = keyFor(cx, base, key, "Cannot set property '%' of %");
  auto* array = as<Array>(base);
  if (isSpecialHere(cx, name)) [[unlikely]] {
    dialect::setSpecial(cx, base, name, value, onFailure);
  } else if (array != nullptr && name.isIndex() && !array->elements.at(name.asIndex()).isHole()) {
    array->elements.values[name.asIndex()] = value;
  } else if (tuning::kFastPaths && array != nullptr && name.isIndex() &&
             name.asIndex() == array->length() && array->isDense(cx) &&
             storage::mayPush(cx, *array)) {
    array->push(cx, value);
  } else if (Value* data = findPlainData(cx, base, name, Use::Write)) {
    *data = value;
  } else if (tuning::kCaches && sharesShapeWithOthers(cx, base, name)) {
    setThroughSharedCache(cx, base.asObject(), name, value, onFailure);
  } else {
    setProperty(cx, base, name, value, onFailure);
  }
}

bool deleteElement(Context& cx, Value base, Value key, OnFailure onFailure) {
  const PropertyKey name = keyFor(cx, base, key, "Cannot delete property '%' of %");
  if (involvesExotic(cx, base) && dialect::interceptDelete(cx, base.asObject(), name)) {
    return true;
  }
  return deleteProperty(cx, toObject(cx, base), name, onFailure);
}

Value toKey(Context& cx, Value base, Value key) {
  return base.isNullish() || key.isObject() ? keyFor(cx, base, key, kCannotRead).toString(cx) : key;
}

}  // namespace jse
