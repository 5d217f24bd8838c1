#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/unit/compiler/compile_helpers.h"

namespace jse::compiler {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

uint32_t frameSizeOf(std::string_view body) {
  return recordOf(compiledBody(body), 1).registerCount;
}

TEST(Passes, RemoveUnreachableCodeAndItsConstants) {
  const Tokens tokens = compiledBody("if (1 > 2) g('unused', function () {}); return a; b()");
  EXPECT_THAT(codeOf(tokens, 1), ElementsAre("Return r1"));
  EXPECT_THAT(listingOf(tokens), Not(HasSubstr("function 2")));
  EXPECT_THAT(std::string(tokens.begin(), tokens.end()), Not(HasSubstr("unused")));
}

TEST(Passes, RemoveDeadStoresButNotTheirEffects) {
  EXPECT_THAT(opcodesOfBody("var x = [1], y = a.p, z = a + b; function unused() {}"),
              ElementsAre("GetProp", "Add", "ReturnUndefined"));
}

TEST(Passes, PropagateCopies) {
  EXPECT_THAT(codeOfBody("var x = b, y = x; return y"), ElementsAre("Return r2"));
}

TEST(Passes, ThreadJumps) {
  EXPECT_THAT(opcodesOfBody("return a ? b : c"),
              ElementsAre("JumpIfNotTruthy", "Return", "Return"));
  EXPECT_THAT(opcodesOfBody("for (;;) { if (a()) break; }"),
              ElementsAre("Call", "JumpIfNotTruthy", "ReturnUndefined"));
  EXPECT_THAT(opcodesOfBody("for (;;) continue"), ElementsAre("Jump"));
}

TEST(Passes, KeepStoresThatAHandlerCanSee) {
  EXPECT_THAT(opcodesOfBody("try { b = 1; a(); b = 2; a() } catch (e) { return b }"),
              Contains("LoadInt8").Times(2));
}

TEST(Passes, CanBeTurnedOff) {
  Options options = testOptions();
  options.optimize = false;
  EXPECT_THAT(codeOf(compiled("1 + 2", options), 0),
              ElementsAre("LoadInt8 r1, 1", "AddImm r1, r1, 2", "ReturnUndefined"));
}

TEST(Registers, AreSharedByValuesThatAreNotLiveTogether) {
  EXPECT_EQ(frameSizeOf("var x = g(); g(x); var y = g(); g(y); var z = g(); g(z)"), 4);
}

TEST(Registers, AVariableReadBeforeItIsWrittenGetsAFreshOne) {
  EXPECT_THAT(codeOfBody("var x; g(); return x"),
              ElementsAre("GetGlobal r1, \"g\"", "Call r1, r1, []", "Return r4"));
}

TEST(Registers, TheHottestAreNarrow) {
  std::string declarations;
  std::string sum = "return hot";
  for (int i = 0; i < 400; ++i) {
    declarations += "var v" + std::to_string(i) + " = a();";
    sum += " + v" + std::to_string(i);
  }
  EXPECT_THAT(codeOfBody(declarations + "for (var hot = 0; hot < 9;) hot++;" + sum),
              Contains("Inc r4, r4"));
}

}  // namespace
}  // namespace jse::compiler
