#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <functional>
#include <iostream>

namespace jse::test {

// Runs `body` in a new copy of the test program, where no other test has used the engine.
inline void inFreshProcess(const std::function<void()>& body) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  const auto runAndExit = [&] {
    body();
    // There GoogleTest prints nothing, and only standard error is passed on.
    const testing::TestResult& result =
        *testing::UnitTest::GetInstance()->current_test_info()->result();
    for (int i = 0; i < result.total_part_count(); i++) {
      std::cerr << result.GetTestPartResult(i);
    }
    std::exit(result.Failed() ? EXIT_FAILURE : EXIT_SUCCESS);
  };
  EXPECT_EXIT(runAndExit(), testing::ExitedWithCode(EXIT_SUCCESS), "");
}

}  // namespace jse::test
