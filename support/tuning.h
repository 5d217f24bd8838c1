#pragma once

// What JSE_MIN_MEMORY trades away for less flash and RAM. Code tests the part that it means, with a
// plain `if`, and never the option itself.

#include <cstdint>

#include "jse/config.h"

namespace jse::tuning {

constexpr bool kIsLarge = !JSE_BUILT_MIN_MEMORY;

// Code for common cases that gives what the general code would, only sooner.
constexpr bool kFastPaths = kIsLarge;
// Threaded handlers, inline caches and the JIT, and the bookkeeping that keeps them valid.
constexpr bool kCaches = kIsLarge;
// Tables laid out for speed rather than packed.
constexpr bool kLargeTables = kIsLarge;

constexpr bool kFreeLists = kIsLarge;
// A heap that has run out gets back spare variables, slots and compiled code at once.
constexpr bool kReclaimsEagerly = kIsLarge;
// Concatenations and long substrings refer to their parts instead of copying them.
constexpr bool kRopes = kIsLarge;
constexpr bool kHashedTables = kIsLarge;
// Shapes stay shared after a deletion, or a change of attributes or prototype.
constexpr bool kSharesMoreShapes = kIsLarge;
// A library object gets all its properties when it is first looked at, and not one at a time.
constexpr bool kEagerLibrary = kIsLarge;

// A merge sort, and not one that takes quadratic time.
constexpr bool kFastSort = kIsLarge;
// Each function of Math is the C library's, and none is derived from another.
constexpr bool kSystemMath = kIsLarge;
// The HTML string methods, and ordering by locale.
constexpr bool kRareBuiltins = kIsLarge;
// Messages that name the callee or the verifier's rule, and checks for absurd sizes.
constexpr bool kDetailedErrors = kIsLarge;

struct Sizes {
  uint32_t small;
  uint32_t usual;
};

consteval uint32_t bySize(Sizes sizes) {
  return kIsLarge ? sizes.usual : sizes.small;
}

}  // namespace jse::tuning
