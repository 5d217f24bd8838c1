#include <gtest/gtest.h>

#include "runtime/core/value.h"
#include "support/assert.h"
#include "tokfmt/reader.h"

namespace jse {
namespace {

// CMake says what was asked for, so this also fails if the option does not reach the code.
constexpr bool kAssertionsWereAskedFor = JSE_TEST_ASSERTIONS;

TEST(Assertion, EvaluatesItsConditionOnlyIfItIsOn) {
  int evaluations = 0;
  JSE_ASSERT(++evaluations == 1);
  EXPECT_EQ(evaluations, kAssertionsWereAskedFor ? 1 : 0);
}

TEST(AssertionDeathTest, NamesThePlaceAndTheCondition) {
  if (!kAssertionsWereAskedFor) {
    GTEST_SKIP() << "it needs JSE_ASSERTIONS";
  }
  EXPECT_DEATH(Value::null().asObject(), "value\\.h:[0-9]+: assertion failed: isObject\\(\\)");
  EXPECT_DEATH(tokfmt::Table()[0], "reader\\.cpp:[0-9]+: assertion failed: index < count\\(\\)");
}

}  // namespace
}  // namespace jse
