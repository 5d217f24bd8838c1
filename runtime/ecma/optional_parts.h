#pragma once

// Leaves what the build's options switch off out of the library's tables. Nothing else refers to
// that code, so the linker drops it.

#include <algorithm>
#include <array>
#include <optional>

#include "runtime/core/builtin.h"
#include "support/options.h"

namespace jse::ecma {

constexpr bool isBuilt(Intrinsic id) {
  switch (id) {
    case Intrinsic::DateConstructor:
    case Intrinsic::DatePrototype:
      return options::kDate;
    case Intrinsic::RegExpConstructor:
    case Intrinsic::RegExpPrototype:
      return options::kRegExp;
    case Intrinsic::MathObject:
      return options::kMath;
    case Intrinsic::JsonObject:
      return options::kJson;
    default:
      return options::kTypedArrays || id < Intrinsic::ArrayBufferConstructor ||
             id > Intrinsic::Float64ArrayPrototype;
  }
}

// A property, or nothing if this build lacks it.
using Candidate = std::optional<BuiltinProperty>;

constexpr Candidate onlyIf(bool option, const BuiltinProperty& property) {
  return option ? Candidate(property) : std::nullopt;
}

template <const auto& Candidates>
consteval auto presentOf() {
  std::array<BuiltinProperty, std::ranges::count_if(Candidates, &Candidate::has_value)> table;
  size_t count = 0;
  for (const Candidate& candidate : Candidates) {
    if (candidate) {
      table[count++] = *candidate;
    }
  }
  return table;
}

}  // namespace jse::ecma
