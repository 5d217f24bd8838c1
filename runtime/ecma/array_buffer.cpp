#include "runtime/ecma/array_buffer.h"

#include <algorithm>
#include <array>

#include "runtime/core/conversions.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/array_like.h"
#include "runtime/ecma/builtins.h"

namespace jse::ecma {
namespace {

uint32_t unitSize(ObjectKind viewKind) {
  return viewKind == ObjectKind::DataView ? 1 : elementSize(viewKind);
}

void checkWholeElements(Context& cx, ObjectKind kind, uint64_t bytes, const char* message) {
  if (static_cast<uint32_t>(bytes) % unitSize(kind) != 0) {
    throwError(cx, ErrorType::Range, message, {Value::uint32(unitSize(kind))});
  }
}

ArrayBuffer* thisBuffer(Context& cx, const Arguments& args) {
  return receiverAs<ArrayBuffer>(cx, args, "an ArrayBuffer");
}

Value constructArrayBuffer(Context& cx, const Arguments& args) {
  requireNew(cx, args);
  return makeArrayBuffer(cx, toIndex(cx, args[0], "length"));
}

Value isView(Context& /*cx*/, const Arguments& args) {
  return Value::boolean(as<TypedArray>(args[0]) != nullptr || as<DataView>(args[0]) != nullptr);
}

Value getByteLength(Context& cx, const Arguments& args) {
  return Value::uint32(thisBuffer(cx, args)->byteLength);
}

Value arrayBufferSlice(Context& cx, const Arguments& args) {
  ArrayBuffer* buffer = thisBuffer(cx, args);
  const ArrayLike bytes(cx, buffer, buffer->byteLength);
  const int64_t start = bytes.startPosition(args[0]);
  const int64_t end = std::max(start, bytes.endPosition(args[1]));
  ArrayBuffer* copy = makeArrayBuffer(cx, end - start);
  std::copy_n(buffer->data + start, copy->byteLength, copy->data);
  return copy;
}

constexpr auto kArrayBufferConstructorProperties = std::array{
    builtin::prototype(Intrinsic::ArrayBufferPrototype),
    builtin::method("isView", isView, 1),
};

constexpr auto kArrayBufferPrototypeProperties = std::array{
    builtin::object("constructor", Intrinsic::ArrayBufferConstructor),
    builtin::getter("byteLength", getByteLength),
    builtin::method("slice", arrayBufferSlice, 2),
};

}  // namespace

uint64_t toIndex(Context& cx, Value value, const char* what) {
  const double index = toInteger(cx, value);
  if (index < 0 || index > ArrayLike::kMaxLength) {
    throwError(cx, ErrorType::Range, "invalid % %", {String::make(cx, what), Value::number(index)});
  }
  return static_cast<uint64_t>(index);
}

ArrayBuffer* makeArrayBuffer(Context& cx, uint64_t byteLength) {
  if (byteLength > ArrayBuffer::kMaxByteLength) {
    throwRangeError(cx, "an ArrayBuffer must be smaller than 2 GiB");
  }
  Object* prototype = cx.intrinsic(Intrinsic::ArrayBufferPrototype);
  auto* buffer = cx.heap.make<ArrayBuffer>(Shape::root(cx, ObjectKind::ArrayBuffer, prototype));
  buffer->byteLength = static_cast<uint32_t>(byteLength);
  // Even an empty buffer has an address, as memmove requires.
  buffer->data = cx.heap.allocateData(std::max<uint32_t>(buffer->byteLength, 1));
  std::fill_n(buffer->data, buffer->byteLength, std::byte{0});
  return buffer;
}

BufferView* makeView(Context& cx, ObjectKind kind, ArrayBuffer* buffer, uint64_t byteOffset,
                     uint64_t length) {
  if (byteOffset + length * unitSize(kind) > buffer->byteLength) {
    throwError(cx, ErrorType::Range, "the view does not fit in its buffer of % bytes",
               {Value::uint32(buffer->byteLength)});
  }
  BufferView* view = nullptr;
  if (kind == ObjectKind::DataView) {
    Object* prototype = cx.intrinsic(Intrinsic::DataViewPrototype);
    view = cx.heap.make<DataView>(Shape::root(cx, kind, prototype));
  } else {
    Object* prototype = cx.intrinsic(typedArrayIntrinsic(Intrinsic::Int8ArrayPrototype, kind));
    view = cx.heap.make<TypedArray>(Shape::root(cx, kind, prototype));
  }
  view->buffer = buffer;
  view->byteOffset = static_cast<uint32_t>(byteOffset);
  view->length = static_cast<uint32_t>(length);
  view->data = buffer->data + view->byteOffset;
  return view;
}

BufferView* makeViewFromArguments(Context& cx, ObjectKind kind, const Arguments& args) {
  auto* buffer = as<ArrayBuffer>(args[0]);
  if (buffer == nullptr) {
    throwWrongValue(cx, args, "an ArrayBuffer", args[0]);
  }
  const uint64_t byteOffset = toIndex(cx, args[1], "offset");
  checkWholeElements(cx, kind, byteOffset, "the offset must be a multiple of %");
  if (!isMissing(args, 2)) {
    return makeView(cx, kind, buffer, byteOffset, toIndex(cx, args[2], "length"));
  }
  checkWholeElements(cx, kind, buffer->byteLength, "the buffer's length must be a multiple of %");
  const auto skipped = static_cast<uint32_t>(std::min<uint64_t>(byteOffset, buffer->byteLength));
  return makeView(cx, kind, buffer, byteOffset, (buffer->byteLength - skipped) / unitSize(kind));
}

Value viewProperty(const BufferView& view, ViewProperty property) {
  switch (property) {
    case ViewProperty::Buffer:
      return view.buffer;
    case ViewProperty::ByteLength:
      return Value::uint32(view.length * unitSize(view.kind()));
    case ViewProperty::ByteOffset:
      return Value::uint32(view.byteOffset);
    case ViewProperty::Length:
      break;
  }
  return Value::uint32(view.length);
}

constinit const BuiltinObject kArrayBufferConstructor = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::constructor("ArrayBuffer", constructArrayBuffer, 1),
    .properties = kArrayBufferConstructorProperties,
};

constinit const BuiltinObject kArrayBufferPrototype = {.properties =
                                                           kArrayBufferPrototypeProperties};

}  // namespace jse::ecma
