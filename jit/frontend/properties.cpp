#include <algorithm>

#include "jit/frontend/builder.h"
#include "jit/frontend/helpers.h"
#include "runtime/core/storage.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"

namespace jse::jit {
namespace {

bool keepsSlotsInline(const Shape* shape) {
  return shape->kind == ObjectKind::Plain && shape->hasInlineSlots();
}

bool isAccessor(const AccessPlan& plan) {
  return plan.kind == AccessKind::OwnAccessor || plan.kind == AccessKind::InheritedAccessor;
}

}  // namespace

const State::ShapeFact* Builder::shapeFact(Node* value) const {
  const auto found = std::ranges::find(state.shapes, unrefined(value), &State::ShapeFact::value);
  return found != state.shapes.end() ? &*found : nullptr;
}

void Builder::noteShape(Node* value, Node* checked, Shape* shape) {
  std::erase_if(state.shapes, [&](const auto& fact) { return fact.value == unrefined(value); });
  state.shapes.push_back({unrefined(value), checked, shape});
}

Node* Builder::checkShape(Node* value, Shape* shape) {
  if (const State::ShapeFact* fact = shapeFact(value); fact != nullptr && fact->shape == shape) {
    return fact->checked;
  }
  Node* object = refineType(value, kObjectType);
  Node* checked =
      refine(object, equal(load(object, field::kShape), address(shape)), ExitReason::Shape);
  noteShape(value, checked, shape);
  return checked;
}

Node* Builder::checkKind(Node* value, ObjectKind kind) {
  if (const State::ShapeFact* fact = shapeFact(value);
      fact != nullptr && fact->shape->kind == kind) {
    return fact->checked;
  }
  Node* object = refineType(value, kObjectType);
  Node* actual = load(load(object, field::kShape), field::kKind);
  return refine(object, equal(actual, int32(static_cast<int32_t>(kind))), ExitReason::Shape);
}

// None, if the access is left to the runtime.
std::vector<Builder::AccessCase> Builder::casesFor(Node* base, const PropertyCache& cache,
                                                   bool isWrite) {
  std::vector<Shape*> shapes;
  if (const State::ShapeFact* fact = shapeFact(base)) {
    shapes = {fact->shape};
  } else if (!maySpeculate()) {
    return {};
  } else if (Object* object = constantObject(base)) {
    if (object->shape->has(ShapeFlag::Lazy)) {
      inRuntime(cx, [&] { storage::materializeFor(cx, object, cache.key); });
    }
    shapes = {object->shape};
  } else if (!cache.isMegamorphic) {
    for (const PropertyCache* entry = &cache; entry != nullptr; entry = entry->next) {
      if (entry->shape != nullptr) {
        shapes.push_back(entry->shape);
        // Any allocation may empty the cache, and the collector cannot see `shapes`.
        address(shapes.back());
      }
    }
  }

  std::vector<AccessCase> cases;
  for (Shape* shape : shapes) {
    const AccessPlan plan = inRuntime(cx, [&] {
      return isWrite ? planSet(cx, shape, cache.key) : planGet(cx, shape, cache.key);
    });
    // A getter can stand in for a whole instruction, but not for the first half of a call.
    const bool isCallable =
        plan.kind == AccessKind::InheritedAccessor && !isWrite && opcode() != Opcode::CallProp;
    if (plan.kind == AccessKind::Uncacheable || (isAccessor(plan) && !isCallable) ||
        (shape == cx.shapes.string && shapes.size() > 1)) {
      return {};
    }
    // Nothing else may refer to a new shape yet, and the collector cannot see `cases`.
    address(plan.newShape);
    const auto alike = std::ranges::find_if(cases, [&](const AccessCase& other) {
      return other.plan.kind == plan.kind && other.plan.holder == plan.holder &&
             other.plan.slot == plan.slot && other.plan.newShape == plan.newShape &&
             (!plan.isOwn() || keepsSlotsInline(other.shapes[0]) == keepsSlotsInline(shape));
    });
    (alike != cases.end() ? *alike : cases.emplace_back(AccessCase{{}, plan}))
        .shapes.push_back(shape);
  }
  return cases;
}

Node* Builder::dispatchOnShape(Node* base, std::span<const AccessCase> cases,
                               const std::function<Node*(Node*, const AccessCase&)>& body) {
  const AccessCase& first = cases.front();
  if (first.shapes[0] == cx.shapes.string) {
    return body(refineType(base, kStringType), first);
  }
  if (cases.size() == 1 && first.shapes.size() == 1) {
    return body(checkShape(base, first.shapes[0]), first);
  }
  Node* object = refineType(base, kObjectType);
  Node* actual = load(object, field::kShape);
  Node* matches = boolean(false);
  for (const Shape* shape : first.shapes) {
    matches = binary(Op::Or, equal(actual, address(shape)), matches);
  }
  if (cases.size() == 1) {
    return body(refine(object, matches, ExitReason::Shape), first);
  }
  const auto then = [&] {
    Node* checked =
        emit({.op = Op::Pin, .rep = Rep::Tagged, .types = kObjectType, .inputs = {object}});
    if (first.shapes.size() == 1) {
      noteShape(base, checked, first.shapes[0]);
    }
    return body(checked, first);
  };
  checkpoint();
  return ifElse(matches, then, [&] { return dispatchOnShape(object, cases.subspan(1), body); });
}

void Builder::watchChain(const Shape* shape, const AccessPlan& plan, PropertyKey key) {
  for (Object* each = shape->prototype; each != nullptr && !plan.isOwn();
       each = each->prototype()) {
    watch(each, key);
    if (each == plan.holder) {
      break;
    }
  }
}

// Turns `base` from the object into what the field is relative to.
Field Builder::slotField(Node*& base, const Shape* shape, uint32_t slot, PropertyKey key) {
  if (keepsSlotsInline(shape)) {
    return field::value(Object::sizeWithSlots(slot), region::ofProperty(key));
  }
  base = load(base, field::kSlots);
  return field::value(slot * sizeof(Value), region::ofProperty(key));
}

Node* Builder::readWatched(Object* holder, uint32_t slot, PropertyKey key) {
  if (!holder->shape->entry(slot).isVariable()) {
    return constant(holder->slots[slot]);
  }
  Node* base = constant(holder);
  const Field where = slotField(base, holder->shape, slot, key);
  return load(base, where);
}

Node* Builder::readAsPlanned(Node* object, const AccessCase& access, PropertyKey key) {
  const AccessPlan& plan = access.plan;
  for (const Shape* shape : access.shapes) {
    watchChain(shape, plan, key);
  }
  switch (plan.kind) {
    case AccessKind::Own: {
      const Field where = slotField(object, access.shapes[0], plan.slot, key);
      return load(object, where);
    }
    case AccessKind::TypedArrayLength:
      return load(object, field::kTypedLength);
    case AccessKind::InheritedAccessor: {
      const Value getter = plan.holder->slots[plan.slot].asInternal<AccessorPair>()->getter;
      return getter.isUndefined() ? constant(getter) : buildCall({constant(getter), object, {}});
    }
    default:
      return plan.holder != nullptr ? readWatched(plan.holder, plan.slot, key)
                                    : tagged(Value::undefined());
  }
}

Node* Builder::buildGet(Node* base, PropertyCache& cache) {
  const PropertyKey key = cache.key;
  // One known object that owns its shape is watched instead of checked.
  if (Object* object = constantObject(base);
      object != nullptr && object->shape->isOwned() && !involvesExotic(cx, object)) {
    const uint32_t slot = inRuntime(cx, [&] { return storage::findSlot(cx, object, key); });
    if (slot != PropertyTable::kNotFound &&
        !object->shape->entry(slot).attributes.has(Attribute::Accessor)) {
      watch(object, key);
      return readWatched(object, slot, key);
    }
  }
  const std::vector<AccessCase> cases = casesFor(base, cache, false);
  if (cases.empty()) {
    return call(helper::getProperty, Rep::Tagged, {context, box(base), address(&cache)},
                Effects::Anything);
  }
  return dispatchOnShape(base, cases, [&](Node* object, const AccessCase& access) {
    return readAsPlanned(object, access, key);
  });
}

Node* Builder::buildGetLength(Node* base, PropertyCache& cache) {
  const Types types = likelyTypes(base, feedback().left);
  if (types == kStringType && maySpeculate()) {
    return stringLength(refineType(base, kStringType));
  }
  Shape* shape = types == kObjectType ? elementBaseShape() : nullptr;
  if (shape != nullptr && shape->kind == ObjectKind::Array) {
    Node* array = checkElementBase(base, shape);
    return fromUint32(load(array, field::kLength.movedBy(field::kArrayElements)));
  }
  // The cache never hears of arrays and strings, so it cannot speak for a site that mixes them in.
  if (shapeFact(base) == nullptr && (types != kObjectType || feedback().seen.has(Seen::Various))) {
    return call(helper::getProperty, Rep::Tagged, {context, box(base), address(&cache)},
                Effects::Anything);
  }
  return buildGet(base, cache);
}

void Builder::buildSet(Node* base, PropertyCache& cache, Node* value) {
  const PropertyKey key = cache.key;
  const std::vector<AccessCase> cases = casesFor(base, cache, true);
  if (cases.empty()) {
    call(helper::setProperty, Rep::None,
         {context, box(base), box(value), address(&cache), address(activation->code)},
         Effects::Anything);
    return;
  }
  dispatchOnShape(base, cases, [&](Node* object, const AccessCase& access) -> Node* {
    const AccessPlan& plan = access.plan;
    Shape* shape = access.shapes[0];
    if (plan.kind == AccessKind::AddGrowing) {
      call(helper::growSlots, Rep::None, {context, object, address(plan.newShape)}, Effects::Throws,
           region::kSlotPointers);
    }
    if (plan.newShape != nullptr) {
      watchChain(shape, plan, key);
      store(object, field::kShape, address(plan.newShape));
      // Another node may be the same object.
      std::erase_if(state.shapes, [&](const auto& fact) { return fact.shape == shape; });
      shape = plan.newShape;
      noteShape(base, object, shape);
    }
    const Field where = slotField(object, shape, plan.slot, key);
    store(object, where, value);
    return nullptr;
  });
}

std::optional<GlobalPlace> Builder::watchGlobal(PropertyKey key, Direction direction) {
  const std::optional<GlobalPlace> place =
      inRuntime(cx, [&] { return locateGlobal(cx, *activation->code, key, direction); });
  if (place) {
    for (Object* object : place->searched()) {
      watch(object, key);
    }
  }
  return place;
}

Node* Builder::buildGetGlobal(PropertyCache& cache) {
  if (const std::optional<GlobalPlace> place = watchGlobal(cache.key, Direction::Get)) {
    return readWatched(place->holder(), place->slot, cache.key);
  }
  return call(opcode() == Opcode::GetGlobal ? helper::getGlobal : helper::getGlobalOrUndefined,
              Rep::Tagged, {context, address(&cache), address(activation->code)},
              Effects::Anything);
}

void Builder::buildSetGlobal(PropertyCache& cache, Node* value) {
  if (const std::optional<GlobalPlace> place = watchGlobal(cache.key, Direction::Set)) {
    Node* base = constant(place->holder());
    const Field where = slotField(base, place->holder()->shape, place->slot, cache.key);
    store(base, where, value);
    return;
  }
  call(helper::setGlobal, Rep::None,
       {context, box(value), address(&cache), address(activation->code)}, Effects::Anything);
}

}  // namespace jse::jit
