#include <array>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

using Scopes = Host;

TEST_F(Scopes, AChildSeesItsParentAndLeavesNothingNew) {
  run("var shared = {}, n = 1; function f() { return 'parent'; }");
  EXPECT_EQ(runWith(jseNewFunctions,
                    "function f() { return 'child'; } var own = n; shared.p = 2; [f(), own]"),
            "child,1");
  EXPECT_EQ(run("[f(), typeof own, shared.p]"), "parent,undefined,2");
  runWith(jseNewFunctions, "n = 5; undeclared = 1");
  EXPECT_EQ(run("[n, typeof undeclared]"), "5,undefined");
}

TEST_F(Scopes, AScriptCanStartAfresh) {
  static constexpr auto kTable = std::to_array<jseFunctionDescription>(
      {JSE_VARSTRING("fromLibrary", "\"here\"", 0), JSE_FUNC_END});
  add(kTable.data());
  run("var old = 1; Array.prototype.extra = 1");
  EXPECT_EQ(runWith(jseAllNew, "Math.leaked = 1; [typeof old, typeof [].extra, fromLibrary]",
                    JSE_INTERPRET_NO_INHERIT),
            "undefined,undefined,here");
  EXPECT_EQ(run("[typeof Math.leaked, old]"), "undefined,1");
  EXPECT_EQ(runWith(jseAllNew, "a = old + 1;", JSE_INTERPRET_CALL_MAIN), "2");
}

TEST_F(Scopes, DefinitionsStayUnlessTheyAreNew) {
  run("#define KEPT 1");
  EXPECT_EQ(runWith(jseNewDefines, "#define GONE 2\nKEPT + GONE"), "3");
  EXPECT_EQ(run("[KEPT, typeof GONE]"), "1,undefined");
}

TEST_F(Scopes, AtExitFunctionsMayEndWithTheScript) {
  define("atEnd", [&] {
    jseCallAtExit(
        cx, [](jseContext context, void*) { of(context).events.emplace_back("exit"); }, nullptr);
  });
  run("atEnd()");
  EXPECT_THAT(events, IsEmpty());
  runWith(jseNewAtExit, "atEnd(); throw 1");
  EXPECT_THAT(events, ElementsAre("exit"));
  end();
  EXPECT_THAT(events, ElementsAre("exit", "exit"));
}

TEST_F(Scopes, LibrariesMayStartAgainForAScript) {
  static constexpr auto kTable = std::to_array<jseFunctionDescription>(
      {JSE_LIBMETHOD(
           "data",
           [](jseContext context) {
             jseReturnLong(context, *static_cast<int*>(jseLibraryData(context)));
           },
           0, 0, 0, 0),
       JSE_FUNC_END});
  std::array numbers = {0, 1, 2};
  const auto next = [](jseContext, void* given) -> void* { return static_cast<int*>(given) + 1; };
  const auto finish = [](jseContext context, void* data) {
    of(context).events.push_back(std::to_string(*static_cast<int*>(data)));
  };
  jseAddLibrary(cx, nullptr, kTable.data(), numbers.data(), next, finish);
  EXPECT_EQ(runWith(jseNewLibrary, "data()"), "2");
  EXPECT_EQ(run("data()"), "1");
  end();
  EXPECT_THAT(events, ElementsAre("2", "1"));
}

TEST_F(Scopes, AScriptMaySeeItsCallersLocals) {
  jseInterpretMethod method = 0;
  define("child", [&] {
    jseVariable result = nullptr;
    jseInterpret(cx, nullptr, jseGetString(cx, jseFuncVar(cx, 0), nullptr), nullptr, jseNewNone,
                 method, jsePreviousContext(cx), &result);
    jseReturnVar(cx, result, jseRetTempVar);
  });
  EXPECT_EQ(run("(function () { var a = 1; with ({b: 2}) child('a += b'); return a; })()"), "3");
  method = JSE_INTERPRET_NO_INHERIT;
  EXPECT_EQ(run("(function () { var a = 1; return child('typeof a'); })()"), "undefined");
}

TEST_F(Scopes, FunctionsKeepTheGlobalObjectThatTheyWereMadeIn) {
  jseVariable root = jseGlobalObject(cx);
  jseVariable first = jseMember(cx, nullptr, "first", jseTypeObject);
  jseVariable second = jseMember(cx, nullptr, "second", jseTypeObject);
  jseSetGlobalObject(cx, first);
  run("var n = -1; function get() { made = 1; return Math.abs(n); }");
  EXPECT_TRUE(jseCompareEquality(cx, jseGlobalObject(cx), first));
  jseSetGlobalObjectEx(cx, second, jseCreateVar);
  run("var n = 2; function get() { return n; }");
  jseSetGlobalObject(cx, root);
  EXPECT_EQ(run("[first.get(), second.get(), typeof get, typeof made, first.made]"),
            "1,2,undefined,undefined,1");
  jseSetGlobalObject(cx, evaluate("1"));
  EXPECT_THAT(takeApiError(), HasSubstr("not an object"));
}

TEST_F(Scopes, AFunctionMayLookInThisAndItsParents) {
  jseVariable form = evaluate(
      "var name = 'global', title = 'global', page = {title: 'page'};"
      "var form = {name: 'form', __parent__: page, show: function () { return name + title; }};"
      "form");
  EXPECT_EQ(run("form.show()"), "globalglobal");
  jseVariable show = jseGetMember(cx, form, "show");
  jseSetAttributes(cx, show, jseImplicitThis);
  EXPECT_EQ(run("form.show()"), "formglobal");
  jseSetAttributes(cx, show, jseImplicitThis | jseImplicitParents);
  EXPECT_EQ(run("form.show()"), "formpage");
  EXPECT_EQ(jseGetAttributes(cx, show), jseImplicitThis | jseImplicitParents);
}

using Inspection = Host;

TEST_F(Inspection, WalksTheCalls) {
  define("trace", [&] {
    for (jseContext each = cx; each != nullptr; each = jsePreviousContext(each)) {
      uint line = 0;
      EXPECT_EQ(jseLocateSource(each, &line), nullptr);
      events.push_back(jseCurrentFunctionName(each) + std::to_string(line));
      EXPECT_EQ(jseCurrentContext(each), cx);
    }
    jseReturnVar(cx, jseCurrentFunctionVariable(jsePreviousContext(cx)), jseRetCopyToTempVar);
  });
  EXPECT_EQ(run("function inner() {\nreturn trace(); }\nfunction outer() { return inner(); }\n"
                "outer() === inner"),
            "true");
  EXPECT_THAT(events, ElementsAre("trace2", "inner2", "outer3", "4", "0"));
  EXPECT_EQ(jseCurrentFunctionVariable(cx), nullptr);
}

TEST_F(Inspection, FindsVariablesByName) {
  define("poke", [&] {
    jseContext caller = jsePreviousContext(cx);
    EXPECT_EQ(jseFindVariable(cx, "local"), nullptr);
    EXPECT_EQ(jseFindVariable(caller, "missing"), nullptr);
    jsePutLong(cx, jseFindVariable(caller, "local"), 10);
    jsePutLong(cx, jseFindVariable(caller, "outer"), 20);
    jsePutLong(cx, jseGetMember(cx, jseActivationObject(cx), "parameter"), 30);
  });
  EXPECT_EQ(run("var outer = 0; (function (parameter) { var local = 0; poke();"
                "  return [local, outer, parameter]; })(0)"),
            "10,20,30");
  EXPECT_TRUE(jseCompareEquality(cx, jseActivationObject(cx), jseGlobalObject(cx)));
  EXPECT_EQ(jseFindVariable(cx, nullptr), nullptr);
  EXPECT_EQ(takeApiError(), "jseFindVariable: the name is NULL");
}

TEST_F(Inspection, FindsNamesByVariable) {
  const auto name = [&] {
    std::array<char, 8> text{};
    const jsebool isFound = jseGetVariableName(cx, jseFuncVar(cx, 0), text.data(), text.size());
    events.emplace_back(isFound != False ? text.data() : "none");
  };
  define("name", name, jseFunc_PassByReference);
  run("var total = 1, o = {p: 2};"
      "(function () { var muchTooLong = 3; name(total); name(o.p); name(muchTooLong); name(4); "
      "})()");
  EXPECT_THAT(events, ElementsAre("total", "o.p", "muchToo", "none"));
  EXPECT_FALSE(jseGetVariableName(cx, jseGlobalObject(cx), nullptr, 0));
  EXPECT_THAT(takeApiError(), HasSubstr("no buffer"));
}

}  // namespace
}  // namespace jse::test
