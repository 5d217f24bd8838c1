#include <unistd.h>

#include <fstream>

#include "support/sanitizer.h"
#include "tests/unit/api/fresh_process.h"

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

size_t residentBytes() {
  size_t total = 0;
  size_t resident = 0;
  std::ifstream("/proc/self/statm") >> total >> resident;
  return resident * static_cast<size_t>(sysconf(_SC_PAGESIZE));
}

// The warm-up takes the heap through its first collections, where it finds its size.
void expectFlat(int warmUp, int count, const std::function<bool()>& cycle) {
  constexpr size_t kMostGrowth = size_t{2} << 20;
  for (int i = 0; i < warmUp; i++) {
    ASSERT_TRUE(cycle());
  }
  const size_t before = residentBytes();
  ASSERT_GT(before, 0);
  for (int i = 0; i < count; i++) {
    ASSERT_TRUE(cycle());
  }
  EXPECT_LT(residentBytes(), before + kMostGrowth);
  EXPECT_STREQ(jseGetLastApiError(), "");
}

class FlatMemory : public Host {
 protected:
  void SetUp() override {
    if (sanitizer::kIsOn) {
      GTEST_SKIP() << "the sanitizer holds on to freed memory";
    }
    Host::SetUp();
    define("measure", [this] {
      jseVariable text = jseGetMember(cx, jseFuncVar(cx, 0), "text");
      jseReturnLong(cx, static_cast<slong>(jseGetArrayLength(cx, text, nullptr)));
    });
    function = evaluate("(function (text) { return measure({text: text + '!'}); })");
  }

  jseVariable function = nullptr;
};

TEST_F(FlatMemory, AMillionCalls) {
  inFreshProcess([&] {
    expectFlat(300'000, 1'000'000, [&] {
      jseVariable text = jseCreateVariable(cx, jseTypeString);
      jsePutString(cx, text, "hello");
      jseStack stack = jseCreateStack(cx);
      jsePush(cx, stack, text, True);
      jseVariable result = nullptr;
      jseCallFunction(cx, function, stack, &result, nullptr);
      const bool isRight = jseGetLong(cx, result) == 6;
      jseDestroyStack(cx, stack);
      return isRight;
    });
  });
}

TEST_F(FlatMemory, AMillionCallsOnOneStack) {
  inFreshProcess([&] {
    jseStack stack = jseCreateStack(cx);
    jsePush(cx, stack, evaluate("'hello'"), True);
    expectFlat(300'000, 1'000'000, [&] {
      jseVariable result = nullptr;
      jseCallFunction(cx, function, stack, &result, nullptr);
      const bool isRight = jseGetLong(cx, result) == 6;
      jseDestroyVariable(cx, result);
      return isRight;
    });
  });
}

TEST_F(FlatMemory, TenThousandContexts) {
  inFreshProcess([] {
    expectFlat(3'000, 10'000, [] {
      jseContext context = jseInitializeExternalLink(nullptr, nullptr, "global", nullptr);
      const jsebool hasSucceeded =
          jseInterpret(context, nullptr, "var parts = [1, 2].map(String).join().split(/,/)",
                       nullptr, jseNewNone, 0, nullptr, nullptr);
      jseTerminateExternalLink(context);
      return hasSucceeded != False;
    });
  });
}

TEST_F(FlatMemory, TenThousandScriptsInOneContext) {
  inFreshProcess([&] {
    expectFlat(10'000, 10'000,
               [&] { return succeeds("function f() { return [1, 2].join(); } f()", jseAllNew); });
  });
}

}  // namespace
}  // namespace jse::test
