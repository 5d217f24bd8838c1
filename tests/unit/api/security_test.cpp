#include <unistd.h>

#include <array>
#include <filesystem>
#include <fstream>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

class Security : public Host {
 protected:
  void SetUp() override {
    Host::SetUp();
    static constexpr auto kTable = std::to_array<jseFunctionDescription>({
        JSE_LIBMETHOD("safe", giveOne, 0, -1, 0, jseFunc_Secure),
        JSE_LIBMETHOD("allowed", giveOne, 0, -1, 0, jseFunc_Default),
        JSE_LIBMETHOD("guarded", giveOne, 0, -1, 0, jseFunc_Default),
        JSE_LIBMETHOD("risky", giveOne, 0, -1, 0, jseFunc_Default),
        JSE_FUNC_END,
    });
    add(kTable.data());
    defineNote();
  }

  void expectTheManagersRules(jseNewContextSettings settings) const {
    EXPECT_EQ(runWith(settings, "safe() + allowed() + guarded('ok')"), "3");
    for (const char* source : {"risky()", "guarded('no')", "eval('risky()')", "[1].map(risky)"}) {
      EXPECT_THAT(runWith(settings, source), StartsWith("SecurityError")) << source;
    }
  }

  static constexpr const char* kManager =
      "function jseSecurityInit(state) {"
      "  allowed.setSecurity(jseSecureAllow); guarded.setSecurity(jseSecureGuard); }"
      "function jseSecurityGuard(state, f, word) { return f == guarded && word == 'ok'; }"
      "function jseSecurityTerm(state) { note('term'); }";

 private:
  static jseLibFunc(giveOne) { jseReturnLong(jsecontext, 1); }
};

TEST_F(Security, SecureCodeGuardsEveryScript) {
  parameters().jseSecureCode = kManager;
  expectTheManagersRules(jseNewNone);
  EXPECT_EQ(run("typeof jseSecurityInit"), "undefined");
  EXPECT_THAT(run("risky.setSecurity(jseSecureAllow)"), HasSubstr("Error"));
  EXPECT_THAT(run("#link 'any'"), StartsWith("SecurityError"));
  end();
  EXPECT_THAT(events, ElementsAre("term"));
}

TEST_F(Security, SecureCodeMayNameAFile) {
  const std::string path = testing::TempDir() + "api-security-" + std::to_string(getpid());
  parameters().jseSecureCode = path.c_str();
  EXPECT_THAT(run("risky()"), HasSubstr("Cannot read"));
  std::ofstream(path) << kManager;
  expectTheManagersRules(jseNewNone);
  std::filesystem::remove(path);
}

TEST_F(Security, NothingRunsUnderABrokenManager) {
  for (const char* code : {"function other() {}", "function jseSecurityInit() { throw 1; }", "{"}) {
    parameters().jseSecureCode = code;
    EXPECT_FALSE(succeeds("note('ran')")) << code;
  }
  EXPECT_THAT(events, IsEmpty());
}

TEST_F(Security, TheFieldsGuardOnlyScriptsThatAskForIt) {
  run(kManager);
  run("function parents() { return risky(); }");
  EXPECT_EQ(runWith(jseNewSecurity, "risky()"), "1");
  parameters().jseSecurityInit = jseGetFunction(cx, nullptr, "jseSecurityInit", True);
  parameters().jseSecurityGuard = jseGetFunction(cx, nullptr, "jseSecurityGuard", True);
  expectTheManagersRules(jseNewSecurity);
  EXPECT_THAT(runWith(jseNewSecurity, "parents()"), StartsWith("SecurityError"));
  EXPECT_EQ(run("parents()"), "1");

  runWith(jseNewSecurity, "function later() { return risky(); }");
  EXPECT_THAT(run("later()"), StartsWith("SecurityError"));
}

TEST_F(Security, TheManagerMayBeWrittenInC) {
  const auto permit = [&](const char* name, slong permission) {
    jseVariable function = jseGetFunction(cx, nullptr, name, True);
    jseStack stack = jseCreateStack(cx);
    jsePush(cx, stack, jseCreateLongVariable(cx, permission), True);
    EXPECT_TRUE(jseCallFunction(cx, jseGetFunction(cx, function, "setSecurity", True), stack,
                                nullptr, function));
    jseDestroyStack(cx, stack);
  };
  jseVariable holder = jseCreateVariable(cx, jseTypeObject);
  const auto start = [&] {
    permit("allowed", jseSecureAllow);
    permit("guarded", jseSecureGuard);
    permit("risky", jseSecureReject);
  };
  const auto guard = [&] { jseReturnLong(cx, textOf(jseFuncVar(cx, 2)) == "ok" ? 1 : 0); };
  const auto finish = [&] { events.push_back(textOf(jseFuncVar(cx, 0))); };
  parameters().jseSecurityInit = define("start", start, jseFunc_Default, holder);
  parameters().jseSecurityGuard = define("guard", guard, jseFunc_Default, holder);
  expectTheManagersRules(jseNewSecurity);

  parameters().jseSecurityTerm = define("finish", finish, jseFunc_Default, holder);
  parameters().securityVariable = evaluate("'state'");
  EXPECT_TRUE(succeeds("allowed()", jseNewSecurity));
  jseDestroyVariable(cx, parameters().securityVariable);
  EXPECT_THAT(runWith(jseNewSecurity, "1"), HasSubstr("has ended"));
  end();
  EXPECT_THAT(events, ElementsAre("state"));
}

TEST_F(Security, PassesThroughASecureWrapperButNotAnInsecureOne) {
  const auto interpret = [&] { jseReturnVar(cx, evaluate("risky()"), jseRetTempVar); };
  define("secureEval", interpret, jseFunc_Secure);
  define("trustedEval", interpret, jseFunc_Default);
  define("callBack", [&] {
    jseVariable result = nullptr;
    jseCallFunctionEx(cx, jseFuncVar(cx, 0), nullptr, &result, nullptr, JSE_FUNC_TRAP_ERRORS);
    jseReturnVar(cx, result, jseRetTempVar);
  });
  parameters().jseSecureCode =
      "function jseSecurityInit() { trustedEval.setSecurity(jseSecureAllow); }";
  EXPECT_THAT(run("secureEval()"), StartsWith("SecurityError"));
  EXPECT_THAT(run("callBack(risky)"), StartsWith("SecurityError"));
  EXPECT_EQ(run("trustedEval()"), "1");
}

}  // namespace
}  // namespace jse::test
