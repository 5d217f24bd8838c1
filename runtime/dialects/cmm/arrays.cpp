#include "runtime/dialects/cmm/arrays.h"

#include <algorithm>

#include "runtime/core/array.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/cmm/values.h"
#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "support/number_text.h"

namespace jse::cmm {

struct ArrayStore {
  enum class Type : uint8_t { Byte, Integer, Float, Other, Unknown };

  int64_t size() const { return bytes != nullptr ? std::ssize(bytes->bytes()) : valueCount; }

  Type type = Type::Unknown;
  int64_t first = 0;   // the position of the first element that is stored; never above 0
  int64_t lowest = 0;  // that of the first in use; those before it are room to grow into
  Buffer* bytes = nullptr;
  Value* values = nullptr;  // for any other type, with holes for what is not assigned
  uint32_t valueCount = 0;
  uint32_t capacity = 0;
};

namespace {

using Type = ArrayStore::Type;

constexpr int64_t kMostElements = Elements::kMaxCapacity;
constexpr BuiltinProperty kClass = builtin::method("Array", nullptr, 0);

Type typeOf(const std::optional<Number>& number) {
  static_assert(static_cast<Type>(NumberType::Float) == Type::Float);
  return number ? static_cast<Type>(number->type) : Type::Other;
}

// Moves the elements `gap` places up, into a block with room for `capacity`.
void relocate(Context& cx, ArrayStore& store, int64_t gap, int64_t capacity) {
  if (store.type == Type::Byte) {
    Buffer* bytes = Buffer::make(cx);
    std::ranges::copy(store.bytes->bytes(), bytes->reserve(cx, gap, store.size()).begin());
    store.bytes = bytes;
  } else {
    auto* values = cx.heap.makeArray<Value>(capacity);
    std::copy_n(store.values, store.valueCount, values + gap);
    store.values = values;
    store.valueCount += gap;
    store.capacity = capacity;
  }
  store.first -= gap;
}

// Gives where the element at that position is stored.
uint32_t makeRoom(Context& cx, ArrayStore& store, int64_t position) {
  const int64_t size = store.size();
  const int64_t slot = position - store.first;
  const int64_t needed = slot < 0 ? size - slot : std::max(size, slot + 1);
  if (needed > kMostElements) {
    throwRangeError(cx, "An array cannot span more than 134217728 elements");
  }
  const int64_t grown = std::clamp<int64_t>(size * 2, needed, kMostElements);
  if (slot < 0) {
    relocate(cx, store, grown - size, grown);
  } else if (store.type == Type::Byte) {
    store.bytes->reserve(cx, slot, 1);
  } else {
    if (needed > store.capacity) {
      relocate(cx, store, 0, grown);
    }
    store.valueCount = needed;
  }
  store.lowest = std::min(store.lowest, position);
  return position - store.first;
}

// From the position `begin` to before `end`, which are both in the store.
void clear(ArrayStore& store, int64_t begin, int64_t end) {
  if (store.type == Type::Byte) {
    std::ranges::fill(store.bytes->bytes().subspan(begin - store.first, end - begin), 0);
  } else {
    std::fill_n(store.values + (begin - store.first), end - begin, Value::hole());
  }
}

void setType(Context& cx, ArrayStore& store, Type type) {
  if (type == Type::Byte) {
    // An array can be given a length before it has a type.
    Buffer* bytes = Buffer::make(cx);
    bytes->resize(cx, store.valueCount);
    store.bytes = bytes;
    store.values = nullptr;
  }
  store.type = type;
}

Pointer& pointerOf(Object* self) {
  return *static_cast<Pointer*>(self);
}

Value getForOthers(Context& cx, Object* self, PropertyKey key, Value receiver) {
  Value value = Value::hole();
  if (const std::optional<int32_t> index = signedIndexOf(key)) {
    value = pointerOf(self).element(cx, *index);
  } else if (key == names::length()) {
    value = Value::uint32(pointerOf(self).length());
  }
  return value.isHole() ? ordinary::get(cx, self, key, receiver) : value;
}

bool setForOthers(Context& cx, Object* self, PropertyKey key, Value value, Value receiver,
                  OnFailure onFailure) {
  if (!receiver.isIdenticalTo(self)) {
    return ordinary::set(cx, self, key, value, receiver, onFailure);
  }
  if (const std::optional<int32_t> index = signedIndexOf(key)) {
    pointerOf(self).setElement(cx, *index, fromForeign(cx, value));
  }
  return true;
}

bool hasForOthers(Context& /*cx*/, Object* self, PropertyKey key) {
  return key.isIndex() ? key.asIndex() < pointerOf(self).length() : key == names::length();
}

Shape* pointerShape(Context& cx) {
  Shape*& shape = state(cx).pointerShape;
  if (shape == nullptr) {
    shape = NativeClassObject::shapeFor(cx, ObjectKind::NativeObject, Pointer::kMethods);
  }
  return shape;
}

}  // namespace

constinit const InternalMethods Pointer::kMethods = {
    .hasProperty = hasForOthers,
    .get = getForOthers,
    .set = setForOthers,
    .deleteProperty = [](Context& cx, Object* /*self*/, PropertyKey key,
                         OnFailure onFailure) { return refuseDeletion(cx, key, onFailure); },
    .defaultValue = [](Context& cx, Object* self, bool /*prefersString*/) -> Value {
      return libs::clib::decodeText(cx, pointerOf(self).text(cx));
    }};

Pointer::Pointer(Context& cx, ArrayStore* elements, int32_t start)
    : NativeClassObject(pointerShape(cx), kClass), store(elements), offset(start) {}

Pointer* Pointer::toNewArray(Context& cx) {
  return cx.heap.make<Pointer>(cx, cx.heap.make<ArrayStore>(), 0);
}

Pointer* Pointer::toBytes(Context& cx, Buffer* buffer) {
  Pointer* pointer = toNewArray(cx);
  pointer->store->type = Type::Byte;
  pointer->store->bytes = buffer;
  return pointer;
}

Pointer* Pointer::toText(Context& cx, String* text) {
  const std::string_view bytes = libs::clib::encodeText(cx, text->view(cx));
  Buffer* buffer = Buffer::make(cx);
  std::ranges::copy(bytes, buffer->reserve(cx, 0, uint64_t{bytes.size()} + 1).begin());
  return toBytes(cx, buffer);
}

Pointer* Pointer::toCopyOf(Context& cx, Array* array) {
  cx.checkNativeStack();
  Pointer* pointer = toNewArray(cx);
  for (uint32_t i = 0; i < array->length(); i++) {
    cx.checkInterrupt();
    const Value element = getProperty(cx, array, PropertyKey::fromInteger(cx, i));
    if (!element.isUndefined()) {
      pointer->setElement(cx, i, convert(cx, Value::undefined(), fromForeign(cx, element)));
    }
  }
  return pointer;
}

Pointer* Pointer::moved(Context& cx, int64_t distance) const {
  const int64_t start = offset + distance;
  if (start < INT32_MIN || start > INT32_MAX) {
    throwRangeError(cx, "An array cannot be moved further than an integer counts");
  }
  return cx.heap.make<Pointer>(cx, store, static_cast<int32_t>(start));
}

Value Pointer::element(Context& cx, int64_t index) const {
  const int64_t slot = offset + index - store->first;
  const bool isStored = slot >= 0 && slot < store->size();
  if (store->type == Type::Byte) {
    return makeNumber(cx, NumberType::Byte, isStored ? store->bytes->bytes()[slot] : 0);
  }
  if (isStored && !store->values[slot].isHole()) {
    return store->values[slot];
  }
  if (store->type == Type::Other) {
    return Value::null();
  }
  return makeNumber(cx, store->type == Type::Float ? NumberType::Float : NumberType::Integer, 0);
}

void Pointer::setElement(Context& cx, int64_t index, Value value) const {
  const std::optional<Number> number = asNumber(cx, value);
  const Type type = typeOf(number);
  if (store->type == Type::Unknown) {
    setType(cx, *store, type);
  }
  if (store->type == Type::Other && number && number->value == 0) {
    value = Value::null();
  } else if ((store->type == Type::Other) != (type == Type::Other)) {
    throwTypeError(cx,
                   number ? "An array of arrays or structures cannot take % as an element"
                          : "An array of numbers cannot take % as an element",
                   describeType(cx, value));
  } else if (store->type != type) {
    value = makeNumber(cx, static_cast<NumberType>(store->type), number->value);
  }
  const uint32_t slot = makeRoom(cx, *store, offset + index);
  if (store->type == Type::Byte) {
    store->bytes->bytes()[slot] = static_cast<uint8_t>(asNumber(cx, value)->value);
  } else {
    store->values[slot] = value;
  }
}

uint32_t Pointer::length() const {
  return std::max<int64_t>(store->first + store->size() - offset, 0);
}

ArraySpan Pointer::span() const {
  return {std::min<int64_t>(store->lowest - offset, 0), length()};
}

void Pointer::setSpan(Context& cx, ArraySpan wanted) const {
  const int64_t begin = std::min<int64_t>(offset + wanted.first, 0);
  const int64_t end = std::max<int64_t>(offset + wanted.length, 0);
  if (end > 0) {
    makeRoom(cx, *store, end - 1);
  }
  if (begin < 0) {
    makeRoom(cx, *store, begin);
  }
  clear(*store, store->first, begin);
  clear(*store, end, store->first + store->size());
  store->lowest = begin;
  if (holdsBytes()) {
    store->bytes->resize(cx, end - store->first);
  } else {
    store->valueCount = end - store->first;
  }
}

bool Pointer::isAssigned(int64_t index) const {
  const int64_t position = offset + index;
  const int64_t slot = position - store->first;
  return position >= store->lowest && slot < store->size() &&
         (holdsBytes() || !store->values[slot].isHole());
}

void Pointer::unassign(int64_t index) const {
  if (isAssigned(index)) {
    clear(*store, offset + index, offset + index + 1);
  }
}

bool Pointer::hasType() const {
  return store->type != Type::Unknown;
}

bool Pointer::holdsBytes() const {
  return store->type == Type::Byte;
}

void Pointer::settleAsBytes(Context& cx) const {
  if (!hasType()) {
    setType(cx, *store, Type::Byte);
  }
}

Buffer* Pointer::bytes(Context& cx) const {
  const int64_t slot =
      offset < store->lowest ? makeRoom(cx, *store, offset) : offset - store->first;
  return store->bytes->shifted(cx, slot);
}

std::string_view Pointer::text(Context& cx) const {
  const int64_t slot = offset - store->first;
  if (slot < 0 || slot >= store->size()) {
    return "";
  }
  if (holdsBytes()) {
    return libs::clib::beforeNul(store->bytes->bytes().subspan(slot));
  }
  // As `text[i] = other[i] + 1` makes it.
  auto* bytes = cx.heap.makeDataArray<char>(length());
  uint32_t count = 0;
  for (; count < length(); count++) {
    const Value each = element(cx, count);
    const std::optional<Number> number = asNumber(cx, each);
    if (!number) {
      throwTypeError(cx, "An array that holds % is not a string", describeType(cx, each));
    }
    bytes[count] = static_cast<char>(wrapToInt32(number->value));
    if (bytes[count] == 0) {
      break;
    }
  }
  return {bytes, count};
}

}  // namespace jse::cmm
