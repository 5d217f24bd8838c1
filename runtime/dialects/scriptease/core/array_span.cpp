#include "runtime/dialects/scriptease/core/array_span.h"

#include <algorithm>

#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/native_class.h"
#include "runtime/core/properties.h"
#include "runtime/core/storage.h"
#include "runtime/core/typed_array.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/core/dialect_state.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "support/array_index.h"

namespace jse {
namespace {

String* resizedString(Context& cx, String* string, int64_t length) {
  if (length <= string->length()) {
    return string->slice(cx, 0, static_cast<uint32_t>(length));
  }
  if (length > String::kMaxLength) {
    throwRangeError(cx, "Invalid string length");
  }
  std::span<char> padding;
  String* nuls = String::allocate(cx, static_cast<uint32_t>(length) - string->length(), padding);
  std::ranges::fill(padding, '\0');
  return String::concat(cx, string, nuls);
}

void ensureElement(Context& cx, Object* object, int64_t index) {
  const PropertyKey key = keyOfIndex(cx, index);
  if (!getOwnProperty(cx, object, key)) {
    setProperty(cx, object, key, Value::undefined());
  }
}

void resizeObject(Context& cx, Object* object, ArraySpan span) {
  for (const PropertyKey key : ownKeys(cx, object, KeyFilter::All)) {
    const std::optional<int32_t> index = signedIndexOf(key);
    if (index && (*index < span.first || *index >= span.length)) {
      deleteProperty(cx, object, key);
    }
  }
  if (span.first < 0) {
    ensureElement(cx, object, span.first);
  }
  if (object->kind() == ObjectKind::Array) {
    setProperty(cx, object, names::length(), Value::number(static_cast<double>(span.length)));
  } else if (span.length > 0) {
    ensureElement(cx, object, span.length - 1);
  }
}

bool viewHas(Context& cx, Object* self, PropertyKey key) {
  const auto& view = *static_cast<const ArrayView*>(self);
  return hasProperty(cx, view.target, view.keyInTarget(cx, key));
}

Value viewGet(Context& cx, Object* self, PropertyKey key, Value receiver) {
  const auto& view = *static_cast<const ArrayView*>(self);
  if (key == names::length() && view.target->kind() == ObjectKind::Array) {
    return Value::number(static_cast<double>(arraySpanOf(cx, self).length));
  }
  const Value value = findProperty(cx, view.target, view.keyInTarget(cx, key));
  return value.isHole() ? ordinary::get(cx, self, key, receiver) : value;
}

bool viewSet(Context& cx, Object* self, PropertyKey key, Value value, Value receiver,
             OnFailure onFailure) {
  if (!receiver.isIdenticalTo(self)) {
    return ordinary::set(cx, self, key, value, receiver, onFailure);
  }
  const auto& view = *static_cast<const ArrayView*>(self);
  setProperty(cx, view.target, view.keyInTarget(cx, key), value, OnFailure::ReturnFalse);
  return true;
}

constexpr InternalMethods kViewMethods = {
    .hasProperty = viewHas, .get = viewGet, .set = viewSet, .defaultValue = dynamic::defaultValue};

}  // namespace

PropertyKey ArrayView::keyInTarget(Context& cx, PropertyKey key) const {
  const std::optional<int32_t> index = signedIndexOf(key);
  return index ? keyOfIndex(cx, int64_t{*index} + offset) : key;
}

PropertyKey keyOfIndex(Context& cx, int64_t index) {
  return toPropertyKey(cx, Value::number(static_cast<double>(index)));
}

std::optional<int32_t> signedIndexOf(PropertyKey key) {
  if (key.isIndex()) {
    return static_cast<int32_t>(key.asIndex());
  }
  const TextView text = key.asName()->flatView();
  if (text.empty() || text[0] != '-') {
    return std::nullopt;
  }
  const uint32_t magnitude = parseArrayIndex(text.slice(1, text.length())).value_or(0);
  const bool isIndex = magnitude != 0 && magnitude <= INT32_MAX;
  return isIndex ? std::optional(-static_cast<int32_t>(magnitude)) : std::nullopt;
}

Object* shiftedArray(Context& cx, Object* array, int64_t distance) {
  if (const Buffer* buffer = as<Buffer>(array)) {
    return buffer->shifted(cx, distance);
  }
  if (const ArrayView* view = as<ArrayView>(array)) {
    array = view->target;
    distance += view->offset;
  }
  if (distance < INT32_MIN || distance > INT32_MAX) {
    throwRangeError(cx, "That offset is outside the array");
  }
  if (distance == 0) {
    return array;
  }
  Shape*& shape = dialectState(cx).viewShape;
  if (shape == nullptr) {
    shape = Shape::exotic(cx, ObjectKind::ArrayView, array->prototype(), kViewMethods);
  }
  return cx.heap.make<ArrayView>(shape, array, static_cast<int32_t>(distance));
}

ArraySpan arraySpanOf(Context& cx, Value array) {
  if (!array.isObject()) {
    return {0, array.isString() ? array.asString()->length() : 0};
  }
  if (const Buffer* buffer = as<Buffer>(array)) {
    return {-int64_t{buffer->offset}, std::ssize(buffer->bytes())};
  }
  if (const TypedArray* typed = as<TypedArray>(array)) {
    return {0, typed->length};
  }
  if (const ArrayView* view = as<ArrayView>(array)) {
    const ArraySpan whole = arraySpanOf(cx, view->target);
    return {std::min<int64_t>(whole.first - view->offset, 0),
            std::max<int64_t>(whole.length - view->offset, 0)};
  }
  Object* object = array.asObject();
  if (NativeClassObject::from(object) != nullptr) {
    return {0, static_cast<int64_t>(lengthOf(cx, object))};
  }
  ArraySpan span;
  // A dense vector need not be listed, so a loop may ask for the length each time round.
  if (const Elements* elements = storage::elementsOf(object)) {
    const bool isArray = object->kind() == ObjectKind::Array;
    span.length = isArray ? elements->length : std::min(elements->length, elements->capacity);
    while (!isArray && span.length > 0 && elements->values[span.length - 1].isHole()) {
      span.length--;
    }
  }
  for (uint32_t slot = 0; slot < object->shape->slotCount; slot++) {
    const PropertyKey key = object->shape->entry(slot).key;
    if (const std::optional<int32_t> index = key.isNone() ? std::nullopt : signedIndexOf(key)) {
      span.first = std::min<int64_t>(span.first, *index);
      span.length = std::max(span.length, int64_t{*index} + 1);
    }
  }
  return span;
}

Value withArraySpan(Context& cx, Value array, ArraySpan span) {
  if (span.first > 0 || span.first < INT32_MIN || span.length < 0 || span.length > INT32_MAX) {
    throwRangeError(cx, "An array's first index must be 0 or less, and its length 0 or more");
  }
  if (array.isString()) {
    return resizedString(cx, array.asString(), span.length);
  }
  if (array.isUndefined()) {
    array = Object::make(cx);
  }
  if (const Buffer* buffer = as<Buffer>(array)) {
    buffer->resize(cx, static_cast<uint64_t>(span.length));
  } else if (const ArrayView* view = as<ArrayView>(array)) {
    const int64_t first = std::min<int64_t>(span.first + view->offset, 0);
    resizeObject(cx, view->target, {first, std::max<int64_t>(span.length + view->offset, 0)});
  } else if (array.isObject()) {
    resizeObject(cx, array.asObject(), span);
  } else {
    throwTypeError(cx, "% is not an array, a string or a buffer", array);
  }
  return array;
}

}  // namespace jse
