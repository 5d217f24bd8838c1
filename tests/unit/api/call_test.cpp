#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

using Calls = Host;

TEST_F(Calls, PassArgumentsAndThis) {
  jseVariable function = evaluate("var tag = 'g'; (function (a, b) { return this.tag + a + b; })");
  jseVariable owned = jseCreateLongVariable(cx, 1);
  jseVariable borrowed = jseCreateLongVariable(cx, 2);
  jseStack stack = jseCreateStack(cx);
  jsePush(cx, stack, owned, True);
  jsePush(cx, stack, borrowed, False);
  jseVariable result = nullptr;
  EXPECT_TRUE(jseCallFunction(cx, function, stack, &result, nullptr));
  EXPECT_EQ(textOf(result), "g12");
  jsePutLong(cx, borrowed, 3);
  EXPECT_TRUE(jseCallFunction(cx, function, stack, &result, evaluate("({tag: 'o'})")));
  EXPECT_EQ(textOf(result), "o13");

  jseDestroyStack(cx, stack);
  for (jseVariable ended : {owned, result}) {
    jseGetType(cx, ended);
    EXPECT_THAT(takeApiError(), HasSubstr("has ended"));
  }
  EXPECT_EQ(takeText(borrowed), "3");
}

TEST_F(Calls, WhatIsPoppedBelongsToTheHost) {
  jseStack stack = jseCreateStack(cx);
  jsePush(cx, stack, jseCreateLongVariable(cx, -4), True);
  jseVariable result = nullptr;
  jseCallFunction(cx, evaluate("Math.abs"), stack, &result, nullptr);
  jsePush(cx, stack, jseCreateLongVariable(cx, 7), True);
  const std::vector popped = {jsePop(cx, stack), jsePop(cx, stack), jsePop(cx, stack)};
  EXPECT_EQ(jsePop(cx, stack), nullptr);
  EXPECT_EQ(takeApiError(), "jsePop: the stack is empty");
  jseDestroyStack(cx, stack);
  EXPECT_EQ(popped[1], result);
  EXPECT_EQ(takeText(popped[0]) + takeText(popped[1]) + takeText(popped[2]), "74-4");
}

TEST_F(Calls, PrintOrTrapErrors) {
  jseVariable function = evaluate("(function () { throw new RangeError('far'); })");
  jseVariable result = nullptr;
  EXPECT_FALSE(jseCallFunctionEx(cx, function, nullptr, &result, nullptr, JSE_FUNC_TRAP_ERRORS));
  EXPECT_EQ(takeText(result), "RangeError: far");
  EXPECT_THAT(printed, IsEmpty());
  EXPECT_FALSE(jseCallFunction(cx, function, nullptr, &result, nullptr));
  EXPECT_EQ(result, nullptr);
  EXPECT_THAT(printed, ElementsAre(StartsWith("RangeError: far")));
  EXPECT_EQ(jseQuitFlagged(cx), JSE_CONTEXT_ERROR);
}

TEST_F(Calls, Construct) {
  jseVariable result = nullptr;
  EXPECT_TRUE(jseCallFunctionEx(cx, evaluate("(function () { this.x = 3; })"), nullptr, &result,
                                nullptr, JSE_FUNC_CONSTRUCT));
  EXPECT_EQ(textOf(jseGetMember(cx, result, "x")), "3");
  EXPECT_FALSE(jseCallFunctionEx(cx, evaluate("Math.abs"), nullptr, &result, nullptr,
                                 JSE_FUNC_CONSTRUCT | JSE_FUNC_TRAP_ERRORS));
  EXPECT_THAT(takeText(result), HasSubstr("not a constructor"));
}

TEST_F(Calls, OnlyAFunctionThatTakesReferencesChangesTheStack) {
  run("function byValue(x) { x = 2; } function byReference(&x) { x = 3; }");
  jseVariable number = jseCreateLongVariable(cx, 1);
  jseStack stack = jseCreateStack(cx);
  jsePush(cx, stack, number, True);
  jseCallFunction(cx, jseGetFunction(cx, nullptr, "byValue", True), stack, nullptr, nullptr);
  EXPECT_EQ(jseGetLong(cx, number), 1);
  jseCallFunction(cx, jseGetFunction(cx, nullptr, "byReference", True), stack, nullptr, nullptr);
  EXPECT_EQ(jseGetLong(cx, number), 3);
}

TEST_F(Calls, AWrapperCanCallBackAndPassOnTheOutcome) {
  define("relay", [&] {
    jseVariable result = nullptr;
    const jsebool hasSucceeded =
        jseCallFunctionEx(cx, jseFuncVar(cx, 0), nullptr, &result, nullptr, JSE_FUNC_TRAP_ERRORS);
    jseReturnVar(cx, result, jseRetTempVar);
    if (hasSucceeded == False) {
      jseLibSetErrorFlag(cx);
    }
  });
  define("quit", [&] { jseLibSetExitFlag(cx, jseFuncVar(cx, 0)); });
  EXPECT_EQ(run("relay(function () { return 1; }) + 1"), "2");
  EXPECT_EQ(run("try { relay(function () { throw 5; }); } catch (e) { e + 1 }"), "6");
  EXPECT_EQ(run("relay(function () { quit('out'); }); 'went on'"), "out");
}

TEST_F(Calls, TheFunctionMayDestroyItsOwnStack) {
  jseStack stack = jseCreateStack(cx);
  jsePush(cx, stack, jseCreateLongVariable(cx, 8), True);
  jseVariable function = define("f", [&] {
    jseDestroyStack(cx, stack);
    jseReturnVar(cx, jseFuncVar(cx, 0), jseRetCopyToTempVar);
  });
  jseVariable result = nullptr;
  EXPECT_TRUE(jseCallFunction(cx, function, stack, &result, nullptr));
  EXPECT_EQ(takeText(result), "8");
}

TEST_F(Calls, RefuseWhatMakesNoSense) {
  jseVariable function = evaluate("Math.abs");
  for (const char* source : {"1", "({})"}) {
    EXPECT_FALSE(jseCallFunction(cx, evaluate(source), nullptr, nullptr, nullptr));
    EXPECT_EQ(takeApiError(), "jseCallFunction: the variable is not a function");
  }
  EXPECT_FALSE(jseCallFunctionEx(cx, function, nullptr, nullptr, nullptr, 0x80));
  EXPECT_EQ(takeApiError(), "jseCallFunctionEx: unknown flag");

  jseStack stack = jseCreateStack(cx);
  jseVariable ended = jseCreateLongVariable(cx, 1);
  jsePush(cx, stack, ended, False);
  jseDestroyVariable(cx, ended);
  EXPECT_FALSE(jseCallFunction(cx, function, stack, nullptr, nullptr));
  EXPECT_THAT(takeApiError(), HasSubstr("on the stack has ended"));
  jseDestroyStack(cx, stack);
  for (jseStack bad : {stack, static_cast<jseStack>(function)}) {
    jsePush(cx, bad, function, False);
    EXPECT_THAT(takeApiError(), StartsWith("jsePush: the stack has ended"));
    jseDestroyStack(cx, bad);
    EXPECT_THAT(takeApiError(), StartsWith("jseDestroyStack: the stack has ended"));
  }
  EXPECT_EQ(jsePop(cx, nullptr), nullptr);
  EXPECT_EQ(takeApiError(), "jsePop: the stack is NULL");
}

}  // namespace
}  // namespace jse::test
