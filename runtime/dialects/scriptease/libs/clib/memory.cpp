// Each converts all its arguments before it looks at any bytes, since that can resize a buffer.

#include <algorithm>
#include <cstring>

#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"

namespace jse::libs::clib {
namespace {

// A buffer itself, or a new one with a string's bytes. It runs no script code.
Buffer* bufferOf(Context& cx, const Arguments& args, Value value) {
  if (auto* buffer = as<Buffer>(value)) {
    return buffer;
  }
  if (!value.isString()) {
    ecma::throwWrongValue(cx, args, "a buffer or a string", value);
  }
  const std::string_view bytes = encodeText(cx, value.asString()->view(cx));
  return Buffer::make(cx, {reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size()});
}

std::optional<uint32_t> lengthArgument(Context& cx, const Arguments& args) {
  return args[2].isUndefined() ? std::nullopt : std::optional(countArgument(cx, args, 2));
}

// The first argument, for a function that writes to it. A string stays a string.
class Destination {
 public:
  Destination(Context& cx, const Arguments& args)
      : target_(args[0]),
        old_(pointerOrValue(cx, target_)),
        buffer_(old_.isNullish() ? Buffer::make(cx) : bufferOf(cx, args, old_)) {}

  const Buffer& buffer() const { return *buffer_; }

  Value finish(Context& cx) const {
    if (old_.isString()) {
      String* text = decodeText(cx, asChars(buffer_->bytes()));
      assignText(cx, target_, text);
      return text;
    }
    if (old_.isNullish()) {
      assign(cx, target_, buffer_);
    }
    return buffer_;
  }

 private:
  Value target_;
  Value old_;
  Buffer* buffer_;
};

// (&destination, source [, length]). What the source lacks is zero.
Value copyMemory(Context& cx, const Arguments& args) {
  const std::optional<uint32_t> length = lengthArgument(cx, args);
  const Destination destination(cx, args);
  const Buffer* source = bufferOf(cx, args, args[1]);
  const std::span<uint8_t> to =
      destination.buffer().reserve(cx, 0, length ? *length : source->bytes().size());
  const std::span<const uint8_t> from = source->bytes();
  const size_t count = std::min(from.size(), to.size());
  std::memmove(to.data(), from.data(), count);
  std::ranges::fill(to.subspan(count), 0);
  return destination.finish(cx);
}

// (&destination, byte [, length])
Value fill(Context& cx, const Arguments& args) {
  const auto byte = static_cast<uint8_t>(characterArgument(cx, args, 1));
  const std::optional<uint32_t> length = lengthArgument(cx, args);
  const Destination destination(cx, args);
  const Buffer& buffer = destination.buffer();
  std::ranges::fill(length ? buffer.reserve(cx, 0, *length) : buffer.bytes(), byte);
  return destination.finish(cx);
}

// (left, right [, length]). What either lacks of the length is zero.
Value compareBytes(Context& cx, const Arguments& args) {
  const std::optional<uint32_t> length = lengthArgument(cx, args);
  const std::span<const uint8_t> left = bufferOf(cx, args, args[0])->bytes();
  const std::span<const uint8_t> right = bufferOf(cx, args, args[1])->bytes();
  const size_t count = length ? std::min<size_t>(*length, std::max(left.size(), right.size()))
                              : std::min(left.size(), right.size());
  for (size_t i = 0; i < count; i++) {
    const uint8_t leftByte = i < left.size() ? left[i] : 0;
    const uint8_t rightByte = i < right.size() ? right[i] : 0;
    if (leftByte != rightByte) {
      return Value::int32(leftByte < rightByte ? -1 : 1);
    }
  }
  return Value::int32(0);
}

// (bytes, byte [, length])
Value findByte(Context& cx, const Arguments& args) {
  const auto byte = static_cast<char>(characterArgument(cx, args, 1));
  const uint32_t length = lengthArgument(cx, args).value_or(UINT32_MAX);
  const Buffer* buffer = bufferOf(cx, args, args[0]);
  const size_t offset = asChars(buffer->bytes()).find(byte);
  if (offset >= length) {
    return Value::null();
  }
  Buffer* rest = buffer->shifted(cx, static_cast<int64_t>(offset));
  return args[0].isString() ? Value(decodeText(cx, asChars(rest->bytes()))) : Value(rest);
}

constexpr std::array kAllMemoryFunctions = {
    secure("memcpy", copyMemory, 2).byReference(0),
    secure("memmove", copyMemory, 2).byReference(0),
    secure("memset", fill, 2).byReference(0),
    secure("memcmp", compareBytes, 2),
    secure("memchr", findByte, 2),
};
constexpr auto kMemoryFunctions = builtIn("CLIB", kAllMemoryFunctions);

}  // namespace

Functions memoryFunctions() {
  return kMemoryFunctions.span();
}

}  // namespace jse::libs::clib
