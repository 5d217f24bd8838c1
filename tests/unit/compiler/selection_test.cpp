#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/unit/compiler/compile_helpers.h"

namespace jse::compiler {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::Not;
using testing::StartsWith;

uint32_t getSitesOf(std::string_view body) {
  return recordOf(compiledBody(body), 1).siteEnds[0];
}

TEST(Selection, FusesComparisonsWithJumps) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"a", "JumpIfNotTruthy r1,"},
      {"!a", "JumpIfTruthy r1,"},
      {"a < b", "JumpIfNotLt r1, r2,"},
      {"!(a < b)", "JumpIfLt r1, r2,"},
      {"5 < a", "JumpIfNotGtImm r1, 5,"},
      {"a !== 5", "JumpIfStrictEqImm r1, 5,"},
      {"a == null", "JumpIfNotNullish r1,"},
      {"undefined != a", "JumpIfNullish r1,"},
      {"a === void 0", "JumpIfNotUndefined r1,"},
      {"a !== null", "JumpIfNull r1,"},
      {"a === 'x'", "JumpIfNotString r1, \"x\","},
      {"'number' != typeof a", "JumpIfTypeOf r1, number,"},
  };
  for (const auto& [condition, jump] : cases) {
    EXPECT_THAT(codeOfBody("if (" + condition + ") c()")[0], StartsWith(jump)) << condition;
  }
  EXPECT_THAT(opcodesOfBody("if (a == 'x') c()"), Contains("JumpIfNotEq"));
}

TEST(Selection, CommutesOnlyWhereItIsExact) {
  EXPECT_EQ(codeOfBody("return 2 * a")[0], "MulImm r1, r1, 2");
  EXPECT_EQ(codeOfBody("return 0xFFFFFFFF & a")[0], "BitAndImm r1, r1, -1");
  EXPECT_THAT(opcodesOfBody("return 2 + a"), ElementsAre("LoadInt8", "Add", "Return"));
  EXPECT_THAT(opcodesOfBody("return a * -0"), ElementsAre("LoadDouble", "Mul", "Return"));
}

TEST(Selection, ALoopTakesOneJumpEachTime) {
  EXPECT_THAT(opcodesOfBody("for (var i = 0; i < a; i++) b += i; return b"),
              ElementsAre("LoadInt8", "JumpIfNotLt", "Add", "Inc", "JumpIfLt", "Return"));
}

TEST(Selection, DenseCasesUseTables) {
  EXPECT_THAT(opcodesOfBody("switch (a) { case 1: case 2: case 4: case 900: b() }"),
              ElementsAre("Switch", "JumpIfNotStrictEqImm", "Call", "ReturnUndefined"));
  EXPECT_THAT(opcodesOfBody("switch (a) { case 1: case 2: case c: case 3: b() }"),
              Not(Contains("Switch")));
}

TEST(Selection, FetchesAMethodBeforeArgumentsWithEffects) {
  EXPECT_THAT(opcodesOfBody("return a.m(b, this, 1)"),
              ElementsAre("LoadInt8", "CallProp", "Return"));
  EXPECT_THAT(opcodesOfBody("return a.m(g)"),
              ElementsAre("GetProp", "GetGlobal", "CallMethod", "Return"));
  EXPECT_THAT(opcodesOfBody("c(function () { b++ }); return a.m(b)"), Contains("CallMethod"));
}

TEST(Selection, ChoosesPropertyInstructionsByKey) {
  EXPECT_THAT(opcodesOfBody("a.length; a['x']; a[255]; a[0] = b"),
              ElementsAre("GetLength", "GetProp", "GetElemImm", "SetElemImm", "ReturnUndefined"));
  EXPECT_THAT(opcodesOfBody("a[256]; a['0']"),
              ElementsAre("LoadInt16", "GetElem", "LoadString", "GetElem", "ReturnUndefined"));
}

TEST(Selection, ConvertsAKeyThatMayBeAnObjectOnce) {
  EXPECT_THAT(opcodesOfBody("a[b]++"), Contains("ToKey"));
  EXPECT_THAT(opcodesOfBody("a[b + 1] += c"), Not(Contains("ToKey")));
  EXPECT_THAT(opcodesOfBody("for (var i = 0; i < 9; i++) a[i] += c"), Not(Contains("ToKey")));
}

TEST(Selection, SharesACacheBetweenAccessesToOneObject) {
  EXPECT_EQ(getSitesOf("return this.x + this.x + a.x + a.x"), 2);
  EXPECT_EQ(getSitesOf("a.x; a = b; a.x"), 2);
}

TEST(Selection, CopiesAnOperandThatALaterOneAssigns) {
  EXPECT_THAT(codeOfBody("return a + (a = b())"),
              ElementsAre("Move r3, r1", "Call r1, r2, []", "Add r1, r3, r1", "Return r1"));
  EXPECT_THAT(opcodesOfBody("return a + (c = b())"), ElementsAre("Call", "Add", "Return"));
}

TEST(Selection, AssigningToACallThrowsAfterTheCall) {
  EXPECT_THAT(opcodesOfBody("a() = b()"), ElementsAre("Call", "ThrowError"));
}

}  // namespace
}  // namespace jse::compiler
