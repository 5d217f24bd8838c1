#pragma once

// Compiled patterns live only in memory, as native 32-bit words. An instruction's first word holds
// its Op and a signed 24-bit operand. Jumps are relative, so that code can be moved.

#include <algorithm>
#include <cstdint>

#include "support/regexp/limits.h"
#include "support/tuning.h"
#include "support/unicode_case.h"

namespace jse::regexp {

using Word = uint32_t;

enum class Op : uint8_t {
  Match,
  Unit,          // Operand: a code unit.
  Letter,        // Operand: a lower-case ASCII letter, matched in either case.
  Set,           // See CharacterSet. Takes one code unit.
  CodePointSet,  // Like Set, but takes a surrogate pair whole.
  InputStart,
  InputEnd,
  LineStart,
  LineEnd,
  WordBoundary,
  NotWordBoundary,
  BackReference,  // Operand: the group.
  Save,           // Operand: the register that gets the position.
  Unset,          // Operand: the first register. Then the one after the last.
  Jump,           // Operand: the target.
  // Operand: the target. Then a Guard for the way that is tried first.
  TryNextFirst,
  TryTargetFirst,
  // A repeated Set; see RunLayout. A possessive run is one that backtracking could not help.
  GreedyRun,
  PossessiveRun,
  LazyRun,
  // Any repetition; see LoopLayout. The operands are the exit, and for LoopEnd the head.
  ResetCounter,  // Operand: the register.
  GreedyLoop,
  LazyLoop,
  LoopEnd,
  // Operand: the instruction after the LookaheadEnd.
  Lookahead,
  NegativeLookahead,
  LookaheadEnd,
};

constexpr Word encode(Op op, int32_t operand = 0) {
  return static_cast<Word>(operand) << 8 | static_cast<Word>(op);
}

constexpr Op opOf(Word word) {
  return static_cast<Op>(word & 0xFF);
}

constexpr int32_t operandOf(Word word) {
  return static_cast<int32_t>(word) >> 8;
}

constexpr bool testBit(const Word* bits, uint32_t index) {
  return ((bits[index / 32] >> (index % 32)) & 1) != 0;
}

constexpr void setBit(Word* bits, uint32_t index) {
  bits[index / 32] |= 1U << (index % 32);
}

// A bitmap of the code units that could come next, if the match is to go on. The last bit stands
// for all units from there up, and for the end of the input.
struct Guard {
  static constexpr uint32_t kWords = 4;
  // A build that saves memory has no guards, and none of the hints for the search that use them.
  static constexpr bool kIsUsed = tuning::kFastPaths;
  static constexpr uint32_t kWordsInCode = kIsUsed ? kWords : 0;
  static constexpr uint32_t kOther = 127;

  static constexpr uint32_t bitFor(char32_t unit) { return std::min<uint32_t>(unit, kOther); }
};

constexpr uint32_t kTryWords = 1 + Guard::kWordsInCode;

// The Guard is for what follows the run.
struct RunLayout {
  static constexpr uint32_t kMin = 1;
  static constexpr uint32_t kMax = 2;
  static constexpr uint32_t kGuard = 3;
  static constexpr uint32_t kSet = kGuard + Guard::kWordsInCode;
};

// The register after the counter holds where the current round began. The body's first instruction
// saves it.
struct LoopLayout {
  static constexpr uint32_t kMin = 1;
  static constexpr uint32_t kMax = 2;
  static constexpr uint32_t kCounter = 3;
  static constexpr uint32_t kBody = 4;
};

// Reads a Set instruction. Its operand is twice the number of ranges, plus one if they are negated.
// A bitmap gives the final answer for Latin-1. Sorted pairs of first and last cover the rest, and
// include the canonical form of every member.
class CharacterSet {
 public:
  static constexpr uint32_t kBitmapSize = 256;
  static constexpr uint32_t kBitmap = 1;
  static constexpr uint32_t kRanges = kBitmap + kBitmapSize / 32;

  explicit CharacterSet(const Word* instruction) : words_(instruction) {}

  const Word* bitmap() const { return words_ + kBitmap; }
  uint32_t rangeCount() const { return operandOf(words_[0]) >> 1; }
  bool isNegated() const { return (operandOf(words_[0]) & 1) != 0; }
  uint32_t words() const { return kRanges + 2 * rangeCount(); }

  bool contains(char32_t c, CaseFolding folding) const {
    return c < kBitmapSize ? testBit(bitmap(), c) : containsBeyondLatin1(c, folding);
  }

  bool rangesContain(char32_t c) const;

 private:
  bool containsBeyondLatin1(char32_t c, CaseFolding folding) const;

  const Word* words_;
};

// A run includes its Set.
uint32_t instructionWords(const Word* instruction);

}  // namespace jse::regexp
