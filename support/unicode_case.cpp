#include "support/unicode_case.h"

#include <algorithm>

#include "support/inlining.h"
#include "support/tuning.h"
#include "support/unicode_tables.h"
#include "support/utf8.h"

namespace jse {
namespace {

using unicode::CaseExpansion;
using unicode::CaseMapping;
using unicode::CaseRun;

constexpr char16_t kCapitalSigma = 0x3A3;
constexpr char16_t kFinalSigma = 0x3C2;
constexpr char16_t kDotlessI = 0x131;

// The first run that does not end before `c`.
const CaseRun* findRun(const CaseMapping& mapping, char32_t c) {
  const auto run = std::ranges::lower_bound(mapping.runs, c, {}, &CaseRun::last);
  return run == mapping.runs.end() ? nullptr : &*run;
}

bool contains(const CaseRun& run, char32_t c) {
  return c >= run.first && c <= run.last() && ((c - run.first) & run.strideShift) == 0;
}

char32_t moveInPlane(char32_t c, int delta) {
  return (c & ~0xFFFFU) | ((c + delta) & 0xFFFF);
}

char32_t findSmallLetter(char32_t capital) {
  for (const CaseRun& run : unicode::kUpper.runs) {
    const char32_t small = moveInPlane(capital, -unicode::kUpper.deltas[run.deltaIndex]);
    if (contains(run, small)) {
      return small;
    }
  }
  return capital;
}

const CaseMapping& mappingTo(LetterCase target) {
  if (target == LetterCase::Upper) {
    return unicode::kUpper;
  }
  return tuning::kLargeTables ? unicode::kLower : unicode::kLowerExceptions;
}

// Leaves alone a code point that maps to several.
char32_t mapToOne(LetterCase target, char32_t c) {
  const CaseMapping& mapping = mappingTo(target);
  if (const CaseRun* run = findRun(mapping, c); run != nullptr && contains(*run, c)) {
    return moveInPlane(c, mapping.deltas[run->deltaIndex]);
  }
  return !tuning::kLargeTables && target == LetterCase::Lower ? findSmallLetter(c) : c;
}

const CaseExpansion* findExpansion(LetterCase target, char32_t c) {
  const std::span<const CaseExpansion> expansions = mappingTo(target).expansions;
  const auto found = std::ranges::lower_bound(expansions, c, {}, &CaseExpansion::last);
  return found != expansions.end() && c >= found->first ? &*found : nullptr;
}

enum class Direction : uint8_t { Backward, Forward };

JSE_INLINE_FOR_SPEED bool reachesCasedLetter(TextView text, uint32_t index, Direction direction) {
  const bool forward = direction == Direction::Forward;
  while (index != (forward ? text.length() : 0)) {
    const char32_t c = forward ? takeCodePoint(text, index) : takePreviousCodePoint(text, index);
    if (!unicode::kCaseIgnorable.contains(c)) {
      return unicode::kCased.contains(c);
    }
  }
  return false;
}

bool endsWord(TextView text, uint32_t index) {
  return reachesCasedLetter(text, index, Direction::Backward) &&
         !reachesCasedLetter(text, index + 1, Direction::Forward);
}

}  // namespace

TextView takeInCase(TextView text, uint32_t& index, LetterCase target, CaseBuffer& buffer) {
  char32_t c = takeCodePoint(text, index);
  if (c < 0x80) {
    c = toAsciiCase(c, target);
  } else if (c == kCapitalSigma && target == LetterCase::Lower && endsWord(text, index - 1)) {
    c = kFinalSigma;
  } else if (const CaseExpansion* expansion = findExpansion(target, c)) {
    buffer = {static_cast<char16_t>(expansion->head + c - expansion->first),
              static_cast<char16_t>(expansion->second), static_cast<char16_t>(expansion->third)};
    return {buffer.data(), buffer[2] == 0 ? 2U : 3U};
  } else {
    c = mapToOne(target, c);
  }
  return {buffer.data(), static_cast<uint32_t>(encodeUtf16(c, std::span(buffer).first<2>()))};
}

char32_t canonicalize(char32_t c, CaseFolding folding) {
  if (folding == CaseFolding::None) {
    return c;
  }
  if (c < 0x80) {
    return toAsciiCase(c, folding == CaseFolding::Legacy ? LetterCase::Upper : LetterCase::Lower);
  }
  const char32_t upper = mapToOne(LetterCase::Upper, c);
  if (folding == CaseFolding::Legacy) {
    return upper < 0x80 ? c : upper;
  }
  // Up and down again groups letters as simple case folding does, but for the Turkish i.
  return c == kDotlessI ? c : mapToOne(LetterCase::Lower, upper);
}

char32_t nextCaseSensitive(char32_t c) {
  if (!tuning::kLargeTables) {
    // The last letter that has a case is a small one.
    return c <= unicode::kUpper.runs.back().last() ? c : kInvalidCodePoint;
  }
  char32_t next = kInvalidCodePoint;
  for (const CaseMapping* mapping : {&unicode::kUpper, &unicode::kLower}) {
    if (const CaseRun* run = findRun(*mapping, c)) {
      next = std::min(next, std::max<char32_t>(c, run->first));
    }
  }
  return next;
}

}  // namespace jse
