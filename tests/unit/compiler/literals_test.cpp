#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/unit/compiler/compile_helpers.h"

namespace jse::compiler {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

Lines codeOfValue(const std::string& expression) {
  return codeOfBody("return " + expression);
}

void expectSameValues(const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& [expression, value] : cases) {
    EXPECT_EQ(codeOfValue(expression), codeOfValue(value)) << expression;
  }
}

TEST(Literals, NumbersTakeTheSmallestLoad) {
  EXPECT_EQ(codeOfValue("-128")[0], "LoadInt8 r1, -128");
  EXPECT_EQ(codeOfValue("128")[0], "LoadInt16 r1, 128");
  EXPECT_EQ(codeOfValue("32768")[0], "LoadInt32 r1, 32768");
  EXPECT_EQ(codeOfValue("2147483648")[0], "LoadDouble r1, 2147483648");
  EXPECT_THAT(codeOfValue("-0")[0], HasSubstr("LoadDouble"));
}

TEST(Literals, HaveManySpellings) {
  expectSameValues({
      {"0x1F", "31"},
      {"0b101", "5"},
      {"0O17", "15"},
      {"017", "15"},
      {"019", "19"},
      {".5e1", "5"},
      {R"('\x41\u0042\u{43}\104\q')", "'ABCDq'"},
      {R"('\400')", "' 0'"},
      {"'a\\\r\nb\\\u2028c'", "'abc'"},
      {"'\u2028'", R"('\u2028')"},
      {R"('\uD83D\uDE00')", "'\U0001F600'"},
  });
}

TEST(Folding, ComputesAsTheLanguageDoes) {
  expectSameValues({
      {"1 + 2 * 3", "7"},
      {"-7 % 4", "-3"},
      {"1 << 31", "-2147483648"},
      {"1 << 33", "2"},
      {"-1 >>> 0", "4294967295"},
      {"~4294967296", "-1"},
      {"0 / 0", "NaN"},
      {"1 / 0", "Infinity"},
      {"null + true", "1"},
      {"'a' + 1.5 + null", "'a1.5null'"},
      {"1 + 2 + 'a'", "'3a'"},
      {R"('\uD83D' + '\uDE00')", "'\U0001F600'"},
      {"typeof null", "'object'"},
      {"!''", "true"},
      {"null == void 0", "true"},
      {"null == 0", "false"},
      {"null >= 0", "true"},
      {"0 === -0", "true"},
      {"0 / 0 === 0 / 0", "false"},
  });
}

TEST(Folding, LeavesConversionsOfStringsToTheRuntime) {
  EXPECT_THAT(opcodesOfBody("return '1' == 1"), Contains("Eq"));
  EXPECT_THAT(opcodesOfBody("return '2' * 3"), Contains("MulImm"));
  EXPECT_THAT(opcodesOfBody("return a + 1 + 2"), ElementsAre("AddImm", "AddImm", "Return"));
}

TEST(Templates, HoldTheConstants) {
  EXPECT_THAT(opcodesOfBody("return {x: 1, y: a, z: 'b'}"), ElementsAre("NewObjectFrom", "Return"));
  EXPECT_THAT(opcodesOfBody("return [1, , a]"), ElementsAre("NewArrayFrom", "Return"));
  EXPECT_THAT(codeOfValue("[b, a]"), ElementsAre("NewArray r1, [r2, r1]", "Return r1"));
}

TEST(Templates, StopAtWhatTheyCannotDescribe) {
  EXPECT_THAT(opcodesOfBody("return {x: a, x: b}"),
              ElementsAre("NewObjectFrom", "LoadString", "DefineValue", "Return"));
  EXPECT_THAT(opcodesOfBody("return {'7': a}"),
              ElementsAre("NewObject", "LoadInt8", "DefineValue", "Return"));
  EXPECT_THAT(opcodesOfBody("return {__proto__: a, get x() {}}"),
              ElementsAre("NewObject", "SetPrototype", "NewClosure", "LoadString", "DefineGetter",
                          "Return"));
}

TEST(FunctionNames, AreInferred) {
  const auto nameIn = [](std::string_view source) {
    const Tokens tokens = compiled(source);
    return std::string(tokfmt::TokenFile(tokens.data()).string(recordOf(tokens, 1).name));
  };
  EXPECT_EQ(nameIn("var f = function () {}"), "f");
  EXPECT_EQ(nameIn("f = (function () {})"), "f");
  EXPECT_EQ(nameIn("f = function g() {}"), "g");
  EXPECT_EQ(nameIn("a = {1e3: function () {}}"), "1000");
  EXPECT_EQ(nameIn("a = {get x() {}}"), "get x");
  EXPECT_EQ(nameIn("(f) = function () {}"), "");
  EXPECT_EQ(nameIn("a.f = function () {}"), "");
  EXPECT_EQ(nameIn("f = (0, function () {})"), "");
  EXPECT_EQ(nameIn("a = {__proto__: function () {}}"), "");
}

}  // namespace
}  // namespace jse::compiler
