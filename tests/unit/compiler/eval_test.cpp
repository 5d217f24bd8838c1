#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/unit/compiler/compile_helpers.h"

namespace jse::compiler {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;
using tokfmt::VariableKind;

// Inside a block that declares `inner`, in a sloppy function with the variable `x`.
EvalSite siteInFunction() {
  return {{{{VariableKind::BlockFunction, "inner"}},
           {{VariableKind::Hidden, ""},
            {VariableKind::Variable, "x"},
            {VariableKind::EvalVariables, ""}}}};
}

Result evalIn(const EvalSite& site, std::string_view source) {
  return compileEval(source, site, testOptions());
}

std::string functionError(std::string_view parameters, std::string_view body) {
  return errorOf(compileFunction(parameters, body, testOptions()));
}

TEST(Eval, ReachesTheVariablesOfItsSite) {
  EXPECT_THAT(
      codeOf(verified(evalIn(siteInFunction(), "var x = inner; x")), 0),
      ElementsAre("GetOuter r1, 0, 0", "SetOuter 1, 1, r1", "GetOuter r1, 1, 1", "Return r1"));
}

TEST(Eval, DeclaresNewVariablesInTheFunctionsObject) {
  const Tokens tokens = verified(evalIn(siteInFunction(), "var y"));
  EXPECT_THAT(codeOf(tokens, 0), Contains(StartsWith("SetProp")));
  EXPECT_THAT(listingOf(tokens), Not(HasSubstr("declaration")));
}

TEST(Eval, DeclaresGlobalsOnlyIfSloppyAndOutsideFunctions) {
  EXPECT_THAT(listingOf(verified(evalIn({}, "var y"))), HasSubstr("declaration 0: \"y\""));
  EXPECT_THAT(listingOf(verified(evalIn({{}, true}, "var y"))), Not(HasSubstr("declaration")));
}

TEST(Eval, GlobalFunctionsCloseOverTheSite) {
  const EvalSite site = {{{{VariableKind::CatchParameter, "e"}}}};
  const Tokens tokens = verified(evalIn(site, "function f() { return e } eval('')"));
  EXPECT_THAT(codeOf(tokens, 1), ElementsAre("GetOuter r1, 0, 0", "Return r1"));
}

TEST(Eval, AVarCannotCrossABlockFunction) {
  EXPECT_THAT(errorOf(evalIn(siteInFunction(), "var inner")), HasSubstr("already declared"));
  EXPECT_EQ(errorOf(evalIn(siteInFunction(), "'use strict'; var inner")), "no error");
  EXPECT_EQ(errorOf(evalIn(siteInFunction(), "{ function inner() {} }")), "no error");
}

TEST(Eval, InheritsStrictness) {
  EXPECT_THAT(errorOf(evalIn({{}, true}, "with (a);")), HasSubstr("strict mode"));
}

TEST(Eval, AcceptsLoneSurrogates) {
  EXPECT_EQ(codeOf(verified(evalIn({}, "'\xED\xA0\x80'")), 0),
            codeOf(verified(evalIn({}, R"('\uD800')")), 0));
}

TEST(Eval, ACompoundStatementCompletesWithUndefined) {
  EXPECT_THAT(codeOf(verified(evalIn({}, "1; var a;")), 0),
              ElementsAre("LoadInt8 r1, 1", "Return r1"));
  EXPECT_THAT(codeOf(verified(evalIn({}, "1; if (0) 2")), 0),
              ElementsAre("LoadUndefined r1", "Return r1"));
}

TEST(Eval, ACallAtTheTopLevelGetsAnEmptyScope) {
  EXPECT_THAT(codeOf(compiled("eval(a)"), 0), Contains("NewScope scope 0, 0"));
}

TEST(NewFunction, IsNamedAnonymousWithoutBindingTheName) {
  const Tokens tokens =
      verified(compileFunction("a, b // c", "return anonymous // d", testOptions()));
  EXPECT_THAT(listingOf(tokens), HasSubstr("function 1 \"anonymous\": 2 parameters"));
  EXPECT_EQ(codeOf(tokens, 1)[0], "GetGlobal r1, \"anonymous\"");
}

TEST(NewFunction, ParsesItsPartsApart) {
  EXPECT_THAT(functionError("/*", "*/) {"), HasSubstr("parameters"));
  EXPECT_THAT(functionError("a) { if (b", "}"), HasSubstr("parameters"));
  EXPECT_THAT(functionError("", "}); (function () {"), HasSubstr("unmatched '}'"));
  EXPECT_THAT(functionError("a, a", "'use strict'"), HasSubstr("two parameters"));
}

}  // namespace
}  // namespace jse::compiler
