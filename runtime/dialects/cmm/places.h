#pragma once

// Elements and members. All of this can throw.

#include <optional>

#include "runtime/dialects/scriptease/core/reference.h"

namespace jse::cmm {

struct Pointer;

Value elementOf(Context& cx, Value array, Value index);
Value memberOf(Context& cx, Value structure, Value name);

// `holder` may be a reference. If that has no value or is NULL, a write makes the array or
// structure.
Reference* referToElement(Context& cx, Value holder, Value index);
Reference* referToMember(Context& cx, Value holder, Value name);

// As dereference(), but undefined for an element of `{}`, which reads as zero and may yet get any
// type.
Value settledValue(Context& cx, Value argument);

struct Element {
  const Pointer* array;  // null while there is none
  int32_t index;
};

// Empty unless the argument is a reference to an element.
std::optional<Element> asElement(Context& cx, Value argument);

// A reference to a member as ScriptEase has it, or undefined while there is no structure. Any other
// argument is given back.
Value withPlainMember(Context& cx, Value argument);

// Gives what the place then holds.
Value assign(Context& cx, Reference& place, Value value);

}  // namespace jse::cmm
