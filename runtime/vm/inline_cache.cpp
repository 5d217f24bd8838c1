#include "runtime/vm/inline_cache.h"

#include <array>

#include "runtime/core/storage.h"
#include "runtime/core/typed_array.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/vm/access_plan.h"
#include "runtime/vm/globals.h"

namespace jse {

struct MegamorphicCache {
  static constexpr size_t kSize = 2048;

  static size_t indexOf(const Shape* shape, PropertyKey key) {
    return ((reinterpret_cast<uintptr_t>(shape) >> 4) * 0x9E37 >> 4 ^ key.hash()) % kSize;
  }

  std::array<PropertyCache, kSize> gets;
  std::array<PropertyCache, kSize> sets;
};

namespace {

// What a missing property reads as. Nothing writes through a cache for reading.
constexpr Value kMissing = Value::undefined();

bool isCurrent(const Context& cx, const PropertyCache& entry) {
  return entry.kind == AccessKind::Own || entry.kind == AccessKind::OwnAccessor ||
         entry.epoch == cx.observations.epoch;
}

void ensureSharedCache(Context& cx) {
  if (cx.megamorphicCache == nullptr) {
    cx.megamorphicCache = cx.heap.makeArray<MegamorphicCache>(1);
  }
}

// The entry that is for this shape, or that should be.
PropertyCache& entryFor(Context& cx, PropertyCache& site, const Shape* shape, Direction direction) {
  if (!site.isMegamorphic) {
    PropertyCache* entry = &site;
    for (uint32_t count = 1; count <= kMostCachedShapes; count++) {
      if (entry->shape == shape || entry->shape == nullptr) {
        return *entry;
      }
      if (entry->next == nullptr && count < kMostCachedShapes) {
        entry->next = cx.heap.make<PropertyCache>();
        entry->next->key = site.key;
      }
      entry = entry->next;
    }
    ensureSharedCache(cx);
    site.isMegamorphic = true;
    site.next = nullptr;
  }
  auto& entries =
      direction == Direction::Get ? cx.megamorphicCache->gets : cx.megamorphicCache->sets;
  return entries[MegamorphicCache::indexOf(shape, site.key)];
}

void fill(Context& cx, PropertyCache& entry, Shape* shape, PropertyKey key, Direction direction) {
  AccessPlan plan = direction == Direction::Get ? planGet(cx, shape, key) : planSet(cx, shape, key);
  if (!plan.isOwn() && !cx.observations.canObserve()) {
    plan = {};
  }
  entry.shape = shape;
  entry.key = key;
  entry.kind = plan.kind;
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
    case AccessKind::AddGrowing:
      storage::moveSlots(cx, object, entry.newShape->slotCapacity());
      [[fallthrough]];
    case AccessKind::Add:
      object->shape = entry.newShape;
      [[fallthrough]];
    case AccessKind::Own:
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
      (cx.frame->code == nullptr || cx.frame->code->sites == nullptr)) {
    setProperty(cx, object, key, value, onFailure);
    return;
  }
  ensureSharedCache(cx);
  PropertyCache site{};
  site.key = key;
  site.isMegamorphic = true;
  setNamed(cx, object, key, value, &site, onFailure);
}

// A global's slot serves as its cell: the epoch ends if the slot moves or changes its meaning.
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
