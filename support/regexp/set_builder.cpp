#include "support/regexp/set_builder.h"

#include <algorithm>
#include <span>

#include "support/utf8.h"

namespace jse::regexp {
namespace {

struct Range {
  char16_t first;
  char16_t last;
};

constexpr Range kDigits[] = {{'0', '9'}};
constexpr Range kWordCharacters[] = {{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}};
constexpr Range kLineTerminators[] = {{'\n', '\n'}, {'\r', '\r'}, {0x2028, 0x2029}};
constexpr Range kSpaces[] = {{'\t', '\r'},     {' ', ' '},       {0xA0, 0xA0},     {0x1680, 0x1680},
                             {0x2000, 0x200A}, {0x2028, 0x2029}, {0x202F, 0x202F}, {0x205F, 0x205F},
                             {0x3000, 0x3000}, {0xFEFF, 0xFEFF}};

std::span<const Range> rangesOfEscape(char32_t lowerCaseLetter) {
  switch (lowerCaseLetter) {
    case 'd':
      return kDigits;
    case 's':
      return kSpaces;
    default:
      return kWordCharacters;
  }
}

}  // namespace

SetBuilder::SetBuilder(WordBuffer& code, Flags flags)
    : code_(code), flags_(flags), start_(code.size()) {
  code_.append({}, CharacterSet::kRanges);
}

// Keeps the ranges sorted and apart. It looks from the end, where most classes add theirs.
void SetBuilder::insertRange(char32_t first, char32_t last) {
  uint32_t end = code_.size();
  while (end > rangesBegin() && code_[end - 2] > last + 1) {
    end -= 2;
  }
  uint32_t begin = end;
  while (begin > rangesBegin() && code_[begin - 1] + 1 >= first) {
    begin -= 2;
    first = std::min<char32_t>(first, code_[begin]);
    last = std::max<char32_t>(last, code_[begin + 1]);
  }
  code_.erase(begin, end);
  code_.insert(begin, {first, last});
}

void SetBuilder::addRange(char32_t first, char32_t last) {
  insertRange(first, last);
  if (flags_.folding() == CaseFolding::None) {
    return;
  }
  for (char32_t c = nextCaseSensitive(first); c <= last; c = nextCaseSensitive(c + 1)) {
    const char32_t canonical = canonicalize(c, flags_.folding());
    if (canonical < first || canonical > last) {
      insertRange(canonical, canonical);
    }
  }
}

// These sets are not folded: a character belongs exactly when its canonical form does.
void SetBuilder::addClassEscape(char32_t letter) {
  const char32_t lowerCaseLetter = toAsciiCase(letter, LetterCase::Lower);
  const bool negated = letter != lowerCaseLetter;
  char32_t gapStart = 0;
  for (const Range range : rangesOfEscape(lowerCaseLetter)) {
    if (negated) {
      insertRange(gapStart, range.first - 1);
      gapStart = range.last + 1;
    } else {
      insertRange(range.first, range.last);
    }
  }
  if (negated) {
    insertRange(gapStart, kMaxCodePoint);
  }
}

void SetBuilder::addLineTerminators() {
  for (const Range range : kLineTerminators) {
    insertRange(range.first, range.last);
  }
}

void SetBuilder::writeHeader(Op op, bool negated) {
  code_[start_] =
      encode(op, static_cast<int32_t>(code_.size() - rangesBegin()) | (negated ? 1 : 0));
}

void SetBuilder::fillBitmap(bool negated) {
  const CharacterSet set(&code_[start_]);
  for (char32_t c = 0; c < CharacterSet::kBitmapSize; ++c) {
    if (set.rangesContain(canonicalize(c, flags_.folding())) != negated) {
      setBit(&code_[start_ + CharacterSet::kBitmap], c);
    }
  }
}

void SetBuilder::finish(bool negated) {
  if (code_.failed()) {
    return;
  }
  writeHeader(Op::Set, negated);
  fillBitmap(negated);

  uint32_t firstKept = rangesBegin();
  while (firstKept < code_.size() && code_[firstKept + 1] < CharacterSet::kBitmapSize) {
    firstKept += 2;
  }
  code_.erase(rangesBegin(), firstKept);

  const bool reachesSurrogates =
      negated || (code_.size() > rangesBegin() && code_[code_.size() - 1] >= kFirstSurrogate);
  writeHeader(flags_.has(Flag::Unicode) && reachesSurrogates ? Op::CodePointSet : Op::Set, negated);
}

}  // namespace jse::regexp
