#include "runtime/vm/inline_cache.h"

#include "runtime/core/storage.h"
#include "runtime/core/typed_array.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/vm/access_plan.h"
#include "runtime/vm/globals.h"
#include "support/assert.h"

namespace jse {

// Its entries follow it: for each position, one for reading and one for writing.
struct alignas(PropertyCache) MegamorphicCache {
  PropertyCache& entryFor(const Shape* shape, PropertyKey key, Direction direction) {
    const size_t hash = (reinterpret_cast<uintptr_t>(shape) >> 4) * 0x9E37 >> 4 ^ key.hash();
    auto* entries = reinterpret_cast<PropertyCache*>(this + 1);
    return entries[(hash & mask) * 2 + (direction == Direction::Get ? 0 : 1)];
  }

  size_t mask;
};

namespace {

// What a missing property reads as. Nothing writes through a cache for reading.
constexpr Value kMissing = Value::undefined();

bool isCurrent(const Context& cx, const PropertyCache& entry) {
  return entry.kind == AccessKind::Own || entry.kind == AccessKind::OwnAccessor ||
         entry.epoch == cx.observations.epoch;
}

// It is as large as the heap can spare.
bool ensureSharedCache(Context& cx) {
  constexpr size_t kMostPositions = 2048;
  constexpr size_t kLeastPositions = 8;
  for (size_t count = kMostPositions; count >= kLeastPositions && cx.megamorphicCache == nullptr;
       count /= 2) {
    const size_t size = sizeof(MegamorphicCache) + 2 * count * sizeof(PropertyCache);
    if (auto* block = cx.heap.makeOptionalArray<std::byte>(size)) {
      cx.megamorphicCache = new (block) MegamorphicCache{count - 1};
    }
  }
  return cx.megamorphicCache != nullptr;
}

// For a site that has not seen this shape. Without memory for another entry, it reuses its first.
[[gnu::noinline]] PropertyCache& addEntry(Context& cx, PropertyCache& site, const Shape* shape,
                                          Direction direction) {
  PropertyCache* last = &site;
  uint32_t count = 1;
  for (; last->next != nullptr; last = last->next) {
    count++;
  }
  JSE_ASSERT(count <= kMostCachedShapes);
  if (count < kMostCachedShapes) {
    last->next = cx.heap.makeOptionalArray<PropertyCache>(1);
    return last->next != nullptr ? *last->next : site;
  }
  if (!ensureSharedCache(cx)) {
    return site;
  }
  site.isMegamorphic = true;
  site.next = nullptr;
  return cx.megamorphicCache->entryFor(shape, site.key, direction);
}

// The entry that is for this shape, or that should be. Any allocation may empty it.
PropertyCache& entryFor(Context& cx, PropertyCache& site, const Shape* shape, Direction direction) {
  if (site.isMegamorphic) {
    JSE_ASSERT(cx.megamorphicCache != nullptr);
    return cx.megamorphicCache->entryFor(shape, site.key, direction);
  }
  for (PropertyCache* entry = &site; entry != nullptr; entry = entry->next) {
    if (entry->shape == shape || entry->shape == nullptr) {
      return *entry;
    }
  }
  return addEntry(cx, site, shape, direction);
}

void fill(Context& cx, PropertyCache& entry, Shape* shape, PropertyKey key, Direction direction) {
  AccessPlan plan = direction == Direction::Get ? planGet(cx, shape, key) : planSet(cx, shape, key);
  if (!plan.isOwn() && !cx.observations.canObserve()) {
    plan = {};
  }
  entry.shape = shape;
  entry.key = key;
  entry.kind = plan.kind;
  JSE_ASSERT(plan.kind == AccessKind::Uncacheable || plan.slot <= UINT16_MAX);
  entry.slot = static_cast<uint16_t>(plan.slot);
  // An entry that is Uncacheable is planned again each time, since the reason may pass.
  entry.epoch = 0;
  if (plan.kind == AccessKind::Uncacheable || plan.isOwn()) {
    return;
  }
  for (Object* each = shape->prototype; each != nullptr; each = each->prototype()) {
    cx.observations.observe(each, key);
    if (each == plan.holder) {
      break;
    }
  }
  entry.epoch = cx.observations.epoch;
  // Zero is the epoch of an entry that is empty.
  JSE_ASSERT(entry.epoch != 0);
  if (plan.newShape != nullptr) {
    entry.newShape = plan.newShape;
  } else {
    entry.address =
        plan.holder != nullptr ? &plan.holder->slots[plan.slot] : const_cast<Value*>(&kMissing);
  }
}

const PropertyCache& currentEntry(Context& cx, PropertyCache& site, Shape* shape,
                                  Direction direction) {
  PropertyCache& entry = entryFor(cx, site, shape, direction);
  if (entry.shape != shape || entry.key != site.key || !isCurrent(cx, entry)) {
    fill(cx, entry, shape, site.key, direction);
  }
  return entry;
}

const AccessorPair& accessorsOf(const PropertyCache& entry, Value base) {
  const Value pair =
      entry.kind == AccessKind::OwnAccessor ? base.asObject()->slots[entry.slot] : *entry.address;
  return *pair.asInternal<AccessorPair>();
}

}  // namespace

Value getNamed(Context& cx, Value base, PropertyKey key, PropertyCache* cache) {
  const bool isCacheable = base.isObject() || (base.isString() && key != names::length());
  if (cache == nullptr || !isCacheable) {
    return getProperty(cx, base, key);
  }
  if (base.isObject() && base.asObject()->shape->has(ShapeFlag::Lazy)) {
    storage::materializeFor(cx, base.asObject(), key);
  }
  Shape* shape = base.isObject() ? base.asObject()->shape : stringShape(cx);
  const PropertyCache& entry = currentEntry(cx, *cache, shape, Direction::Get);
  switch (entry.kind) {
    case AccessKind::Own:
      JSE_ASSERT(base.asObject()->shape->find(key) == entry.slot);
      return base.asObject()->slots[entry.slot];
    case AccessKind::Inherited:
      return *entry.address;
    case AccessKind::OwnAccessor:
    case AccessKind::InheritedAccessor:
    case AccessKind::TypedArrayLength: {
      const Value getter = accessorsOf(entry, base).getter;
      return getter.isUndefined() ? getter : call(cx, getter, base);
    }
    default:
      return getProperty(cx, base, key);
  }
}

void setNamed(Context& cx, Value base, PropertyKey key, Value value, PropertyCache* cache,
              OnFailure onFailure) {
  if (cache == nullptr || !base.isObject()) {
    setProperty(cx, base, key, value, onFailure);
    return;
  }
  Object* object = base.asObject();
  if (!object->shape->isOwned()) {
    storage::materialize(cx, object);
  }
  const PropertyCache& entry = currentEntry(cx, *cache, object->shape, Direction::Set);
  switch (entry.kind) {
    case AccessKind::AddGrowing: {
      // Allocating may empty the entry.
      Shape* grown = entry.newShape;
      JSE_ASSERT(grown->parent == object->shape);
      storage::moveSlots(cx, object, grown->slotCapacity());
      object->shape = grown;
      object->slots[grown->slotCount - 1] = value;
      return;
    }
    case AccessKind::Add:
      JSE_ASSERT(entry.newShape->parent == object->shape &&
                 entry.slot < object->shape->slotCapacity());
      object->shape = entry.newShape;
      [[fallthrough]];
    case AccessKind::Own:
      JSE_ASSERT(object->shape->find(key) == entry.slot);
      JSE_ASSERT(object->shape->entry(entry.slot).attributes.has(Attribute::Writable));
      object->slots[entry.slot] = value;
      return;
    case AccessKind::OwnAccessor:
    case AccessKind::InheritedAccessor:
      if (const Value setter = accessorsOf(entry, base).setter; !setter.isUndefined()) {
        call(cx, setter, base, {value});
        return;
      }
      [[fallthrough]];
    default:
      setProperty(cx, base, key, value, onFailure);
  }
}

void setThroughSharedCache(Context& cx, Object* object, PropertyKey key, Value value,
                           OnFailure onFailure) {
  // The table is large, so code that runs only once does not cause it to be made.
  if (cx.megamorphicCache == nullptr &&
      (cx.frame->code == nullptr || cx.frame->code->sites == nullptr || !ensureSharedCache(cx))) {
    setProperty(cx, object, key, value, onFailure);
    return;
  }
  PropertyCache site{};
  site.key = key;
  site.isMegamorphic = true;
  setNamed(cx, object, key, value, &site, onFailure);
}

// A global's slot serves as its property cell: caches are invalidated, by a new epoch, if the slot
// moves or changes its meaning.
void cacheGlobal(Context& cx, const FunctionCode& code, PropertyKey key, PropertyCache* cache,
                 Direction direction) {
  if (cache == nullptr || !cx.observations.canObserve()) {
    return;
  }
  if (const std::optional<GlobalPlace> place = locateGlobal(cx, code, key, direction)) {
    for (Object* object : place->searched()) {
      cx.observations.observe(object, key);
    }
    cache->address = &place->holder()->slots[place->slot];
    cache->epoch = cx.observations.epoch;
  }
}

}  // namespace jse
