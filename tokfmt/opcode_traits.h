#pragma once

// The group, dialect and feature of each opcode and operation. An opcode's number says only when it
// was added, so code asks isOf() and never compares numbers.

#include <optional>

#include "tokfmt/format.h"
#include "tokfmt/opcodes.h"

namespace jse::tokfmt {

// Code that serves a whole group relies on the operands that are given here.
enum class OpcodeGroup : uint8_t {
  Prefix,
  Load,
  Arithmetic,  // (dst, left, right)
  Bitwise,     // (dst, left, right)
  Unary,       // (dst, value)
  Key,         // (dst, base, key)
  Comparison,  // (dst, left, right)
  Condition,   // (value, ..., jump)
  Control,
  Iteration,
  Property,  // a read (dst, base, name) or a write (base, name, value)
  Element,   // a read (dst, base, key) or a write (base, key, value)
  Deletion,
  Global,
  Scope,
  Literal,
  Call,  // (dst, callee or its holder, ..., arguments)
  Eval,
  Arguments,
  Reference,
  Operation,
};

namespace detail {

struct Traits {
  constexpr bool has(OpcodeGroup wanted) const { return group == wanted; }
  constexpr bool has(Dialect wanted) const { return dialect == wanted; }
  constexpr bool has(Feature wanted) const { return feature == wanted; }

  OpcodeGroup group;
  Dialect dialect;
  std::optional<Feature> feature;
};

// What the tables' feature column may say.
namespace feature_column {
using enum Feature;
inline constexpr std::optional<Feature> None;  // NOLINT(readability-identifier-naming)
}  // namespace feature_column

// By number. Only the C++ compiler reads them, so they take no room in a program.
template <typename Code>
inline constexpr auto kTraits = nullptr;

template <>
inline constexpr auto kTraits<Opcode> = std::to_array<Traits>({
#define OPCODE(number, name, group, dialect, feature, ...) \
  {OpcodeGroup::group, Dialect::dialect, feature_column::feature},
#include "tokfmt/opcodes.def"
#undef OPCODE
});

template <>
inline constexpr auto kTraits<Operation> = std::to_array<Traits>({
#define OPERATION(number, name, dialect, feature, ...) \
  {OpcodeGroup::Operation, Dialect::dialect, feature_column::feature},
#include "tokfmt/operations.def"
#undef OPERATION
});

// The first row from `row` on that has one of the traits, or that has none. It may be the end.
template <typename Code, auto... Wanted>
consteval size_t findRow(size_t row, bool hasOne) {
  while (row < kTraits<Code>.size() && (kTraits<Code>[row].has(Wanted) || ...) != hasOne) {
    row++;
  }
  return row;
}

// One comparison for each run of rows that have one of the traits.
template <typename Code, size_t From, auto... Wanted>
[[gnu::always_inline]] constexpr bool isInRuns(Code code) {
  constexpr size_t kBegin = findRow<Code, Wanted...>(From, true);
  constexpr size_t kEnd = findRow<Code, Wanted...>(kBegin, false);
  if constexpr (kBegin == kEnd) {
    return false;
  } else {
    return static_cast<size_t>(code) - kBegin < kEnd - kBegin ||
           isInRuns<Code, kEnd, Wanted...>(code);
  }
}

}  // namespace detail

// Whether an Opcode or an Operation has any of these groups, dialects or features. A number that is
// not in the table has none.
template <auto... Wanted, typename Code>
[[gnu::always_inline]] constexpr bool isOf(Code code) {
  return detail::isInRuns<Code, 0, Wanted...>(code);
}

// Whether a function of that dialect may use the Opcode or Operation.
template <typename Code>
constexpr bool isAvailableIn(Dialect dialect, Code code) {
  return isOf<Dialect::Js>(code) || (dialect != Dialect::Js && isOf<Dialect::ScriptEase>(code)) ||
         (dialect == Dialect::Cmm && isOf<Dialect::Cmm>(code));
}

// The bit in an Opcode's or Operation's feature column, or 0.
template <size_t FirstBit = 0, typename Code>
[[gnu::always_inline]] constexpr FeatureSet featuresOf(Code code) {
  if constexpr (FirstBit == kFeatureNames.size()) {
    return 0;
  } else {
    constexpr auto kFeature = static_cast<Feature>(FirstBit);
    return isOf<kFeature>(code) ? bitOf(kFeature) : featuresOf<FirstBit + 1>(code);
  }
}

[[gnu::always_inline]] constexpr bool isConditionalJump(Opcode opcode) {
  return isOf<OpcodeGroup::Condition>(opcode);
}

// The format numbers these in pairs: an even one, then its negation. instruction.cpp asserts it.
constexpr bool isNegatedJump(Opcode conditionalJump) {
  return (static_cast<uint8_t>(conditionalJump) & 1) != 0;
}

constexpr Opcode withoutNegation(Opcode conditionalJump) {
  return static_cast<Opcode>(static_cast<uint8_t>(conditionalJump) & ~1);
}

constexpr Opcode negatedJump(Opcode conditionalJump) {
  return static_cast<Opcode>(static_cast<uint8_t>(conditionalJump) ^ 1);
}

}  // namespace jse::tokfmt
