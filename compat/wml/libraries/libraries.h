#pragma once

// The code of the standard libraries, each in the order of its signatures.

#include <array>
#include <span>

#include "compat/wml/core/context.h"
#include "compat/wml/format/standard_functions.h"

namespace jse::wml {

struct LibraryCall {
  const Value& operator[](size_t index) const { return arguments[index]; }

  wsContextHandle& context;
  const Unit& unit;
  const std::string& referer;
  std::span<const Value> arguments;
};

// An argument that is `invalid` never gets to one, but for Lang.exit, Lang.abort and
// String.toString.
using LibraryCode = Value (*)(const LibraryCall& call);

extern const std::array<LibraryCode, kLangSignatures.size()> kLangCode;
extern const std::array<LibraryCode, kFloatSignatures.size()> kFloatCode;
extern const std::array<LibraryCode, kStringSignatures.size()> kStringCode;
extern const std::array<LibraryCode, kUrlSignatures.size()> kUrlCode;

// The numbers are those of the bytecode. It throws a Failure or an Exit.
Value callLibrary(uint32_t library, uint32_t function, const LibraryCall& call);

// An integer, without the fraction that the value may have. Beyond 32 bits it is the nearest.
std::optional<int32_t> truncated(const Value& value);

Value formatValue(TextRef format, const Value& value);

}  // namespace jse::wml
