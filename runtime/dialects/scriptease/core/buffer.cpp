#include "runtime/dialects/scriptease/core/buffer.h"

#include <algorithm>
#include <array>
#include <bit>

#include "runtime/core/context.h"
#include "runtime/core/conversions.h"
#include "runtime/dialects/scriptease/core/array_span.h"
#include "runtime/dialects/scriptease/core/dialect_state.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"

namespace jse {
namespace {

const Buffer& thisBuffer(Context& cx, const Arguments& args) {
  const Buffer* buffer = as<Buffer>(args.thisValue());
  if (buffer == nullptr) {
    throwTypeError(cx, "% is not a buffer", args.thisValue());
  }
  return *buffer;
}

Value bufferToString(Context& cx, const Arguments& args) {
  return thisBuffer(cx, args).toLatin1(cx);
}

Value bufferLength(Context& cx, const Arguments& args) {
  return Value::uint32(static_cast<uint32_t>(thisBuffer(cx, args).bytes().size()));
}

constexpr auto kPrototypeProperties = std::array{
    builtin::method("toString", bufferToString, 0),
    builtin::getter("length", bufferLength),
};

Shape* plainBufferShape(Context& cx) {
  Shape*& shape = dialectState(cx).bufferShape;
  if (shape == nullptr) {
    Object* prototype = Object::make(cx);
    addBuiltinProperties(cx, prototype, kPrototypeProperties);
    shape = Buffer::shapeFor(cx, ObjectKind::Buffer, prototype);
  }
  return shape;
}

[[noreturn]] void throwTooLarge(Context& cx) {
  throwRangeError(cx, "A buffer cannot be larger than 1 GiB");
}

uint8_t toByte(Context& cx, Value value) {
  const bool isCharacter = value.isString() && value.asString()->length() == 1;
  return static_cast<uint8_t>(isCharacter ? value.asString()->view(cx)[0] : toInt32(cx, value));
}

std::optional<int32_t> byteIndexOf(const Object* object, PropertyKey key) {
  return Buffer::isKind(object->kind()) ? signedIndexOf(key) : std::nullopt;
}

bool bufferHas(Context& cx, Object* self, PropertyKey key) {
  const std::optional<int32_t> index = byteIndexOf(self, key);
  if (!index) {
    return dynamic::hasProperty(cx, self, key);
  }
  const ArraySpan span = arraySpanOf(cx, self);
  return *index >= span.first && *index < span.length;
}

Value bufferGet(Context& cx, Object* self, PropertyKey key, Value receiver) {
  const std::optional<int32_t> index = byteIndexOf(self, key);
  if (!index) {
    return dynamic::get(cx, self, key, receiver);
  }
  const Value byte = static_cast<Buffer*>(self)->element(cx, *index);
  return byte.isHole() ? ordinary::get(cx, self, key, receiver) : byte;
}

bool bufferSet(Context& cx, Object* self, PropertyKey key, Value value, Value receiver,
               OnFailure onFailure) {
  const std::optional<int32_t> index = byteIndexOf(self, key);
  if (!index) {
    return dynamic::set(cx, self, key, value, receiver, onFailure);
  }
  static_cast<Buffer*>(self)->setElement(cx, *index, value);
  return true;
}

// What inherits from a buffer gets its hooks, but not its bytes.
constexpr InternalMethods kBufferMethods = {.hasProperty = bufferHas,
                                            .get = bufferGet,
                                            .set = bufferSet,
                                            .defaultValue = dynamic::defaultValue,
                                            .isInherited = true};

}  // namespace

Shape* Buffer::shapeFor(Context& cx, ObjectKind kind, Object* prototype) {
  return Shape::exotic(cx, kind, prototype, kBufferMethods);
}

Buffer* Buffer::make(Context& cx, std::span<const uint8_t> bytes) {
  auto* store = cx.heap.make<ByteStore>(ByteStore{cx.heap.makeDataArray<uint8_t>(1), 0, 0});
  store->data[0] = 0;
  auto* buffer = cx.heap.make<Buffer>(plainBufferShape(cx), store, 0);
  std::ranges::copy(bytes, buffer->reserve(cx, 0, bytes.size()).begin());
  return buffer;
}

Buffer* Buffer::shifted(Context& cx, int64_t distance) const {
  const int64_t start = offset + distance;
  if (start < 0 || start > kMaxSize) {
    throwRangeError(cx, "That offset is outside the buffer");
  }
  return cx.heap.make<Buffer>(plainBufferShape(cx), store, static_cast<uint32_t>(start));
}

void Buffer::resize(Context& cx, uint64_t size) const {
  if (size > kMaxSize - offset) {
    throwTooLarge(cx);
  }
  const auto total = static_cast<uint32_t>(offset + size);
  if (total > store->capacity) {
    const uint32_t capacity = std::clamp(store->capacity / 2 * 3, total, kMaxSize);
    auto* data = cx.heap.makeDataArray<uint8_t>(size_t{capacity} + 1);
    std::fill(std::copy_n(store->data, store->size, data), data + capacity + 1, 0);
    store->data = data;
    store->capacity = capacity;
  } else if (total < store->size) {
    std::fill(store->data + total, store->data + store->size, 0);
  }
  store->size = total;
}

std::span<uint8_t> Buffer::reserve(Context& cx, uint64_t start, uint64_t count) const {
  if (start > kMaxSize || count > kMaxSize) {
    throwTooLarge(cx);
  }
  if (start + count > bytes().size()) {
    resize(cx, start + count);
  }
  return bytes().subspan(static_cast<size_t>(start), static_cast<size_t>(count));
}

Value Buffer::element(Context& cx, int32_t index) const {
  if (kind() == ObjectKind::BufferObject) {
    return Value::int32(static_cast<int8_t>(reserve(cx, std::max<int32_t>(index, 0), 1)[0]));
  }
  const int64_t position = int64_t{offset} + index;
  return position >= 0 && position < store->size ? Value::int32(store->data[position])
                                                 : Value::hole();
}

void Buffer::setElement(Context& cx, int32_t index, Value value) const {
  const uint8_t byte = toByte(cx, value);
  if (index >= 0 || kind() == ObjectKind::BufferObject) {
    reserve(cx, std::max<int32_t>(index, 0), 1)[0] = byte;
  } else {
    shifted(cx, index)->reserve(cx, 0, 1)[0] = byte;
  }
}

String* Buffer::toLatin1(Context& cx) const {
  const std::span<const uint8_t> all = bytes();
  return String::make(cx, std::string_view(reinterpret_cast<const char*>(all.data()), all.size()));
}

Buffer* toBuffer(Context& cx, Value value) {
  if (const Buffer* buffer = as<Buffer>(value)) {
    return Buffer::make(cx, buffer->bytes());
  }
  const TextView text = toString(cx, value)->view(cx);
  Buffer* buffer = Buffer::make(cx);
  const std::span<uint8_t> bytes = buffer->reserve(cx, 0, text.length());
  for (uint32_t i = 0; i < text.length(); i++) {
    bytes[i] = static_cast<uint8_t>(text[i]);
  }
  return buffer;
}

Buffer* toBytes(Context& cx, Value value) {
  if (value.isNumber()) {
    return Buffer::make(cx, std::bit_cast<std::array<uint8_t, sizeof(double)>>(value.asNumber()));
  }
  if (value.isBoolean()) {
    return Buffer::make(cx, std::array{static_cast<uint8_t>(value.asBoolean())});
  }
  if (value.isNullish()) {
    return Buffer::make(cx);
  }
  if (as<Buffer>(value) != nullptr) {
    return toBuffer(cx, value);
  }
  const std::string_view text = toString(cx, value)->toUtf8(cx);
  return Buffer::make(cx, {reinterpret_cast<const uint8_t*>(text.data()), text.size()});
}

}  // namespace jse
