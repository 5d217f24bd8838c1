#include "support/regexp/bytecode.h"

namespace jse::regexp {

bool CharacterSet::rangesContain(char32_t c) const {
  uint32_t low = 0;
  uint32_t high = rangeCount();
  while (low < high) {
    const uint32_t middle = (low + high) / 2;
    const uint32_t range = kRanges + 2 * middle;
    if (c < words_[range]) {
      high = middle;
    } else if (c > words_[range + 1]) {
      low = middle + 1;
    } else {
      return true;
    }
  }
  return false;
}

bool CharacterSet::containsBeyondLatin1(char32_t c, CaseFolding folding) const {
  c = canonicalize(c, folding);
  return c < kBitmapSize ? testBit(bitmap(), c) : rangesContain(c) != isNegated();
}

uint32_t instructionWords(const Word* instruction) {
  switch (opOf(*instruction)) {
    case Op::Set:
    case Op::CodePointSet:
      return CharacterSet(instruction).words();
    case Op::Unset:
      return 2;
    case Op::TryNextFirst:
    case Op::TryTargetFirst:
      return kTryWords;
    case Op::GreedyRun:
    case Op::PossessiveRun:
    case Op::LazyRun:
      return RunLayout::kSet + CharacterSet(instruction + RunLayout::kSet).words();
    case Op::GreedyLoop:
    case Op::LazyLoop:
      return LoopLayout::kBody;
    default:
      return 1;
  }
}

}  // namespace jse::regexp
