#include <gtest/gtest.h>

#include <array>
#include <string_view>

#include "support/text_search.h"
#include "support/text_view.h"
#include "support/utf8.h"

namespace jse {
namespace {

using namespace std::string_view_literals;

TEST(TextView, ComparesByCodeUnitWhateverTheStorage) {
  EXPECT_TRUE(TextView("caf\xE9") == TextView(u"caf\u00E9"sv));
  EXPECT_FALSE(TextView(u"ab"sv) == TextView(u"ac"sv));
  EXPECT_LT(compare("z", "\xE9"), 0);
  EXPECT_LT(compare("ab", u"abc"sv), 0);
  EXPECT_GT(compare(u"\u0100"sv, u"\u00FF"sv), 0);
  EXPECT_EQ(compare("", u""sv), 0);
}

TEST(TextSearch, FindsForwardAndBackward) {
  EXPECT_EQ(findText("abcabc", "bc", 2), 4U);
  EXPECT_EQ(findText(u"a\u0162b"sv, "b"), 2U);
  EXPECT_EQ(findText("ab", u"\u0162"sv), std::nullopt);
  EXPECT_EQ(findText("ab", "", 2), 2U);
  EXPECT_EQ(findText("ab", "abc"), std::nullopt);
  EXPECT_EQ(findLastText("abcabc", "abc", 9), 3U);
  EXPECT_EQ(findLastText("abcabc", "abc", 2), 0U);
  EXPECT_EQ(findLastText("abcabc", "c", 1), std::nullopt);
}

TEST(TextSearch, TrimsWhiteSpaceAndLineTerminators) {
  EXPECT_TRUE(trimStart(u"\uFEFF\n a "sv) == "a ");
  EXPECT_TRUE(trimEnd(" a\xA0\r") == " a");
}

TEST(Utf8, EveryCodePointSurvivesTheRoundTrip) {
  for (char32_t c = 0; c <= kMaxCodePoint; ++c) {
    std::array<char, 4> buffer{};
    std::string_view bytes(buffer.data(), encodeUtf8(c, buffer));
    ASSERT_EQ(takeUtf8(bytes), c);
    ASSERT_TRUE(bytes.empty());
  }
}

TEST(Utf8, EncodesAsTheStandardDoes) {
  std::array<char, 4> buffer{};
  EXPECT_EQ(std::string_view(buffer.data(), encodeUtf8(0x20AC, buffer)), "\xE2\x82\xAC");
}

TEST(Utf8, MalformedInputDropsOneByte) {
  for (const std::string_view bad : {"\x80"sv, "\xC0\x80"sv, "\xE0\x9F\xBF"sv, "\xE2\x82"sv,
                                     "\xC3z"sv, "\xF4\x90\x80\x80"sv, "\xFF"sv}) {
    std::string_view bytes = bad;
    EXPECT_EQ(takeUtf8(bytes), kInvalidCodePoint);
    EXPECT_EQ(bytes.size(), bad.size() - 1);
  }
}

TEST(Utf16, StepsOverPairsAndLoneSurrogates) {
  const TextView text = u"\U0001F600\xD800"sv;
  uint32_t index = 0;
  EXPECT_EQ(takeCodePoint(text, index), U'\U0001F600');
  EXPECT_EQ(takeCodePoint(text, index), 0xD800U);
  EXPECT_EQ(takePreviousCodePoint(text, index), 0xD800U);
  EXPECT_EQ(takePreviousCodePoint(text, index), U'\U0001F600');
  EXPECT_EQ(index, 0U);
}

}  // namespace
}  // namespace jse
