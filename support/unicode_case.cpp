#include "support/unicode_case.h"

#include <algorithm>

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

// Leaves alone a code point that maps to several.
char32_t mapToOne(const CaseMapping& mapping, char32_t c) {
  const CaseRun* run = findRun(mapping, c);
  if (run == nullptr || c < run->first || ((c - run->first) & run->strideShift) != 0) {
    return c;
  }
  return (c & ~0xFFFFU) | ((c + mapping.deltas[run->deltaIndex]) & 0xFFFF);
}

const CaseExpansion* findExpansion(const CaseMapping& mapping, char32_t c) {
  const auto found = std::ranges::lower_bound(mapping.expansions, c, {}, &CaseExpansion::source);
  return found != mapping.expansions.end() && found->source == c ? &*found : nullptr;
}

enum class Direction : uint8_t { Backward, Forward };

bool reachesCasedLetter(TextView text, uint32_t index, Direction direction) {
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
  const CaseMapping& mapping = target == LetterCase::Upper ? unicode::kUpper : unicode::kLower;
  char32_t c = takeCodePoint(text, index);
  if (c < 0x80) {
    c = toAsciiCase(c, target);
  } else if (c == kCapitalSigma && target == LetterCase::Lower && endsWord(text, index - 1)) {
    c = kFinalSigma;
  } else if (const CaseExpansion* expansion = findExpansion(mapping, c)) {
    buffer = expansion->target;
    return {buffer.data(), buffer[2] == 0 ? 2U : 3U};
  } else {
    c = mapToOne(mapping, c);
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
  const char32_t upper = mapToOne(unicode::kUpper, c);
  if (folding == CaseFolding::Legacy) {
    return upper < 0x80 ? c : upper;
  }
  // Up and down again groups letters as simple case folding does, but for the Turkish i.
  return c == kDotlessI ? c : mapToOne(unicode::kLower, upper);
}

char32_t nextCaseSensitive(char32_t c) {
  char32_t next = kInvalidCodePoint;
  for (const CaseMapping* mapping : {&unicode::kUpper, &unicode::kLower}) {
    if (const CaseRun* run = findRun(*mapping, c)) {
      next = std::min(next, std::max<char32_t>(c, run->first));
    }
  }
  return next;
}

}  // namespace jse
