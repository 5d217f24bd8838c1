// Narrow and wide code in one process. Without JSE_UNICODE the wide calls keep their W.

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

using BothWidths = Host;

TEST_F(BothWidths, ShareAVariableAndKeepEachText) {
  jseVariable text = jseMemberW(cx, nullptr, u"é", jseTypeString);
  jsePutStringW(cx, text, u"€");
  const char* narrow = jseGetString(cx, text, nullptr);
  const jsewchar* wide = jseGetStringW(cx, text, nullptr);
  EXPECT_EQ(jseGetString(cx, text, nullptr), narrow);
  EXPECT_EQ(jseGetStringW(cx, text, nullptr), wide);
  EXPECT_EQ(run("é"), "€");
  EXPECT_EQ(jseGetArrayLength(cx, text, nullptr), 3U);
  EXPECT_EQ(jseGetArrayLengthW(cx, text, nullptr), 1U);
}

TEST_F(BothWidths, EachContextCallsBackInItsOwn) {
  std::u16string printedWide;
  jseExternalLinkParametersW link{};
  link.PrintErrorFunc = [](jseContext context, const jsewchar* text) {
    *static_cast<std::u16string*>(jseGetLinkData(context)) = text;
  };
  jseContext other = jseInitializeExternalLinkW(&printedWide, &link, nullptr, nullptr);
  jseLibErrorPrintf(other, "é");
  jseLibErrorPrintfW(cx, u"€");
  jseTerminateExternalLink(other);
  EXPECT_EQ(printedWide, u"Error: é");
  EXPECT_THAT(printed, ElementsAre("Error: €"));

  EXPECT_EQ(jseGetExternalLinkParametersW(cx), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("made without JSE_UNICODE"));
}

TEST(NarrowText, TheMacrosGoByBytes) {
  EXPECT_EQ(strlen_jsechar(UNISTR("é")), 2U);
  EXPECT_GT(strcmp_jsechar(UNISTR("é"), UNISTR("z")), 0);
}

}  // namespace
}  // namespace jse::test
