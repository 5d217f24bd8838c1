// Buffers, and the lengths of all that is like an array.

#include <algorithm>

#include "runtime/api/data_types.h"
#include "runtime/api/text_calls.h"
#include "runtime/dialects/scriptease/core/array_span.h"

using namespace jse;
using namespace jse::api;

namespace {

// Its data is null after a failure.
std::span<uint8_t> getBytes(const ApiCall& call, jseVariable handle, bool isForWriting) {
  Value value = call.read(handle);
  if (value.isHole()) {
    return {};
  }
  if (as<Buffer>(value) == nullptr) {
    const bool mayConvert = call.host().hasOption(jseOptLenientConversion);
    if (!call.require(mayConvert || (value.isString() && !isForWriting),
                      "the variable is not a buffer")) {
      return {};
    }
    value = convert(call, value, value.isString() ? jseToBytes : jseToBuffer);
    if (isForWriting) {
      call.write(handle, value);
    }
  }
  Variable* variable = value.isHole() ? nullptr : call.find(handle);
  if (variable == nullptr) {
    return {};
  }
  const Buffer& buffer = *as<Buffer>(value);
  variable->textSource = nullptr;
  variable->text = {reinterpret_cast<const char*>(buffer.store->data), buffer.store->size};
  return buffer.bytes();
}

uint8_t* report(std::span<uint8_t> bytes, ulong* filled) {
  if (filled != nullptr) {
    *filled = bytes.size();
  }
  return bytes.data();
}

bool isLikeArray(const ApiCall& call, Value value) {
  return !value.isHole() && call.require(value.isString() || value.isObject(),
                                         "the variable is not an object, a string or a buffer");
}

// In bytes, units or elements.
template <Counting Measure>
ulong longestLike(Value value) {
  if (value.isString()) {
    return Measure == Counting::Bytes ? kMaxTextSize : String::kMaxLength;
  }
  return as<Buffer>(value) != nullptr ? Buffer::kMaxSize : INT32_MAX;
}

String* withByteLength(Context& cx, String* string, size_t length) {
  const std::string_view text = string->toUtf8(cx);
  String* kept = String::fromUtf8(cx, {text.begin(), text.begin() + std::min(length, text.size())});
  const int64_t padding = length > text.size() ? static_cast<int64_t>(length - text.size()) : 0;
  return withArraySpan(cx, kept, {0, kept->length() + padding}).asString();
}

}  // namespace

void* jseGetBuffer(jseContext jsecontext, jseVariable variable, ulong* filled) {
  return report(getBytes({jsecontext, __func__}, variable, /*isForWriting=*/false), filled);
}

void* jseGetWriteableBuffer(jseContext jsecontext, jseVariable variable, ulong* filled) {
  return report(getBytes({jsecontext, __func__}, variable, /*isForWriting=*/true), filled);
}

ulong jseCopyBuffer(jseContext jsecontext, jseVariable variable, void* buffer, ulong start,
                    ulong length) {
  const ApiCall call(jsecontext, __func__);
  const std::span<uint8_t> bytes = getBytes(call, variable, /*isForWriting=*/false);
  return copyOut(call, {reinterpret_cast<const char*>(bytes.data()), bytes.size()},
                 static_cast<char*>(buffer), start, length);
}

void jsePutBuffer(jseContext jsecontext, jseVariable variable, const void* data, ulong size) {
  const ApiCall call(jsecontext, __func__);
  const Value old = call.read(variable);
  if (old.isHole() || !call.require(options::kBuffers, "it needs JSE_TYPE_BUFFER") ||
      !call.require(isBufferValue(old) || call.host().hasOption(jseOptLenientConversion),
                    "the variable is not a buffer") ||
      !call.require(data != nullptr || size == 0, "the data is NULL") ||
      !call.require(size <= Buffer::kMaxSize, "the size is more than a buffer can hold")) {
    return;
  }
  Value buffer = Value::hole();
  call.run([&] { buffer = Buffer::make(call.cx(), {static_cast<const uint8_t*>(data), size}); });
  call.write(variable, buffer);
}

template <Counting Measure>
ulong api::getArrayLength(const ApiCall& call, jseVariable variable, slong* minIndex) {
  const Value value = call.read(variable);
  ArraySpan span;
  if (isLikeArray(call, value)) {
    call.run([&] {
      span = Measure == Counting::Bytes && value.isString()
                 ? ArraySpan{0, std::ssize(value.asString()->toUtf8(call.cx()))}
                 : arraySpanOf(call.cx(), value);
    });
  }
  if (minIndex != nullptr) {
    *minIndex = static_cast<slong>(span.first);
  }
  return static_cast<ulong>(span.length);
}

template <Counting Measure>
void api::setArrayLength(const ApiCall& call, jseVariable variable, slong minIndex, ulong length) {
  const Value value = call.read(variable);
  if (!isLikeArray(call, value) || !call.require(minIndex <= 0, "the first index is above zero") ||
      !call.require(minIndex == static_cast<int32_t>(minIndex), "the first index is too low") ||
      !call.require(length <= longestLike<Measure>(value), "the length is too large")) {
    return;
  }
  Value resized = Value::hole();
  call.run([&] {
    resized = Measure == Counting::Bytes && value.isString()
                  ? withByteLength(call.cx(), value.asString(), length)
                  : withArraySpan(call.cx(), value, {minIndex, static_cast<int64_t>(length)});
  });
  if (value.isString()) {
    call.write(variable, resized);
  }
}

template ulong api::getArrayLength<Counting::Units>(const ApiCall&, jseVariable, slong*);
template void api::setArrayLength<Counting::Units>(const ApiCall&, jseVariable, slong, ulong);

ulong jseGetArrayLength(jseContext jsecontext, jseVariable variable, slong* minIndex) {
  return getArrayLength<Counting::Bytes>({jsecontext, __func__}, variable, minIndex);
}

void jseSetArrayLength(jseContext jsecontext, jseVariable variable, slong minIndex, ulong length) {
  setArrayLength<Counting::Bytes>({jsecontext, __func__}, variable, minIndex, length);
}
