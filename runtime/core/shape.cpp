#include "runtime/core/shape.h"

#include <algorithm>
#include <bit>

#include "runtime/core/context.h"
#include "runtime/core/internal_methods.h"
#include "runtime/core/storage.h"
#include "runtime/core/vm_hooks.h"
#include "support/assert.h"

namespace jse {
namespace {

constexpr uint8_t kConstructorTrials = 4;
constexpr uint32_t kTrialCapacity = tuning::bySize({.small = 8, .usual = 30});
constexpr uint32_t kLeastGrownCapacity = tuning::bySize({.small = 2, .usual = 4});

// What tells one shared shape from another. A root has no parent, and a step that only forbids
// extensions has no key.
struct Identity {
  static Identity ofRoot(ObjectKind kind, const Object* prototype, uint32_t capacity) {
    return {reinterpret_cast<uintptr_t>(prototype), {}, (capacity + 1) << 8 | uint32_t(kind)};
  }

  static Identity ofStep(const Shape* parent, PropertyKey key, Attributes attributes) {
    return {reinterpret_cast<uintptr_t>(parent), key, attributes.bits()};
  }

  static Identity of(const Shape& shape) {
    if (shape.parent == nullptr) {
      return ofRoot(shape.kind, shape.prototype, shape.capacity);
    }
    if (tuning::kSharesMoreShapes && shape.slotCount == shape.parent->slotCount) {
      return ofStep(shape.parent, {}, {});
    }
    const PropertyEntry& last = shape.entry(shape.slotCount - 1);
    return ofStep(shape.parent, last.key, last.attributes);
  }

  uint32_t hash() const {
    const uint32_t mixed = static_cast<uint32_t>(origin >> 3) + detail * 0x10001;
    return ((mixed * 0x9E3779B1) >> 7) ^ (key.isNone() ? 0 : key.hash());
  }

  bool operator==(const Identity&) const = default;

  uintptr_t origin;
  PropertyKey key;
  uint32_t detail;
};

Shape* findShared(Context& cx, const Identity& identity) {
  return cx.transitions.find<Shape>(
      identity.hash(), [&](const Shape& shape) { return Identity::of(shape) == identity; });
}

Shape* share(Context& cx, Shape* shape) {
  cx.transitions.insert(cx.heap, reinterpret_cast<const std::byte*>(shape), Shape::hashOfShared);
  return shape;
}

Shape* makeChild(Context& cx, Shape* parent) {
  JSE_ASSERT(!parent->isOwned());
  auto* child = cx.heap.make<Shape>(*parent);
  child->parent = parent;
  child->forInKeys = nullptr;
  return child;
}

}  // namespace

uint32_t Shape::hashOfShared(const std::byte* shape) {
  return Identity::of(*reinterpret_cast<const Shape*>(shape)).hash();
}

Shape* Shape::exotic(Context& cx, ObjectKind kind, Object* prototype,
                     const InternalMethods& table) {
  Shape* shape = unique(cx, kind, prototype, ShapeFlag::Exotic);
  shape->methods = &table;
  if (table.getPrototypeOf != ordinary::getPrototypeOf &&
      !std::exchange(cx.hasComputedPrototypes, true)) {
    forgetAssumptions(cx);
  }
  return shape;
}

Shape* Shape::unique(Context& cx, ObjectKind kind, Object* prototype, Flags<ShapeFlag> flags) {
  if (prototype != nullptr) {
    storage::makePrototype(cx, prototype);
  }
  auto* shape = cx.heap.make<Shape>();
  shape->kind = kind;
  shape->flags = flags;
  shape->prototype = prototype;
  shape->family = shape;
  return shape;
}

Shape* Shape::root(Context& cx, ObjectKind kind, Object* prototype, uint32_t inlineCapacity) {
  if (Shape* known = findShared(cx, Identity::ofRoot(kind, prototype, inlineCapacity))) {
    return known;
  }
  Shape* shape = unique(cx, kind, prototype, {});
  shape->capacity = inlineCapacity;
  return share(cx, shape);
}

Shape* Shape::rootForConstructor(Context& cx, Object* prototype) {
  Shape* shape = unique(cx, ObjectKind::Plain, prototype, {});
  shape->isConstructed = true;
  shape->capacity = kTrialCapacity;
  shape->trialsLeft = kConstructorTrials + 1;
  return shape;
}

// Shrinking is safe because a capacity is only a promise of "at least", and no shape that exists
// has more slots than are kept.
void Shape::noteConstruction() {
  JSE_ASSERT(trialsLeft == 0 || (isConstructed && family == this));
  if (trialsLeft != 0 && --trialsLeft == 0) {
    capacity = std::min<uint32_t>(capacity, largestSlotCount + largestSlotCount % 2);
  }
}

Shape* Shape::withProperty(Context& cx, PropertyKey key, Attributes attributes) {
  if (Shape* known = findShared(cx, Identity::ofStep(this, key, attributes))) {
    return known;
  }
  JSE_ASSERT(!key.isNone());
  Shape* child = makeChild(cx, this);
  if (table == nullptr || table->size() != slotCount || table->capacity() == slotCount) {
    const uint32_t room = std::bit_ceil(std::max(slotCount + 1, kLeastGrownCapacity));
    child->table = PropertyTable::make(cx.heap, room, table, slotCount);
  }
  child->table->append({key, attributes});
  child->slotCount++;
  JSE_ASSERT(child->table->size() == child->slotCount);
  child->flags.set(ShapeFlag::HasElementsSlot,
                   has(ShapeFlag::HasElementsSlot) || key == storage::elementsKey());
  family->largestSlotCount = std::max<uint16_t>(family->largestSlotCount, child->slotCount);
  return share(cx, child);
}

Shape* Shape::withAttributes(Context& cx, uint32_t slot, Attributes attributes) {
  JSE_ASSERT(!isOwned() && slot < slotCount);
  Shape* shape = family;
  for (uint32_t i = 0; i < slotCount; i++) {
    shape = shape->withProperty(cx, entry(i).key, i == slot ? attributes : entry(i).attributes);
  }
  return has(ShapeFlag::NotExtensible) ? shape->withoutExtensions(cx) : shape;
}

Shape* Shape::withoutExtensions(Context& cx) {
  if (Shape* known = findShared(cx, Identity::ofStep(this, {}, {}))) {
    return known;
  }
  Shape* child = makeChild(cx, this);
  child->flags.add(ShapeFlag::NotExtensible);
  return share(cx, child);
}

uint32_t Shape::slotCapacity() const {
  if (isOwned()) {
    return capacity;
  }
  return hasInlineSlots() ? family->capacity
                          : std::bit_ceil(std::max(slotCount, kLeastGrownCapacity));
}

}  // namespace jse
