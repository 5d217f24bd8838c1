#include <algorithm>
#include <compare>

#include "runtime/api/data_types.h"
#include "runtime/core/operators.h"

using namespace jse;
using namespace jse::api;

namespace {

Ordering orderOf(Context& cx, Value left, Value right) {
  if (isBufferValue(left) && isBufferValue(right)) {
    const std::span<const uint8_t> a = as<Buffer>(left)->bytes();
    const std::span<const uint8_t> b = as<Buffer>(right)->bytes();
    const auto order =
        std::lexicographical_compare_three_way(a.begin(), a.end(), b.begin(), b.end());
    return order == 0 ? Ordering::Equal : order < 0 ? Ordering::Less : Ordering::Greater;
  }
  if (strictlyEqual(cx, left, right)) {
    return Ordering::Equal;
  }
  if (left.isObject() && right.isObject()) {
    return left.bits() < right.bits() ? Ordering::Less : Ordering::Greater;
  }
  return compareValues(cx, left, right);
}

bool compare(const ApiCall& call, jseVariable first, jseVariable second, slong* result) {
  const Value left = call.read(first);
  const Value right = left.isHole() ? left : call.read(second);
  if (right.isHole() || !call.require(result != nullptr, "the place for the result is NULL")) {
    return false;
  }
  bool answer = false;
  call.run([&] {
    if (result == JSE_COMPEQUAL) {
      answer = looselyEqual(call.cx(), left, right);
    } else if (result == JSE_COMPLESS) {
      answer = compareValues(call.cx(), left, right) == Ordering::Less;
    } else {
      const Ordering order = orderOf(call.cx(), left, right);
      answer = order != Ordering::Unordered;
      *result = order == Ordering::Less ? -1 : order == Ordering::Equal ? 0 : 1;
    }
  });
  return answer;
}

}  // namespace

jsebool jseCompare(jseContext jsecontext, jseVariable variable1, jseVariable variable2,
                   slong* compareResult) {
  return compare({jsecontext, __func__}, variable1, variable2, compareResult);
}

jsebool jseCompareEquality(jseContext jsecontext, jseVariable variable1, jseVariable variable2) {
  return compare({jsecontext, __func__}, variable1, variable2, JSE_COMPEQUAL);
}

jsebool jseCompareLess(jseContext jsecontext, jseVariable variable1, jseVariable variable2) {
  return compare({jsecontext, __func__}, variable1, variable2, JSE_COMPLESS);
}
