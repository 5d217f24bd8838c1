#include "support/collation.h"

#include <algorithm>
#include <optional>

#include "support/text_search.h"
#include "support/unicode_case.h"
#include "support/unicode_tables.h"
#include "support/utf8.h"

namespace jse {
namespace {

using unicode::CombiningRun;
using unicode::Decomposition;

// Nothing before these decomposes, or is a mark.
constexpr char32_t kFirstComposite = 0xC0;
constexpr char32_t kFirstMark = 0x300;

// Unicode's stream-safe format allows no more in a row. The limit keeps sorting them linear.
constexpr size_t kMostReorderedMarks = 30;
constexpr size_t kCharactersBetweenPolls = 4096;

// Hangul syllables decompose by arithmetic.
constexpr char32_t kFirstSyllable = 0xAC00;
constexpr char32_t kLastSyllable = 0xD7A3;
constexpr char32_t kFirstLeadingJamo = 0x1100;
constexpr char32_t kFirstVowelJamo = 0x1161;
constexpr char32_t kBeforeTrailingJamo = 0x11A7;
constexpr char32_t kVowelCount = 21;
constexpr char32_t kTrailingCount = 28;

// These come before the digits and letters, in the order of Unicode's root collation.
constexpr TextView kPunctuation = "\t\n\v\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

uint32_t combiningClass(char32_t c) {
  if (c < kFirstMark) {
    return 0;
  }
  const auto run = std::ranges::lower_bound(unicode::kCombiningRuns, c, {}, &CombiningRun::last);
  return run != unicode::kCombiningRuns.end() && c >= run->first ? run->combiningClass : 0;
}

const Decomposition* findDecomposition(char32_t c) {
  if (c < kFirstComposite) {
    return nullptr;
  }
  const auto found = std::ranges::partition_point(
      unicode::kDecompositions, [c](const Decomposition& entry) { return entry.source < c; });
  return found != unicode::kDecompositions.end() && found->source == c ? &*found : nullptr;
}

class Decomposer {
 public:
  explicit Decomposer(std::span<char32_t> out) : out_(out) {}

  size_t length() const { return length_; }

  // Recurses at most four deep.
  void add(char32_t c) {
    if (c >= kFirstSyllable && c <= kLastSyllable) {
      addSyllable(c - kFirstSyllable);
    } else if (const Decomposition* parts = findDecomposition(c)) {
      add(static_cast<char32_t>(parts->first));
      if (parts->second != 0) {
        add(static_cast<char32_t>(parts->second));
      }
    } else {
      insert(c);
    }
  }

 private:
  void addSyllable(char32_t index) {
    insert(kFirstLeadingJamo + index / (kVowelCount * kTrailingCount));
    insert(kFirstVowelJamo + index / kTrailingCount % kVowelCount);
    if (index % kTrailingCount != 0) {
      insert(kBeforeTrailingJamo + index % kTrailingCount);
    }
  }

  void insert(char32_t c) {
    size_t place = length_++;
    if (place >= out_.size()) {
      return;
    }
    if (const uint32_t order = combiningClass(c); order != 0) {
      const size_t earliest = place - std::min(place, kMostReorderedMarks);
      for (; place > earliest && combiningClass(out_[place - 1]) > order; --place) {
        out_[place] = out_[place - 1];
      }
    }
    out_[place] = c;
  }

  std::span<char32_t> out_;
  size_t length_ = 0;
};

// Each level gives a character a weight, or 0 to ignore it.
using Level = uint32_t (*)(char32_t c);

uint32_t letterWeight(char32_t c) {
  if (combiningClass(c) != 0) {
    return 0;
  }
  const std::optional<uint32_t> index =
      c < 0x80 ? findUnit(kPunctuation, static_cast<char16_t>(c)) : std::nullopt;
  return 1 + index.value_or(kPunctuation.length() + canonicalize(c, CaseFolding::Unicode));
}

uint32_t accentWeight(char32_t c) {
  return combiningClass(c) != 0 ? c : 1;
}

uint32_t caseWeight(char32_t c) {
  return canonicalize(c, CaseFolding::Unicode) == c ? 1 : 2;
}

uint32_t identityWeight(char32_t c) {
  return 1 + c;
}

void pollAt(size_t position, Poller& poller) {
  if (position % kCharactersBetweenPolls == kCharactersBetweenPolls - 1) {
    poller.poll();
  }
}

// Gives 0 at the end.
uint32_t takeWeight(std::span<const char32_t>& text, Level level, Poller& poller) {
  uint32_t weight = 0;
  for (; weight == 0 && !text.empty(); text = text.subspan(1)) {
    pollAt(text.size(), poller);
    weight = level(text.front());
  }
  return weight;
}

int compareAt(Level level, std::span<const char32_t> left, std::span<const char32_t> right,
              Poller& poller) {
  while (!left.empty() || !right.empty()) {
    const uint32_t leftWeight = takeWeight(left, level, poller);
    const uint32_t rightWeight = takeWeight(right, level, poller);
    if (leftWeight != rightWeight) {
      return leftWeight < rightWeight ? -1 : 1;
    }
  }
  return 0;
}

}  // namespace

size_t decompose(TextView text, std::span<char32_t> out, Poller& poller) {
  Decomposer decomposer(out);
  for (uint32_t index = 0, count = 0; index < text.length(); count++) {
    pollAt(count, poller);
    decomposer.add(takeCodePoint(text, index));
  }
  return decomposer.length();
}

int collate(std::span<const char32_t> left, std::span<const char32_t> right, Poller& poller) {
  for (const Level level : {letterWeight, accentWeight, caseWeight, identityWeight}) {
    if (const int order = compareAt(level, left, right, poller); order != 0) {
      return order;
    }
  }
  return 0;
}

}  // namespace jse
