#include <atomic>
#include <future>
#include <thread>

#include "tests/unit/api/fresh_process.h"

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

constexpr const char* kChurn =
    "var list = null, sum = 0;"
    "for (var i = 0; i < 100000; i++) list = {text: 'n' + i, next: i % 1000 ? list : null};"
    "for (; list; list = list.next) sum += Number(list.text.substring(1));"
    "sum";
constexpr slong kChurnResult = 99'499'500;

slong numberFrom(jseContext context, const char* source) {
  jseVariable result = nullptr;
  EXPECT_TRUE(jseInterpret(context, nullptr, source, nullptr, jseNewNone, 0, nullptr, &result));
  const slong number = jseGetLong(context, result);
  jseDestroyVariable(context, result);
  return number;
}

void churnInNewContext() {
  jseContext context = jseInitializeExternalLink(nullptr, nullptr, nullptr, nullptr);
  EXPECT_EQ(numberFrom(context, kChurn), kChurnResult);
  jseGarbageCollect(context, JSE_GARBAGE_COLLECT);
  jseTerminateExternalLink(context);
  EXPECT_STREQ(jseGetLastApiError(), "");
}

TEST(FirstContext, MayBeOnAThreadThatThenEnds) {
  inFreshProcess([] {
    std::thread(churnInNewContext).join();
    std::thread(churnInNewContext).join();
    churnInNewContext();
  });
}

TEST(FirstContext, MayBeMadeByManyThreadsAtOnce) {
  inFreshProcess([] {
    std::vector<std::jthread> threads(8);
    for (std::jthread& thread : threads) {
      thread = std::jthread([] {
        churnInNewContext();
        churnInNewContext();
      });
    }
  });
}

class Threads : public Host {
 protected:
  // The script calls ready() once it has got to where it is to be interrupted.
  void expectInterruption(const char* source) {
    std::promise<void> isReady;
    define("ready", [&] { isReady.set_value(); });
    const std::jthread interrupter([&] {
      isReady.get_future().wait();
      jseInterrupt(cx);
    });
    printed.clear();
    EXPECT_FALSE(succeeds(source));
    EXPECT_THAT(printed, ElementsAre(HasSubstr("nterrupted")));
    EXPECT_EQ(run("typeof survived"), "undefined");
  }

  static constexpr const char* kHotLoop =
      "function spin(n) { for (var i = 0; i != n; i = (i + 1) & 0xFFFF) {} }"
      "for (var k = 0; k < 100; k++) spin(1000);"
      "try { ready(); spin(-1); } catch (e) { survived = 1; } finally { survived = 1; }";
};

TEST_F(Threads, AContextMovesBetweenThem) {
  jseVariable kept = evaluate("['kept'].join()");
  for (int i = 0; i < 4; i++) {
    std::thread([&] {
      EXPECT_EQ(numberFrom(cx, kChurn), kChurnResult);
      EXPECT_THAT(run("(function f() { [1].forEach(f); })()"), StartsWith("RangeError"));
    }).join();
    jseGarbageCollect(cx, JSE_GARBAGE_COLLECT);
  }
  EXPECT_EQ(takeText(kept), "kept");
  std::thread([&] { end(); }).join();
}

TEST_F(Threads, AContextInABlockMovesToo) {
  moveToBlock(size_t{1} << 20);
  std::thread([&] { EXPECT_EQ(numberFrom(cx, kChurn), kChurnResult); }).join();
  EXPECT_EQ(numberFrom(cx, kChurn), kChurnResult);
}

TEST_F(Threads, ADestructorRunsOnItsOwnContextsThread) {
  const std::thread::id home = std::this_thread::get_id();
  define("check",
         [&] { events.emplace_back(std::this_thread::get_id() == home ? "home" : "away"); });
  run("for (var i = 0; i < 100; i++) ({})._delete = check");
  std::thread(churnInNewContext).join();
  end();
  EXPECT_EQ(events, std::vector<std::string>(100, "home"));
}

TEST_F(Threads, OneInterruptsAnothersScript) {
  expectInterruption(kHotLoop);
  expectInterruption("ready(); /(a*)*[bc]/.test(Array(60).join('a')); survived = 1");
  define("nested", [&] { run("ready(); for (;;) {}"); });
  expectInterruption("nested(); survived = 1");
}

TEST_F(Threads, AnInterruptWithNoScriptRunningIsForgotten) {
  jseInterrupt(cx);
  EXPECT_EQ(run("for (var i = 0; i < 1000; i++) {} i"), "1000");
}

class Jit : public Threads {
 protected:
  void SetUp() override {
    Threads::SetUp();
    if (!JSE_TEST_HAS_JIT) {
      EXPECT_FALSE(jseEnableJit(cx, JSE_JIT_EAGER));
      GTEST_SKIP() << "this build has no JIT";
    }
  }
};

TEST_F(Jit, CompiledCodeCallsTheHostAndIsCalledByIt) {
  ASSERT_TRUE(jseEnableJit(cx, JSE_JIT_EAGER));
  define("next", [&] {
    const slong number = jseGetLong(cx, jseFuncVar(cx, 0));
    if (number == 50'000) {
      jseLibErrorPrintf(cx, "enough");
    }
    jseReturnLong(cx, number + 1);
  });
  for (const jseDialect dialect : {jseDialectJavaScript, jseDialectScriptEase}) {
    jseSetDialect(cx, dialect);
    jseVariable count = evaluate(
        "(function () { var n = 0; try { for (;;) n = next(n); } catch (e) { return n; } })");
    for (int i = 0; i < 3; i++) {
      jseVariable result = nullptr;
      EXPECT_TRUE(jseCallFunction(cx, count, nullptr, &result, nullptr));
      EXPECT_EQ(takeText(result), "50000");
    }
  }
  EXPECT_FALSE(jseEnableJit(cx, 9));
  EXPECT_EQ(takeApiError(), "jseEnableJit: unknown mode");
}

TEST_F(Jit, CompiledCodeIsInterrupted) {
  ASSERT_TRUE(jseEnableJit(cx, JSE_JIT_EAGER));
  for (const jseDialect dialect : {jseDialectJavaScript, jseDialectScriptEase}) {
    jseSetDialect(cx, dialect);
    expectInterruption(kHotLoop);
  }
  jseSetDialect(cx, jseDialectJavaScript);
  expectInterruption(R"(
      var depth = 5, o = {get x() { if (depth-- > 0) o.x + o.x; depth++; }};
      o.x, depth = 99, ready(), o.x, survived = 1)");
}

TEST_F(Jit, ContextsEndWhileItCompiles) {
  inFreshProcess([] {
    std::vector<std::jthread> threads(2);
    for (std::jthread& thread : threads) {
      thread = std::jthread([] {
        for (int i = 0; i < 5; i++) {
          jseContext context = jseInitializeExternalLink(nullptr, nullptr, nullptr, nullptr);
          EXPECT_TRUE(jseEnableJit(context, JSE_JIT_BACKGROUND));
          EXPECT_EQ(numberFrom(context, kChurn), kChurnResult);
          jseTerminateExternalLink(context);
        }
      });
    }
  });
}

}  // namespace
}  // namespace jse::test
