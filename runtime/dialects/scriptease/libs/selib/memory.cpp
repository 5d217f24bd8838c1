// SElib.peek, poke and pointer.

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <climits>

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/libs/data_layout.h"
#include "runtime/dialects/scriptease/libs/selib/parts.h"
#include "support/c_locale.h"

namespace jse::libs {
namespace {

uint8_t* toAddress(Context& cx, Value value) {
  const double limit = std::min(0x1p53, static_cast<double>(UINTPTR_MAX));
  const double number = value.isNumber() ? value.asNumber() : -1;
  if (number < 0 || number > limit || number != std::trunc(number)) {
    throwTypeError(cx, "% is not an address", value);
  }
  return reinterpret_cast<uint8_t*>(static_cast<uintptr_t>(number));
}

// The system does the copying, so that a wrong address is an error and not a crash. Gives that
// error's number, or 0.
int copyThroughPipe(const uint8_t* from, uint8_t* to, size_t size) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) {
    return errno;
  }
  int error = 0;
  for (size_t done = 0; done < size && error == 0; done += PIPE_BUF) {
    const size_t count = std::min<size_t>(size - done, PIPE_BUF);
    const auto isWhole = [&](ssize_t moved) { return moved == static_cast<ssize_t>(count); };
    if (!isWhole(write(ends[1], from + done, count)) || !isWhole(read(ends[0], to + done, count))) {
      error = EFAULT;
    }
  }
  close(ends[0]);
  close(ends[1]);
  return error;
}

void checkAccess(Context& cx, int error, Value address) {
  if (error != 0) {
    throwError(cx, ErrorType::Range, "Cannot reach the memory at %: %",
               {address, String::fromUtf8(cx, systemErrorText(error))});
  }
}

DataLayout layoutOrByte(Context& cx, Value description) {
  return layoutOf(cx, description.isUndefined() ? kByteType : description);
}

Value peek(Context& cx, const Arguments& args) {
  const uint8_t* address = toAddress(cx, args[0]);
  const DataLayout layout = layoutOrByte(cx, args[1]);
  const std::span<uint8_t> bytes = Buffer::make(cx)->reserve(cx, 0, layout.size);
  checkAccess(cx, copyThroughPipe(address, bytes.data(), bytes.size()), args[0]);
  return decodeData(cx, layout, bytes);
}

Value poke(Context& cx, const Arguments& args) {
  uint8_t* address = toAddress(cx, args[0]);
  const std::span<const uint8_t> bytes = encodeData(cx, layoutOrByte(cx, args[2]), args[1]);
  checkAccess(cx, copyThroughPipe(bytes.data(), address, bytes.size()), args[0]);
  return Value::number(args[0].asNumber() + static_cast<double>(bytes.size()));
}

// A string's own characters are shared, and have no NUL after them. Nothing tells when the script
// has done with the copy, so that lasts as long as the context.
const uint8_t* lastingCopy(Context& cx, String* text) {
  Object*& texts = selibState(cx).addressedTexts;
  if (texts == nullptr) {
    texts = Object::make(cx, static_cast<Object*>(nullptr));
  }
  const PropertyKey key = PropertyKey::fromString(cx, text);
  Buffer* fresh = toBytes(cx, text);
  const std::optional<OwnProperty> earlier = getOwnProperty(cx, texts, key);
  if (!earlier) {
    defineValue(cx, texts, key, fresh);
    return fresh->bytes().data();
  }
  const std::span<uint8_t> bytes = static_cast<Buffer*>(earlier->value.asObject())->bytes();
  std::ranges::copy(fresh->bytes(), bytes.begin());
  return bytes.data();
}

Value pointer(Context& cx, const Arguments& args) {
  const Buffer* buffer = as<Buffer>(args[0]);
  if (buffer == nullptr && !args[0].isString()) {
    throwTypeError(cx, "Only a buffer or a string has an address, not %", args[0]);
  }
  const uint8_t* data =
      buffer != nullptr ? buffer->bytes().data() : lastingCopy(cx, args[0].asString());
  return Value::number(static_cast<double>(reinterpret_cast<uintptr_t>(data)));
}

constexpr auto kRawMemoryFunctions = builtIn("SELIB", std::array{
                                                          insecure("peek", peek, 1),
                                                          insecure("poke", poke, 2),
                                                          insecure("pointer", pointer, 1),
                                                      });

}  // namespace

void addMemoryAccess(Context& cx, Object* global, const Selection& chosen) {
  if (addToLibrary(cx, global, "SElib", kRawMemoryFunctions.span(), chosen)) {
    addDataTypes(cx, global);
  }
}

}  // namespace jse::libs
