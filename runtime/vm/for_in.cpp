#include "runtime/vm/for_in.h"

#include "runtime/core/context.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/storage.h"
#include "runtime/core/typed_array.h"

namespace jse {
namespace {

// Whether its shape alone says what keys it has.
bool hasOnlyNames(Object* object) {
  if (object->kind() == ObjectKind::String || TypedArray::isKind(object->kind()) ||
      isExotic(object)) {
    return false;
  }
  const Elements* elements = storage::elementsOf(object);
  return elements == nullptr || (object->shape->isOwned() && object->shape->has(ShapeFlag::Sparse));
}

std::span<const PropertyKey> enumerableOwnKeys(Context& cx, Object* object) {
  if (!tuning::kCaches || object->shape->has(ShapeFlag::Lazy) || !hasOnlyNames(object)) {
    return ownKeys(cx, object, KeyFilter::Enumerable).span();
  }
  if (object->shape->forInKeys != nullptr) {
    return object->shape->forInKeys->keys;
  }
  const std::span<const PropertyKey> keys = ownKeys(cx, object, KeyFilter::Enumerable).span();
  // dropCaches() finds only the shapes that are shared.
  if (!cx.hasFixedHeap || !object->shape->isOwned()) {
    if (auto* list = cx.heap.makeOptionalArray<KeyList>(1)) {
      list->keys = keys;
      object->shape->forInKeys = list;
    }
  }
  return keys;
}

bool isShadowed(Context& cx, Object* object, const Object* holder, PropertyKey key) {
  for (; object != holder; object = getPrototypeOf(cx, object)) {
    if (getOwnProperty(cx, object, key)) {
      return true;
    }
  }
  return false;
}

}  // namespace

ForInIterator* ForInIterator::make(Context& cx, Value subject) {
  if (cx.shapes.forInIterator == nullptr) {
    cx.shapes.forInIterator = Shape::root(cx, ObjectKind::ForInIterator, nullptr);
  }
  auto* iterator = cx.heap.make<ForInIterator>(cx.shapes.forInIterator);
  if (subject.isNullish()) {
    return iterator;
  }
  Object* object = toObject(cx, subject);
  iterator->object = object;
  iterator->keys = enumerableOwnKeys(cx, object);

  HeapVector<PropertyKey> all;
  for (Object* holder = getPrototypeOf(cx, object); holder != nullptr;
       holder = getPrototypeOf(cx, holder)) {
    for (const PropertyKey key : enumerableOwnKeys(cx, holder)) {
      cx.checkInterrupt();
      if (isShadowed(cx, object, holder, key)) {
        continue;
      }
      for (size_t i = all.size(); i < iterator->keys.size(); i++) {
        all.push(cx.heap, iterator->keys[i]);
      }
      all.push(cx.heap, key);
    }
  }
  if (!all.empty()) {
    iterator->keys = all.span();
  } else if (tuning::kCaches && hasOnlyNames(object) && !object->shape->has(ShapeFlag::Sparse)) {
    // A deletion then gives even an owned shape a new identity.
    object->shape->flags.set(ShapeFlag::KeysCached, object->shape->isOwned());
    iterator->unchangedShape = object->shape;
  }
  return iterator;
}

Value ForInIterator::next(Context& cx) {
  while (position < keys.size()) {
    const PropertyKey key = keys[position++];
    if (object->shape == unchangedShape || hasProperty(cx, object, key)) {
      return key.toString(cx);
    }
  }
  return Value::undefined();
}

Value nextKey(Context& cx, Value iterator) {
  auto* checked = as<ForInIterator>(iterator);
  return checked != nullptr ? checked->next(cx) : Value::undefined();
}

}  // namespace jse
