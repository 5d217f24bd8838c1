// The indexed half of storage.h.

#include <algorithm>
#include <bit>

#include "runtime/core/context.h"
#include "runtime/core/storage.h"

namespace jse {

void Elements::reserve(Context& cx, uint32_t minimumCapacity) {
  if (minimumCapacity <= capacity) {
    return;
  }
  if (minimumCapacity > kMaxCapacity) {
    throwRangeError(cx, "Invalid array length");
  }
  constexpr uint32_t kDoublingLimit = 1 << 12;
  const uint32_t grown = capacity + (capacity < kDoublingLimit ? capacity : capacity / 2);
  const uint32_t wanted = std::max({minimumCapacity, std::min(grown, kMaxCapacity), uint32_t{4}});
  // A block is a whole number of pairs anyway.
  const uint32_t rounded = wanted + wanted % 2;
  auto* moved = cx.heap.makeArray<Value>(rounded);
  std::copy_n(values, capacity, moved);
  values = moved;
  capacity = rounded;
}

namespace storage {
namespace {

// It is not interned, so no script can name it.
constexpr String kElementsName("<elements>");

// Dense storage may be this many times larger than what it holds, plus some slack.
constexpr uint32_t kMostWaste = 8;
constexpr uint32_t kArraySlack = options::kMinMemory ? 32 : 1024;
constexpr uint32_t kObjectSlack = options::kMinMemory ? 8 : 64;
// An array that was given a length up to this is expected to be filled.
constexpr uint32_t kLongestPresized = 1 << 25;
// A sparse object is looked at again each time that its size reaches a power of two, from here.
constexpr uint32_t kLeastToDensify = 64;

bool embedsElements(const Object* object) {
  return object->kind() >= ObjectKind::Array && object->kind() <= ObjectKind::MappedArguments;
}

bool staysDense(const Object* object, const Elements* elements, uint32_t index) {
  const uint32_t capacity = elements != nullptr ? elements->capacity : 0;
  const bool isArray = object->kind() == ObjectKind::Array;
  if (index >= Elements::kMaxCapacity) {
    return false;
  }
  if (index <= capacity ||
      (isArray && index < elements->length && elements->length <= kLongestPresized)) {
    return true;
  }
  uint32_t used = 0;
  for (uint32_t i = 0; i < capacity; i++) {
    used += elements->values[i].isHole() ? 0 : 1;
  }
  return index < used * kMostWaste + (isArray ? kArraySlack : kObjectSlack);
}

Elements* ensureElements(Context& cx, Object* object) {
  Elements* elements = elementsOf(object);
  if (elements == nullptr) {
    elements = cx.heap.make<Elements>();
    addSlot(cx, object, elementsKey(), {}, Value::internal(elements));
  }
  return elements;
}

bool mayBeDense(Context& cx, const Object* object) {
  if (object->shape->has({ShapeFlag::Prototype, ShapeFlag::ReadOnlyLength, ShapeFlag::Dynamic})) {
    return false;
  }
  return object->kind() == ObjectKind::Plain ||
         (object->kind() == ObjectKind::Array &&
          object->prototype() == cx.intrinsic(Intrinsic::ArrayPrototype));
}

// An array that is filled out of order starts sparse, and may end up full.
void densifyIfFull(Context& cx, Object* object) {
  uint32_t count = 0;
  uint32_t end = 0;
  for (uint32_t slot = 0; slot < object->shape->slotCount; slot++) {
    const PropertyEntry& entry = object->shape->entry(slot);
    if (entry.key.isIndex()) {
      if (entry.attributes != kPlainAttributes) {
        return;
      }
      count++;
      end = std::max(end, entry.key.asIndex() + 1);
    }
  }
  const auto* array = as<Array>(object);
  const uint32_t extent = array != nullptr ? array->length() : end;
  if (extent > Elements::kMaxCapacity || extent / kMostWaste > count) {
    return;
  }

  renewShape(cx, object);
  Elements* elements = ensureElements(cx, object);
  elements->reserve(cx, end);
  elements->length = extent;
  Shape* shape = object->shape;
  for (uint32_t slot = 0; slot < shape->slotCount; slot++) {
    if (shape->entry(slot).key.isIndex()) {
      elements->values[shape->entry(slot).key.asIndex()] = object->slots[slot];
      removeSlot(cx, object, slot);
    }
  }
  shape->flags.remove(ShapeFlag::Sparse);
}

}  // namespace

PropertyKey elementsKey() {
  return const_cast<String*>(&kElementsName);
}

Elements* elementsOf(Object* object) {
  if (embedsElements(object)) {
    return &static_cast<IndexedObject*>(object)->elements;
  }
  if (!object->shape->has(ShapeFlag::HasElementsSlot)) {
    return nullptr;
  }
  return object->slots[object->shape->find(elementsKey())].asInternal<Elements>();
}

void dropFirstElements(Context& cx, Array* array, uint32_t count) {
  struct Block {
    const Value* start;
    const Value* end;
  };
  if (!array->shape->has(ShapeFlag::HasElementsSlot)) {
    addSlot(cx, array, elementsKey(), {}, Value::internal(cx.heap.make<Block>()));
  }
  auto* block = array->slots[array->shape->find(elementsKey())].asInternal<Block>();
  Elements& elements = array->elements;
  if (block->end != elements.values + elements.capacity) {
    *block = {elements.values, elements.values + elements.capacity};
  }
  std::fill_n(elements.values, count, Value::hole());
  elements = {elements.values + count, elements.length - count, elements.capacity - count};
}

void makeSparse(Context& cx, Object* object) {
  if (object->shape->has(ShapeFlag::Sparse)) {
    return;
  }
  renewShape(cx, object);
  if (Elements* elements = elementsOf(object)) {
    // The elements move into a copy, so that running out of memory halfway loses nothing.
    Object copy(cx.heap.make<Shape>(*object->shape));
    Shape* shape = copy.shape;
    shape->table = PropertyTable::make(cx.heap, shape->slotCount, shape->table, shape->slotCount);
    shape->capacity = shape->slotCount;
    shape->family = shape;
    copy.slots = object->slots;
    cx.observations.slotsWillMove(object);
    for (uint32_t i = 0; i < elements->capacity; i++) {
      cx.checkInterrupt();
      if (!elements->values[i].isHole()) {
        addSlot(cx, &copy, PropertyKey::index(i), kPlainAttributes, elements->values[i]);
      }
    }
    cx.observations.layoutWillChange(object);
    *object = copy;
    elements->values = nullptr;
    elements->capacity = 0;
  }
  object->shape->flags.add(ShapeFlag::Sparse);
}

void addIndexed(Context& cx, Object* object, uint32_t index, Attributes attributes, Value value) {
  if (!object->shape->has(ShapeFlag::Sparse) && attributes == kPlainAttributes &&
      staysDense(object, elementsOf(object), index)) {
    Elements* elements = ensureElements(cx, object);
    const bool isPresized = index < elements->length && elements->length <= kLongestPresized;
    if (index >= elements->capacity) {
      elements->reserve(cx, isPresized ? elements->length : index + 1);
    }
    elements->values[index] = value;
    elements->length = std::max(elements->length, index + 1);
    return;
  }

  makeSparse(cx, object);
  noteInheritedElements(cx, object);
  addSlot(cx, object, PropertyKey::index(index), attributes, value);
  if (auto* array = as<Array>(object)) {
    array->elements.length = std::max(array->length(), index + 1);
  }
  const uint32_t count = object->shape->slotCount;
  if (!options::kMinMemory && count >= kLeastToDensify && std::has_single_bit(count) &&
      mayBeDense(cx, object)) {
    densifyIfFull(cx, object);
  }
}

void noteInheritedElements(Context& cx, Object* object) {
  if (cx.prototypesHaveNoElements && object->shape->has(ShapeFlag::InheritedByArrays)) {
    if (!options::kMinMemory && cx.observations.watcher != nullptr) {
      cx.observations.watcher->prototypeWillGetElements();
    }
    cx.prototypesHaveNoElements = false;
  }
}

}  // namespace storage
}  // namespace jse
