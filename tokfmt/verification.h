#pragma once

// What the parts of the verifier share. Each check returns whether it passed.

#include <cstdint>
#include <span>
#include <string_view>

#include "support/tuning.h"
#include "tokfmt/reader.h"
#include "tokfmt/verifier.h"

namespace jse::tokfmt {

// Words about what is wrong inside a file whose checksum is right. Only a faulty or hostile writer
// makes such a file, so under JSE_MIN_MEMORY they are left out, and it is just "malformed".
struct Detail {
  consteval Detail(const char* words) : text(tuning::kDetailedErrors ? words : nullptr) {}

  const char* text;
};

struct Verification {
  static constexpr uint32_t kNoOffset = 0xFFFFFFFF;
  static constexpr size_t kBytesPerTemplate = sizeof(uint16_t);

  explicit Verification(const uint8_t* start) : file(start) {}

  // Names the item that later refusals are about.
  void enter(Detail kind, uint32_t index) {
    itemKind = kind.text;
    itemIndex = index;
    codeOffset = kNoOffset;
  }

  // Writes the place and the cause, in which each # stands for the next number. Returns false.
  [[gnu::cold]] bool explain(const char* cause, uint32_t first = 0, uint32_t second = 0);
  [[gnu::always_inline]] bool refuse(Detail cause, uint32_t first = 0, uint32_t second = 0) {
    return tuning::kDetailedErrors && explain(cause.text, first, second);
  }
  // Adds to the message, as far as there is room.
  void append(std::string_view text);
  void append(uint32_t number);

  bool inRange(Detail what, uint32_t index, uint32_t count) {
    return index < count || (tuning::kDetailedErrors && refuseIndex(what, index, count));
  }
  [[gnu::cold]] bool refuseIndex(Detail what, uint32_t index, uint32_t count);

  bool isString(StringIndex index) {
    return inRange("string", static_cast<uint32_t>(index), strings.count());
  }
  // A string that is not an array index, since the runtime keeps those apart from names.
  bool isPropertyName(StringIndex index);
  // The record was read to its end and no further.
  bool isWhole(const Cursor& cursor);

  bool declares(Feature feature) const { return (file.features() & bitOf(feature)) != 0; }

  bool remembersTemplates() const { return tuning::kFastPaths && !templateRegisters.empty(); }

  TokenFile file;
  Table strings;
  Table functions;
  Table scopes;
  Table objects;
  Table arrays;
  Table regExps;

  std::span<uint8_t> instructionStarts;
  // How many Register items each object template has, then each array template. Empty if the
  // scratch has no room for them.
  std::span<uint8_t> templateRegisters;

  const char* itemKind = nullptr;
  uint32_t itemIndex = 0;
  uint32_t codeOffset = kNoOffset;
  Refusal refusal{};
  size_t messageLength = 0;
};

// Every record of every known section, but not the code. The tables themselves must have passed.
bool verifyRecords(Verification& check, bool allowOuterScope);

// The number of Register items in a template that has passed.
uint32_t registerItemCount(Verification& check, SiteKind kind, uint32_t index);

// The instructions and handlers of one function. All records must have passed.
bool verifyCode(Verification& check, uint32_t function);

}  // namespace jse::tokfmt
