#pragma once

// The encodings of the generated Unicode data. Each table has a section of its own, so the linker
// drops those that a program does not use.

#include <array>
#include <cstdint>
#include <span>

namespace jse::unicode {

// Groups of 8 bits are read faster, and groups of 4 take less room.
template <int GroupBits>
struct CodePointSet {
  // The lengths, less one, of the runs that are outside and inside the set in turn, from U+0000.
  // Each is in groups from its low bits up, and the top bit of a group says that another follows.
  std::span<const uint8_t> runLengths;

  bool contains(char32_t c) const {
    constexpr uint32_t kMore = 1U << (GroupBits - 1);
    bool inside = false;
    char32_t last = 0;
    int shift = 0;
    for (const uint32_t byte : runLengths) {
      for (int bit = 0; bit < 8; bit += GroupBits) {
        const uint32_t group = byte >> bit;
        last += (group & (kMore - 1)) << shift;
        if ((group & kMore) != 0) {
          shift += GroupBits - 1;
          continue;
        }
        if (c <= last) {
          return inside;
        }
        inside = !inside;
        ++last;
        shift = 0;
      }
    }
    return false;
  }
};

// `count` code points, adjacent or every other one, that all move by the same amount.
struct CaseRun {
  uint32_t first : 17;
  uint32_t count : 7;
  uint32_t strideShift : 1;
  uint32_t deltaIndex : 7;

  constexpr char32_t last() const { return first + ((count - 1U) << strideShift); }
};

// `count` adjacent code points that each map to two or three units, of which only the head differs:
// it rises with the code point.
struct CaseExpansion {
  uint64_t first : 16;
  uint64_t count : 4;
  uint64_t head : 13;
  uint64_t second : 11;
  uint64_t third : 11;  // Or 0.

  constexpr char32_t last() const { return static_cast<char32_t>(first + count - 1U); }
};

// Both lists are sorted, and no code point is in both.
struct CaseMapping {
  std::span<const CaseRun> runs;
  std::span<const uint16_t> deltas;  // Modulo 2^16: no mapping leaves its plane.
  std::span<const CaseExpansion> expansions;
};

// One step of a canonical decomposition. `second` is 0 if there is only one part.
struct Decomposition {
  uint64_t source : 21;
  uint64_t first : 21;
  uint64_t second : 21;
};

// Adjacent marks of one canonical combining class.
struct CombiningRun {
  uint32_t first : 17;
  uint32_t count : 7;
  uint32_t combiningClass : 8;

  constexpr char32_t last() const { return first + count - 1U; }
};

extern const CodePointSet<8> kIdentifierStart;
extern const CodePointSet<8> kIdentifierContinue;
extern const CodePointSet<4> kCased;
extern const CodePointSet<4> kCaseIgnorable;
extern const CaseMapping kUpper;
extern const CaseMapping kLower;
// The small part of kLower that differs from kUpper read backwards, where the first run wins.
extern const CaseMapping kLowerExceptions;
extern const std::span<const Decomposition> kDecompositions;
extern const std::span<const CombiningRun> kCombiningRuns;

}  // namespace jse::unicode
