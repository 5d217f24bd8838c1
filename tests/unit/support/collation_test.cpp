#include "support/collation.h"

#include <gtest/gtest.h>

#include <array>
#include <string>

namespace jse {
namespace {

struct IdlePoller final : Poller {
} idle;

std::u32string decomposed(std::u16string_view text) {
  std::u32string result(decompose(text, {}, idle), U'?');
  decompose(text, result, idle);
  return result;
}

TEST(Decompose, ExpandsFullyAndOrdersMarks) {
  EXPECT_EQ(decomposed(u"\u212B"), U"A\u030A");
  EXPECT_EQ(decomposed(u"\u1E0B\u0323x"), U"d\u0323\u0307x");
  EXPECT_EQ(decomposed(u"a\u0308\u0306"), U"a\u0308\u0306");
  EXPECT_EQ(decomposed(u"\uD4DB\uAC00"), U"\u1111\u1171\u11B6\u1100\u1161");
  EXPECT_EQ(decomposed(u"\U0001D15E"), U"\U0001D157\U0001D165");
  EXPECT_EQ(decomposed(u"\uFB01"), U"\uFB01");
}

TEST(Collate, OrdersByLetterThenAccentThenCase) {
  constexpr std::array kSorted = {u"",  u" ",      u"_",      u"$",  u"10", u"9",  u"a",
                                  u"A", u"\u00E4", u"\u00C4", u"ab", u"b",  u"Ba", u"z"};
  for (size_t i = 0; i < kSorted.size(); ++i) {
    EXPECT_EQ(collate(decomposed(kSorted[i]), decomposed(kSorted[i]), idle), 0);
    for (size_t j = i + 1; j < kSorted.size(); ++j) {
      EXPECT_EQ(collate(decomposed(kSorted[i]), decomposed(kSorted[j]), idle), -1) << i << " " << j;
      EXPECT_EQ(collate(decomposed(kSorted[j]), decomposed(kSorted[i]), idle), 1) << j << " " << i;
    }
  }
}

}  // namespace
}  // namespace jse
