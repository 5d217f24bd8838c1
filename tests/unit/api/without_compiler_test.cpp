#include <array>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

using WithoutCompiler = Host;

TEST_F(WithoutCompiler, SourceTextIsAClearError) {
  EXPECT_THAT(run("1"), StartsWith("EvalError: Source text needs the compiler"));
  EXPECT_EQ(jseCreateCodeTokenBuffer(cx, "1", False, nullptr), nullptr);
  EXPECT_THAT(printed, ElementsAre(HasSubstr("needs the compiler")));
}

TEST_F(WithoutCompiler, ATableMayHavePlainStringsButNoOtherExpression) {
  static constexpr auto kPlain =
      std::to_array<jseFunctionDescription>({JSE_VARSTRING("car", "\"Ford\"", 0), JSE_FUNC_END});
  static constexpr auto kSum = std::to_array<jseFunctionDescription>(
      {JSE_VARSTRING("car", "\"Fo\" + \"rd\"", 0), JSE_FUNC_END});
  add(kPlain.data());
  EXPECT_THAT(printed, IsEmpty());
  add(kSum.data());
  EXPECT_THAT(printed, ElementsAre(HasSubstr("needs the compiler")));
  EXPECT_THAT(takeApiError(), StartsWith("jseAddLibrary"));
}

TEST_F(WithoutCompiler, ThereIsNoJit) {
  EXPECT_FALSE(jseEnableJit(cx, JSE_JIT_BACKGROUND));
}

}  // namespace
}  // namespace jse::test
