#include <algorithm>

#include "runtime/core/context.h"
#include "runtime/core/properties.h"
#include "runtime/core/storage.h"
#include "runtime/core/typed_array.h"

namespace jse {
namespace {

// How many indices, from 0, the object has without storing them.
uint32_t impliedIndexCount(Object* object) {
  if (const auto* typed = as<TypedArray>(object)) {
    return typed->length;
  }
  const bool isString = object->kind() == ObjectKind::String;
  return isString ? static_cast<Wrapper*>(object)->primitive.asString()->length() : 0;
}

// A Shell sort, which needs little code and no stack.
void sortByIndex(Context& cx, std::span<PropertyKey> keys) {
  for (size_t gap = keys.size(); gap > 1;) {
    gap = gap < 5 ? 1 : gap * 5 / 11;
    for (size_t i = gap; i < keys.size(); i++) {
      cx.checkInterrupt();
      for (size_t j = i; j >= gap && *keys[j].arrayIndex() < *keys[j - gap].arrayIndex();
           j -= gap) {
        std::swap(keys[j], keys[j - gap]);
      }
    }
  }
}

}  // namespace

HeapVector<PropertyKey> ordinary::ownKeys(Context& cx, Object* object, KeyFilter filter) {
  // Of all lazy properties, only the globals that scripts declare are enumerable.
  if (filter == KeyFilter::All || object == cx.global()) {
    storage::materialize(cx, object);
  }
  HeapVector<PropertyKey> keys;
  for (uint32_t i = 0, count = impliedIndexCount(object); i < count; i++) {
    cx.checkInterrupt();
    keys.push(cx.heap, PropertyKey::index(i));
  }
  if (const Elements* elements = storage::elementsOf(object)) {
    for (uint32_t i = 0; i < std::min(elements->length, elements->capacity); i++) {
      if (!elements->values[i].isHole()) {
        keys.push(cx.heap, PropertyKey::index(i));
      }
    }
  }

  const Shape* shape = object->shape;
  const auto pushStoredKeys = [&](bool indices) {
    for (uint32_t slot = 0; slot < shape->slotCount; slot++) {
      const PropertyEntry& entry = shape->entry(slot);
      const bool isListed =
          !entry.key.isNone() && entry.key != storage::elementsKey() &&
          (filter == KeyFilter::All || entry.attributes.has(Attribute::Enumerable));
      if (isListed && entry.key.arrayIndex().has_value() == indices) {
        keys.push(cx.heap, entry.key);
      }
    }
  };
  const uint32_t sortedCount = keys.size();
  pushStoredKeys(true);
  sortByIndex(cx, keys.span().subspan(sortedCount));

  if (object->kind() == ObjectKind::Array && filter == KeyFilter::All) {
    keys.push(cx.heap, names::length());
  }
  pushStoredKeys(false);
  return keys;
}

}  // namespace jse
