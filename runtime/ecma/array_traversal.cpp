#include "runtime/ecma/array_traversal.h"

#include <algorithm>
#include <utility>

#include "runtime/core/conversions.h"
#include "runtime/core/operators.h"
#include "runtime/core/properties.h"
#include "runtime/core/string_builder.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/object_prototype.h"

namespace jse::ecma {
namespace {

int64_t firstIndex(const ArrayLike& array, Direction direction) {
  return direction == Direction::Forward ? 0 : array.length() - 1;
}

int64_t stopIndex(const ArrayLike& array, Direction direction) {
  return direction == Direction::Forward ? array.length() : -1;
}

int64_t searchStart(Context& cx, Value position, const ArrayLike& array, Direction direction) {
  if (direction == Direction::Forward) {
    return array.startPosition(position);
  }
  const auto length = static_cast<double>(array.length());
  const double index = toInteger(cx, position);
  return static_cast<int64_t>(std::clamp(index < 0 ? index + length : index, -1.0, length - 1));
}

// Strict equality, mostly without a call. A hole matches nothing.
inline bool matches(Context& cx, Value element, Value wanted) {
  if (element.isHole()) {
    return false;
  }
  if (!tuning::kFastPaths) {
    return strictlyEqual(cx, element, wanted);
  }
  if (wanted.isNumber()) {
    return element.isNumber() && element.asNumber() == wanted.asNumber();
  }
  return element.isIdenticalTo(wanted) || (wanted.isString() && element.isString() &&
                                           wanted.asString()->equals(cx, element.asString()));
}

// The call stack is the list of joins under way, so a throw leaves nothing to undo.
bool isAlreadyJoining(const Arguments& args) {
  for (const Frame* frame = args.caller; frame != nullptr; frame = frame->caller) {
    if (frame->callee == args.callee && frame->thisValue().isIdenticalTo(args.thisValue())) {
      return true;
    }
  }
  return false;
}

void appendRepeated(StringBuilder& out, const TextView& text, int64_t count) {
  if (text.empty()) {
    return;
  }
  for (; count > 0; count--) {
    out.append(text);
  }
}

}  // namespace

Value visitElements(Context& cx, const Arguments& args, ArrayLike& array, Object* result) {
  const auto visit = args.variant<Visit>();
  for (int64_t index = 0;; index++) {
    const Value element = array.seek(index, array.length());
    if (element.isHole()) {
      break;
    }
    const Value answer = call(cx, args[0], args[1], {element, indexValue(index), array.object()});
    if (visit == Visit::ForEach) {
      continue;
    }
    if (visit == Visit::Map) {
      initializeElement(cx, result, index, answer);
      continue;
    }
    const bool accepted = toBoolean(answer);
    if (visit == Visit::Filter) {
      if (accepted) {
        static_cast<Array*>(result)->push(cx, element);
      }
    } else if (accepted == (visit == Visit::Some)) {
      return Value::boolean(accepted);
    }
  }
  if (result != nullptr) {
    return result;
  }
  return visit == Visit::ForEach ? Value::undefined() : Value::boolean(visit == Visit::Every);
}

Value reduceElements(Context& cx, const Arguments& args, ArrayLike& array) {
  const Value callback = functionArgument(cx, args, 0);
  const auto direction = args.variant<Direction>();
  const int64_t stop = stopIndex(array, direction);
  Value total = args.count() > 1 ? args[1] : Value::hole();
  for (int64_t index = firstIndex(array, direction);; index += static_cast<int64_t>(direction)) {
    const Value element = array.seek(index, stop, direction);
    if (element.isHole()) {
      break;
    }
    total = total.isHole() ? element
                           : call(cx, callback, Value::undefined(),
                                  {total, element, indexValue(index), array.object()});
  }
  if (total.isHole()) {
    throwTypeError(cx, "cannot reduce an empty array with no initial value");
  }
  return total;
}

Value searchElements(Context& cx, const Arguments& args, ArrayLike& array) {
  const auto direction = args.variant<Direction>();
  const int64_t stop = stopIndex(array, direction);
  const Value wanted = args[0];
  int64_t index = args.count() > 1 && array.length() != 0
                      ? searchStart(cx, args[1], array, direction)
                      : firstIndex(array, direction);
  const auto step = static_cast<int64_t>(direction);
  if (const Array* dense = array.dense()) {
    const std::span<const Value> elements = dense->span();
    while (index != stop && !matches(cx, elements[static_cast<size_t>(index)], wanted)) {
      index += step;
    }
    return indexValue(index != stop ? index : -1);
  }
  for (;; index += step) {
    const Value element = array.seek(index, stop, direction);
    if (element.isHole()) {
      return Value::int32(-1);
    }
    if (matches(cx, element, wanted)) {
      return indexValue(index);
    }
  }
}

Value joinElements(Context& cx, const Arguments& args, ArrayLike& array) {
  const bool isLocale = args.variant<Join>() == Join::Locale;
  const TextView separator = isLocale || isMissing(args, 0) ? "," : textArgument(cx, args, 0);
  if (!separator.empty() && array.length() - 1 > String::kMaxLength / separator.length()) {
    throwRangeError(cx, "the joined string would be too long");
  }

  StringBuilder text(cx);
  int64_t separatorCount = 0;
  bool hasSeenObject = false;
  for (int64_t index = 0;; index++) {
    Value element = array.seek(index, array.length());
    if (element.isHole()) {
      break;
    }
    if (element.isNullish()) {
      continue;
    }
    // An array that contains itself adds nothing the second time.
    if (element.isObject() && !std::exchange(hasSeenObject, true) && isAlreadyJoining(args)) {
      return names::empty();
    }
    appendRepeated(text, separator, index - std::exchange(separatorCount, index));
    if (isLocale) {
      element = invoke(cx, element, "toLocaleString");
    }
    if (tuning::kFastPaths && element.isNumber()) {
      text.appendNumber(element.asNumber());
    } else {
      text.append(toString(cx, element));
    }
  }
  appendRepeated(text, separator, array.length() - 1 - separatorCount);
  return text.finish();
}

Value arrayToString(Context& cx, const Arguments& args) {
  Object* array = thisAsObject(cx, args);
  const Value join = getProperty(cx, array, names::join());
  return isCallable(join) ? call(cx, join, array) : objectToString(cx, args);
}

}  // namespace jse::ecma
