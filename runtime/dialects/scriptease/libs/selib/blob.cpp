// Blob and blobDescriptor. Script code can resize a buffer, so its bounds are looked at last.

#include <algorithm>

#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/core/reference.h"
#include "runtime/dialects/scriptease/libs/data_layout.h"
#include "runtime/dialects/scriptease/libs/selib/parts.h"

namespace jse::libs {
namespace {

// A string gives a copy, and undefined an empty one.
Buffer* toBlob(Context& cx, Value value) {
  if (Buffer* buffer = as<Buffer>(value)) {
    return buffer;
  }
  if (!value.isString() && !value.isUndefined()) {
    throwTypeError(cx, "A blob is a buffer or a string, not %", value);
  }
  return value.isString() ? toBuffer(cx, value) : Buffer::make(cx);
}

// The variable holds a buffer from here on.
Buffer* blobToChange(Context& cx, Value argument) {
  const Value present = valueOrUndefined(cx, argument);
  const bool isVacant = present.isNull() && as<Reference>(argument) != nullptr;
  Buffer* blob = isVacant ? Buffer::make(cx) : toBlob(cx, present);
  if (!present.isIdenticalTo(blob)) {
    assignArgument(cx, argument, blob);
  }
  return blob;
}

Value get(Context& cx, const Arguments& args) {
  const uint32_t offset = toByteCount(cx, args[1], "offset");
  const DataLayout layout = layoutOf(cx, args[2]);
  const std::span<const uint8_t> bytes = toBlob(cx, args[0])->bytes();
  if (offset > bytes.size() || layout.size > bytes.size() - offset) {
    throwError(cx, ErrorType::Range, "Cannot get % bytes at offset % of a blob that has %",
               {Value::uint32(layout.size), Value::uint32(offset),
                Value::uint32(static_cast<uint32_t>(bytes.size()))});
  }
  return decodeData(cx, layout, bytes.subspan(offset, layout.size));
}

Value put(Context& cx, const Arguments& args) {
  const bool hasOffset = args.count() > 3;
  const uint32_t offset = hasOffset ? toByteCount(cx, args[1], "offset") : 0;
  const std::span<const Value> rest = args.from(hasOffset ? 2 : 1);
  const std::span<const uint8_t> bytes = encodeData(cx, layoutOf(cx, rest[1]), rest[0]);
  const Buffer* blob = blobToChange(cx, args[0]);
  const size_t start = hasOffset ? offset : blob->bytes().size();
  std::ranges::copy(bytes, blob->reserve(cx, start, bytes.size()).begin());
  return Value::uint32(static_cast<uint32_t>(start + bytes.size()));
}

Value size(Context& cx, const Arguments& args) {
  if (args.count() > 1) {
    const uint32_t wanted = toByteCount(cx, args[1], "size");
    blobToChange(cx, args[0])->resize(cx, wanted);
    return Value::uint32(wanted);
  }
  const Value subject = valueOrUndefined(cx, args[0]);
  const bool isDescription =
      subject.isNumber() || (subject.isObject() && as<Buffer>(subject) == nullptr);
  return Value::uint32(isDescription ? layoutOf(cx, subject).size
                                     : static_cast<uint32_t>(toBlob(cx, subject)->bytes().size()));
}

Value constructDescriptor(Context& cx, const Arguments& args) {
  return Object::make(cx, prototypeForCall(cx, args));
}

constexpr auto kBlobFunctions = builtIn("SELIB_BLOB", std::array{
                                                          secure("get", get, 3),
                                                          secure("put", put, 3).byReference(0),
                                                          secure("size", size, 1).byReference(0),
                                                      });

constexpr BuiltinProperty kDescriptor =
    builtin::constructor("blobDescriptor", constructDescriptor, 0);

}  // namespace

void addBlob(Context& cx, Object* global, const Selection& chosen) {
  if (options::kBuffers && addToLibrary(cx, global, "Blob", kBlobFunctions.span(), chosen)) {
    addDataTypes(cx, global);
  }
  if (isBuiltIn("SELIB", "blobDescriptor") && chosen.has(kDescriptor.name)) {
    addClass(cx, global, kDescriptor);
  }
}

}  // namespace jse::libs
