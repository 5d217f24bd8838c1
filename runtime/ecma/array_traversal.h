#pragma once

// The methods that go through the elements, which arrays and typed arrays share. The variant of
// the function that was called says which method it is.

#include "runtime/ecma/array_like.h"

namespace jse::ecma {

enum class Visit : uint8_t { ForEach, Every, Some, Map, Filter };

// The variant is a Visit, and the callback has been checked. Map and Filter fill `result`, which
// for Filter is an empty Array.
Value visitElements(Context& cx, const Arguments& args, ArrayLike& array, Object* result);

// The variant is a Direction: reduce and reduceRight; indexOf and lastIndexOf.
Value reduceElements(Context& cx, const Arguments& args, ArrayLike& array);
Value searchElements(Context& cx, const Arguments& args, ArrayLike& array);

enum class Join : uint8_t { Plain, Locale };

// The variant is a Join: join and toLocaleString.
Value joinElements(Context& cx, const Arguments& args, ArrayLike& array);

Value arrayToString(Context& cx, const Arguments& args);

}  // namespace jse::ecma
