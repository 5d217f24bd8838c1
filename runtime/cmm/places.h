#pragma once

// Elements and members. All of this can throw.

#include "runtime/core/reference.h"

namespace jse::cmm {

Value elementOf(Context& cx, Value array, Value index);
Value memberOf(Context& cx, Value structure, Value name);

// `holder` may be a reference. If that has no value or is NULL, a write makes the array or
// structure.
Reference* referToElement(Context& cx, Value holder, Value index);
Reference* referToMember(Context& cx, Value holder, Value name);

// Gives what the place then holds.
Value assign(Context& cx, Reference& place, Value value);

}  // namespace jse::cmm
