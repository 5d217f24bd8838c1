// A host can empty a block heap however it was filled, and repeated calls do not fill it.

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

class FullBlock : public Host {
 protected:
  void SetUp() override {
    Host::SetUp();
    moveToBlock(200'000);
    define("make", [this] {
      jseVariable object = jseCreateVariable(cx, jseTypeObject);
      jsePutString(cx, jseMember(cx, object, "name", jseTypeString),
                   "some text that is long enough");
      jseReturnVar(cx, object, jseRetTempVar);
    });
  }

  void expectToRunOut(const char* source, jseNewContextSettings settings = jseNewNone) {
    printed.clear();
    EXPECT_FALSE(succeeds(source, settings));
    EXPECT_THAT(printed, ElementsAre(StartsWith("RangeError: Out of memory\n    at ")));
    jseClearApiError();
  }

  // For more than the reserve could give.
  bool hasRoom() const {
    constexpr const char* kNeedsRoom =
        "(function () { for (var l, i = 0; i < 600; i++) l = {l: l, i: i}; })()";
    if (succeeds(kNeedsRoom)) {
      return true;
    }
    // One stale word on the C stack keeps a whole list, until the host wipes it by collecting.
    jseGarbageCollect(cx, JSE_GARBAGE_COLLECT);
    return succeeds(kNeedsRoom);
  }

  void withMember(const char* name, const std::function<void(jseVariable)>& use) const {
    jseVariable member = jseGetMemberEx(cx, nullptr, name, jseCreateVar);
    ASSERT_NE(member, nullptr);
    use(member);
    jseDestroyVariable(cx, member);
  }

  // Running it again takes whatever is left.
  void fillAndDrop(const std::function<void()>& drop) {
    for (const char* fill : {
             "var h, o; for (;;) { o = make(); o.n = h; h = o; }",
             "var h, o; for (;;) h = {n: h};",
             "var h, o; for (var i = 0;; i++) { o = [i + 'garbage']; h = [h, 'n' + i]; }",
             "var h, o; try { for (;;) h = [h]; } catch (e) { for (;;) h = [h]; }",
             "var h, o; for (h = h || [];;) h.push(make());",
             "var h, o; h = h || {}; for (var i = 0;; i++) h['k' + i] = h['k' + i] || make();",
         }) {
      for (const int times : {1, 2, 12}) {
        SCOPED_TRACE(testing::Message() << times << " times: " << fill);
        for (int i = 0; i < times; i++) {
          ASSERT_FALSE(succeeds(fill));
        }
        jseClearApiError();
        printed.clear();
        drop();
        ASSERT_THAT(printed, IsEmpty());
        ASSERT_TRUE(hasRoom());
      }
    }
  }
};

TEST_F(FullBlock, IsEmptiedByAScript) {
  fillAndDrop([&] { EXPECT_TRUE(succeeds("h = o = null")); });
}

TEST_F(FullBlock, IsEmptiedByAFunction) {
  ASSERT_TRUE(succeeds("function drop() { for (var i = 0; i < 3; i++) h = o = null; }"));
  fillAndDrop([&] {
    withMember("drop", [&](jseVariable drop) {
      jseStack stack = jseCreateStack(cx);
      EXPECT_TRUE(jseCallFunction(cx, drop, stack, nullptr, nullptr));
      jseDestroyStack(cx, stack);
    });
  });
}

TEST_F(FullBlock, IsEmptiedByDeleting) {
  fillAndDrop([&] {
    for (const char* name : {"h", "o"}) {
      jseDeleteMember(cx, nullptr, name);
      EXPECT_EQ(jseGetMember(cx, nullptr, name), nullptr);
    }
  });
}

TEST_F(FullBlock, IsEmptiedByConverting) {
  fillAndDrop([&] {
    for (const char* name : {"h", "o"}) {
      jseConvert(cx, jseGetMember(cx, nullptr, name), jseTypeNull);
    }
  });
}

TEST_F(FullBlock, IsEmptiedByPutting) {
  parameters().options |= jseOptLenientConversion;
  fillAndDrop([&] {
    withMember("h", [&](jseVariable h) { jsePutLong(cx, h, 0); });
    withMember("o", [&](jseVariable o) { jsePutString(cx, o, ""); });
  });
}

TEST_F(FullBlock, IsEmptiedUnderTheJit) {
  if (jseEnableJit(cx, JSE_JIT_EAGER) == False) {
    ASSERT_FALSE(JSE_TEST_HAS_JIT);
    GTEST_SKIP() << "there is no JIT";
  }
  for (int i = 0; i < 3; i++) {
    expectToRunOut(
        "(function () {\n"
        "  var kept = {};\n"
        "  function add() { kept.list = {next: kept.list}; }\n"
        "  for (;;) add();\n"
        "})()");
    EXPECT_THAT(printed, ElementsAre(HasSubstr("memory\n    at add (<text>:3:")));
    ASSERT_TRUE(hasRoom());
  }
}

TEST_F(FullBlock, IsEmptiedAfterAHostThatIgnoresErrors) {
  for (int round = 0; round < 3; round++) {
    jseVariable data = jseMemberEx(cx, nullptr, "data", jseTypeObject, jseCreateVar);
    for (int i = 0; printed.size() < 200; i++) {
      jseVariable member =
          jseMemberEx(cx, data, std::to_string(-i).c_str(), jseTypeString, jseCreateVar);
      jsePutString(cx, member, "some text that is long enough");
      jseDestroyVariable(cx, member);
    }
    jseDestroyVariable(cx, data);
    jseClearApiError();
    printed.clear();
    EXPECT_TRUE(succeeds("data = {}"));
    ASSERT_TRUE(hasRoom());
  }
}

TEST_F(FullBlock, IsEmptiedOfVariablesWhoseHandlesStayEnded) {
  std::vector<jseVariable> held;
  while (printed.size() < 3) {
    held.push_back(jseCreateLongVariable(cx, 1));
  }
  std::erase(held, nullptr);
  jseVariable last = held.back();
  held.pop_back();
  for (jseVariable each : held) {
    jseDestroyVariable(cx, each);
  }
  ASSERT_TRUE(succeeds("new ArrayBuffer(10000); for (var l, i = 0; i < 1500; i++) l = [l]; l = 0"));
  for (int i = 0; i < 100; i++) {
    ASSERT_NE(jseCreateLongVariable(cx, 2), nullptr);
  }
  for (jseVariable each : held) {
    ASSERT_EQ(jseGetLong(cx, each), 0);
  }
  EXPECT_THAT(takeApiError(), HasSubstr("has ended"));
  EXPECT_EQ(jseGetLong(cx, last), 1);
}

TEST_F(FullBlock, IsEmptiedByTheEndOfAScriptWithGlobalsOfItsOwn) {
  for (int i = 0; i < 3; i++) {
    expectToRunOut("for (var h;;) h = [h, make()];", jseNewFunctions);
    ASSERT_TRUE(hasRoom());
  }
}

TEST_F(FullBlock, TheErrorSaysWhereEvenWithNoMemoryLeft) {
  parameters().PrintErrorFunc = [](jseContext context, const char* message) {
    uint line = 0;
    jseLocateSource(context, &line);
    of(context).printed.emplace_back(message + (" line " + std::to_string(line)));
  };
  ASSERT_TRUE(succeeds("var h;\nfunction grow() {\n  h = [h];\n}"));
  for (int i = 0; i < 6; i++) {
    expectToRunOut("\nfor (;;) grow();");
    EXPECT_THAT(printed,
                ElementsAre(testing::ContainsRegex("memory\n    at grow \\(<text>:3:[0-9]+\\)\n    "
                                                   "at <script> \\(<text>:2:[0-9]+\\) line 3$")));
  }
}

using RepeatedRuns = FullBlock;

constexpr int kRuns = 1000;

TEST_F(RepeatedRuns, WithAnySettingLeaveNothing) {
  parameters().jseSecurityInit = evaluate("(function (state) { state.list = [1, 2, 3]; })");
  LoadLibrary_Lang(cx);
  for (const jseNewContextSettings settings :
       {jseNewNone, jseNewFunctions, jseNewGlobalObject, jseNewLibrary, jseNewDefines, jseNewAtExit,
        jseNewExtensionLib, jseNewSecurity, jseAllNew}) {
    for (int i = 0; i < kRuns; i++) {
      ASSERT_TRUE(succeeds("#define N 1\nvar a = [N]; function f() {}", settings))
          << settings << " " << i;
    }
  }
}

TEST_F(RepeatedRuns, ThatAreSteppedOrFailOrInheritNothingLeaveNothing) {
  for (int i = 0; i < kRuns / 10; i++) {
    jseInterpExec(
        jseInterpInit(cx, nullptr, "var a = [1]; 2", nullptr, jseAllNew, 0, nullptr, nullptr));
    ASSERT_EQ(jseInterpTerm(cx, True), nullptr);
    ASSERT_THAT(runWith(jseAllNew, "throw new Error('no')"), "Error: no");
    ASSERT_THAT(runWith(jseAllNew, "1 +"), StartsWith("SyntaxError"));
    ASSERT_EQ(runWith(jseAllNew, "[1, 2].join()", JSE_INTERPRET_NO_INHERIT), "1,2");
  }
}

TEST_F(RepeatedRuns, TerminateEachSecurityOnceAndNotWhileItIsInUse) {
  int terminations = 0;
  jseVariable holder = jseCreateVariable(cx, jseTypeObject);
  const auto terminate = [&] {
    terminations++;
    if (jseGetMember(cx, jseFuncVar(cx, 0), "isKept") != nullptr) {
      events.emplace_back("kept");
    }
  };
  parameters().jseSecurityInit =
      evaluate("var keeps; (function (state) { if (keeps) state.isKept = 1; })");
  parameters().jseSecurityTerm = define("terminate", terminate, jseFunc_Default, holder);
  for (int i = 0; i < kRuns; i++) {
    if (i == kRuns / 2) {
      ASSERT_TRUE(succeeds("keeps = true"));
      ASSERT_TRUE(succeeds("keeps = false; function kept() {}", jseNewSecurity));
    }
    ASSERT_TRUE(succeeds("[1]", jseNewSecurity)) << i;
  }
  EXPECT_THAT(events, IsEmpty());
  end();
  EXPECT_THAT(events, ElementsAre("kept"));
  EXPECT_EQ(terminations, kRuns + 1);
}

}  // namespace
}  // namespace jse::test
