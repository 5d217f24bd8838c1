// Details that the ScriptEase manual promises a host.

#include <array>
#include <climits>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

class SourceLines : public Host {
 protected:
  struct Line {
    uint number;  // 0 leaves it to the engine
    std::string code;
  };

  jseVariable evaluateFile(std::vector<Line> lines) {
    lines_ = std::move(lines);
    next_ = 0;
    parameters().GetSourceFunc = [](jseContext context, jseToolkitAppSource* file,
                                    jseToolkitAppSourceFlags flag) -> jsebool {
      return flag != jseGetNext || static_cast<SourceLines&>(of(context)).giveLine(*file);
    };
    jseVariable result = nullptr;
    jseInterpret(cx, "page.jse", nullptr, nullptr, jseNewNone, JSE_INTERPRET_TRAP_ERRORS, nullptr,
                 &result);
    return result;
  }

  std::string placeOfError(std::vector<Line> lines) {
    jseVariable error = evaluateFile(std::move(lines));
    return textOf(jseGetMember(cx, error, "fileName")) + ":" +
           textOf(jseGetMember(cx, error, "lineNumber"));
  }

 private:
  bool giveLine(jseToolkitAppSource& file) {
    if (next_ == lines_.size()) {
      return false;
    }
    Line& line = lines_[next_++];
    file.code = line.code.data();
    file.lineNumber = line.number != 0 ? line.number : file.lineNumber;
    return true;
  }

  std::vector<Line> lines_;
  size_t next_ = 0;
};

TEST_F(SourceLines, HaveTheHostsNumbers) {
  EXPECT_EQ(placeOfError({{0, "var a;"}, {0, "missing();"}}), "page.jse:2");
  EXPECT_EQ(placeOfError({{40, "var a;"}, {0, "missing();"}}), "page.jse:41");
  EXPECT_EQ(placeOfError({{0, "var a;\nvar b;\n"}, {70, "var = ;"}}), "page.jse:70");
}

TEST_F(SourceLines, IgnoreNumbersThatGoBackOrAreHuge) {
  EXPECT_EQ(placeOfError({{9, "var a;"}, {2, "missing();"}}), "page.jse:10");
  EXPECT_EQ(placeOfError({{UINT_MAX, "missing();"}}), "page.jse:1");
}

TEST_F(SourceLines, StayJoinedByABackslash) {
  EXPECT_EQ(textOf(evaluateFile({{0, "'a\\"}, {5, "b'"}})), "ab");
}

using TrappedErrors = Host;

TEST_F(TrappedErrors, HaveTheirPlace) {
  jseVariable error = evaluate("function f() {\n  missing();\n}\nf();");
  jseAssign(cx, jseMember(cx, nullptr, "error", jseTypeUndefined), error);
  EXPECT_EQ(run("[error.fileName, error.lineNumber, Object.keys(error).length]"), "<text>,2,0");
}

TEST_F(TrappedErrors, KeepAPlaceThatTheScriptGave) {
  jseVariable error = evaluate("var e = new Error('x'); e.lineNumber = 99; throw e;");
  EXPECT_EQ(textOf(jseGetMember(cx, error, "lineNumber")), "99");
  EXPECT_EQ(run("throw Object.freeze(new Error('cold'))"), "Error: cold");
}

using QuitFlag = Host;

TEST_F(QuitFlag, TellsHowTheLatestScriptEnded) {
  define("quit", [&] { jseLibSetExitFlag(cx, nullptr); });
  define("fail", [&] { jseLibErrorPrintf(cx, "no"); });
  EXPECT_TRUE(succeeds("quit()"));
  EXPECT_EQ(jseQuitFlagged(cx), JSE_CONTEXT_EXIT);
  EXPECT_FALSE(succeeds("fail()"));
  EXPECT_EQ(jseQuitFlagged(cx), JSE_CONTEXT_ERROR);
  EXPECT_TRUE(succeeds("try { fail(); } catch (e) {}"));
  EXPECT_EQ(jseQuitFlagged(cx), 0);
}

TEST_F(QuitFlag, OutlastsAtExitFunctions) {
  define("quit", [&] {
    jseCallAtExit(
        cx, [](jseContext context, void*) { of(context).events.emplace_back("end"); }, nullptr);
    jseLibSetExitFlag(cx, nullptr);
  });
  EXPECT_TRUE(succeeds("quit()", jseNewAtExit));
  EXPECT_THAT(events, ElementsAre("end"));
  EXPECT_EQ(jseQuitFlagged(cx), JSE_CONTEXT_EXIT);
}

using Truth = Host;

TEST_F(Truth, OfAnObjectFollowsTheOption) {
  jseVariable boxed = evaluate("new Boolean(false)");
  EXPECT_TRUE(jseEvaluateBoolean(cx, boxed));
  EXPECT_EQ(takeText(jseCreateConvertedVariable(cx, boxed, jseToBoolean)), "true");
  parameters().options |= jseOptToBooleanObjectEval;
  EXPECT_FALSE(jseEvaluateBoolean(cx, boxed));
  EXPECT_EQ(takeText(jseCreateConvertedVariable(cx, boxed, jseToBoolean)), "false");
  EXPECT_TRUE(jseEvaluateBoolean(cx, evaluate("new Number(2)")));
  EXPECT_FALSE(jseEvaluateBoolean(cx, evaluate("({valueOf: function () { throw 'no'; }})")));
  EXPECT_THAT(printed, ElementsAre(StartsWith("no")));
}

using LibraryObjects = Host;

TEST_F(LibraryObjects, WithoutAConstructorExtendWhatIsThere) {
  static constexpr auto kSeven = [](jseContext context) { jseReturnLong(context, 7); };
  static constexpr auto kTable = std::to_array<jseFunctionDescription>({
      JSE_LIBOBJECT("Math", nullptr, 0, 0, jseDefaultAttr, jseFunc_Default),
      JSE_LIBMETHOD("seven", kSeven, 0, 0, jseDefaultAttr, jseFunc_Secure),
      JSE_LIBOBJECT("String", nullptr, 0, 0, jseDefaultAttr, jseFunc_Default),
      JSE_PROTOMETH("seven", kSeven, 0, 0, jseDefaultAttr, jseFunc_Secure),
      JSE_LIBOBJECT("number", nullptr, 0, 0, jseDefaultAttr, jseFunc_Default),
      JSE_LIBMETHOD("seven", kSeven, 0, 0, jseDefaultAttr, jseFunc_Secure),
      JSE_FUNC_END,
  });
  run("number = 1");
  add(kTable.data());
  const char* const source = "[Math.abs(-1), Math.seven(), String(2).seven(), number.seven()]";
  EXPECT_EQ(run(source), "1,7,7,7");
  EXPECT_EQ(run("global.propertyIsEnumerable('Math')"), "false");
  EXPECT_EQ(runWith(jseAllNew, source, JSE_INTERPRET_NO_INHERIT), "1,7,7,7");
}

class PrintedErrors : public Host {
 protected:
  // Notes each running function, with its variable `local`.
  void SetUp() override {
    Host::SetUp();
    parameters().PrintErrorFunc = [](jseContext context, const char* message) {
      Host& host = of(context);
      host.printed.emplace_back(message);
      for (jseContext each = context; each != nullptr; each = jsePreviousContext(each)) {
        const std::string name = jseCurrentFunctionName(each);
        jseVariable local = jseFindVariable(each, "local");
        if (!name.empty()) {
          host.events.push_back(local != nullptr ? name + " " + host.textOf(local) : name);
        }
      }
    };
  }
};

TEST_F(PrintedErrors, ShowTheCallsThatFailed) {
  EXPECT_FALSE(succeeds("function f() { var local = 5; missing(); } [1].forEach(f);"));
  EXPECT_FALSE(
      jseCallFunction(cx, jseGetFunction(cx, nullptr, "f", True), nullptr, nullptr, nullptr));
  EXPECT_THAT(events, ElementsAre("f 5", "forEach", "f 5"));
  EXPECT_THAT(printed, ElementsAre(HasSubstr("missing"), HasSubstr("missing")));
}

TEST_F(PrintedErrors, ShowTheWrapperThatFailed) {
  define("fail", [&] { jseLibErrorPrintf(cx, "no"); });
  EXPECT_FALSE(succeeds("function f() { var local = 6; fail(); } f();"));
  EXPECT_THAT(events, ElementsAre("fail", "f 6"));
  EXPECT_THAT(printed, ElementsAre(StartsWith("Error: no")));
}

TEST_F(PrintedErrors, AreOnlyThoseThatNothingCatches) {
  define("read", [&] { jseCreateConvertedVariable(cx, jseFuncVar(cx, 0), jseToString); });
  run("var bad = {toString: function () { throw 'inner'; }};");
  EXPECT_TRUE(succeeds("try { read(bad); } catch (e) {}"));
  EXPECT_TRUE(succeeds("(function () { try { missing(); } finally { return; } })()"));
  EXPECT_THAT(printed, IsEmpty());
  EXPECT_FALSE(succeeds("read(bad)"));
  EXPECT_FALSE(succeeds("try { throw 'once'; } finally { bad = 0; }"));
  EXPECT_THAT(printed, ElementsAre(StartsWith("inner"), StartsWith("once")));
}

TEST_F(PrintedErrors, AreWholeWhenAStackIsFull) {
  EXPECT_FALSE(succeeds("function f() { f(); } f();"));
  EXPECT_FALSE(succeeds("function g() { [1].forEach(g); } g();"));
  EXPECT_THAT(printed, ElementsAre(StartsWith("RangeError: Max"), StartsWith("RangeError: Max")));
}

using ImplicitThis = Host;

TEST_F(ImplicitThis, ReachesCodeThatRunsAmongTheLocals) {
  define("interpret", [&] {
    jseVariable result = nullptr;
    jseInterpret(cx, nullptr, "name", nullptr, jseNewNone, 0, jsePreviousContext(cx), &result);
    jseReturnVar(cx, result, jseRetTempVar);
  });
  jseVariable form = evaluate(R"js(
      var name = 'global';
      var form = {name: 'form', show: function () {
        return [eval('name'), eval('eval("name")'), interpret(), (0, eval)('name')];
      }};
      form)js");
  EXPECT_EQ(run("form.show()"), "global,global,global,global");
  jseSetAttributes(cx, jseGetMember(cx, form, "show"), jseImplicitThis);
  EXPECT_EQ(run("form.show()"), "form,form,form,global");
}

TEST_F(ImplicitThis, ReachesInnerFunctionsEvenOnceTheyAreHot) {
  jseVariable form = evaluate(R"js(
      var name = 'global';
      var form = {name: 'form', reader: function () {
        function declared() { return name; }
        return function () { return declared() + (function () { return name; })(); };
      }};
      function often(object) {
        var last;
        for (var i = 0; i < 20000; i++) last = object.reader()();
        return last;
      }
      form)js");
  EXPECT_EQ(run("var early = form.reader(); often(form)"), "globalglobal");
  jseSetAttributes(cx, jseGetMember(cx, form, "reader"), jseImplicitThis);
  EXPECT_EQ(run("often(form)"), "formform");
  EXPECT_EQ(run("often({name: 'copy', reader: form.reader})"), "copycopy");
  EXPECT_EQ(run("form.reader().call({name: 'caller'})"), "formform");
  EXPECT_EQ(run("early()"), "globalglobal");
  EXPECT_EQ(jseGetAttributes(cx, evaluate("form.reader()")), jseDefaultAttr);
}

}  // namespace
}  // namespace jse::test
