#include "runtime/vm/access_plan.h"

#include "runtime/core/function.h"
#include "runtime/core/properties.h"
#include "runtime/core/storage.h"
#include "runtime/core/typed_array.h"

namespace jse {
namespace {

constexpr uint32_t kNoSlot = PropertyTable::kNotFound;

// Whether objects of the shape may answer for the key with something that is in no slot.
bool mayIntercept(const Shape& shape, PropertyKey key) {
  if (key.isIndex() || (shape.kind == ObjectKind::Array && key == names::length())) {
    return true;
  }
  if (shape.has(ShapeFlag::Lazy)) {
    return shape.isOwned() || key == names::length() || key == names::name() ||
           key == names::prototype();
  }
  if (!TypedArray::isKind(shape.kind) || key == names::empty()) {
    return false;
  }
  const char16_t first = key.asName()->flatView()[0];
  return first <= '9' || first == 'I' || first == 'N';
}

struct Found {
  bool isCacheable = false;
  Object* holder = nullptr;  // null if it is the receiver's own, or missing
  const PropertyEntry* entry = nullptr;
  uint32_t slot = 0;
};

Found search(Context& cx, const Shape* shape, PropertyKey key) {
  if (involvesExotic(cx, shape)) {
    return {};
  }
  Object* holder = nullptr;
  while (!mayIntercept(*shape, key)) {
    const uint32_t slot = shape->find(key);
    if (slot != kNoSlot) {
      return {slot <= UINT16_MAX, holder, &shape->entry(slot), slot};
    }
    holder = shape->prototype;
    if (holder == nullptr) {
      return {.isCacheable = true};
    }
    storage::materialize(cx, holder);
    shape = holder->shape;
  }
  return {};
}

AccessPlan relyOn(Shape* shape, AccessPlan plan) {
  if (shape->isOwned()) {
    shape->flags.add(ShapeFlag::KeysCached);
    shape->flags.set(ShapeFlag::AbsenceCached,
                     shape->has(ShapeFlag::AbsenceCached) || !plan.isOwn());
  }
  return plan;
}

AccessKind accessorKind(const Found& found) {
  return found.holder == nullptr ? AccessKind::OwnAccessor : AccessKind::InheritedAccessor;
}

}  // namespace

AccessPlan planGet(Context& cx, Shape* shape, PropertyKey key) {
  const Found found = search(cx, shape, key);
  if (!found.isCacheable) {
    return {};
  }
  AccessKind kind =
      found.entry != nullptr && found.holder == nullptr ? AccessKind::Own : AccessKind::Inherited;
  if (found.entry != nullptr && found.entry->attributes.has(Attribute::Accessor)) {
    kind = accessorKind(found);
    if (found.holder != nullptr && TypedArray::isKind(shape->kind)) {
      const Value getter = found.holder->slots[found.slot].asInternal<AccessorPair>()->getter;
      kind = hasRole(getter, NativeRole::TypedArrayLength) ? AccessKind::TypedArrayLength : kind;
    }
  }
  return relyOn(shape, {kind, found.holder, found.slot});
}

AccessPlan planSet(Context& cx, Shape* shape, PropertyKey key) {
  const Found found = search(cx, shape, key);
  if (!found.isCacheable || shape->has(ShapeFlag::Lazy)) {
    return {};
  }
  if (found.entry != nullptr) {
    if (found.entry->attributes.has(Attribute::Accessor)) {
      return relyOn(shape, {accessorKind(found), found.holder, found.slot});
    }
    if (!found.entry->attributes.has(Attribute::Writable)) {
      return {};
    }
    if (found.holder == nullptr) {
      // storage::writeSlot has to see these.
      const bool isSpecial = (shape->isOwned() && !found.entry->isVariable()) ||
                             (shape->kind == ObjectKind::Closure && key == names::prototype());
      return isSpecial ? AccessPlan{} : relyOn(shape, {AccessKind::Own, nullptr, found.slot});
    }
  }

  // An array's length may have to grow for a name that is a very large index.
  if (shape->has(ShapeFlag::NotExtensible) || key.arrayIndex()) {
    return {};
  }
  Shape* grown = storage::sharedShapeAfterAdding(cx, shape, key, kPlainAttributes);
  if (grown == nullptr) {
    return {};
  }
  const bool fits = grown->slotCount <= shape->slotCapacity();
  return {fits ? AccessKind::Add : AccessKind::AddGrowing, found.holder, shape->slotCount, grown};
}

Shape* stringShape(Context& cx) {
  if (cx.shapes.string == nullptr) {
    cx.shapes.string =
        Shape::unique(cx, ObjectKind::String, cx.intrinsic(Intrinsic::StringPrototype), {});
  }
  return cx.shapes.string;
}

}  // namespace jse
