#include <array>
#include <limits>

#include "jit/frontend/builder.h"
#include "jit/frontend/helpers.h"
#include "runtime/core/storage.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/vm/element_access.h"
#include "support/assert.h"

namespace jse::jit {
namespace {

Field typedElement(ObjectKind kind) {
  JSE_ASSERT(TypedArray::isKind(kind));
  using enum Memory;
  constexpr std::array kMemory = {Int8,  Uint8, Uint8,   Int16,  Uint16,
                                  Int32, Int32, Float32, Float64};
  const Memory memory =
      kMemory[static_cast<size_t>(kind) - static_cast<size_t>(ObjectKind::Int8Array)];
  return {0, memory >= Float32 ? Rep::Double : Rep::Int32, memory, region::kTypedElements};
}

bool hasElements(const Shape* shape) {
  const bool isPlainWithElements =
      shape->kind == ObjectKind::Plain && shape->has(ShapeFlag::HasElementsSlot);
  return !shape->has(ShapeFlag::Sparse) &&
         (IndexedObject::isKind(shape->kind) || isPlainWithElements);
}

}  // namespace

// One of the shapes that the base has had, if they have enough in common.
Shape* Builder::elementBaseShape() const {
  const Feedback& seen = feedback();
  if (seen.shape == nullptr || seen.seen.has(Seen::Various) || !maySpeculate() ||
      involvesExotic(cx, seen.shape)) {
    return nullptr;
  }
  return seen.seen.has(Seen::Similar) && seen.shape->kind == ObjectKind::Plain ? nullptr
                                                                               : seen.shape;
}

Node* Builder::checkElementBase(Node* base, Shape* shape) {
  const State::ShapeFact* fact = shapeFact(base);
  const bool isOneShape =
      !feedback().seen.has(Seen::Similar) && (fact == nullptr || shape->kind == ObjectKind::Plain);
  if (isOneShape && shape->isOwned()) {
    shape->flags.add(ShapeFlag::KeysCached);
  }
  return isOneShape ? checkShape(base, shape) : checkKind(base, shape->kind);
}

Builder::ElementsAt Builder::elementsOf(Node* object, const Shape* shape) {
  JSE_ASSERT(hasElements(shape));
  if (shape->kind != ObjectKind::Plain) {
    return {object, field::kArrayElements};
  }
  const PropertyKey key = storage::elementsKey();
  const Field where = slotField(object, shape, shape->find(key), key);
  return {load(object, where), -static_cast<int64_t>(Value::kInternalTag)};
}

Node* Builder::checkBelow(Node* index, Node* limit) {
  return refine(index, compare(Condition::Below, index, limit), ExitReason::Bounds);
}

Node* Builder::presentElement(ElementsAt elements, Node* index) {
  Node* checked = checkBelow(index, load(elements.base, field::kCapacity.movedBy(elements.offset)));
  Node* values = load(elements.base, field::kValues.movedBy(elements.offset));
  Node* element = load(values, field::kElement, checked);
  return refine(element, compare(Condition::NotEqual, element, word(0)), ExitReason::Bounds);
}

Node* Builder::readTyped(Node* array, ObjectKind kind, Node* index) {
  Node* element = load(load(array, field::kTypedData), typedElement(kind), index);
  if (element->rep == Rep::Double) {
    // Not every NaN can be boxed.
    Node* nan = float64(std::numeric_limits<double>::quiet_NaN());
    return select(equal(element, element), element, nan);
  }
  return kind == ObjectKind::Uint32Array ? fromUint32(element) : element;
}

// `value` is converted already.
void Builder::writeTyped(Node* array, ObjectKind kind, Node* index, Node* value) {
  if (kind == ObjectKind::Uint8ClampedArray) {
    value = select(compare(Condition::Less, value, int32(0)), int32(0), value);
    value = select(compare(Condition::Less, int32(UINT8_MAX), value), int32(UINT8_MAX), value);
  }
  store(load(array, field::kTypedData), typedElement(kind), value, index);
}

// For an IndexedObject, when no prototype has elements.
void Builder::writeGrowing(Node* array, Node* index, Node* value) {
  constexpr int64_t kAt = field::kArrayElements;
  checkpoint();
  onlyIf(compare(Condition::BelowOrEqual, load(array, field::kCapacity.movedBy(kAt)), index), [&] {
    Node* made = call(helper::makeRoomForElement, Rep::Int32, {context, array, index},
                      Effects::Throws, region::kElementStorage);
    guard(isNonZero(made), ExitReason::Shape);
  });
  Node* length = load(array, field::kLength.movedBy(kAt));
  Node* isInside = compare(Condition::Below, index, length);
  store(load(array, field::kValues.movedBy(kAt)), field::kElement, value, index);
  store(array, field::kLength.movedBy(kAt),
        select(isInside, length, binary(Op::Add, index, int32(1))));
}

Node* Builder::stringLength(Node* string) {
  if (const Node* known = unrefined(string); known->isConstant() && known->types == kStringType) {
    return int32(static_cast<int32_t>(Value::fromBits(known->immediate).asString()->length()));
  }
  Node* length = load(string, field::kStringLength);
  length->least = 0;
  length->greatest = String::kMaxLength;
  return length;
}

// The index has been checked.
Node* Builder::codeUnitAt(Node* string, Node* index) {
  const auto has = [&](uint32_t flag) {
    return isNonZero(
        binary(Op::And, load(string, field::kStringInfo), int32(static_cast<int32_t>(flag))));
  };
  onlyIf(has(String::kRope), [&] {
    call(helper::flatten, Rep::None, {context, string}, Effects::Throws, region::kStringContents);
  });
  const auto read = [&](Memory memory) {
    Node* units = load(emit(Op::Pin, Rep::Tagged, {string}), field::kStringUnits);
    return load(units, field::int32(0, 0, memory), index);
  };
  Node* unit = ifElse(
      has(String::kWide), [&] { return read(Memory::Uint16); }, [&] { return read(Memory::Uint8); },
      Likelihood::Unlikely);
  return binary(Op::And, unit, int32(UINT16_MAX));
}

Node* Builder::unitString(Node* unit) {
  const auto fromTable = [&] {
    Node* offset = emit(Op::ToWord, Rep::Word, {binary(Op::Multiply, unit, int32(sizeof(String)))});
    return emit({.op = Op::Add,
                 .rep = Rep::Tagged,
                 .types = kStringType,
                 .inputs = {word(Value(names::latin1Unit(0)).bits()), offset}});
  };
  const auto made = [&] {
    Node* string = call(helper::unitString, Rep::Tagged, {context, unit}, Effects::Throws);
    string->types = kStringType;
    return string;
  };
  return ifElse(compare(Condition::Below, unit, int32(256)), fromTable, made, Likelihood::Likely);
}

Node* Builder::buildGetElement(Node* base, Node* key) {
  const Types baseTypes = likelyTypes(base, feedback().left);
  const bool hasIndex =
      maySpeculate() && isWithin(likelyTypes(key, feedback().right), kNumberTypes);
  const bool mayMiss = feedback().seen.has(Seen::OutOfBounds);
  Node* const undefined = tagged(Value::undefined());
  if (hasIndex && baseTypes == kStringType && !mayMiss) {
    Node* string = refineType(base, kStringType);
    Node* index = checkBelow(asIndex(key, feedback().right), stringLength(string));
    return unitString(codeUnitAt(string, index));
  }

  Shape* shape = hasIndex && baseTypes == kObjectType ? elementBaseShape() : nullptr;
  if (shape != nullptr && TypedArray::isKind(shape->kind)) {
    Node* array = checkElementBase(base, shape);
    Node* index = asIndex(key, feedback().right);
    Node* length = load(array, field::kTypedLength);
    if (!mayMiss) {
      return readTyped(array, shape->kind, checkBelow(index, length));
    }
    return ifElse(
        compare(Condition::Below, index, length),
        [&] { return readTyped(array, shape->kind, emit(Op::Pin, Rep::Int32, {index})); },
        [&] { return undefined; }, Likelihood::Likely);
  }
  if (shape != nullptr && hasElements(shape) && !mayMiss) {
    const ElementsAt elements = elementsOf(checkElementBase(base, shape), shape);
    return presentElement(elements, asIndex(key, feedback().right));
  }
  if (shape != nullptr && hasElements(shape) && shape->kind != ObjectKind::Plain &&
      assumeNoInheritedElements()) {
    Node* array = checkElementBase(base, shape);
    Node* index = asIndex(key, feedback().right);
    const auto inside = [&] {
      Node* values = load(array, field::kValues.movedBy(field::kArrayElements));
      Node* element = load(values, field::kElement, emit(Op::Pin, Rep::Int32, {index}));
      return select(equal(element, word(0)), undefined, element);
    };
    const auto outside = [&] {
      Node* flags = load(load(array, field::kShape), field::kShapeFlags);
      Node* sparse = binary(Op::And, flags, int32(static_cast<int32_t>(ShapeFlag::Sparse)));
      guard(binary(Op::And, equal(sparse, int32(0)),
                   compare(Condition::LessOrEqual, int32(0), index)),
            ExitReason::Shape);
      return undefined;
    };
    Node* capacity = load(array, field::kCapacity.movedBy(field::kArrayElements));
    return ifElse(compare(Condition::Below, index, capacity), inside, outside, Likelihood::Likely);
  }
  return call(helper::getElement, Rep::Tagged, {context, box(base), box(key)}, Effects::Anything);
}

void Builder::buildSetElement(Node* base, Node* key, Node* value) {
  const bool isExpected = likelyTypes(base, feedback().left) == kObjectType &&
                          isWithin(likelyTypes(key, feedback().right), kNumberTypes);
  const bool mayMiss = feedback().seen.has(Seen::OutOfBounds);
  const Types valueTypes = likelyTypes(value, feedback().stored);
  Shape* shape = isExpected ? elementBaseShape() : nullptr;
  const ObjectKind kind = shape != nullptr ? shape->kind : ObjectKind::Plain;

  if (TypedArray::isKind(kind) &&
      isWithin(valueTypes, kind == ObjectKind::Uint8ClampedArray ? kInt32Type : kPrimitiveTypes)) {
    Node* array = checkElementBase(base, shape);
    Node* index = asIndex(key, feedback().right);
    Node* number = nullptr;
    if (kind == ObjectKind::Uint8ClampedArray) {
      number = asInt32(value);
    } else {
      number = kind >= ObjectKind::Float32Array ? asDouble(value, valueTypes)
                                                : truncated(value, valueTypes);
    }
    Node* length = load(array, field::kTypedLength);
    if (!mayMiss) {
      return writeTyped(array, kind, checkBelow(index, length), number);
    }
    const auto inside = [&]() -> Node* {
      writeTyped(array, kind, index, number);
      return nullptr;
    };
    ifElse(
        compare(Condition::Below, index, length), inside, []() -> Node* { return nullptr; },
        Likelihood::Likely);
  } else if (shape != nullptr && hasElements(shape) && !mayMiss) {
    const ElementsAt elements = elementsOf(checkElementBase(base, shape), shape);
    Node* index = asIndex(key, feedback().right);
    presentElement(elements, index);
    store(load(elements.base, field::kValues.movedBy(elements.offset)), field::kElement, value,
          index);
  } else if (IndexedObject::isKind(kind) && hasElements(shape) && assumeNoInheritedElements()) {
    Node* array = checkElementBase(base, shape);
    writeGrowing(array, asIndex(key, feedback().right), value);
  } else {
    call(helper::setElement, Rep::None,
         {context, box(base), box(key), box(value), address(activation->code)}, Effects::Anything);
  }
}

}  // namespace jse::jit
