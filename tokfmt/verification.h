#pragma once

// What the parts of the verifier share. Each check returns whether it passed.

#include <cstdint>
#include <span>
#include <string_view>

#include "tokfmt/reader.h"
#include "tokfmt/verifier.h"

namespace jse::tokfmt {

struct Verification {
  static constexpr uint32_t kNoOffset = 0xFFFFFFFF;
  static constexpr size_t kBytesPerTemplate = sizeof(uint16_t);

  explicit Verification(const uint8_t* start) : file(start) {}

  // Names the item that later refusals are about.
  void enter(const char* kind, uint32_t index) {
    itemKind = kind;
    itemIndex = index;
    codeOffset = kNoOffset;
  }

  // Writes the place and the cause, in which each # stands for the next number. Returns false.
  [[gnu::cold]] bool refuse(const char* cause, uint32_t first = 0, uint32_t second = 0);
  // Adds to the message, as far as there is room.
  void append(std::string_view text);
  void append(uint32_t number);

  bool inRange(const char* what, uint32_t index, uint32_t count) {
    return index < count || refuseIndex(what, index, count);
  }
  [[gnu::cold]] bool refuseIndex(const char* what, uint32_t index, uint32_t count);

  bool isString(StringIndex index) {
    return inRange("string", static_cast<uint32_t>(index), strings.count());
  }
  // A string that is not an array index, since the runtime keeps those apart from names.
  bool isPropertyName(StringIndex index);
  // The record was read to its end and no further.
  bool isWhole(const Cursor& cursor);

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
