// Cmm beside the other dialects, through the C API.

#include <gtest/gtest.h>

#include <string>

#include "seall.h"

namespace {

class CmmHostTest : public testing::Test {
 protected:
  void TearDown() override { jseTerminateExternalLink(context_); }

  // Its result or its error, as text.
  std::string run(jseDialect dialect, const char* source) {
    jseSetDialect(context_, dialect);
    jseVariable result = nullptr;
    jseInterpret(context_, nullptr, source, nullptr, jseNewNone, JSE_INTERPRET_TRAP_ERRORS, nullptr,
                 &result);
    jseVariable converted = jseCreateConvertedVariable(context_, result, jseToString);
    std::string text = jseGetString(context_, converted, nullptr);
    jseDestroyVariable(context_, converted);
    jseDestroyVariable(context_, result);
    return text;
  }

 private:
  jseContext context_ = jseInitializeExternalLink(nullptr, nullptr, nullptr, nullptr);
};

TEST_F(CmmHostTest, CallsOtherDialectsInAnyLetterCase) {
  run(jseDialectJavaScript,
      "function Describe(a, b, c) { return {Types: typeof a + typeof b + c[1], List: [true, "
      "false]}; }");
  run(jseDialectScriptEase, "function fillIn(&text) { text += '!'; }");
  EXPECT_EQ(
      run(jseDialectCmm,
          R"(d = DESCRIBE("é", 'x', {4, 5}); FillIn(d.types); d.list[0] == TRUE ? d.TYPES : 0)"),
      "stringnumber5!");
}

TEST_F(CmmHostTest, IsCalledByOtherDialects) {
  run(jseDialectCmm,
      "Calls = 0; Shout(text) { calls++; text[0] -= 32; return text; } Half(n) { n /= 2; }");
  EXPECT_EQ(run(jseDialectJavaScript, "var s = shout('né'); [s, s.length, s[1] + 0, calls].join()"),
            "Né,4,195,1");
  EXPECT_EQ(run(jseDialectScriptEase, "var n = 7; half(n); n"), "3");
  EXPECT_EQ(run(jseDialectCmm, "m = 9.0; HALF(m); m"), "4.5");
}

TEST_F(CmmHostTest, KeepsItsDefinitionsToItself) {
  EXPECT_EQ(run(jseDialectCmm, "#define LIMIT 3\nLimit"), "3");
  EXPECT_EQ(run(jseDialectScriptEase, "typeof limit"), "undefined");
}

}  // namespace
