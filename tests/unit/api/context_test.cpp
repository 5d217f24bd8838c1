#include <thread>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

using Contexts = Host;

TEST_F(Contexts, KeepTheirLinkDataAndNameTheGlobalObject) {
  EXPECT_EQ(jseGetLinkData(cx), static_cast<Host*>(this));
  EXPECT_EQ(run("var x = 4; global.x"), "4");
}

TEST_F(Contexts, ShareNeitherGlobalsNorVariables) {
  jseContext other = jseInitializeExternalLink(nullptr, nullptr, nullptr, nullptr);
  jseVariable theirs = jseCreateLongVariable(other, 1);
  jseVariable ours = jseCreateLongVariable(cx, 2);
  EXPECT_TRUE(jseInterpret(other, nullptr, "var x = 1", nullptr, jseNewNone, 0, nullptr, nullptr));
  EXPECT_EQ(run("typeof x"), "undefined");
  EXPECT_EQ(jseGetLong(cx, theirs), 0);
  EXPECT_THAT(takeApiError(), HasSubstr("not of this context"));
  jseTerminateExternalLink(other);
  EXPECT_EQ(takeText(ours), "2");
}

TEST_F(Contexts, AreCheckedByEveryCall) {
  jseVariable variable = jseCreateLongVariable(cx, 1);
  for (jseContext bad : {jseContext{}, static_cast<jseContext>(variable)}) {
    const auto expectRefused = [](const char* function) {
      EXPECT_THAT(takeApiError(), testing::AllOf(StartsWith(function), HasSubstr("context")));
    };
#define EXPECT_REFUSED(function, ...)       \
  function(bad __VA_OPT__(, ) __VA_ARGS__); \
  expectRefused(#function)
    const jseFunctionDescription end = JSE_FUNC_END;
    EXPECT_REFUSED(jseTerminateExternalLink);
    EXPECT_REFUSED(jseGetLinkData);
    EXPECT_REFUSED(jseGetExternalLinkParameters);
    EXPECT_REFUSED(jseInterpret, nullptr, "1", nullptr, jseNewNone, 0, nullptr, nullptr);
    EXPECT_REFUSED(jseInterpretTokens, "1", 1, jseNewNone, 0, nullptr);
    EXPECT_REFUSED(jseCreateCodeTokenBuffer, "1", False, nullptr);
    EXPECT_REFUSED(jseAddLibrary, nullptr, &end, nullptr, nullptr, nullptr);
    EXPECT_REFUSED(jseLibraryData);
    EXPECT_REFUSED(jseCreateVariable, jseTypeObject);
    EXPECT_REFUSED(jseCreateLongVariable, 1);
    EXPECT_REFUSED(jseCreateConvertedVariable, variable, jseToString);
    EXPECT_REFUSED(jseDestroyVariable, variable);
    EXPECT_REFUSED(jseGetType, variable);
    EXPECT_REFUSED(jseIsFunction, variable);
    EXPECT_REFUSED(jseConvert, variable, jseTypeObject);
    EXPECT_REFUSED(jseAssign, variable, variable);
    EXPECT_REFUSED(jseEvaluateBoolean, variable);
    EXPECT_REFUSED(jseGetNumber, variable);
    EXPECT_REFUSED(jseGetBoolean, variable);
    EXPECT_REFUSED(jsePutNumber, variable, 1);
    EXPECT_REFUSED(jseGetString, variable, nullptr);
    EXPECT_REFUSED(jsePutString, variable, "");
    EXPECT_REFUSED(jseFuncVarCount);
    EXPECT_REFUSED(jseFuncVar, 0);
    EXPECT_REFUSED(jseVarNeed, variable, JSE_VN_ANY);
    EXPECT_REFUSED(jseGetCurrentThisVariable);
    EXPECT_REFUSED(jseReturnVar, variable, jseRetTempVar);
    EXPECT_REFUSED(jseReturnLong, 1);
    EXPECT_REFUSED(jseLibErrorPrintf, "error");
    EXPECT_REFUSED(jseLibSetErrorFlag);
    EXPECT_REFUSED(jseQuitFlagged);
#undef EXPECT_REFUSED
  }
}

TEST_F(Contexts, RunNothingUnderParametersThatWouldBeIgnored) {
  jseExternalLinkParameters secure{};
  secure.jseSecureCode = "guard.jse";
  EXPECT_EQ(jseInitializeExternalLink(nullptr, &secure, nullptr, nullptr), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("security"));

  parameters().MayIContinue = [](jseContext) -> jsebool { return False; };
  EXPECT_EQ(evaluate("1"), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("MayIContinue"));
}

TEST_F(Contexts, CannotBeEndedFromACallback) {
  parameters().PrintErrorFunc = [](jseContext context, const char*) {
    jseTerminateExternalLink(context);
  };
  jseLibErrorPrintf(cx, "error");
  EXPECT_THAT(takeApiError(), HasSubstr("callbacks"));
  EXPECT_EQ(run("1 + 1"), "2");
}

TEST_F(Contexts, DoNotPrintWhilePrinting) {
  parameters().PrintErrorFunc = [](jseContext context, const char* message) {
    of(context).printed.emplace_back(message);
    jseLibErrorPrintf(context, "second");
  };
  jseLibErrorPrintf(cx, "first");
  EXPECT_THAT(printed, ElementsAre("Error: first"));
  EXPECT_THAT(takeApiError(), HasSubstr("being printed"));
}

TEST_F(Contexts, TheApiErrorStaysUntilClearedAndBelongsToOneThread) {
  jseGetLinkData(nullptr);
  jseGetLinkData(cx);
  std::thread([] { EXPECT_TRUE(jseApiOK); }).join();
  EXPECT_FALSE(jseApiOK);
  EXPECT_EQ(takeApiError(), "jseGetLinkData: the context is NULL");
  EXPECT_TRUE(jseApiOK);
}

TEST(ContextInBlock, IsAHardLimit) {
  std::vector<char> block(32 << 10);
  jseContext cx =
      jseInitializeExternalLinkInBlock(block.data(), block.size(), nullptr, nullptr, nullptr);
  jseVariable result = nullptr;
  ASSERT_TRUE(jseInterpret(cx, nullptr, "try { Array(50000).join('x') } catch (e) { e.message }",
                           nullptr, jseNewNone, JSE_INTERPRET_DEFAULT, nullptr, &result));
  EXPECT_STREQ(jseGetString(cx, result, nullptr), "Out of memory");
  jseTerminateExternalLink(cx);

  EXPECT_EQ(jseInitializeExternalLinkInBlock(block.data(), 100, nullptr, nullptr, nullptr),
            nullptr);
  EXPECT_STREQ(jseGetLastApiError(), "jseInitializeExternalLinkInBlock: out of memory");
  jseClearApiError();
}

}  // namespace
}  // namespace jse::test
