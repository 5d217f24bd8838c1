#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "runtime/dialects/scriptease/libs/clib/stream.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "runtime/dialects/scriptease/libs/data_layout.h"

#include <algorithm>

namespace jse::libs::clib {
namespace {

// A buffer is filled from its start, and keeps the rest. Anything else is replaced by a new one.
Value readBytes(Context& cx, Value target, Value old, std::span<const uint8_t> bytes) {
  if (const Buffer* buffer = as<Buffer>(old)) {
    std::ranges::copy(bytes, buffer->reserve(cx, 0, bytes.size()).begin());
  } else {
    assign(cx, target, Buffer::make(cx, bytes));
  }
  return Value::uint32(static_cast<uint32_t>(bytes.size()));
}

// (&variable, description, file)
Value readData(Context& cx, const Arguments& args) {
  const DataLayout layout = layoutOf(cx, args[1]);
  const Value old = dereference(cx, args[0]);
  const bool isBytes = layout.form == DataLayout::Form::Bytes;
  const bool fillsObject = isBytes ? as<Buffer>(old) != nullptr
                                   : layout.form == DataLayout::Form::Structure && old.isObject();
  if (!fillsObject && as<Reference>(args[0]) == nullptr) {
    throwNotVariable(cx, args, args[0]);
  }
  Stream& stream = streamArgument(cx, args, 2);
  const std::span<uint8_t> room(cx.heap.makeDataArray<uint8_t>(size_t{layout.size} + 1),
                                layout.size);
  const size_t count = stream.read(cx, room);
  if (isBytes) {
    return readBytes(cx, args[0], old, room.first(count));
  }
  if (count < room.size()) {
    return Value::int32(0);
  }
  assign(cx, args[0], decodeData(cx, layout, room, old));
  return Value::int32(1);
}

// (value, description, file)
Value writeData(Context& cx, const Arguments& args) {
  const DataLayout layout = layoutOf(cx, args[1]);
  const std::span<const uint8_t> bytes = encodeData(cx, layout, args[0]);
  if (!streamArgument(cx, args, 2).write(cx, asChars(bytes))) {
    return Value::int32(0);
  }
  return Value::uint32(layout.form == DataLayout::Form::Bytes ? layout.size : 1);
}

constexpr std::array kAllBinaryIoFunctions = {
    insecure("fread", readData, 3).byReference(0),
    insecure("fwrite", writeData, 3),
};
constexpr auto kBinaryIoFunctions = builtIn("CLIB", kAllBinaryIoFunctions);

}  // namespace

Functions binaryFunctions() {
  return kBinaryIoFunctions.span();
}

}  // namespace jse::libs::clib
