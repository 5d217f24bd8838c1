#include "runtime/dialects/scriptease/vm/c_strings.h"

#include <algorithm>
#include <optional>

#include "runtime/core/conversions.h"
#include "runtime/core/operators.h"
#include "runtime/dialects/scriptease/core/array_span.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/vm/overloading.h"
#include "runtime/vm/element_access.h"
#include "runtime/vm/operations.h"
#include "runtime/vm/running_code.h"

namespace jse {

struct MutableText {
  String* whole;
  // The variable that the text was first found in. Code that is no cfunction may read that, so it
  // is renewed at each change.
  Reference* owner;
  bool isTerminated;  // a NUL has been stored, so a NUL ends the text
};

namespace scriptease {
namespace {

using tokfmt::Opcode;
using tokfmt::Operation;

// Null for any other value, and for a character, which is a pointer without a text.
const TextPointer* pointerIn(Value value) {
  const TextPointer* pointer = value.isString() ? value.asString()->pointer() : nullptr;
  return pointer != nullptr && pointer->text != nullptr ? pointer : nullptr;
}

bool hasOneUnit(Value value) {
  return value.isString() && value.asString()->length() == 1;
}

bool isCharacter(Value value) {
  return hasOneUnit(value) && pointerIn(value) == nullptr;
}

Value codeOf(Context& cx, Value character) {
  return Value::int32(character.asString()->view(cx)[0]);
}

String* pointInto(Context& cx, MutableText& text, int64_t offset) {
  if (offset < INT32_MIN || offset > String::kMaxLength) {
    throwRangeError(cx, "That offset is outside the string");
  }
  const TextView whole = text.whole->view(cx);
  const auto begin = static_cast<uint32_t>(std::clamp<int64_t>(offset, 0, whole.length()));
  uint32_t end = text.isTerminated ? begin : whole.length();
  while (end < whole.length() && whole[end] != 0) {
    end++;
  }
  const TextPointer place = {&text, text.whole, static_cast<int32_t>(offset)};
  return text.whole->slice(cx, begin, end)->asPointer(cx, place);
}

TextPointer placeOf(Context& cx, Value string) {
  if (const TextPointer* pointer = pointerIn(string)) {
    return *pointer;
  }
  return {cx.heap.make<MutableText>(MutableText{string.asString(), nullptr, false}), nullptr, 0};
}

Value toPointer(Context& cx, Value variable, Value value) {
  auto* reference = as<Reference>(variable);
  if (!value.isString() || value.asString()->pointer() != nullptr || reference == nullptr) {
    return upToDate(cx, value);
  }
  auto* text = cx.heap.make<MutableText>(MutableText{value.asString(), reference, false});
  String* pointer = pointInto(cx, *text, 0);
  // Reading must not run a setter.
  if (reference->peek(cx).isIdenticalTo(value)) {
    reference->write(cx, pointer);
  }
  return pointer;
}

// Puts `part` in the place of `count` units, and pads with NULs up to there.
void replaceUnits(Context& cx, MutableText& text, int64_t position, uint32_t count, String* part) {
  if (position < 0) {
    throwRangeError(cx, "That index is before the start of the string");
  }
  const uint32_t length = text.whole->length();
  String* before = withArraySpan(cx, text.whole, {0, position}).asString();
  const auto rest = static_cast<uint32_t>(std::min<int64_t>(position + count, length));
  text.whole =
      String::concat(cx, String::concat(cx, before, part), text.whole->slice(cx, rest, length));
  const TextPointer* held = text.owner != nullptr ? pointerIn(text.owner->peek(cx)) : nullptr;
  if (held != nullptr && held->text == &text) {
    text.owner->write(cx, pointInto(cx, text, held->offset));
  }
}

// As in C, the end of a string reads as zero.
Value getCharacter(Context& cx, Value string, Value index) {
  if (!string.isString() || !index.isNumber()) {
    return getElement(cx, string, index);
  }
  const TextPointer* pointer = pointerIn(string);
  const TextView whole = (pointer != nullptr ? pointer->text->whole : string.asString())->view(cx);
  const int64_t position = int64_t{toInt32(cx, index)} + (pointer != nullptr ? pointer->offset : 0);
  const bool isInside = position >= 0 && position < whole.length();
  const char16_t unit = isInside ? whole[static_cast<uint32_t>(position)] : 0;
  return unit != 0 ? String::fromUnit(cx, unit)->asPointer(cx, {}) : Value::int32(0);
}

void setCharacter(Context& cx, Value string, Value index, Value character) {
  const TextPointer* pointer = pointerIn(string);
  if (pointer == nullptr || !index.isNumber()) {
    return;
  }
  const bool isText = character.isString() && character.asString()->length() != 0;
  const auto unit = static_cast<char16_t>(toInt32(cx, isText ? codeOf(cx, character) : character));
  pointer->text->isTerminated = pointer->text->isTerminated || unit == 0;
  replaceUnits(cx, *pointer->text, int64_t{pointer->offset} + toInt32(cx, index), 1,
               String::fromUnit(cx, unit));
}

struct CharacterReference : Reference {
  static const Access kAccess;

  CharacterReference(Context& cx, Value pointer, Value position)
      : Reference(cx, kAccess), string(pointer), index(position) {}

  Value string;
  Value index;
};

constinit const Reference::Access CharacterReference::kAccess = {
    [](Context& cx, Reference& self) {
      const auto& character = static_cast<CharacterReference&>(self);
      return getCharacter(cx, character.string, character.index);
    },
    [](Context& cx, Reference& self, Value value) {
      const auto& character = static_cast<CharacterReference&>(self);
      setCharacter(cx, character.string, character.index, value);
    }};

Value shifted(Context& cx, Value pointer, int64_t distance) {
  if (pointer.isObject()) {
    return shiftedArray(cx, pointer.asObject(), distance);
  }
  const TextPointer place = placeOf(cx, pointer);
  return pointInto(cx, *place.text, place.offset + distance);
}

// Of a pointer: what it points into, and how far.
struct Address {
  uintptr_t block;
  int64_t offset;
};

std::optional<Address> addressOf(Value value) {
  if (const TextPointer* pointer = pointerIn(value)) {
    return Address{reinterpret_cast<uintptr_t>(pointer->text), pointer->offset};
  }
  if (const Buffer* buffer = as<Buffer>(value)) {
    return Address{reinterpret_cast<uintptr_t>(buffer->store), buffer->offset};
  }
  if (const ArrayView* view = as<ArrayView>(value)) {
    return Address{reinterpret_cast<uintptr_t>(view->target), view->offset};
  }
  if (value.isObject()) {
    return Address{reinterpret_cast<uintptr_t>(value.asObject()), 0};
  }
  return std::nullopt;
}

// If both point into the same thing.
std::optional<int64_t> distanceBetween(Value left, Value right) {
  const std::optional<Address> a = addressOf(left);
  const std::optional<Address> b = addressOf(right);
  return a && b && a->block == b->block ? std::optional(a->offset - b->offset) : std::nullopt;
}

// Beside a number, a string of one character stands for its code.
Value besideNumber(Context& cx, Value value, Value other) {
  return hasOneUnit(value) && other.isNumber() ? codeOf(cx, value) : value;
}

Value addOrSubtract(Context& cx, Opcode opcode, Value left, Value right) {
  if (const Value result = overloadOperator(cx, opcode, left, right); !result.isHole()) {
    return result;
  }
  if (isPointerLike(left) && right.isNumber()) {
    const int64_t distance = toInt32(cx, right);
    return shifted(cx, left, opcode == Opcode::Add ? distance : -distance);
  }
  if (opcode == Opcode::Add && left.isNumber() && isPointerLike(right) && !hasOneUnit(right)) {
    return shifted(cx, right, toInt32(cx, left));
  }
  if (opcode == Opcode::Sub) {
    if (const std::optional<int64_t> distance = distanceBetween(left, right)) {
      return Value::number(static_cast<double>(*distance));
    }
    left = hasOneUnit(left) && hasOneUnit(right) ? codeOf(cx, left) : left;
  }
  return applyBinary(cx, opcode, besideNumber(cx, left, right), besideNumber(cx, right, left));
}

bool areEqual(Context& cx, Value left, Value right) {
  if (const std::optional<int64_t> distance = distanceBetween(left, right)) {
    return *distance == 0;
  }
  const bool arePointers = pointerIn(left) != nullptr && pointerIn(right) != nullptr;
  if (arePointers && !(hasOneUnit(left) && hasOneUnit(right))) {
    return false;
  }
  return looselyEqual(cx, besideNumber(cx, left, right), besideNumber(cx, right, left));
}

// A number that compares with zero as `left` does with `right`.
Value compareAsC(Context& cx, Value left, Value right) {
  if (const std::optional<int64_t> distance = distanceBetween(left, right)) {
    return Value::number(static_cast<double>(*distance));
  }
  const Ordering ordering =
      compareValues(cx, besideNumber(cx, left, right), besideNumber(cx, right, left));
  return ordering == Ordering::Unordered ? Value::nan()
                                         : Value::int32(static_cast<int32_t>(ordering) - 1);
}

}  // namespace

Value operateAsC(Context& cx, Operation operation, Value first, Value second, Value third) {
  switch (operation) {
    case Operation::CPointer:
      return toPointer(cx, first, second);
    case Operation::CAdd:
      return addOrSubtract(cx, Opcode::Add, first, second);
    case Operation::CSubtract:
      return addOrSubtract(cx, Opcode::Sub, first, second);
    case Operation::CEqual:
      return Value::boolean(areEqual(cx, first, second));
    case Operation::CCompare:
      return compareAsC(cx, first, second);
    case Operation::CGetCharacter:
      return getCharacter(cx, first, second);
    default:
      setCharacter(cx, first, second, third);
      return third;
  }
}

Reference* referToCharacter(Context& cx, Value holder, Value index) {
  auto* variable = as<Reference>(holder);
  const Value string = variable != nullptr ? variable->peek(cx) : holder;
  return string.isString() && index.isNumber()
             ? cx.heap.make<CharacterReference>(cx, toPointer(cx, holder, string), index)
             : nullptr;
}

bool isPointerLike(Value value) {
  if (!value.isObject()) {
    return value.isString() && !isCharacter(value);
  }
  const ObjectKind kind = value.asObject()->kind();
  return kind == ObjectKind::Plain ||
         (kind >= ObjectKind::Buffer && kind < ObjectKind::Closure && kind != ObjectKind::String);
}

bool isRunningCFunction(const Context& cx) {
  const FunctionCode* code = options::kCFunctions ? scriptCodeFrom(cx.frame) : nullptr;
  return code != nullptr && code->has(Trait::CFunction);
}

Value upToDate(Context& cx, Value value) {
  const TextPointer* pointer = pointerIn(value);
  const bool isStale = pointer != nullptr && pointer->whole != pointer->text->whole;
  return isStale ? pointInto(cx, *pointer->text, pointer->offset) : value;
}

void forgetPointer(Context& cx, Reference& variable) {
  const Value value = variable.peek(cx);
  if (value.isString() && value.asString()->pointer() != nullptr) {
    variable.write(cx, String::make(cx, value.asString()->view(cx)));
  }
}

bool writeText(Context& cx, Value argument, String* text) {
  auto* reference = as<Reference>(argument);
  const TextPointer* pointer =
      isRunningCFunction(cx) ? pointerIn(reference != nullptr ? reference->peek(cx) : argument)
                             : nullptr;
  if (pointer != nullptr) {
    replaceUnits(cx, *pointer->text, pointer->offset, String::kMaxLength, text);
  } else if (reference != nullptr) {
    reference->write(cx, text);
  }
  return pointer != nullptr || reference != nullptr;
}

}  // namespace scriptease
}  // namespace jse
