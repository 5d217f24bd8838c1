#pragma once

#include "runtime/ecma/array_like.h"

namespace jse::ecma {

enum class SortOrder : uint8_t { ByComparator, AsText, Numeric };

// What the argument of `sort` asks for. It throws unless that is a function or undefined.
SortOrder requestedOrder(Context& cx, const Arguments& args, SortOrder byDefault);

// A stable sort of a copy of the elements, which are then written back. Whatever the comparator
// does, it ends and loses none.
void sortElements(Context& cx, ArrayLike& array, SortOrder order, Value comparator);

}  // namespace jse::ecma
