#include <algorithm>
#include <array>
#include <cstring>

#include "runtime/core/conversions.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/array_buffer.h"
#include "runtime/ecma/array_editing.h"
#include "runtime/ecma/array_sort.h"
#include "runtime/ecma/array_traversal.h"
#include "runtime/ecma/builtins.h"
#include "runtime/ecma/typed_array_constructors.h"

namespace jse::ecma {
namespace {

TypedArray* thisArray(Context& cx, const Arguments& args) {
  return receiverAs<TypedArray>(cx, args, "a typed array");
}

ArrayLike thisElements(Context& cx, const Arguments& args) {
  return sourceElements(cx, thisArray(cx, args));
}

// The bytes of the elements between two positions, which are as `slice` takes them.
std::span<std::byte> bytesBetween(Context& cx, TypedArray* array, Value start, Value end) {
  const ArrayLike elements = sourceElements(cx, array);
  const auto first = static_cast<size_t>(elements.startPosition(start));
  const auto limit = std::max(first, static_cast<size_t>(elements.endPosition(end)));
  const size_t size = elementSize(array->kind());
  return {array->data + first * size, (limit - first) * size};
}

Value typedArrayProperty(Context& cx, const Arguments& args) {
  return viewProperty(*thisArray(cx, args), args.variant<ViewProperty>());
}

Value set(Context& cx, const Arguments& args) {
  const TypedArray* array = thisArray(cx, args);
  const uint64_t offset = toIndex(cx, args[1], "offset");
  const ArrayLike source = sourceElements(cx, args[0]);
  if (offset + source.length() > array->length) {
    throwRangeError(cx, "set: the source does not fit at that offset");
  }
  storeElements(cx, *array, static_cast<uint32_t>(offset), source);
  return Value::undefined();
}

Value subarray(Context& cx, const Arguments& args) {
  TypedArray* array = thisArray(cx, args);
  const std::span<std::byte> bytes = bytesBetween(cx, array, args[0], args[1]);
  return makeView(cx, array->kind(), array->buffer, bytes.data() - array->buffer->data,
                  bytes.size() / elementSize(array->kind()));
}

Value typedArraySlice(Context& cx, const Arguments& args) {
  const Value part = subarray(cx, args);
  return makeTypedArray(cx, part.asObject()->kind(), part);
}

Value fill(Context& cx, const Arguments& args) {
  TypedArray* array = thisArray(cx, args);
  const double number = numberArgument(cx, args, 0);
  const std::span<std::byte> bytes = bytesBetween(cx, array, args[1], args[2]);
  if (!bytes.empty()) {
    storeElement(array->kind(), bytes.data(), 0, number);
  }
  for (size_t filled = elementSize(array->kind()); filled < bytes.size(); filled *= 2) {
    std::memcpy(&bytes[filled], bytes.data(), std::min(filled, bytes.size() - filled));
  }
  return array;
}

Value copyWithin(Context& cx, const Arguments& args) {
  TypedArray* array = thisArray(cx, args);
  const std::span<std::byte> to = bytesBetween(cx, array, args[0], Value::undefined());
  const std::span<std::byte> from = bytesBetween(cx, array, args[1], args[2]);
  std::memmove(to.data(), from.data(), std::min(to.size(), from.size()));
  return array;
}

Value typedArrayReverse(Context& cx, const Arguments& args) {
  ArrayLike array = thisElements(cx, args);
  reverseElements(array);
  return array.object();
}

Value typedArraySort(Context& cx, const Arguments& args) {
  const SortOrder order = requestedOrder(cx, args, SortOrder::Numeric);
  ArrayLike array = thisElements(cx, args);
  sortElements(cx, array, order, args[0]);
  return array.object();
}

Value typedArrayVisit(Context& cx, const Arguments& args) {
  ArrayLike array = thisElements(cx, args);
  functionArgument(cx, args, 0);
  const ObjectKind kind = array.object()->kind();
  switch (args.variant<Visit>()) {
    case Visit::Map:
      return visitElements(cx, args, array, makeTypedArray(cx, kind, array.length()));
    case Visit::Filter:
      return makeTypedArray(cx, kind, visitElements(cx, args, array, Array::make(cx)));
    default:
      return visitElements(cx, args, array, nullptr);
  }
}

Value typedArrayReduce(Context& cx, const Arguments& args) {
  ArrayLike array = thisElements(cx, args);
  return reduceElements(cx, args, array);
}

Value typedArraySearch(Context& cx, const Arguments& args) {
  ArrayLike array = thisElements(cx, args);
  return searchElements(cx, args, array);
}

Value typedArrayJoin(Context& cx, const Arguments& args) {
  ArrayLike array = thisElements(cx, args);
  return joinElements(cx, args, array);
}

constexpr auto kTypedArrayPrototypeProperties = std::array{
    builtin::object("constructor", Intrinsic::TypedArrayConstructor),
    builtin::getter("buffer", typedArrayProperty, ViewProperty::Buffer),
    builtin::getter("byteLength", typedArrayProperty, ViewProperty::ByteLength),
    builtin::getter("byteOffset", typedArrayProperty, ViewProperty::ByteOffset),
    builtin::getter("length", typedArrayProperty, ViewProperty::Length)
        .with(NativeRole::TypedArrayLength),
    builtin::method("set", set, 1),
    builtin::method("subarray", subarray, 2),
    builtin::method("slice", typedArraySlice, 2),
    builtin::method("fill", fill, 1),
    builtin::method("copyWithin", copyWithin, 2),
    builtin::method("reverse", typedArrayReverse, 0),
    builtin::method("sort", typedArraySort, 1),
    builtin::method("forEach", typedArrayVisit, 1, Visit::ForEach),
    builtin::method("every", typedArrayVisit, 1, Visit::Every),
    builtin::method("some", typedArrayVisit, 1, Visit::Some),
    builtin::method("map", typedArrayVisit, 1, Visit::Map),
    builtin::method("filter", typedArrayVisit, 1, Visit::Filter),
    builtin::method("reduce", typedArrayReduce, 1, Direction::Forward),
    builtin::method("reduceRight", typedArrayReduce, 1, Direction::Backward),
    builtin::method("indexOf", typedArraySearch, 1, Direction::Forward),
    builtin::method("lastIndexOf", typedArraySearch, 1, Direction::Backward),
    builtin::method("join", typedArrayJoin, 1, Join::Plain),
    builtin::method("toLocaleString", typedArrayJoin, 0, Join::Locale),
    builtin::method("toString", arrayToString, 0),
};

}  // namespace

constinit const BuiltinObject kTypedArrayPrototype = {.properties = kTypedArrayPrototypeProperties};

}  // namespace jse::ecma
