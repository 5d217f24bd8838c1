#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "support/regexp/compiler.h"
#include "support/regexp/matcher.h"

namespace jse::regexp {
namespace {

class TestAllocator final : public Allocator {
 public:
  explicit TestAllocator(size_t blockLimit = SIZE_MAX) : blockLimit_(blockLimit) {}

  uint32_t* allocate(size_t words) override {
    return blocks_.size() < blockLimit_ ? blocks_.emplace_back(words, 0xAAAAAAAA).data() : nullptr;
  }

 private:
  size_t blockLimit_;
  std::vector<std::vector<uint32_t>> blocks_;
};

// Describes the groups as "begin-end", with "?" for one that is unset.
std::string describe(TextView pattern, TextView flags, TextView subject, uint32_t from = 0,
                     size_t stackBlocks = SIZE_MAX) {
  TestAllocator allocator;
  Program program;
  if (const auto error = compile(pattern, *Flags::parse(flags), allocator, program)) {
    return std::string(*error);
  }
  std::vector<uint32_t> registers(program.registerCount);
  TestAllocator stackAllocator(stackBlocks);
  const MatchResult result = search(program, subject, from, registers, stackAllocator);
  if (result != MatchResult::Match) {
    return result == MatchResult::NoMatch ? "none" : "too complex";
  }
  std::string text;
  for (size_t group = 0; group < program.groupCount; ++group) {
    const uint32_t begin = registers[2 * group];
    const uint32_t end = registers[2 * group + 1];
    text += group == 0 ? "" : " ";
    text += end == kUnset ? "?" : std::to_string(begin) + "-" + std::to_string(end);
  }
  return text;
}

// Tries the subject in both widths.
std::string find(std::string_view pattern, std::string_view subject, std::string_view flags = "") {
  std::u16string wide;
  for (const char c : subject) {
    wide += static_cast<uint8_t>(c);
  }
  std::string result = describe(pattern, flags, subject);
  EXPECT_EQ(describe(pattern, flags, std::u16string_view(wide)), result) << pattern;
  return result;
}

std::string findWide(std::string_view pattern, std::u16string_view subject,
                     std::string_view flags = "") {
  return describe(pattern, flags, subject);
}

TEST(RegExpMatch, PrefersTheLeftmostMatchAndTheFirstAlternative) {
  EXPECT_EQ(find("", "a"), "0-0");
  EXPECT_EQ(find("abc", "ababcabc"), "2-5");
  EXPECT_EQ(find("a|ab", "xab"), "1-2");
  EXPECT_EQ(find("((a)|(ab))((c)|(bc))", "abc"), "0-3 0-1 0-1 ? 1-3 ? 1-3");
  EXPECT_EQ(find("abc", "abab"), "none");
}

TEST(RegExpMatch, FindsAMatchThatStartsBeforeItsLiteralText) {
  EXPECT_EQ(find("(?:^|[^x])ab", "xab yab"), "4-7");
  EXPECT_EQ(find("(?:^|[^x])ab", "abab"), "0-2");
  EXPECT_EQ(find("[0-9]{1,3}=", "=a 12345="), "5-9");
  EXPECT_EQ(find("(?:ab)+c", "ab ababc"), "3-8");
  EXPECT_EQ(find("(?:xy)?z", "..z"), "2-3");
  EXPECT_EQ(find("(?:x|y)z|w", "..w"), "2-3");
  EXPECT_EQ(find("(?!ab)[a-z]c", "abc"), "1-3");
  EXPECT_EQ(find(R"((.)\1-)", "a-bb-"), "2-5 2-3");
  EXPECT_EQ(find(".ab", "aab"), "0-3");
  EXPECT_EQ(find(".ab", "aaa"), "none");
}

TEST(RegExpMatch, RepeatsGreedilyOrLazily) {
  EXPECT_EQ(find("a[a-z]{2,4}", "abcdefg"), "0-5");
  EXPECT_EQ(find("a[a-z]{2,4}?", "abcdefg"), "0-3");
  EXPECT_EQ(find("<.*>", "<a><b>c"), "0-6");
  EXPECT_EQ(find("<.*?>c", "<a><b>c"), "0-7");
  EXPECT_EQ(find("(?:ab){2,3}?c", "ababababc"), "2-9");
  EXPECT_EQ(find("(aa|aabaac|ba|b|c)*", "aabaac"), "0-4 2-4");
  EXPECT_EQ(find("(a){0}b", "ab"), "1-2 ?");
  EXPECT_EQ(find("b{99999999999}", "b"), "none");
}

TEST(RegExpMatch, ClearsCapturesEachRoundAndRejectsEmptyRounds) {
  EXPECT_EQ(find("(z)((a+)?(b+)?(c))*", "zaacbbbcac"), "0-10 0-1 8-10 8-9 ? 9-10");
  EXPECT_EQ(find("(a*)*", "b"), "0-0 ?");
  EXPECT_EQ(find("(a*)+", "b"), "0-0 0-0");
  EXPECT_EQ(find("(?:|a)*", "aa"), "0-2");
}

TEST(RegExpMatch, LookaheadIsAtomic) {
  EXPECT_EQ(find("(?=(a+))a*b\\1", "baaabac"), "3-6 3-4");
  EXPECT_EQ(find("(.*?)a(?!(a+)b\\2c)\\2(.*)", "baaabaac"), "0-8 0-2 ? 3-8");
  EXPECT_EQ(find("(?=(a))b|a", "a"), "0-1 ?");
}

TEST(RegExpMatch, Assertions) {
  EXPECT_EQ(find("^b", "a\nb"), "none");
  EXPECT_EQ(find("^b$", "a\nb\rc", "m"), "2-3");
  EXPECT_EQ(find("^x|\\s+$", "a b  "), "3-5");
  EXPECT_EQ(find("\\bb\\B", "ab b bc"), "5-6");
  EXPECT_EQ(find("$", "ab"), "2-2");
}

TEST(RegExpMatch, ALeadingRunIsRetriedWhenABackReferenceDependsOnIt) {
  EXPECT_EQ(find("(a+)b\\1", "aaba"), "1-4 1-2");
  EXPECT_EQ(find("a+b", "aac ab"), "4-6");
}

TEST(RegExpMatch, AnnexBEscapes) {
  EXPECT_EQ(find("\\101\\8\\400", "A8 0"), "0-4");
  EXPECT_EQ(find("\\c!", "\\c!"), "0-3");
  EXPECT_EQ(find("[\\d-a-z]+", "b1-az"), "1-5");
}

TEST(RegExpMatch, IgnoresCase) {
  EXPECT_EQ(find("a[b-c]+\\xE9", "ABC\xC9", "i"), "0-4");
  EXPECT_EQ(find("[^a]", "Ab", "i"), "1-2");
  EXPECT_EQ(find("(a)\\1", "aA", "i"), "0-2 0-1");
  EXPECT_EQ(find("\\u0178", "\xFF", "i"), "0-1");
  EXPECT_EQ(findWide("[\\u03C3]+", u"\u03A3\u03C2", "i"), "0-2");
  EXPECT_EQ(findWide("k", u"\u212A", "i"), "none");
  EXPECT_EQ(findWide("k", u"-\u212A", "iu"), "1-2");
  EXPECT_EQ(findWide("\\W", u"s\u017F", "iu"), "none");
}

TEST(RegExpMatch, UnicodeFlagKeepsPairsWhole) {
  EXPECT_EQ(findWide(".", u"\U0001F600"), "0-1");
  EXPECT_EQ(findWide(".", u"\U0001F600", "u"), "0-2");
  EXPECT_EQ(findWide("\\uDE00", u"a\U0001F600", "u"), "none");
  EXPECT_EQ(findWide("\\u{10400}+", u"\U00010428\U00010400", "iu"), "0-4");
}

TEST(RegExpMatch, StickyMatchesOnlyAtTheStart) {
  EXPECT_EQ(describe("b", "y", "aab", 1), "none");
  EXPECT_EQ(describe("b", "y", "aab", 2), "2-3");
}

TEST(RegExpMatch, OnlyGeneralLoopsNeedStackForEachRound) {
  const std::string subject(100000, 'a');
  const std::string_view view = subject;
  EXPECT_EQ(describe(".*a", "", view, 0, 0), "0-100000");
  EXPECT_EQ(describe("(a|b)*", "", view, 0, 0), "too complex");
  EXPECT_EQ(describe("(a|b)*", "", view), "0-100000 99999-100000");
}

TEST(RegExpCompile, ReportsRunningOutOfMemoryAtAnyPoint) {
  constexpr TextView kPattern = "((a|[^b-d\\s]+)*?(?=x{2}|(y))|(?:e|f){2,}|\\1)+z";
  Program program;
  size_t blocks = 0;
  for (;; ++blocks) {
    TestAllocator allocator(blocks);
    const auto error = compile(kPattern, Flags(), allocator, program);
    if (!error) {
      break;
    }
    ASSERT_EQ(*error, "the pattern is too large");
  }
  EXPECT_GT(blocks, 2U);
}

}  // namespace
}  // namespace jse::regexp
