#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/unit/compiler/compile_helpers.h"

namespace jse::compiler {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsSupersetOf;
using testing::StartsWith;
using tokfmt::FunctionFlag;

bool hasFlag(std::string_view body, FunctionFlag flag) {
  return recordOf(compiledBody(body), 1).flags.has(flag);
}

// How the first closure that the body makes reads its variable.
std::string outerReadIn(std::string_view body) {
  const std::string first = codeOf(compiledBody(body), 2)[0];
  return first.substr(0, first.find(' '));
}

TEST(Scopes, HoldOnlyCapturedVariables) {
  EXPECT_THAT(opcodesOfBody("return function () { return g }"),
              ElementsAre("NewClosure", "Return"));
  EXPECT_THAT(codeOfBody("return function () { return b }"),
              ElementsAre("NewScope scope 0, 1", "SetScoped scope 0, 0, r2",
                          "NewInnerClosure r1, function 2, scope 0", "Return r1"));
}

TEST(Scopes, ASlotIsFixedIfItIsWrittenOnce) {
  const std::string reader = "g(function () { return x });";
  EXPECT_EQ(outerReadIn(reader + "var x = 1"), "GetOuterFixed");
  EXPECT_EQ(outerReadIn("function y() { return x } g(y); function x() {}"), "GetOuterFixed");
  EXPECT_EQ(outerReadIn("while (a) try { g() } catch (x) {" + reader + "}"), "GetOuterFixed");
  EXPECT_EQ(outerReadIn(reader + "var x = 1; x = 2"), "GetOuter");
  EXPECT_EQ(outerReadIn(reader + "while (a) var x = 1"), "GetOuter");
  EXPECT_EQ(outerReadIn(reader + "var x; g(function () { x = 1 })"), "GetOuter");
  EXPECT_EQ(outerReadIn(reader + "var x = 1; eval(a)"), "GetOuter");
  EXPECT_EQ(outerReadIn("g(function () { return a }, arguments)"), "GetOuter");
}

TEST(Scopes, AFunctionFindsItselfWithoutOne) {
  EXPECT_THAT(codeOf(compiled("g(function f() { f = 1; return f })"), 1),
              ElementsAre("LoadCallee r1", "Return r1"));
  EXPECT_THAT(codeOf(compiled("g(function f() { 'use strict'; f = 1 })"), 1),
              ElementsAre(StartsWith("ThrowError")));
}

TEST(Scopes, UndefinedIsAConstantUnlessSomethingMayHideIt) {
  EXPECT_THAT(opcodesOfBody("a(undefined)"), Contains("LoadUndefined"));
  EXPECT_THAT(codeOfBody("var undefined = b; a(undefined)"), Contains("Call r1, r1, [r2]"));
  EXPECT_THAT(opcodesOfBody("with (a) return undefined"),
              IsSupersetOf({"ToObject", "In", "GetProp", "GetGlobal"}));
}

TEST(Scopes, GlobalsAreDeclaredOnceInSourceOrder) {
  EXPECT_THAT(listingOf(compiled("var b; function a() {} var a, b; { function c() {} }")),
              HasSubstr("declaration 0: \"b\"\n"
                        "declaration 1: \"a\" = function 1\n"
                        "declaration 2: \"c\"\n\n"));
}

TEST(Scopes, OnlySloppyCodeHoistsAFunctionOutOfItsBlock) {
  EXPECT_THAT(opcodesOfBody("{ function x() {} } return x"), ElementsAre("NewClosure", "Return"));
  EXPECT_THAT(opcodesOfBody("'use strict'; { function x() {} } return x"),
              ElementsAre("GetGlobal", "Return"));
  EXPECT_THAT(codeOfBody("{ function b() {} } return b"), ElementsAre("Return r2"));
}

TEST(Arguments, NeedNoObjectForTheCommonUses) {
  EXPECT_THAT(opcodesOfBody("a.apply(arguments[arguments.length], arguments)"),
              ElementsAre("GetProp", "GetArgumentCount", "GetArgument", "ApplyArguments",
                          "ReturnUndefined"));
  EXPECT_THAT(opcodesOfBody("a = 1; return arguments.length"),
              ElementsAre("GetArgumentCount", "Return"));
  EXPECT_THAT(opcodesOfBody("'use strict'; a = 1; return arguments[0]"), Contains("GetArgument"));
}

TEST(Arguments, GetAnObjectForAnyOtherUse) {
  for (const std::string body :
       {"return arguments", "arguments[0]()", "arguments[0] = 1", "arguments.length--",
        "delete arguments[0]", "return arguments.callee", "eval(a)"}) {
    EXPECT_THAT(opcodesOfBody(body), Contains("NewMappedArguments")) << body;
    EXPECT_THAT(opcodesOfBody("'use strict';" + body), Contains("NewArguments")) << body;
  }
  for (const std::string_view body : {"a = 1; return arguments[0]", "with (a) return arguments[0]",
                                      "g(function () { a++ }); return arguments[0]"}) {
    EXPECT_THAT(opcodesOfBody(body), Contains("NewMappedArguments")) << body;
  }
}

TEST(Arguments, AShadowedParameterKeepsItsSlot) {
  EXPECT_THAT(codeOf(compiled("function f(a, a) { g(arguments); return a }"), 1),
              IsSupersetOf({"SetScoped scope 0, 0, r1", "SetScoped scope 0, 1, r2",
                            "GetScoped r1, scope 0, 1"}));
}

TEST(Flags, AreSetOnlyWhereNeeded) {
  EXPECT_TRUE(hasFlag("return this", FunctionFlag::CoercesThis));
  EXPECT_TRUE(hasFlag("eval(a)", FunctionFlag::CoercesThis));
  EXPECT_FALSE(hasFlag("'use strict'; return this", FunctionFlag::CoercesThis));
  EXPECT_FALSE(hasFlag("return function () { return this }", FunctionFlag::CoercesThis));
  EXPECT_TRUE(hasFlag("return arguments.length", FunctionFlag::KeepsArguments));
  EXPECT_FALSE(hasFlag("function arguments() {} return arguments", FunctionFlag::KeepsArguments));
  EXPECT_TRUE(recordOf(compiled("a = {get b() {}}"), 1).flags.has(FunctionFlag::NotConstructor));
}

}  // namespace
}  // namespace jse::compiler
