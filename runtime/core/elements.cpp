// The indexed half of storage.h.

#include <algorithm>
#include <bit>

#include "runtime/core/context.h"
#include "runtime/core/storage.h"
#include "support/assert.h"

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

void Elements::trim(Context& cx) {
  constexpr uint32_t kLeastKept = Array::kMostInlineElements;
  if (cx.isOnFixedHeap() && capacity > 2 * kLeastKept && length < capacity / 4) {
    JSE_ASSERT(std::ranges::all_of(values + length, values + capacity, &Value::isHole));
    capacity = std::max(2 * length, kLeastKept);
    cx.heap.splitAt(values + capacity);
  }
}

namespace storage {
namespace {

// It is not interned, so no script can name it.
constexpr String kElementsName("<elements>");

// Dense storage may reach this many times further than what it holds, plus some slack.
uint32_t mostWaste(const Context& cx) {
  return cx.isFrugal() ? 3 : 8;
}
uint32_t arraySlack(const Context& cx) {
  return cx.isFrugal() ? 32 : 1024;
}
constexpr uint32_t kObjectSlack = tuning::bySize({.small = 8, .usual = 64});
// An array that was given a length up to this is expected to be filled.
constexpr uint32_t kLongestPresized = 1 << 25;
// A sparse object is looked at again each time that its size reaches a power of two, from here.
constexpr uint32_t kLeastToDensify = 64;

bool embedsElements(const Object* object) {
  return object->kind() >= ObjectKind::Array && object->kind() <= ObjectKind::MappedArguments;
}

// Saves counting an ordinary array each time it grows. The stride is odd, so that a pattern of
// holes is unlikely to fit it at one size and the next.
bool looksFull(const Elements& elements) {
  constexpr uint32_t kSamples = 8;
  const uint32_t stride = elements.capacity / kSamples | 1;
  for (uint32_t i = 0; i < elements.capacity; i += stride) {
    if (elements.values[i].isHole()) {
      return false;
    }
  }
  return true;
}

bool isFullEnough(const Context& cx, const Elements& elements, uint32_t index, uint32_t slack) {
  if (index >= Elements::kMaxCapacity) {
    return false;
  }
  if (tuning::kFastPaths &&
      (index < slack || (index <= elements.capacity && looksFull(elements)))) {
    return true;
  }
  uint32_t reach = slack;
  for (uint32_t i = 0; i < elements.capacity && reach <= index; i++) {
    reach += elements.values[i].isHole() ? 0 : mostWaste(cx);
  }
  return index < reach;
}

// The capacity that it needs to hold `index` densely, or zero if that would be wasteful.
uint32_t denseCapacityFor(Context& cx, Object* object, uint32_t index) {
  const Elements* stored = elementsOf(object);
  const Elements elements = stored != nullptr ? *stored : Elements{};
  if (index < elements.capacity) {
    return elements.capacity;
  }
  // One whose length keeps rising ahead of its elements has to fill what it got the last time.
  const bool isPresized = index < elements.length && elements.length <= kLongestPresized &&
                          isFullEnough(cx, elements, elements.capacity, arraySlack(cx)) &&
                          cx.heap.collector().hasRoomFor(size_t{elements.length} * sizeof(Value));
  if (isPresized) {
    return elements.length;
  }
  const uint32_t slack = object->kind() == ObjectKind::Array ? arraySlack(cx) : kObjectSlack;
  return isFullEnough(cx, elements, index, slack) ? index + 1 : 0;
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
  if (object->shape->has({ShapeFlag::Prototype, ShapeFlag::ReadOnlyLength, ShapeFlag::Exotic})) {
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
  if (extent > Elements::kMaxCapacity || extent / mostWaste(cx) > count) {
    return;
  }

  renewShape(cx, object);
  Elements* elements = ensureElements(cx, object);
  elements->reserve(cx, end);
  elements->length = extent;
  Shape* shape = object->shape;
  for (uint32_t slot = 0; slot < shape->slotCount; slot++) {
    if (shape->entry(slot).key.isIndex()) {
      JSE_ASSERT(shape->entry(slot).key.asIndex() < elements->capacity);
      elements->values[shape->entry(slot).key.asIndex()] = object->slots[slot];
      removeSlot(cx, object, slot);
    }
  }
  shape->flags.remove(ShapeFlag::Sparse);
}

// Boehm does not count a pointer into the middle of a block.
void rememberBlock(Context& cx, Array* array) {
  struct Block {
    const Value* start;
    const Value* end;
  };
  if (!array->shape->has(ShapeFlag::HasElementsSlot)) {
    addSlot(cx, array, elementsKey(), {}, Value::internal(cx.heap.make<Block>()));
  }
  auto* block = array->slots[array->shape->find(elementsKey())].asInternal<Block>();
  const Elements& elements = array->elements;
  if (block->end != elements.values + elements.capacity) {
    *block = {elements.values, elements.values + elements.capacity};
  }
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
  JSE_ASSERT(!array->isSparse() && count <= array->length() && count <= array->elements.capacity);
  Elements& elements = array->elements;
  if (cx.isOnFixedHeap()) {
    cx.heap.splitAt(elements.values + count);
  } else {
    rememberBlock(cx, array);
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
    moveSlots(cx, &copy, shape->capacity);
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

bool mayGrowDensely(const Context& cx, const Elements& elements, uint32_t index) {
  return isFullEnough(cx, elements, index, arraySlack(cx));
}

void addIndexed(Context& cx, Object* object, uint32_t index, Attributes attributes, Value value) {
  JSE_ASSERT(index <= PropertyKey::kMaxIndex && !value.isHole());
  const bool isOrdinary = !object->shape->has(ShapeFlag::Sparse) && attributes == kPlainAttributes;
  if (const uint32_t capacity = isOrdinary ? denseCapacityFor(cx, object, index) : 0) {
    Elements* elements = ensureElements(cx, object);
    if (capacity > elements->capacity) {
      elements->reserve(cx, capacity);
    }
    JSE_ASSERT(index < elements->capacity);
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
  if (tuning::kFastPaths && count >= kLeastToDensify && std::has_single_bit(count) &&
      mayBeDense(cx, object)) {
    densifyIfFull(cx, object);
  }
}

void removeIndexed(Context& cx, Object* object, uint32_t index) {
  Elements& elements = *elementsOf(object);
  JSE_ASSERT(!elements.at(index).isHole());
  elements.values[index] = Value::hole();
  if (cx.isOnFixedHeap() && object->kind() == ObjectKind::Plain) {
    while (elements.length != 0 && elements.values[elements.length - 1].isHole()) {
      elements.length--;
    }
    elements.trim(cx);
  }
}

void noteInheritedElements(Context& cx, Object* object) {
  if (cx.prototypesHaveNoElements && object->shape->has(ShapeFlag::InheritedByArrays)) {
    if (tuning::kCaches && cx.observations.watcher != nullptr) {
      cx.observations.watcher->prototypeWillGetElements();
    }
    cx.prototypesHaveNoElements = false;
  }
}

}  // namespace storage
}  // namespace jse
