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
  jseDestroyVariable(other, theirs);
  jseTerminateExternalLink(other);
  EXPECT_EQ(takeText(ours), "2");
}

TEST_F(Contexts, RunNothingUnderAnUnknownOption) {
  jseExternalLinkParameters link{};
  link.options = 0x40000000;
  EXPECT_EQ(jseInitializeExternalLink(nullptr, &link, nullptr, nullptr), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("unknown flag"));
  jseGetExternalLinkParameters(cx)->options = link.options;
  EXPECT_EQ(evaluate("1"), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("unknown flag"));
}

TEST_F(Contexts, EachLanguageOptionChangesWhatIsCompiled) {
  struct Case {
    jseLinkOptions option;
    const char* source;
    const char* without;
    const char* with;
  };
  for (const Case& each : std::vector<Case>{
           {jseOptRequireVarKeyword, "fresh = 1", "1", "ReferenceError"},
           {jseOptRequireFunctionKeyword, "one() { return 1; } one()", "1", "SyntaxError"},
           {jseOptDefaultLocalVars, "function f() { inner = 1; } f(); typeof inner", "number",
            "undefined"},
           {jseOptDefaultCBehavior, "set(x) { x = 2; } var n = 1; set(n); n", "1", "2"},
           {jseOptWarnBadMath, "var zero = 0; try { 1 / zero } catch (e) { 'warned' }", "Infinity",
            "warned"},
           {jseOptToBooleanObjectEval, "new Boolean(false) ? 'yes' : 'no'", "yes", "no"}}) {
    parameters().options = each.option;
    EXPECT_THAT(runWith(jseAllNew, each.source, JSE_INTERPRET_NO_INHERIT), StartsWith(each.with));
    parameters().options = jseOptDefault;
    EXPECT_EQ(runWith(jseAllNew, each.source, JSE_INTERPRET_NO_INHERIT), each.without);
  }
}

TEST_F(Contexts, ReportLeakedHandles) {
  parameters().options = jseOptReportLeaks;
  jseDestroyVariable(cx, jseCreateLongVariable(cx, 1));
  jseMember(cx, nullptr, "temporary", jseTypeNumber);
  jseCreateVariable(cx, jseTypeString);
  jseCreateStack(cx);
  jseTerminateExternalLink(std::exchange(cx, nullptr));
  EXPECT_EQ(takeApiError(), "jseTerminateExternalLink: the host has leaked handles");
  EXPECT_THAT(printed, ElementsAre("Handles leaked by the host: 2\n"
                                   "    a string from jseCreateVariable\n"
                                   "    a stack from jseCreateStack"));
}

TEST_F(Contexts, ReportLeaksUnaskedOnlyInADebugBuild) {
  jseCreateLongVariable(cx, 1);
  end();
#ifdef NDEBUG
  EXPECT_THAT(printed, IsEmpty());
#else
  EXPECT_THAT(printed, ElementsAre(HasSubstr("a number from jseCreateLongVariable")));
#endif
}

TEST_F(Contexts, EndInOrder) {
  static constexpr jseFunctionDescription kNoEntries = JSE_FUNC_END;
  const auto note = [](jseContext context, void* text) {
    of(context).events.emplace_back(*static_cast<std::string*>(text));
  };
  std::vector<std::string> texts = {"first", "second", "library"};
  jseCallAtExit(cx, note, &texts[0]);
  jseCallAtExit(cx, note, &texts[1]);
  jseAddLibrary(cx, nullptr, &kNoEntries, &texts[2], nullptr, note);
  defineNote();
  run("var kept = {}; kept._delete = function () { note('destructor'); }; throw 1");
  jseCallAtExit(cx, nullptr, nullptr);
  EXPECT_EQ(takeApiError(), "jseCallAtExit: the function is NULL");
  EXPECT_THAT(events, IsEmpty());
  end();
  EXPECT_THAT(events, ElementsAre("second", "first", "destructor", "library"));
}

TEST_F(Contexts, AreMadeOnRequestByTheHost) {
  EXPECT_EQ(jseAppExternalLinkRequest(cx, True), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("no AppLinkFunc"));
  parameters().AppLinkFunc = [](jseContext context, jsebool initialize) -> jseContext {
    of(context).events.emplace_back(initialize != False ? "make" : "end");
    if (initialize == False) {
      jseTerminateExternalLink(context);
      return nullptr;
    }
    return jseInitializeExternalLink(&of(context), &of(context).parameters(), "child", nullptr);
  };
  jseContext child = jseAppExternalLinkRequest(cx, True);
  EXPECT_NE(jseGetMember(child, nullptr, "child"), nullptr);
  jseAppExternalLinkRequest(child, False);
  EXPECT_THAT(events, ElementsAre("make", "end"));
}

TEST_F(Contexts, TellOfEachErrorWhereItIsThrown) {
  parameters().AtErrorFunc = [](jseContext context, AtErrorStruct* info) {
    uint line = 0;
    jseLocateSource(context, &line);
    Host& host = of(context);
    host.events.push_back(host.textOf(info->errorVariable).substr(0, 6) + " " +
                          std::to_string(line) + (info->trapped != False ? " trapped" : ""));
  };
  define("fail", [&] { jseLibErrorPrintf(cx, "no"); });
  succeeds("try { throw 'caught'; } catch (e) {}\nthrow 'let go'");
  run("\n\nfail()");
  succeeds("\n(");
  EXPECT_THAT(events, ElementsAre("caught 1 trapped", "let go 2", "Error: 3 trapped", "Syntax 2"));
  EXPECT_THAT(printed, ElementsAre(StartsWith("let go"), StartsWith("SyntaxError")));
}

TEST_F(Contexts, AskBeforeEachStatement) {
  parameters().MayIContinue = [](jseContext context) -> jsebool {
    uint line = 0;
    jseLocateSource(context, &line);
    of(context).events.push_back(std::to_string(line));
    return of(context).events.size() < 100;
  };
  EXPECT_TRUE(succeeds("var a = 1;\nfunction f() {\n a++;\n}\nf();\na++;"));
  EXPECT_THAT(events, ElementsAre("1", "5", "3", "4", "6", "6"));
  EXPECT_FALSE(succeeds("try { for (;;) {} } catch (e) { a = 0; } finally { a = 0; }"));
  EXPECT_EQ(events.size(), 100);
  EXPECT_THAT(printed, IsEmpty());
  parameters().MayIContinue = nullptr;
  EXPECT_EQ(run("a"), "3");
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
  jseDestroyVariable(cx, result);
  jseTerminateExternalLink(cx);

  EXPECT_EQ(jseInitializeExternalLinkInBlock(block.data(), 100, nullptr, nullptr, nullptr),
            nullptr);
  EXPECT_STREQ(jseGetLastApiError(), "jseInitializeExternalLinkInBlock: out of memory");
  jseClearApiError();
}

}  // namespace
}  // namespace jse::test
