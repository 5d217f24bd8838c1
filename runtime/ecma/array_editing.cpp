#include "runtime/ecma/array_editing.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "runtime/core/conversions.h"
#include "runtime/core/storage.h"

namespace jse::ecma {
namespace {

void checkLength(Context& cx, int64_t length) {
  if (length > ArrayLike::kMaxLength) {
    throwTypeError(cx, "the length would pass 2^53 - 1");
  }
}

void replaceDensely(Context& cx, Elements& elements, uint32_t start, uint32_t removed,
                    std::span<const Value> items) {
  const auto added = static_cast<uint32_t>(items.size());
  const uint32_t length = elements.length - removed + added;
  if (length > elements.capacity) {
    elements.reserve(cx, length);
  }
  Value* values = elements.values;
  const uint32_t tail = elements.length - start - removed;
  if (tail != 0 && added != removed) {
    std::memmove(values + start + added, values + start + removed, tail * sizeof(Value));
  }
  std::ranges::copy(items, values + start);
  for (uint32_t i = length; i < elements.length; i++) {
    values[i] = Value::hole();
  }
  elements.length = length;
  if (cx.isOnFixedHeap()) {
    elements.trim(cx);
  }
}

// Goes in the direction that overwrites no element before it has been moved.
void moveElements(ArrayLike& array, int64_t from, int64_t to, int64_t count) {
  const Direction direction = to < from ? Direction::Forward : Direction::Backward;
  for (int64_t done = 0; done < count;) {
    const int64_t offset = direction == Direction::Forward ? done : count - 1 - done;
    const Value element = array.find(from + offset);
    array.set(to + offset, element);
    done += element.isHole()
                ? array.gapLength({{from + offset, direction}, {to + offset, direction}})
                : 1;
  }
}

// Puts `items` in place of `removed` elements from `start` on, and gives the new length.
int64_t replaceRange(Context& cx, ArrayLike& array, int64_t start, int64_t removed,
                     std::span<const Value> items) {
  const auto added = static_cast<int64_t>(items.size());
  const int64_t length = array.length() - removed + added;
  Array* dense = array.dense();
  // Moving the rest each time would make draining a long queue quadratic.
  constexpr int64_t kLongestMoved = 512;
  if (dense != nullptr && start == 0 && added == 0 && length > kLongestMoved) {
    storage::dropFirstElements(cx, dense, static_cast<uint32_t>(removed));
    return length;
  }
  if (dense != nullptr && length <= Elements::kMaxCapacity &&
      (added <= removed || storage::mayPush(cx, *dense))) {
    replaceDensely(cx, dense->elements, static_cast<uint32_t>(start),
                   static_cast<uint32_t>(removed), items);
    return length;
  }

  checkLength(cx, length);
  if (added != removed) {
    moveElements(array, start + removed, start + added, array.length() - start - removed);
  }
  for (int64_t index = array.length() - 1; index >= length;
       index -= array.gapLength({{index, Direction::Backward}})) {
    array.set(index, Value::hole());
  }
  for (const Value item : items) {
    array.set(start++, item);
  }
  array.setLength(length);
  return length;
}

enum class End : uint8_t { Front, Back };

Value addAt(Context& cx, const Arguments& args, End end) {
  ArrayLike array(cx, args);
  const int64_t start = end == End::Front ? 0 : array.length();
  return indexValue(replaceRange(cx, array, start, 0, args.from(0)));
}

Value removeAt(Context& cx, const Arguments& args, End end) {
  ArrayLike array(cx, args);
  if (array.length() == 0) {
    array.setLength(0);
    return Value::undefined();
  }
  const int64_t index = end == End::Front ? 0 : array.length() - 1;
  const Value element = array.get(index);
  replaceRange(cx, array, index, 1, {});
  return element;
}

}  // namespace

Value arrayPush(Context& cx, const Arguments& args) {
  auto* array = as<Array>(args.thisValue());
  if (tuning::kFastPaths && array != nullptr && args.count() == 1 && array->isDense(cx) &&
      storage::mayPush(cx, *array)) {
    array->push(cx, args[0]);
    return Value::uint32(array->length());
  }
  return addAt(cx, args, End::Back);
}

Value arrayPop(Context& cx, const Arguments& args) {
  auto* array = as<Array>(args.thisValue());
  if (tuning::kFastPaths && array != nullptr && array->length() != 0 && array->isDense(cx)) {
    Elements& elements = array->elements;
    const Value last = std::exchange(elements.values[--elements.length], Value::hole());
    if (cx.hasFixedHeap) [[unlikely]] {
      elements.trim(cx);
    }
    return last.isHole() ? Value::undefined() : last;
  }
  return removeAt(cx, args, End::Back);
}

Value arrayShift(Context& cx, const Arguments& args) {
  return removeAt(cx, args, End::Front);
}

Value arrayUnshift(Context& cx, const Arguments& args) {
  return addAt(cx, args, End::Front);
}

Value arraySplice(Context& cx, const Arguments& args) {
  ArrayLike array(cx, args);
  const int64_t start = array.startPosition(args[0]);
  int64_t removed = args.count() == 0 ? 0 : array.length() - start;
  if (args.count() > 1) {
    removed = std::min(removed, static_cast<int64_t>(toLength(cx, args[1])));
  }
  const std::span<const Value> items = args.from(2);
  checkLength(cx, array.length() - removed + static_cast<int64_t>(items.size()));

  Array* result = makeResultArray(cx, array.object(), removed);
  copyElements(cx, array, start, removed, result, 0);
  replaceRange(cx, array, start, removed, items);
  return result;
}

void reverseElements(ArrayLike& array) {
  if (const Array* dense = array.dense()) {
    std::ranges::reverse(dense->span());
    return;
  }
  for (int64_t lower = 0; lower < array.length() / 2;) {
    const int64_t upper = array.length() - 1 - lower;
    const Value lowerElement = array.find(lower);
    const Value upperElement = array.find(upper);
    if (lowerElement.isHole() && upperElement.isHole()) {
      lower += array.gapLength({{lower, Direction::Forward}, {upper, Direction::Backward}});
    } else {
      array.set(lower++, upperElement);
      array.set(upper, lowerElement);
    }
  }
}

}  // namespace jse::ecma
