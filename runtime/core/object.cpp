#include "runtime/core/object.h"

#include <algorithm>

#include "runtime/core/array.h"
#include "runtime/core/context.h"
#include "runtime/core/dialect_hooks.h"
#include "runtime/core/function.h"
#include "runtime/core/storage.h"
#include "runtime/core/vm_hooks.h"
#include "support/assert.h"

namespace jse {

Object* Object::make(Context& cx) {
  if (cx.shapes.object == nullptr) {
    cx.shapes.object = Shape::root(cx, ObjectKind::Plain, cx.intrinsic(Intrinsic::ObjectPrototype),
                                   kDefaultInlineSlots);
  }
  return make(cx, cx.shapes.object);
}

Object* Object::make(Context& cx, Object* prototype) {
  return make(cx, Shape::root(cx, ObjectKind::Plain, prototype, kDefaultInlineSlots));
}

Object* Object::make(Context& cx, Shape* shape) {
  JSE_ASSERT(!shape->isOwned());
  if (!shape->hasInlineSlots()) {
    auto* object = cx.heap.make<Object>(shape);
    object->slots = cx.heap.makeArray<Value>(shape->slotCapacity());
    return object;
  }
  return place(cx.heap.allocate(sizeWithSlots(shape->family->capacity)), shape);
}

Wrapper* Wrapper::make(Context& cx, ObjectKind kind, Object* prototype, Value primitive) {
  JSE_ASSERT(isKind(kind) && !primitive.isObject());
  Shape* shape = Shape::root(cx, kind, prototype);
  auto* wrapper = cx.heap.make<Wrapper>(shape, primitive);
  if (kind == ObjectKind::String) {
    const Value length = Value::uint32(primitive.asString()->length());
    storage::addSlot(cx, wrapper, names::length(), {}, length);
  }
  return wrapper;
}

Array* Array::make(Context& cx, uint32_t capacity) {
  if (cx.shapes.array == nullptr) {
    cx.shapes.array = Shape::root(cx, ObjectKind::Array, cx.intrinsic(Intrinsic::ArrayPrototype));
  }
  if (capacity <= kMostInlineElements) {
    return place(cx.heap.allocate(sizeWithElements(capacity)), cx.shapes.array, capacity);
  }
  auto* array = cx.heap.make<Array>(cx.shapes.array);
  array->elements.reserve(cx, capacity);
  return array;
}

Array* Array::make(Context& cx, std::span<const Value> values) {
  Array* array = make(cx, static_cast<uint32_t>(values.size()));
  std::ranges::copy(values, array->elements.values);
  array->elements.length = static_cast<uint32_t>(values.size());
  return array;
}

Array* Array::withLength(Context& cx, uint32_t length) {
  constexpr uint32_t kLongestMadeAtOnce = 1 << 16;
  const bool isMadeAtOnce =
      length <= kMostInlineElements ||
      (length <= kLongestMadeAtOnce && cx.heap.collector().hasRoomFor(length * sizeof(Value)));
  Array* array = make(cx, isMadeAtOnce ? length : 0);
  array->elements.length = length;
  return array;
}

bool Array::isDense(const Context& cx) const {
  return !isSparse() && elements.length <= elements.capacity && cx.prototypesHaveNoElements;
}

NativeFunction* NativeFunction::make(Context& cx, const BuiltinProperty& spec) {
  if (cx.shapes.nativeFunction == nullptr) {
    cx.shapes.nativeFunction =
        Shape::unique(cx, ObjectKind::NativeFunction, cx.intrinsic(Intrinsic::FunctionPrototype),
                      ShapeFlag::Lazy);
  }
  return cx.heap.make<NativeFunction>(cx.shapes.nativeFunction, spec);
}

BoundFunction* BoundFunction::make(Context& cx, Object* target, Value thisValue,
                                   std::span<const Value> arguments) {
  auto* bound =
      cx.heap.make<BoundFunction>(Shape::root(cx, ObjectKind::BoundFunction, target->prototype()));
  bound->target = target;
  bound->thisValue = thisValue;
  bound->security = options::kSecurity && cx.hasSecurity ? dialect::runningSecurity(cx) : nullptr;
  if (!arguments.empty()) {
    auto* copy = cx.heap.makeArray<Value>(arguments.size());
    std::ranges::copy(arguments, copy);
    bound->arguments = {copy, arguments.size()};
  }
  return bound;
}

bool isConstructor(Value value) {
  while (const auto* bound = as<BoundFunction>(value)) {
    value = bound->target;
  }
  if (const auto* closure = as<Closure>(value)) {
    return isConstructor(*closure->code);
  }
  return hasRole(value, NativeRole::Constructor);
}

}  // namespace jse
