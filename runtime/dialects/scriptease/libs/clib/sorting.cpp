#include <algorithm>

#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/core/array_span.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "runtime/ecma/array_sort.h"

namespace jse::libs::clib {
namespace {

struct Request {
  ecma::ArrayLike array;
  Value comparator;
};

// (array, [count,] comparator), from `first` on. The count is kept within the array.
Request requestFrom(Context& cx, const Arguments& args, uint32_t first) {
  Object* array = ecma::objectArgument(cx, args, first);
  const bool hasCount = args.count() > first + 2;
  const int64_t count = hasCount ? countArgument(cx, args, first + 1) : UINT32_MAX;
  const Value comparator = callbackArgument(cx, args, first + (hasCount ? 2 : 1));
  return {{cx, array, std::min(count, arraySpanOf(cx, array).length)}, comparator};
}

Value sort(Context& cx, const Arguments& args) {
  Request request = requestFrom(cx, args, 0);
  ecma::sortElements(cx, request.array, ecma::SortOrder::ByComparator, request.comparator);
  return Value::undefined();
}

Value search(Context& cx, const Arguments& args) {
  const Request request = requestFrom(cx, args, 1);
  int64_t low = 0;
  for (int64_t high = request.array.length(); low < high;) {
    const int64_t middle = (low + high) / 2;
    const Value element = request.array.get(middle);
    const double order =
        toNumber(cx, call(cx, request.comparator, Value::undefined(), {args[0], element}));
    if (order == 0) {
      return element;
    }
    if (order < 0) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return Value::null();
}

constexpr std::array kAllSortingFunctions = {
    secure("qsort", sort, 2),
    secure("bsearch", search, 3),
};
constexpr auto kSortingFunctions = builtIn("CLIB", kAllSortingFunctions);

}  // namespace

Functions sortingFunctions() {
  return kSortingFunctions.span();
}

}  // namespace jse::libs::clib
