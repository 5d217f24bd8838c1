#include <array>
#include <functional>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

// Scripts reach `body` as f(...) and as pair(a, b).
class Wrappers : public Host {
 protected:
  void SetUp() override {
    Host::SetUp();
    static constexpr auto kTable = std::to_array<jseFunctionDescription>({
        JSE_LIBMETHOD("f", runBody, 0, -1, 0, 0),
        JSE_LIBMETHOD("pair", runBody, 2, 2, 0, 0),
        JSE_FUNC_END,
    });
    add(kTable.data());
  }

  void echo(jseVarNeeded need) {
    body = [this, need] {
      JSE_FUNC_VAR_NEED(argument, cx, 0, need);
      jseReturnVar(cx, argument, jseRetCopyToTempVar);
    };
  }

  std::function<void()> body;

 private:
  static jseLibFunc(runBody) { static_cast<Wrappers&>(of(jsecontext)).body(); }
};

TEST_F(Wrappers, CountTheirArguments) {
  body = [&] { jseReturnLong(cx, jseFuncVarCount(cx)); };
  EXPECT_EQ(run("[f(), f(1, 2, 3), f.apply(null, Array(300)), pair.length]"), "0,3,300,2");
  EXPECT_EQ(run("pair(1)"), "TypeError: Too few arguments for pair: it needs 2, and got 1");
  EXPECT_EQ(run("pair(1, 2, 3)"), "TypeError: Too many arguments for pair: it takes 2, and got 3");
  parameters().options = jseOptIgnoreExtraParameters;
  EXPECT_EQ(run("pair(1, 2, 3)"), "3");
}

TEST_F(Wrappers, CheckTheirArguments) {
  echo(JSE_VN_NUMBER | JSE_VN_NULL);
  EXPECT_EQ(run("[f(1.5), f(null) === null]"), "1.5,true");
  EXPECT_EQ(run("f('1')"), "TypeError: Argument 1 of f must be null or a number, not a string");
  EXPECT_EQ(run("f()"), "TypeError: Argument 1 of f is missing");
  echo(JSE_VN_BYTE | JSE_VN_FUNCTION);
  EXPECT_EQ(run("[f(255), f(f) === f]"), "255,true");
  EXPECT_THAT(run("f(256)"), HasSubstr("a function or a byte, not 256"));
  EXPECT_THAT(run("f({})"), HasSubstr("not an object"));
  echo(JSE_VN_INT);
  EXPECT_EQ(run("f(-70000)"), "-70000");
  for (const char* call : {"f(0.5)", "f(NaN)", "f(Infinity)"}) {
    EXPECT_THAT(run(call), HasSubstr("must be an integer"));
  }
  echo(JSE_VN_NOT(JSE_VN_UNDEFINED));
  EXPECT_EQ(run("f(true)"), "true");
  EXPECT_THAT(run("f(undefined)"), HasSubstr("not undefined"));
}

TEST_F(Wrappers, MayRefuseFunctionsIntegersOrBytes) {
  run("function refused() {"
      "  var values = {object: {}, func: f, byte: 255, wide: 256, half: 0.5, text: '1'}, names = "
      "[];"
      "  for (var name in values) try { f(values[name]); } catch (e) { names.push(name); }"
      "  return names; }");
  const auto refusedBy = [&](jseVarNeeded need) {
    echo(need);
    return run("refused()");
  };
  EXPECT_EQ(refusedBy(JSE_VN_NOT(JSE_VN_FUNCTION)), "func");
  EXPECT_EQ(run("f(f)"), "TypeError: Argument 1 of f cannot be a function");
  EXPECT_EQ(refusedBy(JSE_VN_NOT(JSE_VN_BYTE)), "byte");
  EXPECT_EQ(refusedBy(JSE_VN_NOT(JSE_VN_INT)), "byte,wide");
  EXPECT_EQ(refusedBy(JSE_VN_NOT(JSE_VN_STRING | JSE_VN_FUNCTION | JSE_VN_BYTE)), "func,byte,text");
  EXPECT_EQ(refusedBy(JSE_VN_NOT(JSE_VN_INT) | JSE_VN_BYTE), "wide");
  EXPECT_EQ(refusedBy(JSE_VN_NOT(JSE_VN_OBJECT) | JSE_VN_FUNCTION), "object");
  EXPECT_EQ(refusedBy(JSE_VN_NOT(JSE_VN_INT) | JSE_VN_CONVERT(JSE_VN_NUMBER, JSE_VN_STRING)), "");
  EXPECT_EQ(run("[typeof f(1), typeof f(0.5)]"), "string,number");
  parameters().options = jseOptLenientConversion;
  EXPECT_EQ(refusedBy(JSE_VN_NOT(JSE_VN_FUNCTION | JSE_VN_INT)), "func,byte,wide");

  EXPECT_FALSE(jseVarNeed(cx, jseCreateLongVariable(cx, -1), JSE_VN_NOT(JSE_VN_INT)));
  EXPECT_THAT(printed, ElementsAre(StartsWith("TypeError: The value cannot be an integer")));
}

TEST_F(Wrappers, ConvertTheirArguments) {
  echo(JSE_VN_CONVERT(JSE_VN_STRING, JSE_VN_NUMBER));
  EXPECT_EQ(run("f('4') + f(1)"), "5");
  EXPECT_THAT(run("f(true)"), HasSubstr("a number or a string, not true"));
  parameters().options = jseOptLenientConversion;
  EXPECT_EQ(run("f(true)"), "1");
  EXPECT_EQ(run("try { f({valueOf: function () { throw 'no'; }}); } catch (e) { e + '!' }"), "no!");

  body = [&] {
    jseFuncVarNeed(cx, 0, JSE_VN_CONVERT(JSE_VN_ANY, JSE_VN_STRING) | JSE_VN_COPYCONVERT);
    EXPECT_EQ(jseGetType(cx, jseFuncVar(cx, 0)), jseTypeNumber);
    EXPECT_TRUE(jseVarNeed(cx, jseFuncVar(cx, 0), JSE_VN_CONVERT(JSE_VN_ANY, JSE_VN_STRING)));
    jseReturnVar(cx, jseFuncVar(cx, 0), jseRetKeepLVar);
  };
  EXPECT_EQ(run("typeof f(1)"), "string");
}

TEST_F(Wrappers, GetArgumentsByValue) {
  body = [&] {
    jsePutLong(cx, jseFuncVar(cx, 0), 9);
    jseReturnNumber(cx, jseGetNumber(cx, jseFuncVar(cx, 0)));
  };
  EXPECT_EQ(run("(function () { var n = 1, sum = 0;"
                "  for (var i = 0; i < 1000; i++) sum += f(n) + n;"
                "  return sum; })()"),
            "10000");
}

TEST_F(Wrappers, TemporariesEndWithTheCall) {
  jseVariable temporary = nullptr;
  jseVariable returned = nullptr;
  jseVariable owned = nullptr;
  body = [&] {
    temporary = jseFuncVar(cx, 0);
    jseDestroyVariable(cx, temporary);
    EXPECT_THAT(takeApiError(), HasSubstr("is a temporary"));
    owned = jseFuncVarNeed(cx, 0, JSE_VN_ANY | JSE_VN_CREATE);
    returned = jseCreateLongVariable(cx, 1);
    jseReturnVar(cx, returned, jseRetTempVar);
  };
  EXPECT_EQ(run("f('kept')"), "1");
  for (jseVariable ended : {temporary, returned}) {
    jseGetType(cx, ended);
    EXPECT_THAT(takeApiError(), HasSubstr("has ended"));
  }
  EXPECT_EQ(takeText(owned), "kept");
}

TEST_F(Wrappers, ReturnACopyOrTheVariableItself) {
  for (const jseReturnAction action : {jseRetCopyToTempVar, jseRetKeepLVar}) {
    body = [&] {
      jseVariable variable = jseCreateLongVariable(cx, 1);
      jseReturnVar(cx, variable, action);
      jsePutLong(cx, variable, 2);
      jseDestroyVariable(cx, variable);
    };
    EXPECT_EQ(run("f()"), action == jseRetKeepLVar ? "2" : "1");
  }
}

TEST_F(Wrappers, FinishBeforeTheirFirstErrorIsThrown) {
  body = [&] {
    EXPECT_EQ(jseQuitFlagged(cx), 0);
    jseLibErrorPrintf(cx, "!RangeError %d: %s", 7, std::string(1000, 'x').c_str());
    jseLibErrorPrintf(cx, "second");
    EXPECT_EQ(jseQuitFlagged(cx), JSE_CONTEXT_ERROR);
    jseReturnLong(cx, 1);
    events.emplace_back("finished");
  };
  EXPECT_EQ(run("try { f(); } catch (e) { [e.name, e.message.slice(0, 4), e.message.length] }"),
            "RangeError,7: x,1003");
  EXPECT_THAT(events, ElementsAre("finished"));
  EXPECT_THAT(printed, IsEmpty());
}

TEST_F(Wrappers, PassOnTrappedErrors) {
  body = [&] {
    jseReturnVar(cx, evaluate("throw 'inner'"), jseRetTempVar);
    jseLibSetErrorFlag(cx);
  };
  EXPECT_EQ(run("try { f(); } catch (e) { 'caught ' + e }"), "caught inner");
  body = [&] { jseLibSetErrorFlag(cx); };
  EXPECT_EQ(run("f()"), "Error: f failed");
}

TEST_F(Wrappers, Nest) {
  body = [&] {
    jseVariable argument = jseFuncVar(cx, 0);
    const slong depth = jseGetLong(cx, argument);
    const std::string inner =
        depth > 0 ? run(("f(" + std::to_string(depth - 1) + ")").c_str()) : "0";
    jseReturnLong(cx, std::stol(inner) + jseGetLong(cx, argument));
  };
  EXPECT_EQ(run("f(100)"), "5050");
}

TEST_F(Wrappers, EndlessNestingIsARangeError) {
  body = [&] {
    jseReturnVar(cx, evaluate("f()"), jseRetTempVar);
    jseLibSetErrorFlag(cx);
  };
  EXPECT_EQ(run("f()"), "RangeError: Maximum call stack size exceeded");
}

TEST_F(Wrappers, TheirCallsAreRefusedElsewhere) {
  EXPECT_EQ(jseFuncVar(cx, 0), nullptr);
  EXPECT_EQ(takeApiError(), "jseFuncVar: no wrapper function is running");
  jseReturnNumber(cx, 1);
  EXPECT_EQ(takeApiError(), "jseReturnNumber: no wrapper function is running");
}

TEST_F(Wrappers, MayTakeTheirArgumentsByReference) {
  jseVariable kept = nullptr;
  const auto store = [&] {
    kept = jseFuncVarNeed(cx, 0, JSE_VN_ANY | JSE_VN_CREATE);
    jseConvert(cx, kept, jseTypeNumber);
    jsePutLong(cx, kept, 9);
  };
  define("store", store, jseFunc_PassByReference);
  EXPECT_EQ(run("(function () { var n = 'x', o = {}; store(n); store(o.p); store(1);"
                "  return [n, o.p]; })()"),
            "9,9");
  EXPECT_EQ(run("store(undeclared); undeclared"), "9");
  jsePutLong(cx, kept, 10);
  EXPECT_EQ(run("undeclared"), "10");

  constexpr jseVarNeeded kAsText = JSE_VN_CONVERT(JSE_VN_ANY, JSE_VN_STRING);
  const auto convert = [&] {
    jseFuncVarNeed(cx, 0, kAsText);
    jseFuncVarNeed(cx, 1, kAsText | JSE_VN_COPYCONVERT);
  };
  define("convert", convert, jseFunc_PassByReference);
  EXPECT_EQ(run("var a = 1, b = 2; convert(a, b); [typeof a, typeof b]"), "string,number");
}

TEST_F(Wrappers, ReturnAMemberOrATemporary) {
  body = [&] {
    jseReturnVar(cx, jseGetMember(cx, jseGetCurrentThisVariable(cx), "p"), jseRetKeepLVar);
  };
  EXPECT_EQ(run("var p = 1; [f(), f.call({p: 2})]"), "1,2");
  body = [&] { jseReturnVar(cx, jseFuncVar(cx, 0), jseRetTempVar); };
  EXPECT_EQ(run("f(3)"), "3");
  EXPECT_THAT(takeApiError(), HasSubstr("the host owns"));
}

TEST_F(Wrappers, CanEndTheScript) {
  body = [&] {
    jseLibSetExitFlag(cx, jseFuncVarCount(cx) != 0 ? jseFuncVar(cx, 0) : nullptr);
    EXPECT_EQ(jseQuitFlagged(cx), JSE_CONTEXT_EXIT);
  };
  EXPECT_EQ(run("var after = 0; try { f('bye'); } catch (e) { after = 1; } after = 2"), "bye");
  EXPECT_TRUE(succeeds("f(); after = 3"));
  EXPECT_EQ(run("after"), "0");
  EXPECT_EQ(run("f()"), "0");
}

TEST_F(Wrappers, NameTheTypeOfTheirError) {
  body = [&] { jseLibErrorPrintf(cx, "%s", jseGetString(cx, jseFuncVar(cx, 0), nullptr)); };
  EXPECT_EQ(run("try { f('!SyntaxError 1000: no'); } catch (e) { e instanceof SyntaxError }"),
            "true");
  EXPECT_EQ(run("f('!DiskError full')"), "DiskError: full");
  EXPECT_EQ(run("f('!careful now')"), "Error: !careful now");
}

}  // namespace
}  // namespace jse::test
