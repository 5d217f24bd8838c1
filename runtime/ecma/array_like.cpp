#include "runtime/ecma/array_like.h"

#include <algorithm>

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/typed_array.h"

namespace jse::ecma {
namespace {

PropertyKey keyOf(Context& cx, int64_t index) {
  return tuning::kFastPaths && index <= PropertyKey::kMaxIndex
             ? PropertyKey::index(static_cast<uint32_t>(index))
             : PropertyKey::fromInteger(cx, index);
}

// Negative if the key cannot be an element's. A name such as "1e3" passes, which does no harm.
int64_t possibleIndex(PropertyKey key) {
  if (key.isIndex()) {
    return key.asIndex();
  }
  const double number = parseNumber(key.asName()->flatView());
  return number >= 0 && number <= ArrayLike::kMaxLength ? static_cast<int64_t>(number) : -1;
}

}  // namespace

ArrayLike::ArrayLike(Context& cx, Object* object, int64_t length)
    : cx_(cx), object_(object), length_(length) {
  if (const auto* indexed = as<IndexedObject>(object); tuning::kFastPaths && indexed != nullptr) {
    stored_ = &indexed->elements;
  }
}

ArrayLike::ArrayLike(Context& cx, Value value) : ArrayLike(cx, toObject(cx, value), 0) {
  length_ = static_cast<int64_t>(lengthOf(cx, object_));
}

ArrayLike::ArrayLike(Context& cx, const Arguments& args) : ArrayLike(cx, args.thisValue()) {}

Array* ArrayLike::findDense() const {
  auto* array = as<Array>(object_);
  return array != nullptr && array->length() == length_ && array->isDense(cx_) ? array : nullptr;
}

int64_t ArrayLike::startPosition(Value value) const {
  return static_cast<int64_t>(toRelativeIndex(cx_, value, length_));
}

int64_t ArrayLike::endPosition(Value value) const {
  return value.isUndefined() ? length_ : startPosition(value);
}

Value ArrayLike::findSlowly(int64_t index) const {
  const auto* typed = as<TypedArray>(object_);
  if (tuning::kFastPaths && typed != nullptr && index < typed->length) {
    return loadElement(typed->kind(), typed->data, static_cast<uint32_t>(index));
  }
  return findProperty(cx_, object_, keyOf(cx_, index));
}

Value ArrayLike::get(int64_t index) const {
  cx_.checkInterrupt();
  const Value element = find(index);
  return element.isHole() ? Value::undefined() : element;
}

// Going through all keys is slow, so it is done only after misses that took about as long.
int64_t ArrayLike::surveyGap(std::initializer_list<Cursor> cursors) {
  constexpr uint32_t kMissesPerKey = 4;
  if (--missesLeft_ != 0) {
    return 1;
  }
  missesLeft_ = kMissesBeforeSurvey;
  int64_t gap = kMaxLength;
  for (Object* holder = object_; holder != nullptr; holder = holder->prototype()) {
    for (const PropertyKey key : ownKeys(cx_, holder, KeyFilter::All)) {
      missesLeft_ += kMissesPerKey;
      const int64_t index = possibleIndex(key);
      for (const Cursor& cursor : cursors) {
        const int64_t distance = (index - cursor.index) * static_cast<int64_t>(cursor.direction);
        if (index >= 0 && distance > 0) {
          gap = std::min(gap, distance);
        }
      }
    }
  }
  return gap;
}

void ArrayLike::set(int64_t index, Value value) const {
  cx_.checkInterrupt();
  if (value.isHole()) {
    deleteProperty(cx_, object_, keyOf(cx_, index));
  } else {
    setProperty(cx_, object_, keyOf(cx_, index), value);
  }
}

void ArrayLike::setLength(int64_t length) const {
  setProperty(cx_, object_, names::length(), indexValue(length));
}

Array* makeResultArray(Context& cx, Object* source, int64_t length) {
  // This is what can be seen of ArraySpeciesCreate in a language without symbols.
  if (source->kind() == ObjectKind::Array) {
    const Value constructor = getProperty(cx, source, names::constructor());
    if (!constructor.isUndefined() && !constructor.isObject()) {
      throwTypeError(cx, "an array's 'constructor' cannot be %", constructor);
    }
  }
  if (length > UINT32_MAX) {
    throwRangeError(cx, "invalid array length");
  }
  return Array::withLength(cx, static_cast<uint32_t>(length));
}

void initializeElement(Context& cx, Object* result, int64_t index, Value value) {
  auto* array = as<Array>(result);
  if (tuning::kFastPaths && array != nullptr &&
      index < std::min(array->length(), array->elements.capacity)) {
    array->elements.values[index] = value;
  } else {
    defineValue(cx, result, keyOf(cx, index), value);
  }
}

void copyElements(Context& cx, ArrayLike& source, int64_t from, int64_t count, Array* result,
                  int64_t to) {
  const Array* dense = source.dense();
  if (dense != nullptr && !result->isSparse() && to <= result->elements.capacity &&
      to + count <= Elements::kMaxCapacity) {
    const auto end = static_cast<uint32_t>(to + count);
    if (end > result->elements.capacity) {
      result->elements.reserve(cx, end);
    }
    std::copy_n(dense->elements.values + from, static_cast<size_t>(count),
                result->elements.values + to);
    result->elements.length = std::max(result->length(), end);
    return;
  }
  for (int64_t index = from;; index++) {
    const Value element = source.seek(index, from + count);
    if (element.isHole()) {
      return;
    }
    initializeElement(cx, result, to + index - from, element);
  }
}

}  // namespace jse::ecma
