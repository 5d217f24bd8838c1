#include "runtime/ecma/array_sort.h"

#include <algorithm>
#include <cmath>

#include "runtime/core/conversions.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/ecma/argument_checks.h"

namespace jse::ecma {
namespace {

// Otherwise an element is converted to text for each comparison.
constexpr bool kLabelsElements = tuning::kFastSort;

// While sorting as text, this stands in for an element that is not a string.
struct Labelled {
  Value element;
  String* text;
};

Value label(Context& cx, Value element) {
  if (element.isString()) {
    return element;
  }
  return Value::internal(cx.heap.make<Labelled>(Labelled{element, toString(cx, element)}));
}

Value unlabel(Value item) {
  return kLabelsElements && item.isInternal() ? item.asInternal<Labelled>()->element : item;
}

TextView textOf(Context& cx, Value item) {
  if (!kLabelsElements) {
    return toString(cx, item)->view(cx);
  }
  return (item.isString() ? item.asString() : item.asInternal<Labelled>()->text)->view(cx);
}

// -0 comes before 0, and NaN comes last.
bool numberPrecedes(double first, double second) {
  if (first == second) {
    return std::signbit(first) && !std::signbit(second);
  }
  return first < second || (std::isnan(second) && !std::isnan(first));
}

class Comparison {
 public:
  Comparison(Context& cx, SortOrder order, Value comparator)
      : cx_(cx), order_(order), comparator_(comparator) {}

  bool operator()(Value later, Value earlier) const {
    cx_.checkInterrupt();
    if (order_ == SortOrder::ByComparator) {
      return toNumber(cx_, call(cx_, comparator_, Value::undefined(), {later, earlier})) < 0;
    }
    if (options::kTypedArrays && order_ == SortOrder::Numeric) {
      return numberPrecedes(later.asNumber(), earlier.asNumber());
    }
    const TextView laterText = textOf(cx_, later);
    return compare(laterText, textOf(cx_, earlier)) < 0;
  }

 private:
  Context& cx_;
  SortOrder order_;
  Value comparator_;
};

// It compares as seldom as a merge sort and needs no memory, but moves the items far more often.
void binaryInsertionSort(std::span<Value> items, const Comparison& precedes) {
  for (size_t sorted = 1; sorted < items.size(); sorted++) {
    const Value item = items[sorted];
    size_t place = 0;
    for (size_t end = sorted; place < end;) {
      const size_t middle = (place + end) / 2;
      if (precedes(item, items[middle])) {
        end = middle;
      } else {
        place = middle + 1;
      }
    }
    std::copy_backward(items.data() + place, items.data() + sorted, items.data() + sorted + 1);
    items[place] = item;
  }
}

class MergeSort {
 public:
  MergeSort(Context& cx, Comparison precedes, uint32_t count)
      : precedes_(precedes), scratch_(cx.heap.makeArray<Value>(count / 2 + 1)) {}

  void sort(std::span<Value> items) const {
    if (items.size() <= kLongestInsertionRun) {
      insertionSort(items);
      return;
    }
    const size_t middle = items.size() / 2;
    sort(items.first(middle));
    sort(items.subspan(middle));
    if (precedes_(items[middle], items[middle - 1])) {
      merge(items, middle);
    }
  }

 private:
  static constexpr size_t kLongestInsertionRun = 5;

  void insertionSort(std::span<Value> items) const {
    for (size_t sorted = 1; sorted < items.size(); sorted++) {
      const Value item = items[sorted];
      size_t place = sorted;
      for (; place > 0 && precedes_(item, items[place - 1]); place--) {
        items[place] = items[place - 1];
      }
      items[place] = item;
    }
  }

  void merge(std::span<Value> items, size_t middle) const {
    std::copy_n(items.data(), middle, scratch_);
    size_t left = 0;
    size_t right = middle;
    for (size_t out = 0; left < middle; out++) {
      const bool takesRight = right < items.size() && precedes_(items[right], scratch_[left]);
      items[out] = takesRight ? items[right++] : scratch_[left++];
    }
  }

  Comparison precedes_;
  Value* scratch_;
};

}  // namespace

SortOrder requestedOrder(Context& cx, const Arguments& args, SortOrder byDefault) {
  if (isMissing(args, 0)) {
    return byDefault;
  }
  functionArgument(cx, args, 0);
  return SortOrder::ByComparator;
}

void sortElements(Context& cx, ArrayLike& array, SortOrder order, Value comparator) {
  HeapVector<Value> items;
  uint32_t undefinedCount = 0;
  for (int64_t index = 0;; index++) {
    const Value element = array.seek(index, array.length());
    if (element.isHole()) {
      break;
    }
    if (element.isUndefined()) {
      undefinedCount++;
    } else {
      items.push(cx.heap, element);
    }
  }

  if (kLabelsElements && order == SortOrder::AsText && items.size() > 1) {
    for (Value& item : items) {
      cx.checkInterrupt();
      item = label(cx, item);
    }
  }
  const Comparison precedes(cx, order, comparator);
  if (!tuning::kFastSort) {
    binaryInsertionSort(items.span(), precedes);
  } else {
    MergeSort(cx, precedes, items.size()).sort(items.span());
  }

  // Undefined goes after all other elements, and the holes after that.
  const Array* dense = array.dense();
  const uint32_t elementCount = items.size() + undefinedCount;
  for (uint32_t index = 0; index < elementCount; index++) {
    const Value element = index < items.size() ? unlabel(items[index]) : Value::undefined();
    if (dense != nullptr) {
      dense->elements.values[index] = element;
    } else {
      array.set(index, element);
    }
  }
  for (int64_t index = elementCount; index < array.length();
       index += array.gapLength({{index, Direction::Forward}})) {
    array.set(index, Value::hole());
  }
}

}  // namespace jse::ecma
