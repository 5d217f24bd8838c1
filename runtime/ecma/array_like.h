#pragma once

#include <cstdint>
#include <initializer_list>

#include "runtime/core/array.h"
#include "runtime/core/context.h"
#include "support/inlining.h"

namespace jse::ecma {

enum class Direction : int8_t { Backward = -1, Forward = 1 };

JSE_INLINE_FOR_SPEED Value indexValue(int64_t index) {
  if (!tuning::kFastPaths) {
    return Value::number(static_cast<double>(index));
  }
  return index <= INT32_MAX ? Value::int32(static_cast<int32_t>(index))
                            : Value::fromDouble(static_cast<double>(index));
}

// Any object as the array methods see it. The length is read once; the elements are read each
// time, because script code may have changed them.
class ArrayLike {
 public:
  static constexpr int64_t kMaxLength = (int64_t{1} << 53) - 1;

  struct Cursor {
    int64_t index;
    Direction direction;
  };

  ArrayLike(Context& cx, Value value);
  // The receiver of a call.
  ArrayLike(Context& cx, const Arguments& args);
  ArrayLike(Context& cx, Object* object, int64_t length);

  Object* object() const { return object_; }
  int64_t length() const { return length_; }

  // The object, if it is a dense array that still has that length; otherwise null. It is only
  // for shortcuts, which a build that saves memory does without.
  Array* dense() const { return tuning::kFastPaths ? findDense() : nullptr; }

  // A position as `slice` takes it. Undefined stands for the start, or for the end.
  int64_t startPosition(Value value) const;
  int64_t endPosition(Value value) const;

  // A hole if there is no such element.
  Value find(int64_t index) const {
    if (tuning::kFastPaths && stored_ != nullptr && index < stored_->capacity &&
        !stored_->values[index].isHole()) {
      return stored_->values[index];
    }
    return findSlowly(index);
  }
  Value get(int64_t index) const;

  // Moves `index` to the nearest element from there up to but not including `stop`, and gives that
  // element, or a hole if there is none.
  Value seek(int64_t& index, int64_t stop, Direction direction = Direction::Forward) {
    const auto step = static_cast<int64_t>(direction);
    for (; direction == Direction::Forward ? index < stop : index > stop;
         index += step * gapLength({{index, direction}})) {
      cx_.checkInterrupt();
      const Value element = find(index);
      if (!element.isHole()) {
        return element;
      }
    }
    return Value::hole();
  }

  // For cursors that are all at missing elements: a number of steps, at least one, that takes none
  // of them past an element. It lets a loop cross a huge sparse array.
  int64_t gapLength(std::initializer_list<Cursor> cursors) {
    return tuning::kFastPaths ? surveyGap(cursors) : 1;
  }

  // A hole deletes the element.
  void set(int64_t index, Value value) const;
  void setLength(int64_t length) const;

 private:
  static constexpr uint32_t kMissesBeforeSurvey = 4096;

  Array* findDense() const;
  Value findSlowly(int64_t index) const;
  int64_t surveyGap(std::initializer_list<Cursor> cursors);

  Context& cx_;
  Object* object_;
  const Elements* stored_ = nullptr;
  int64_t length_;
  uint32_t missesLeft_ = kMissesBeforeSurvey;
};

// The array that a method of `source` returns, with `length` holes.
Array* makeResultArray(Context& cx, Object* source, int64_t length);

// Defines an element of an object that no script has seen.
void initializeElement(Context& cx, Object* result, int64_t index, Value value);

// Defines the elements of `result` from `to` on as `count` of those of `source` from `from` on.
void copyElements(Context& cx, ArrayLike& source, int64_t from, int64_t count, Array* result,
                  int64_t to);

}  // namespace jse::ecma
