#include <cstring>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

using Allocation = Host;

static_assert(JSE_POINTER_SIZE == 8 * sizeof(char*));
static_assert(sizeof(JSE_POINTER_UINT) == sizeof(char*) && std::is_unsigned_v<JSE_POINTER_UINT>);
static_assert(sizeof(JSE_POINTER_SINT) == sizeof(char*) && std::is_signed_v<JSE_POINTER_SINT>);

TEST_F(Allocation, MemoryGrowsAndOutlastsItsContext) {
  auto* text = static_cast<char*>(jseMalloc(cx, 4));
  std::memcpy(text, "abc", 4);
  text = static_cast<char*>(jseRealloc(cx, text, 1 << 16));
  end();
  text = static_cast<char*>(jseMustRealloc(nullptr, text, 1 << 20));
  text[(1 << 20) - 1] = 'z';
  EXPECT_STREQ(text, "abc");
  jseMustFree(nullptr, text);
  jseMustFree(nullptr, nullptr);
}

TEST_F(Allocation, NoBytesAreNoFailure) {
  auto* memory = jseMustRealloc(cx, jseMustAlloc(cx, 0), 0);
  EXPECT_NE(memory, nullptr);
  jseMustFree(cx, memory);
}

// A sanitizer's malloc ends the program itself.
#ifndef __SANITIZE_ADDRESS__
TEST_F(Allocation, OnlyTheMustCallsAbort) {
  constexpr size_t kTooMuch = PTRDIFF_MAX;
  EXPECT_EQ(jseMalloc(cx, kTooMuch), nullptr);
  EXPECT_EQ(jseRealloc(cx, nullptr, kTooMuch), nullptr);
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_DEATH(jseMustAlloc(cx, kTooMuch), "ran out of memory");
  EXPECT_DEATH(jseMustRealloc(cx, nullptr, kTooMuch), "ran out of memory");
}
#endif

}  // namespace
}  // namespace jse::test
