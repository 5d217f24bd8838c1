#include <algorithm>
#include <array>
#include <bit>

#include "runtime/core/conversions.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/array_buffer.h"
#include "runtime/ecma/builtins.h"

namespace jse::ecma {
namespace {

// One element in the host's byte order.
using ElementBytes = std::array<std::byte, sizeof(double)>;

DataView* thisView(Context& cx, const Arguments& args) {
  return receiverAs<DataView>(cx, args, "a DataView");
}

std::byte* bytesAt(Context& cx, const DataView& view, uint64_t offset, uint32_t size) {
  if (offset + size > view.length) {
    throwError(cx, ErrorType::Range, "offset % is out of range for a DataView of % bytes",
               {Value::number(static_cast<double>(offset)), Value::uint32(view.length)});
  }
  return view.data + offset;
}

// Between the host's byte order and the one that the script asked for, either way.
void copyInOrder(const std::byte* from, uint32_t size, std::byte* to, Value isLittleEndian) {
  const bool isHostOrder =
      toBoolean(isLittleEndian) == (std::endian::native == std::endian::little);
  for (uint32_t i = 0; i < size; i++) {
    to[i] = from[isHostOrder ? i : size - 1 - i];
  }
}

Value constructDataView(Context& cx, const Arguments& args) {
  requireNew(cx, args);
  return makeViewFromArguments(cx, ObjectKind::DataView, args);
}

Value dataViewProperty(Context& cx, const Arguments& args) {
  return viewProperty(*thisView(cx, args), args.variant<ViewProperty>());
}

Value getElement(Context& cx, const Arguments& args) {
  const DataView* view = thisView(cx, args);
  const auto kind = args.variant<ObjectKind>();
  const uint32_t size = elementSize(kind);
  const uint64_t offset = toIndex(cx, args[0], "offset");
  ElementBytes element{};
  copyInOrder(bytesAt(cx, *view, offset, size), size, element.data(), args[1]);
  return loadElement(kind, element.data(), 0);
}

Value setElement(Context& cx, const Arguments& args) {
  const DataView* view = thisView(cx, args);
  const auto kind = args.variant<ObjectKind>();
  const uint32_t size = elementSize(kind);
  const uint64_t offset = toIndex(cx, args[0], "offset");
  ElementBytes element{};
  storeElement(kind, element.data(), 0, numberArgument(cx, args, 1));
  copyInOrder(element.data(), size, bytesAt(cx, *view, offset, size), args[2]);
  return Value::undefined();
}

constexpr auto kDataViewConstructorProperties =
    std::array{builtin::prototype(Intrinsic::DataViewPrototype)};

constexpr auto kDataViewPrototypeProperties = std::array{
    builtin::object("constructor", Intrinsic::DataViewConstructor),
    builtin::getter("buffer", dataViewProperty, ViewProperty::Buffer),
    builtin::getter("byteLength", dataViewProperty, ViewProperty::ByteLength),
    builtin::getter("byteOffset", dataViewProperty, ViewProperty::ByteOffset),
    builtin::method("getInt8", getElement, 1, ObjectKind::Int8Array),
    builtin::method("getUint8", getElement, 1, ObjectKind::Uint8Array),
    builtin::method("getInt16", getElement, 1, ObjectKind::Int16Array),
    builtin::method("getUint16", getElement, 1, ObjectKind::Uint16Array),
    builtin::method("getInt32", getElement, 1, ObjectKind::Int32Array),
    builtin::method("getUint32", getElement, 1, ObjectKind::Uint32Array),
    builtin::method("getFloat32", getElement, 1, ObjectKind::Float32Array),
    builtin::method("getFloat64", getElement, 1, ObjectKind::Float64Array),
    builtin::method("setInt8", setElement, 2, ObjectKind::Int8Array),
    builtin::method("setUint8", setElement, 2, ObjectKind::Uint8Array),
    builtin::method("setInt16", setElement, 2, ObjectKind::Int16Array),
    builtin::method("setUint16", setElement, 2, ObjectKind::Uint16Array),
    builtin::method("setInt32", setElement, 2, ObjectKind::Int32Array),
    builtin::method("setUint32", setElement, 2, ObjectKind::Uint32Array),
    builtin::method("setFloat32", setElement, 2, ObjectKind::Float32Array),
    builtin::method("setFloat64", setElement, 2, ObjectKind::Float64Array),
};

}  // namespace

constinit const BuiltinObject kDataViewConstructor = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::constructor("DataView", constructDataView, 1),
    .properties = kDataViewConstructorProperties,
};

constinit const BuiltinObject kDataViewPrototype = {.properties = kDataViewPrototypeProperties};

}  // namespace jse::ecma
