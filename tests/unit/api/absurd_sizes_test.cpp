// Lengths, offsets and indices that cannot be meant.

#include <array>
#include <climits>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

using AbsurdSizes = Host;

// -1 is the last two, as an unsigned int and as a long.
constexpr std::array<ulong, 4> kLengths = {INT_MAX, LONG_MAX, UINT_MAX, ULONG_MAX};

TEST_F(AbsurdSizes, LeaveAStringAsItWas) {
  jseVariable text = evaluate("'kept'");
  for (const ulong length : kLengths) {
    jsePutStringLength(cx, text, "new", length);
    EXPECT_EQ(takeApiError(), "jsePutStringLength: the length is more than a string can hold");
    jseSetArrayLength(cx, text, 0, length);
    EXPECT_EQ(takeApiError(), "jseSetArrayLength: the length is too large");
  }
  EXPECT_EQ(textOf(text), "kept");
  EXPECT_THAT(printed, IsEmpty());
}

TEST_F(AbsurdSizes, LeaveABufferAsItWas) {
  jseVariable buffer = jseCreateVariable(cx, jseTypeBuffer);
  jsePutBuffer(cx, buffer, "kept", 4);
  for (const ulong size : kLengths) {
    jsePutBuffer(cx, buffer, "new", size);
    EXPECT_EQ(takeApiError(), "jsePutBuffer: the size is more than a buffer can hold");
    jseSetArrayLength(cx, buffer, 0, size);
    EXPECT_EQ(takeApiError(), "jseSetArrayLength: the length is too large");
  }
  EXPECT_EQ(textOf(buffer), "kept");
  EXPECT_THAT(printed, IsEmpty());
}

TEST_F(AbsurdSizes, LeaveAnArrayAsItWas) {
  jseVariable array = evaluate("var array = [1, 2]; array");
  jseSetArrayLength(cx, array, LONG_MIN, 0);
  EXPECT_EQ(takeApiError(), "jseSetArrayLength: the first index is too low");
  for (const slong index : {LONG_MIN, LONG_MAX}) {
    EXPECT_EQ(jseIndexMember(cx, array, index, jseTypeNumber), nullptr);
    EXPECT_EQ(takeApiError(), "jseIndexMember: the index is out of range");
    EXPECT_EQ(jseGetIndexMember(cx, array, index), nullptr);
    EXPECT_EQ(takeApiError(), "jseGetIndexMember: the index is out of range");
    EXPECT_EQ(jseCreateSiblingVariable(cx, array, index), nullptr);
    EXPECT_EQ(takeApiError(), "jseCreateSiblingVariable: the offset is too large");
  }
  EXPECT_EQ(run("Object.keys(array)"), "0,1");
}

TEST_F(AbsurdSizes, ACopyMayHaveNoBoundButNeedsAStart) {
  jseVariable text = evaluate("'abc'");
  std::array<char, 4> room{};
  EXPECT_EQ(jseCopyString(cx, text, room.data(), 1, ULONG_MAX), 2);
  EXPECT_STREQ(room.data(), "bc");
  EXPECT_EQ(takeApiError(), "");
  EXPECT_EQ(jseCopyString(cx, text, room.data(), ULONG_MAX, 2), 0);
  EXPECT_EQ(takeApiError(), "jseCopyString: the start is negative");
  EXPECT_EQ(jseCopyBuffer(cx, text, room.data(), ULONG_MAX, 2), 0);
  EXPECT_EQ(takeApiError(), "jseCopyBuffer: the start is negative");
}

TEST_F(AbsurdSizes, AreNoArgument) {
  define("wrapper", [&] { EXPECT_EQ(jseFuncVar(cx, UINT_MAX), nullptr); });
  EXPECT_THAT(run("wrapper(1)"), StartsWith("TypeError"));
  EXPECT_EQ(takeApiError(), "jseFuncVar: the offset is negative");
}

TEST_F(AbsurdSizes, AreNoBlockAndNoTokens) {
  std::array<char, 64> bytes{};
  EXPECT_EQ(jseInitializeExternalLinkInBlock(bytes.data(), SIZE_MAX, this, &parameters(), nullptr),
            nullptr);
  EXPECT_EQ(takeApiError(), "jseInitializeExternalLinkInBlock: the size is negative");
  jseVariable result = evaluate("1");
  EXPECT_FALSE(jseInterpretTokens(cx, bytes.data(), SIZE_MAX, jseNewNone, 0, &result));
  EXPECT_EQ(takeApiError(), "jseInterpretTokens: the length is negative");
  EXPECT_EQ(result, nullptr);
}

TEST_F(AbsurdSizes, TokensAreNotReadPastTheirOwnLength) {
  uint length = 0;
  void* tokens = jseCreateCodeTokenBuffer(cx, "1 + 1", False, &length);
  for (const size_t claimed : {size_t{INT_MAX}, size_t{UINT_MAX}}) {
    EXPECT_FALSE(jseInterpretTokens(cx, tokens, claimed, jseNewNone, 0, nullptr));
  }
  EXPECT_THAT(printed, ElementsAre(HasSubstr("refused"), HasSubstr("refused")));
  jseDestroyCodeTokenBuffer(cx, tokens);
}

}  // namespace
}  // namespace jse::test
