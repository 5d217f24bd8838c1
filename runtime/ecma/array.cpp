#include "runtime/core/array.h"

#include <algorithm>
#include <array>

#include "runtime/core/conversions.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/array_editing.h"
#include "runtime/ecma/array_sort.h"
#include "runtime/ecma/array_traversal.h"
#include "runtime/ecma/builtins.h"

namespace jse::ecma {
namespace {

Value constructArray(Context& cx, const Arguments& args) {
  if (args.count() != 1 || !args[0].isNumber()) {
    return Array::make(cx, args.from(0));
  }
  const uint32_t length = toUint32(cx, args[0]);
  if (length != args[0].asNumber()) {
    throwError(cx, ErrorType::Range, "invalid array length %", {args[0]});
  }
  return Array::withLength(cx, length);
}

Value isArray(Context& /*cx*/, const Arguments& args) {
  return Value::boolean(as<Array>(args[0]) != nullptr);
}

int64_t concatenatedLength(Value part) {
  const auto* array = as<Array>(part);
  return array != nullptr ? array->length() : 1;
}

// Only a guess, to size the storage by: a getter can change the parts that come after it.
int64_t expectedLength(Object* first, const Arguments& args) {
  int64_t length = concatenatedLength(first);
  for (const Value part : args.from(0)) {
    length += concatenatedLength(part);
  }
  return std::min<int64_t>(length, UINT32_MAX);
}

Value arrayConcat(Context& cx, const Arguments& args) {
  Object* first = thisAsObject(cx, args);
  Array* result = makeResultArray(cx, first, tuning::kFastPaths ? expectedLength(first, args) : 0);

  int64_t length = 0;
  for (uint32_t i = 0; i <= args.count(); i++) {
    const Value part = i == 0 ? first : args[i - 1];
    if (as<Array>(part) == nullptr) {
      initializeElement(cx, result, length++, part);
      continue;
    }
    ArrayLike source(cx, part);
    copyElements(cx, source, 0, source.length(), result, length);
    length += source.length();
  }
  if (length != result->length()) {
    ArrayLike(cx, result).setLength(length);
  }
  return result;
}

Value arraySlice(Context& cx, const Arguments& args) {
  ArrayLike array(cx, args);
  const int64_t start = array.startPosition(args[0]);
  const int64_t count = std::max<int64_t>(array.endPosition(args[1]) - start, 0);
  Array* result = makeResultArray(cx, array.object(), count);
  copyElements(cx, array, start, count, result, 0);
  return result;
}

Value arrayReverse(Context& cx, const Arguments& args) {
  ArrayLike array(cx, args);
  reverseElements(array);
  return array.object();
}

Value arraySort(Context& cx, const Arguments& args) {
  const SortOrder order = requestedOrder(cx, args, SortOrder::AsText);
  ArrayLike array(cx, args);
  sortElements(cx, array, order, args[0]);
  return array.object();
}

Value arrayVisit(Context& cx, const Arguments& args) {
  ArrayLike array(cx, args);
  functionArgument(cx, args, 0);
  const auto method = args.variant<Visit>();
  Array* result = nullptr;
  if (method == Visit::Map || method == Visit::Filter) {
    result = makeResultArray(cx, array.object(), method == Visit::Map ? array.length() : 0);
  }
  return visitElements(cx, args, array, result);
}

Value arrayReduce(Context& cx, const Arguments& args) {
  ArrayLike array(cx, args);
  return reduceElements(cx, args, array);
}

Value arraySearch(Context& cx, const Arguments& args) {
  ArrayLike array(cx, args);
  return searchElements(cx, args, array);
}

Value arrayJoin(Context& cx, const Arguments& args) {
  ArrayLike array(cx, args);
  return joinElements(cx, args, array);
}

constexpr auto kArrayConstructorProperties = std::array{
    builtin::prototype(Intrinsic::ArrayPrototype),
    builtin::method("isArray", isArray, 1),
};

constexpr auto kArrayPrototypeProperties = std::array{
    builtin::object("constructor", Intrinsic::ArrayConstructor),
    builtin::identified("push", arrayPush, 1, BuiltinId::ArrayPush),
    builtin::identified("pop", arrayPop, 0, BuiltinId::ArrayPop),
    builtin::method("shift", arrayShift, 0),
    builtin::method("unshift", arrayUnshift, 1),
    builtin::method("splice", arraySplice, 2),
    builtin::method("concat", arrayConcat, 1),
    builtin::method("slice", arraySlice, 2),
    builtin::method("reverse", arrayReverse, 0),
    builtin::method("sort", arraySort, 1),
    builtin::method("forEach", arrayVisit, 1, Visit::ForEach),
    builtin::method("every", arrayVisit, 1, Visit::Every),
    builtin::method("some", arrayVisit, 1, Visit::Some),
    builtin::method("map", arrayVisit, 1, Visit::Map),
    builtin::method("filter", arrayVisit, 1, Visit::Filter),
    builtin::method("reduce", arrayReduce, 1, Direction::Forward),
    builtin::method("reduceRight", arrayReduce, 1, Direction::Backward),
    builtin::method("indexOf", arraySearch, 1, Direction::Forward),
    builtin::method("lastIndexOf", arraySearch, 1, Direction::Backward),
    builtin::method("join", arrayJoin, 1, Join::Plain),
    builtin::method("toLocaleString", arrayJoin, 0, Join::Locale),
    builtin::method("toString", arrayToString, 0),
};

}  // namespace

constinit const BuiltinObject kArrayConstructor = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::constructor("Array", constructArray, 1),
    .properties = kArrayConstructorProperties,
};

constinit const BuiltinObject kArrayPrototype = {
    .kind = ObjectKind::Array,
    .properties = kArrayPrototypeProperties,
};

}  // namespace jse::ecma
