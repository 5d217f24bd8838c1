// Fails each allocation of the JIT's front end, and of the code that it compiles.

#include <gtest/gtest.h>

#include "jit/jit.h"
#include "tests/unit/memory/faulty_host.h"

namespace jse::test {
namespace {

constexpr const char* kFunctions = R"(function Point(x) { this.x = x; }
  function wrap(n) { return { point: new Point(n), list: [n, 1], get: function () { return n; } }; }
  function work(n) {
    var made = wrap(n);
    return n < 0 ? /a/.test("a" + Math.abs(n)) + [].length : made.point.x + made.list[1] + made.get();
  }
  function run() { for (var i = 0, sum = 0; i < 12; i++) sum += work(i); return sum + work(-1); })";

void define(FaultyHost& host) {
  jseSetDialect(host.cx, jseDialectJavaScript);
  host.interpret(kFunctions);
  host.takeNotes();
}

void callRun(FaultyHost& host) {
  jseVariable result = nullptr;
  jseCallFunction(host.cx, jseGetFunction(host.cx, nullptr, "run", True), nullptr, &result,
                  nullptr);
  host.noteAndDestroy(result);
}

void prepareIdleJit(FaultyHost& host) {
  define(host);
  ASSERT_TRUE(jit::start(*host.engine, {JSE_TEST_IDLE_BACKEND, jit::Mode::Eager}));
}

TEST(JitFaults, InTheHeapWhileAGraphIsBuilt) {
  failEachAllocation(Memory::Heap, Failing::Once, {prepareIdleJit, callRun, "145;"});
}

TEST(JitFaults, InMallocWhileAGraphIsBuiltAndOptimized) {
  // A small function, since a graph takes so many.
  const auto prepare = [](FaultyHost& host) {
    prepareIdleJit(host);
    host.interpret(
        "function get(o) { return o.x; } function run() { for (var i = 0; i < 4; i++) get({x: i}); "
        "return i; }");
    host.takeNotes();
  };
  failEachAllocation(Memory::Malloc, Failing::Once, {prepare, callRun, "4;"});
}

TEST(JitFaults, InStartingIt) {
  Fault fault = {Memory::Malloc, Failing::Once};
  for (bool isReached = true; isReached; fault.allocation++) {
    FaultyHost host(true);
    const ptrdiff_t blocks = liveNewBlocks();
    arm(fault);
    const bool isOn = jseEnableJit(host.cx, JSE_JIT_EAGER) != False;
    isReached = disarm();
    EXPECT_TRUE(isOn || isReached);
    host.end();
    EXPECT_EQ(liveNewBlocks(), blocks);
  }
}

TEST(JitFaults, InCompiledCodeTheErrorSaysWhere) {
  FaultyHost host(true);
  define(host);
  ASSERT_TRUE(jseEnableJit(host.cx, JSE_JIT_EAGER));
  for (int i = 0; i < 8; i++) {
    callRun(host);
  }
  host.takeNotes();
  int failuresInWrap = 0;
  Fault fault = {Memory::Heap, Failing::Once};
  for (bool isReached = true; isReached; fault.allocation++) {
    arm(fault);
    callRun(host);
    isReached = disarm();
    const std::string_view notes = host.takeNotes();
    EXPECT_TRUE(notes == "145;" || notes.find("Out of memory") != std::string_view::npos) << notes;
    failuresInWrap +=
        notes.find("memory\n    at wrap (<text>:2:") != std::string_view::npos ? 1 : 0;
    callRun(host);
    ASSERT_EQ(host.takeNotes(), "145;");
  }
  EXPECT_GT(failuresInWrap, 0);
}

}  // namespace
}  // namespace jse::test
