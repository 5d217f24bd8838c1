#include "support/unicode.h"

#include <gtest/gtest.h>

#include <string>

#include "support/unicode_case.h"
#include "support/utf8.h"

namespace jse {
namespace {

std::u16string inCase(std::u16string_view text, LetterCase target) {
  std::u16string result;
  for (uint32_t index = 0; index < text.size();) {
    CaseBuffer buffer;
    const TextView converted = takeInCase(text, index, target, buffer);
    result.append(converted.wide(), converted.length());
  }
  return result;
}

TEST(Unicode, ClassifiesIdentifierCharacters) {
  for (const char32_t c : std::u32string_view(U"$_aZ\u00AA\u2118\u4E00\U00020000")) {
    EXPECT_TRUE(isIdentifierStart(c) && isIdentifierPart(c)) << uint32_t{c};
  }
  for (const char32_t c : std::u32string_view(U"0\u00B7\u0301\u200C\u200D\U000E01EF")) {
    EXPECT_TRUE(!isIdentifierStart(c) && isIdentifierPart(c)) << uint32_t{c};
  }
  for (const char32_t c : std::u32string_view(U"@[\u00D7\u2E2F\U0001F600\U000E01F0")) {
    EXPECT_FALSE(isIdentifierPart(c)) << uint32_t{c};
  }
}

TEST(Unicode, ClassifiesWhiteSpace) {
  EXPECT_TRUE(isWhiteSpace(0xFEFF));
  EXPECT_TRUE(isWhiteSpace(0x200A));
  EXPECT_FALSE(isWhiteSpace(0x180E));
  EXPECT_FALSE(isWhiteSpace('\n'));
}

TEST(UnicodeCase, MapsToSeveralAndBeyondTheBasicPlane) {
  EXPECT_EQ(inCase(u"a\u00DF\u00FF\uFB03\u0101\u0102", LetterCase::Upper),
            u"ASS\u0178FFI\u0100\u0102");
  EXPECT_EQ(inCase(u"\u0130\u212A\U00010400\xD800", LetterCase::Lower),
            u"i\u0307k\U00010428\xD800");
}

TEST(UnicodeCase, SigmaIsFinalOnlyAtTheEndOfAWord) {
  EXPECT_EQ(inCase(u"\u03A3", LetterCase::Lower), u"\u03C3");
  EXPECT_EQ(inCase(u"A.\u03A3 b", LetterCase::Lower), u"a.\u03C2 b");
  EXPECT_EQ(inCase(u"A\u03A3'b", LetterCase::Lower), u"a\u03C3'b");
}

TEST(Canonicalize, LegacyFoldingKeepsAsciiApart) {
  EXPECT_EQ(canonicalize(0x17F, CaseFolding::Legacy), 0x17FU);
  EXPECT_EQ(canonicalize(0xDF, CaseFolding::Legacy), 0xDFU);
  EXPECT_EQ(canonicalize(0xB5, CaseFolding::Legacy), 0x39CU);
  EXPECT_EQ(canonicalize(0x17F, CaseFolding::Unicode), U's');
  EXPECT_EQ(canonicalize(0x131, CaseFolding::Unicode), 0x131U);
}

TEST(Canonicalize, IsIdempotentAndChangesOnlyWhatIsAnnounced) {
  for (const CaseFolding folding : {CaseFolding::Legacy, CaseFolding::Unicode}) {
    for (char32_t c = 0; c <= kMaxCodePoint; ++c) {
      const char32_t canonical = canonicalize(c, folding);
      ASSERT_EQ(canonicalize(canonical, folding), canonical);
      ASSERT_TRUE(canonical == c || nextCaseSensitive(c) == c);
    }
  }
}

}  // namespace
}  // namespace jse
