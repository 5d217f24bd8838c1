#pragma once

// The constants of the file layout. docs/token-format.md is the specification.

#include <array>
#include <cstddef>
#include <cstdint>

namespace jse::tokfmt {

constexpr std::array<uint8_t, 4> kMagic = {0x89, 'J', 'S', 'B'};
constexpr uint16_t kFormatVersion = 1;

// Offsets of the header's fields.
constexpr size_t kVersionOffset = 4;       // u16
constexpr size_t kSectionCountOffset = 6;  // u16
constexpr size_t kLengthOffset = 8;        // u32, of the whole file
constexpr size_t kChecksumOffset = 12;     // u32, the CRC-32 of every other byte of the file
constexpr size_t kFeaturesOffset = 16;     // u32
constexpr size_t kHeaderSize = 20;
// The directory follows the header: u16 id, u32 offset, u32 length, with ids ascending.
constexpr size_t kSectionEntrySize = 10;

// Every section of version 1 is a Table. One that is absent has no items.
enum class SectionId : uint16_t {
  Strings = 1,
  Functions = 2,
  Scopes = 3,
  Objects = 4,
  Arrays = 5,
  RegExps = 6,
  Declarations = 7,
  Lines = 0x8001,
  Source = 0x8002,
  FeatureNames = 0x8003,
  ScopeRanges = 0x8004,
};
// A reader skips an unknown section with this bit, and refuses a file with any other.
constexpr uint16_t kOptionalSection = 0x8000;

// Bit numbers in the header's required features.
enum class Feature : uint8_t {
  RegExp,
  Date,
  Json,
  TypedArrays,
  TranscendentalMath,
  ScriptEase,
  CFunctions,
  Cmm,
  CmmMethods,
};

using FeatureSet = uint32_t;
constexpr FeatureSet bitOf(Feature feature) {
  return FeatureSet{1} << static_cast<uint8_t>(feature);
}
// By bit number.
constexpr std::array kFeatureNames = {
    "RegExp",     "Date",       "JSON", "TypedArrays", "TranscendentalMath",
    "ScriptEase", "CFunctions", "Cmm",  "CmmMethods"};
constexpr FeatureSet kAllFeatures = (FeatureSet{1} << kFeatureNames.size()) - 1;

enum class StringIndex : uint32_t {};
enum class FunctionIndex : uint32_t { Entry = 0, None = 0xFFFFFFFF };
enum class ScopeIndex : uint32_t { None = 0xFFFFFFFF };
enum class ObjectIndex : uint32_t {};
enum class ArrayIndex : uint32_t {};
enum class RegExpIndex : uint32_t {};

// A Cmm function is a ScriptEase one that takes references, and has more operations.
enum class Dialect : uint8_t { Js, ScriptEase, Cmm };

// How a ScriptEase function is called.
enum class Convention : uint8_t {
  Values,
  References,  // an argument that is a variable or a property is passed as a reference
  C,           // the same, for a cfunction
};
constexpr uint8_t kConventionCount = 3;

enum class FunctionFlag : uint8_t {
  Strict = 1 << 0,
  CoercesThis = 1 << 1,     // on entry, register 0 is converted as a sloppy function's `this` is
  KeepsArguments = 1 << 2,  // the code may use the arguments instructions
  NotConstructor = 1 << 3,  // it has no `prototype`, and `new` throws
  WideSites = 1 << 4,       // each site takes four bytes instead of two
};

struct FunctionFlags {
  constexpr bool has(FunctionFlag flag) const { return (bits & static_cast<uint8_t>(flag)) != 0; }
  constexpr void set(FunctionFlag flag) { bits |= static_cast<uint8_t>(flag); }

  uint8_t bits = 0;
};
// In the file the dialect shares a varint with the flags, above them.
constexpr uint32_t kDialectShift = 5;

// What a slot of a scope holds, for code that is compiled inside that scope by a direct eval.
enum class VariableKind : uint8_t {
  Hidden,          // nothing that a name refers to
  Variable,        // a parameter, `var` or function
  FunctionName,    // a function expression's own name: read-only
  CatchParameter,  // an eval's `var` of this name passes through it
  BlockFunction,   // a function declared in a block
  WithObject,      // the object of a `with` statement
  EvalVariables,   // the object that holds the variables that sloppy evals declare
  Reference,       // a reference to the variable's value, in ScriptEase
};
constexpr uint8_t kVariableKindCount = 8;

// The tag of a value in an object or array template.
enum class ItemKind : uint8_t {
  Register,  // the next of the instruction's registers
  Hole,      // arrays only
  Undefined,
  Null,
  False,
  True,
  Int,     // then a signed varint
  Double,  // then eight bytes
  String,  // then a varint string index
};

constexpr uint32_t kMaxRegisters = 0xFFFF;  // scope registers included
constexpr uint32_t kMaxListLength = 0xFFFF;
constexpr uint32_t kMaxDepth = 0xFF;
constexpr uint32_t kMaxScopeSize = 1 << 24;
constexpr uint32_t kMaxSites = 1 << 24;
constexpr uint32_t kMaxFileSize = 1 << 30;

}  // namespace jse::tokfmt
