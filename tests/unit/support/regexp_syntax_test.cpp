#include <gtest/gtest.h>

#include <string>

#include "support/regexp/limits.h"
#include "support/regexp_check.h"

namespace jse {
namespace {

std::string_view errorOf(std::string_view pattern, std::string_view flags = "") {
  return checkRegExp(pattern, flags).value_or("");
}

TEST(RegExpSyntax, NamesTheFault) {
  EXPECT_EQ(errorOf("(a"), "unterminated group");
  EXPECT_EQ(errorOf("a)"), "unmatched ')'");
  EXPECT_EQ(errorOf("[a-"), "unterminated character class");
  EXPECT_EQ(errorOf("[b-a]"), "range out of order in character class");
  EXPECT_EQ(errorOf("a{2,1}"), "numbers out of order in {} quantifier");
  EXPECT_EQ(errorOf("a\\"), "\\ at end of pattern");
  EXPECT_EQ(errorOf("(?x)"), "invalid group");
  EXPECT_EQ(errorOf("(?<=a)"), "lookbehind and named groups are not supported");
  EXPECT_EQ(errorOf("\\p{L}", "u"), "property escapes are not supported");
  for (const char* pattern : {"*", "a**", "^*", "\\b+", "(|?)", "{1}", "a{1}{2}"}) {
    EXPECT_EQ(errorOf(pattern), "nothing to repeat") << pattern;
  }
}

TEST(RegExpSyntax, ChecksFlags) {
  EXPECT_EQ(errorOf("a", "yumig"), "");
  EXPECT_NE(errorOf("a", "gg"), "");
  EXPECT_NE(errorOf("a", "G"), "");
}

TEST(RegExpSyntax, AnnexBAppliesOnlyWithoutTheUnicodeFlag) {
  for (const char* pattern : {"]", "}", "a{", "a{1,", "\\c", "[\\c1]", "\\1", "\\8", "\\01", "\\xg",
                              "\\u12", "\\a", "(?=a)*", "[\\d-a]", "\\u{110000}"}) {
    EXPECT_EQ(errorOf(pattern), "") << pattern;
    EXPECT_NE(errorOf(pattern, "u"), "") << pattern;
  }
}

TEST(RegExpSyntax, LimitsNestingAndCaptures) {
  const auto nested = [](size_t depth) {
    return std::string(depth, '(') + std::string(depth, ')');
  };
  EXPECT_EQ(errorOf(nested(regexp::kMaxGroupDepth)), "");
  EXPECT_EQ(errorOf(nested(regexp::kMaxGroupDepth + 1)), "groups are nested too deeply");
  std::string groups;
  for (uint32_t i = 0; i <= regexp::kMaxCaptures; ++i) {
    groups += "()";
  }
  EXPECT_EQ(errorOf(groups), "too many capturing groups");
}

}  // namespace
}  // namespace jse
