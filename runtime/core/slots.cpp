// The named half of storage.h.

#include <algorithm>
#include <utility>

#include "runtime/core/context.h"
#include "runtime/core/function.h"
#include "runtime/core/internal_methods.h"
#include "runtime/core/storage.h"
#include "runtime/core/vm_hooks.h"
#include "support/assert.h"

namespace jse::storage {
namespace {

// An object that grows past these is taken to be a dictionary.
constexpr uint32_t kMostSharedSlots = 40;
constexpr uint32_t kMostConstructedSlots = tuning::bySize({.small = 160, .usual = 1024});
// Changing an attribute of a shared shape replays its whole history.
constexpr uint32_t kMostReplayedSlots = 16;

constexpr uint32_t kMostSlots = 1 << 25;

uint32_t grownCapacity(Context& cx, uint32_t count) {
  if (count >= kMostSlots) {
    throwRangeError(cx, "Too many properties");
  }
  return count + count / 2 + 2;
}

void forgetKeyList(Shape& shape) {
  if (tuning::kFastPaths && !shape.has(ShapeFlag::Lazy)) {
    shape.forInKeys = nullptr;
  }
}

bool isMostlyEmpty(const PropertyTable& table) {
  constexpr uint32_t kLeastToShrink = 16;
  return table.capacity() >= kLeastToShrink &&
         table.size() - table.removedCount() < table.capacity() / 4;
}

void shrinkStorage(Context& cx, Object* object, uint32_t capacity) {
  JSE_ASSERT(object->shape->isOwned() && capacity >= object->shape->slotCount);
  Shape* shape = object->shape;
  if (cx.isOnFixedHeap()) {
    shape->table->restart(shape->slotCount, capacity);
    cx.heap.splitAt(shape->table->end());
    if (capacity < shape->capacity) {
      cx.heap.splitAt(object->slots + capacity);
      shape->capacity = capacity;
    }
  } else {
    shape->table = PropertyTable::make(cx.heap, capacity, shape->table, shape->slotCount);
    moveSlots(cx, object, capacity);
    shape->capacity = capacity;
  }
}

// Closes the gaps that deleted properties left, in place, so that it needs no room for a copy.
void compact(Context& cx, Object* object) {
  if (tuning::kCaches) {
    renewShape(cx, object);
  }
  cx.observations.layoutWillChange(object);
  Shape* shape = object->shape;
  JSE_ASSERT(shape->isOwned());
  PropertyTable& table = *shape->table;
  uint32_t count = 0;
  for (uint32_t slot = 0; slot < shape->slotCount; slot++) {
    if (!table[slot].key.isNone()) {
      object->slots[count] = std::exchange(object->slots[slot], Value::hole());
      table[count++] = table[slot];
    }
  }
  shape->slotCount = count;
  table.restart(count, table.capacity());
  if (isMostlyEmpty(table)) {
    shrinkStorage(cx, object, grownCapacity(cx, count));
  }
}

void addOwnedSlot(Context& cx, Object* object, PropertyEntry entry, Value value) {
  if (tuning::kCaches && object->shape->has(ShapeFlag::AbsenceCached)) {
    renewShape(cx, object);
  }
  const PropertyTable* table = object->shape->table;
  // Making a lazy object's properties must not move the slots that it has.
  const bool mayCompact = !tuning::kEagerLibrary || !object->shape->has(ShapeFlag::Lazy);
  if (mayCompact && table != nullptr && table->size() == table->capacity() &&
      table->removedCount() > table->size() / 4) {
    compact(cx, object);
  }
  Shape* shape = object->shape;
  const uint32_t count = shape->slotCount;
  if (shape->table == nullptr || count == shape->table->capacity()) {
    shape->table = PropertyTable::make(cx.heap, grownCapacity(cx, count), shape->table, count);
  }
  if (count == shape->capacity) {
    moveSlots(cx, object, shape->table->capacity());
    shape->capacity = shape->table->capacity();
  }
  cx.observations.keyWillChange(object, entry.key);
  JSE_ASSERT(shape->isOwned() && !shape->has(ShapeFlag::AbsenceCached));
  JSE_ASSERT(count == shape->table->size() && count < shape->capacity);
  shape->table->append(entry);
  object->slots[shape->slotCount++] = value;
  if (entry.key == elementsKey()) {
    shape->flags.add(ShapeFlag::HasElementsSlot);
  }
  forgetKeyList(*shape);
}

void prepareToChange(Context& cx, Object* object, uint32_t slot) {
  if (!object->shape->isOwned() || (tuning::kCaches && object->shape->has(ShapeFlag::KeysCached))) {
    renewShape(cx, object);
  }
  forgetKeyList(*object->shape);
  cx.observations.keyWillChange(object, object->shape->entry(slot).key);
}

}  // namespace

void moveSlots(Context& cx, Object* object, uint32_t capacity) {
  JSE_ASSERT(capacity >= object->shape->slotCount);
  auto* slots = cx.heap.makeArray<Value>(capacity);
  std::copy_n(object->slots, object->shape->slotCount, slots);
  cx.observations.slotsWillMove(object);
  object->slots = slots;
}

void makeOwned(Context& cx, Object* object) {
  if (!object->shape->isOwned()) {
    renewShape(cx, object);
  }
}

void makePrototype(Context& cx, Object* object) {
  makeOwned(cx, object);
  object->shape->flags.add(ShapeFlag::Prototype);
  if (isExotic(object)) {
    cx.hasExoticPrototypes = true;
  }
}

void renewShape(Context& cx, Object* object) {
  materialize(cx, object);
  const Shape* old = object->shape;
  auto* shape = cx.heap.make<Shape>(*old);
  if (!old->isOwned()) {
    shape->table = PropertyTable::make(cx.heap, old->slotCount + 1, old->table, old->slotCount);
    shape->capacity = old->slotCapacity();
  }
  shape->parent = nullptr;
  shape->family = shape;
  shape->forInKeys = nullptr;
  shape->flags.add(ShapeFlag::Owned);
  shape->flags.remove({ShapeFlag::KeysCached, ShapeFlag::AbsenceCached});
  object->shape = shape;
}

Shape* sharedShapeAfterAdding(Context& cx, Shape* shape, PropertyKey key, Attributes attributes) {
  const uint32_t most = shape->family->isConstructed ? kMostConstructedSlots : kMostSharedSlots;
  return shape->isOwned() || shape->slotCount >= most ? nullptr
                                                      : shape->withProperty(cx, key, attributes);
}

void addSlot(Context& cx, Object* object, PropertyKey key, Attributes attributes, Value value) {
  if (!object->shape->isOwned()) {
    materialize(cx, object);
  }
  Shape* shape = object->shape;
  Shape* grown = sharedShapeAfterAdding(cx, shape, key, attributes);
  if (grown == nullptr) {
    makeOwned(cx, object);
    addOwnedSlot(cx, object, {key, attributes}, value);
    return;
  }
  if (grown->slotCount > shape->slotCapacity()) {
    moveSlots(cx, object, grown->slotCapacity());
  }
  JSE_ASSERT(object->shape == shape && grown->slotCount == shape->slotCount + 1);
  object->slots[shape->slotCount] = value;
  object->shape = grown;
}

void writeSlot(Context& cx, Object* object, uint32_t slot, Value value) {
  JSE_ASSERT(!value.isHole());
  PropertyEntry& entry = object->shape->entry(slot);
  if (tuning::kCaches && object->shape->isOwned() && !entry.isVariable()) {
    cx.observations.valueWillChange(object, entry.key);
    // Filling in a declared variable says nothing about how often it will change.
    if (!object->slots[slot].isUndefined() || value.isUndefined()) {
      entry.overwrites++;
    }
  }
  if (entry.key == names::prototype() && object->kind() == ObjectKind::Closure) {
    static_cast<Closure*>(object)->instanceShape = nullptr;
    // What is added to it from now on is not typical of its own constructor's objects.
    if (value.isObject()) {
      makePrototype(cx, value.asObject());
    }
  }
  object->slots[slot] = value;
}

void setSlotAttributes(Context& cx, Object* object, uint32_t slot, Attributes attributes) {
  Shape* shape = object->shape;
  if (shape->entry(slot).attributes == attributes) {
    return;
  }
  if (tuning::kSharesMoreShapes && !shape->isOwned() && shape->slotCount <= kMostReplayedSlots) {
    object->shape = shape->withAttributes(cx, slot, attributes);
    return;
  }
  prepareToChange(cx, object, slot);
  object->shape->entry(slot).attributes = attributes;
}

void removeSlot(Context& cx, Object* object, uint32_t slot) {
  // A lazy object would make the property again. A full heap has no room for the whole library.
  const PropertyKey key = object->shape->entry(slot).key;
  if (tuning::kReclaimsEagerly && cx.isShortOfMemory && object == cx.global() &&
      object->shape->has(ShapeFlag::Lazy) && !key.isIndex() &&
      !hasInTable(object, key.asName()->flatView())) {
    makeDeclaredGlobals(cx, PropertyKey());
    cx.declaringScripts = nullptr;
  } else {
    materialize(cx, object);
  }
  prepareToChange(cx, object, slot);
  JSE_ASSERT(object->shape->isOwned() && object->shape->entry(slot).key == key);
  object->shape->table->remove(slot);
  object->slots[slot] = Value::hole();
}

void trimSlots(Context& cx, Object* object) {
  if (cx.isOnFixedHeap() && isMostlyEmpty(*object->shape->table)) {
    compact(cx, object);
  }
}

}  // namespace jse::storage
