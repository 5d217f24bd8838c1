#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

class Stepping : public Host {
 protected:
  jseContext start(const char* source, jseNewContextSettings settings = jseNewNone,
                   jseInterpretMethod method = 0) const {
    return jseInterpInit(cx, nullptr, source, nullptr, settings, method, nullptr, nullptr);
  }

  static void finish(jseContext script) {
    while (script != nullptr) {
      script = jseInterpExec(script);
    }
  }
};

TEST_F(Stepping, RunsOneStatementAtATime) {
  defineNote();
  jseContext script = start("note(1); note(2); 'done'");
  EXPECT_THAT(events, IsEmpty());
  script = jseInterpExec(script);
  EXPECT_THAT(events, ElementsAre("1"));
  script = jseInterpExec(script);
  EXPECT_THAT(events, ElementsAre("1", "2"));
  finish(script);
  EXPECT_EQ(takeText(jseInterpTerm(cx, False)), "done");
}

TEST_F(Stepping, InterleavesScripts) {
  defineNote();
  constexpr const char* kCount =
      "function count(tag) { note(tag + 1); note(tag + 2); return tag; }";
  run(kCount);
  jseContext first = start("var mine = 'a'; count(mine)", jseNewFunctions);
  jseContext second = start("var mine = 'b'; count(mine)", jseNewFunctions);
  for (bool isBusy = true; isBusy;) {
    isBusy = jseInterpExec(first) != nullptr;
    jseGarbageCollect(cx, JSE_GARBAGE_COLLECT);
    EXPECT_EQ(run("typeof mine"), "undefined");
    isBusy = jseInterpExec(second) != nullptr || isBusy;
  }
  EXPECT_THAT(events, ElementsAre("a1", "b1", "a2", "b2"));
  EXPECT_EQ(takeText(jseInterpTerm(first, False)), "a");
  EXPECT_EQ(takeText(jseInterpTerm(second, False)), "b");
}

TEST_F(Stepping, ShowsAPausedScript) {
  jseContext script =
      start("function main() {\nvar n = 1;\nreturn n;\n}", jseNewNone, JSE_INTERPRET_CALL_MAIN);
  for (uint line = 0; line != 3; jseLocateSource(script, &line)) {
    ASSERT_NE(jseInterpExec(script), nullptr);
  }
  EXPECT_STREQ(jseCurrentFunctionName(script), "main");
  jsePutLong(script, jseFindVariable(script, "n"), 8);
  finish(script);
  EXPECT_EQ(takeText(jseInterpTerm(script, False)), "8");
}

TEST_F(Stepping, PrintsOrTrapsErrors) {
  jseVariable error = nullptr;
  EXPECT_EQ(jseInterpInit(cx, nullptr, "(", nullptr, jseNewNone, JSE_INTERPRET_TRAP_ERROR, nullptr,
                          &error),
            nullptr);
  EXPECT_THAT(takeText(error), StartsWith("SyntaxError"));

  jseContext script = start("try { throw 1; } catch (e) { throw e + 1; }");
  finish(script);
  EXPECT_EQ(jseQuitFlagged(script), JSE_CONTEXT_ERROR);
  EXPECT_EQ(jseQuitFlagged(cx), JSE_CONTEXT_ERROR);
  EXPECT_EQ(takeText(jseInterpTerm(script, True)), "2");
  EXPECT_THAT(printed, IsEmpty());

  finish(start("throw 'loose'"));
  EXPECT_EQ(jseInterpTerm(cx, False), nullptr);
  EXPECT_THAT(printed, ElementsAre(StartsWith("loose")));
}

TEST_F(Stepping, CanBeGivenUp) {
  jseContext script = start("for (var i = 0; ; i++) {}");
  for (int i = 0; i < 100; i++) {
    ASSERT_NE(jseInterpExec(script), nullptr);
  }
  EXPECT_EQ(jseInterpTerm(script, False), nullptr);
  EXPECT_EQ(run("i > 10"), "true");
  EXPECT_EQ(jseInterpExec(script), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("not a live context"));
  EXPECT_EQ(jseInterpTerm(cx, False), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("there is no script"));

  script = jseInterpExec(start("1; 2; 3"));
  end();
  EXPECT_EQ(jseInterpExec(script), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("not a live context"));
}

TEST_F(Stepping, AsksOnlyAboutWhatCannotPause) {
  parameters().MayIContinue = [](jseContext context) -> jsebool {
    of(context).events.emplace_back("asked");
    return True;
  };
  finish(start("var n = 0; n++; [1].forEach(function () { return n++; }); n"));
  EXPECT_THAT(events, ElementsAre("asked"));
  EXPECT_EQ(takeText(jseInterpTerm(cx, False)), "2");
}

TEST_F(Stepping, AScriptCannotStepOrEndItself) {
  jseContext script = nullptr;
  define("meddle", [&] {
    EXPECT_EQ(jseInterpExec(script), nullptr);
    events.push_back(takeApiError());
    EXPECT_EQ(jseInterpTerm(script, False), nullptr);
    events.push_back(takeApiError());
  });
  script = start("meddle(); 5");
  finish(script);
  EXPECT_THAT(events, ElementsAre(HasSubstr("in the middle"), HasSubstr("in the middle")));
  EXPECT_EQ(takeText(jseInterpTerm(script, False)), "5");
}

}  // namespace
}  // namespace jse::test
