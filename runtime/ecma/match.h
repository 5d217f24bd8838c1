#pragma once

#include <cstdint>

#include "runtime/core/string.h"
#include "runtime/core/value.h"
#include "support/regexp/matcher.h"

namespace jse::ecma {

// Where a pattern was found in a string. Group 0 is the whole match.
struct Match {
  uint32_t begin(size_t group = 0) const { return bounds[2 * group]; }
  uint32_t end(size_t group = 0) const { return bounds[2 * group + 1]; }
  bool isSet(uint32_t group) const { return end(group) != regexp::kUnset; }

  // A string, or undefined if the group took no part.
  Value capture(Context& cx, uint32_t group) const {
    return isSet(group) ? subject->slice(cx, begin(group), end(group)) : Value::undefined();
  }

  String* subject = nullptr;  // flat
  const uint32_t* bounds = nullptr;
  uint32_t groupCount = 0;
};

}  // namespace jse::ecma
