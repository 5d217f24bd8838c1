#include "runtime/ecma/typed_array_constructors.h"

#include <array>
#include <cstring>

#include "runtime/core/conversions.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/array_buffer.h"
#include "runtime/ecma/builtins.h"

namespace jse::ecma {
namespace {

Value constructAbstract(Context& cx, const Arguments& /*args*/) {
  throwTypeError(cx, "TypedArray is abstract: use a constructor such as Uint8Array");
}

Value constructTypedArray(Context& cx, const Arguments& args) {
  requireNew(cx, args);
  const auto kind = args.variant<ObjectKind>();
  if (!args[0].isObject()) {
    return makeTypedArray(cx, kind, toIndex(cx, args[0], "length"));
  }
  if (as<ArrayBuffer>(args[0]) != nullptr) {
    return makeViewFromArguments(cx, kind, args);
  }
  return makeTypedArray(cx, kind, args[0]);
}

template <uint32_t Size>
constexpr double kSizeAsNumber = Size;

template <ObjectKind Kind>
constexpr BuiltinProperty kBytesPerElement =
    builtin::constant("BYTES_PER_ELEMENT", kSizeAsNumber<elementSize(Kind)>);

template <ObjectKind Kind>
constexpr auto kTypedKindConstructorProperties = std::array{
    builtin::prototype(typedArrayIntrinsic(Intrinsic::Int8ArrayPrototype, Kind)),
    kBytesPerElement<Kind>,
};

template <ObjectKind Kind>
constexpr BuiltinObject typedConstructorOf(const char* name) {
  return {
      .kind = ObjectKind::NativeFunction,
      .prototype = Intrinsic::TypedArrayConstructor,
      .function = builtin::constructor(name, constructTypedArray, 3, Kind),
      .properties = kTypedKindConstructorProperties<Kind>,
  };
}

template <ObjectKind Kind>
constexpr auto kTypedKindPrototypeProperties = std::array{
    builtin::object("constructor", typedArrayIntrinsic(Intrinsic::Int8ArrayConstructor, Kind)),
    kBytesPerElement<Kind>,
};

template <ObjectKind Kind>
constexpr BuiltinObject kTypedKindPrototypeOf = {
    .prototype = Intrinsic::TypedArrayPrototype,
    .properties = kTypedKindPrototypeProperties<Kind>,
};

constexpr auto kAbstractProperties = std::array{builtin::prototype(Intrinsic::TypedArrayPrototype)};

}  // namespace

BufferView* makeTypedArray(Context& cx, ObjectKind kind, uint64_t length) {
  return makeView(cx, kind, makeArrayBuffer(cx, length * elementSize(kind)), 0, length);
}

BufferView* makeTypedArray(Context& cx, ObjectKind kind, Value source) {
  const ArrayLike elements = sourceElements(cx, source);
  BufferView* array = makeTypedArray(cx, kind, elements.length());
  storeElements(cx, *array, 0, elements);
  return array;
}

ArrayLike sourceElements(Context& cx, Value source) {
  auto* typed = as<TypedArray>(source);
  return typed != nullptr ? ArrayLike(cx, typed, typed->length) : ArrayLike(cx, source);
}

void storeElements(Context& cx, const BufferView& target, uint32_t offset,
                   const ArrayLike& source) {
  const ObjectKind kind = target.kind();
  const auto count = static_cast<uint32_t>(source.length());
  BufferView* typed = as<TypedArray>(source.object());
  if (typed == nullptr) {
    for (uint32_t i = 0; i < count; i++) {
      storeElement(kind, target.data, offset + i, toNumber(cx, source.get(i)));
    }
    return;
  }
  if (typed->kind() == kind) {
    const size_t size = elementSize(kind);
    std::memmove(target.data + offset * size, typed->data, count * size);
    return;
  }
  if (typed->buffer == target.buffer) {
    typed = makeTypedArray(cx, typed->kind(), typed);
  }
  for (uint32_t i = 0; i < count; i++) {
    cx.checkInterrupt();
    storeElement(kind, target.data, offset + i,
                 loadElement(typed->kind(), typed->data, i).asNumber());
  }
}

constinit const BuiltinObject kTypedArrayConstructor = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::constructor("TypedArray", constructAbstract, 0),
    .properties = kAbstractProperties,
};

constinit const BuiltinObject kInt8ArrayConstructor =
    typedConstructorOf<ObjectKind::Int8Array>("Int8Array");
constinit const BuiltinObject kUint8ArrayConstructor =
    typedConstructorOf<ObjectKind::Uint8Array>("Uint8Array");
constinit const BuiltinObject kUint8ClampedArrayConstructor =
    typedConstructorOf<ObjectKind::Uint8ClampedArray>("Uint8ClampedArray");
constinit const BuiltinObject kInt16ArrayConstructor =
    typedConstructorOf<ObjectKind::Int16Array>("Int16Array");
constinit const BuiltinObject kUint16ArrayConstructor =
    typedConstructorOf<ObjectKind::Uint16Array>("Uint16Array");
constinit const BuiltinObject kInt32ArrayConstructor =
    typedConstructorOf<ObjectKind::Int32Array>("Int32Array");
constinit const BuiltinObject kUint32ArrayConstructor =
    typedConstructorOf<ObjectKind::Uint32Array>("Uint32Array");
constinit const BuiltinObject kFloat32ArrayConstructor =
    typedConstructorOf<ObjectKind::Float32Array>("Float32Array");
constinit const BuiltinObject kFloat64ArrayConstructor =
    typedConstructorOf<ObjectKind::Float64Array>("Float64Array");

constinit const BuiltinObject kInt8ArrayPrototype = kTypedKindPrototypeOf<ObjectKind::Int8Array>;
constinit const BuiltinObject kUint8ArrayPrototype = kTypedKindPrototypeOf<ObjectKind::Uint8Array>;
constinit const BuiltinObject kUint8ClampedArrayPrototype =
    kTypedKindPrototypeOf<ObjectKind::Uint8ClampedArray>;
constinit const BuiltinObject kInt16ArrayPrototype = kTypedKindPrototypeOf<ObjectKind::Int16Array>;
constinit const BuiltinObject kUint16ArrayPrototype =
    kTypedKindPrototypeOf<ObjectKind::Uint16Array>;
constinit const BuiltinObject kInt32ArrayPrototype = kTypedKindPrototypeOf<ObjectKind::Int32Array>;
constinit const BuiltinObject kUint32ArrayPrototype =
    kTypedKindPrototypeOf<ObjectKind::Uint32Array>;
constinit const BuiltinObject kFloat32ArrayPrototype =
    kTypedKindPrototypeOf<ObjectKind::Float32Array>;
constinit const BuiltinObject kFloat64ArrayPrototype =
    kTypedKindPrototypeOf<ObjectKind::Float64Array>;

}  // namespace jse::ecma
