#include <array>
#include <climits>
#include <cmath>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

using Variables = Host;

TEST_F(Variables, StartWithTheirTypesBlankValue) {
  const std::vector<std::pair<jseDataType, std::string>> blanks = {
      {jseTypeUndefined, "undefined"},
      {jseTypeNull, "null"},
      {jseTypeBoolean, "false"},
      {jseTypeNumber, "0"},
      {jseTypeString, ""},
      {jseTypeObject, "[object Object]"}};
  for (const auto& [type, text] : blanks) {
    jseVariable variable = jseCreateVariable(cx, type);
    EXPECT_EQ(jseGetType(cx, variable), type);
    EXPECT_EQ(takeText(variable), text);
  }
  EXPECT_EQ(jseCreateVariable(cx, 99), nullptr);
  EXPECT_EQ(takeApiError(), "jseCreateVariable: unknown data type");
}

TEST_F(Variables, HoldNumbers) {
  jseVariable number = jseCreateLongVariable(cx, LONG_MIN);
  EXPECT_EQ(jseGetLong(cx, number), LONG_MIN);
  jsePutNumber(cx, number, -258.75);
  EXPECT_EQ(jseGetNumber(cx, number), -258.75);
  EXPECT_EQ(jseGetLong(cx, number), -258);
  EXPECT_EQ(jseGetByte(cx, number), 254);
  jsePutNumber(cx, number, 1e300);
  EXPECT_EQ(jseGetLong(cx, number), LONG_MAX);
  jsePutNumber(cx, number, -std::nan("0x7ffffffffffff"));
  EXPECT_EQ(jseGetLong(cx, number), 0);
  EXPECT_EQ(textOf(number), "NaN");
  jsePutByte(cx, number, 200);
  EXPECT_EQ(textOf(number), "200");
}

TEST_F(Variables, NumbersAndBooleansMixButKeepTheirTypes) {
  jseVariable flag = jseCreateVariable(cx, jseTypeBoolean);
  jsePutLong(cx, flag, 7);
  EXPECT_EQ(textOf(flag), "true");
  EXPECT_EQ(jseGetNumber(cx, flag), 1);
  jsePutBoolean(cx, flag, False);
  EXPECT_FALSE(jseGetBoolean(cx, flag));
  jseVariable number = jseCreateLongVariable(cx, 5);
  jsePutBoolean(cx, number, True);
  EXPECT_EQ(textOf(number), "1");
}

TEST_F(Variables, HoldUtf8) {
  const std::string text("é\0😀", 7);
  jseVariable string = jseCreateVariable(cx, jseTypeString);
  jsePutStringLength(cx, string, text.data(), text.size());
  EXPECT_EQ(textOf(string), text);
  const char* first = jseGetString(cx, string, nullptr);
  EXPECT_EQ(jseGetString(cx, string, nullptr), first);
  jsePutString(cx, string, "a\xFF");
  EXPECT_STREQ(jseGetString(cx, string, nullptr), "a\uFFFD");
  jsePutString(cx, string, nullptr);
  EXPECT_EQ(takeApiError(), "jsePutString: the text is NULL");
}

TEST_F(Variables, RefuseTheWrongTypeUnlessLenient) {
  jseVariable string = evaluate("'12'");
  jseVariable number = evaluate("3.5");
  EXPECT_EQ(jseGetLong(cx, string), 0);
  EXPECT_EQ(takeApiError(), "jseGetLong: the variable is not a number or a boolean");
  jsePutString(cx, number, "x");
  EXPECT_EQ(takeApiError(), "jsePutString: the variable is not a string");

  parameters().options = jseOptLenientConversion;
  EXPECT_EQ(jseGetLong(cx, string), 12);
  EXPECT_STREQ(jseGetString(cx, number, nullptr), "3.5");
  EXPECT_EQ(jseGetType(cx, number), jseTypeNumber);
  jsePutLong(cx, string, 1);
  EXPECT_EQ(jseGetType(cx, string), jseTypeNumber);
}

TEST_F(Variables, ConvertAsScriptsDo) {
  jseVariable object = evaluate("({valueOf: function () { return -1.5; }})");
  const std::vector<std::pair<jseConversionTarget, std::string>> results = {
      {jseToPrimitive, "-1.5"},
      {jseToBoolean, "true"},
      {jseToNumber, "-1.5"},
      {jseToInteger, "-1"},
      {jseToInt32, "-1"},
      {jseToUint32, "4294967295"},
      {jseToUint16, "65535"},
      {jseToString, "[object Object]"},
      {jseToObject, "[object Object]"}};
  for (const auto& [target, text] : results) {
    EXPECT_EQ(takeText(jseCreateConvertedVariable(cx, object, target)), text);
  }
  EXPECT_EQ(jseCreateConvertedVariable(cx, object, 99), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("unknown conversion"));
  EXPECT_EQ(jseCreateConvertedVariable(cx, evaluate("null"), jseToObject), nullptr);
  EXPECT_THAT(printed, ElementsAre(StartsWith("TypeError")));
}

TEST_F(Variables, AreAssignedAndReset) {
  jseVariable variable = jseCreateVariable(cx, jseTypeUndefined);
  EXPECT_TRUE(jseAssign(cx, variable, evaluate("Math.abs")));
  EXPECT_TRUE(jseIsFunction(cx, variable));
  jseConvert(cx, variable, jseTypeObject);
  EXPECT_TRUE(jseIsFunction(cx, variable));
  EXPECT_TRUE(jseEvaluateBoolean(cx, variable));
  jseConvert(cx, variable, jseTypeString);
  EXPECT_FALSE(jseIsFunction(cx, variable));
  EXPECT_FALSE(jseEvaluateBoolean(cx, variable));
}

TEST_F(Variables, AnEndedOneIsNotMistakenForItsSuccessor) {
  jseVariable ended = jseCreateLongVariable(cx, 1);
  jseDestroyVariable(cx, ended);
  jseVariable successor = jseCreateLongVariable(cx, 2);
  jsePutLong(cx, ended, 3);
  EXPECT_THAT(takeApiError(), StartsWith("jsePutLong: the variable has ended"));
  jseDestroyVariable(cx, ended);
  EXPECT_THAT(takeApiError(), StartsWith("jseDestroyVariable: the variable has ended"));
  EXPECT_FALSE(jseAssign(cx, successor, nullptr));
  EXPECT_EQ(takeApiError(), "jseAssign: the variable is NULL");
  EXPECT_EQ(jseGetLong(cx, successor), 2);
}

TEST_F(Variables, KeepTheirValuesAndTextThroughCollections) {
  std::vector<std::pair<jseVariable, const char*>> held;
  for (int i = 0; i < 1000; i++) {
    jseVariable string = jseCreateVariable(cx, jseTypeString);
    jsePutString(cx, string, ("text " + std::to_string(i)).c_str());
    held.emplace_back(string, jseGetString(cx, string, nullptr));
  }
  EXPECT_EQ(run("for (var i = 0, s; i < 2e6; i++) s = [i, 'x' + i]; i"), "2000000");
  for (size_t i = 0; i < held.size(); i++) {
    EXPECT_EQ(held[i].second, "text " + std::to_string(i));
    EXPECT_EQ(takeText(held[i].first), "text " + std::to_string(i));
  }
}

TEST_F(Variables, TextIsCopiedOutOrEditedAside) {
  jseVariable string = evaluate("'abcdef'");
  std::array<char, 8> out = {"-------"};
  EXPECT_EQ(jseCopyString(cx, string, out.data(), 1, 2), 2);
  EXPECT_STREQ(out.data(), "bc-----");
  EXPECT_EQ(jseCopyString(cx, string, out.data(), 4, 7), 2);
  EXPECT_STREQ(out.data(), "ef");
  EXPECT_EQ(jseCopyString(cx, string, out.data(), 99, 7), 0);
  EXPECT_EQ(jseCopyString(cx, string, nullptr, 0, 1), 0);
  EXPECT_EQ(takeApiError(), "jseCopyString: the buffer is NULL");

  char* text = jseGetWriteableString(cx, string, nullptr);
  text[0] = 'X';
  EXPECT_EQ(textOf(string), "abcdef");
  jsePutString(cx, string, text);
  EXPECT_EQ(textOf(string), "Xbcdef");
}

TEST_F(Variables, HoldBytes) {
  jseVariable buffer = jseMember(cx, nullptr, "bytes", jseTypeBuffer);
  ulong length = 9;
  EXPECT_STREQ(static_cast<char*>(jseGetBuffer(cx, buffer, &length)), "");
  EXPECT_EQ(length, 0);
  jsePutBuffer(cx, buffer, "a\0\xFF", 3);
  EXPECT_EQ(jseGetType(cx, buffer), jseTypeBuffer);
  static_cast<char*>(jseGetWriteableBuffer(cx, buffer, &length))[1] = 'b';
  EXPECT_EQ(length, 3);
  EXPECT_EQ(run("bytes[0] = 65; [bytes[1], bytes[2]]"), "98,255");
  EXPECT_STREQ(static_cast<char*>(jseGetBuffer(cx, buffer, nullptr)), "Ab\xFF");
  std::array<char, 4> out{};
  EXPECT_EQ(jseCopyBuffer(cx, buffer, out.data(), 1, 3), 2);
  EXPECT_STREQ(out.data(), "b\xFF");

  jseVariable string = evaluate("'é'");
  EXPECT_STREQ(static_cast<char*>(jseGetBuffer(cx, string, nullptr)), "é");
  EXPECT_EQ(jseGetArrayLength(cx, jseCreateConvertedVariable(cx, string, jseToBuffer), nullptr), 1);
  EXPECT_EQ(jseGetArrayLength(cx, jseCreateConvertedVariable(cx, string, jseToBytes), nullptr), 2);
  EXPECT_EQ(jseGetWriteableBuffer(cx, string, nullptr), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("not a buffer"));
  jsePutBuffer(cx, buffer, nullptr, 1);
  EXPECT_EQ(takeApiError(), "jsePutBuffer: the data is NULL");
}

TEST_F(Variables, HaveALengthThatCanBeSet) {
  slong first = 1;
  jseVariable object = evaluate("var o = {name: 0}; o[3] = 1; o[-2] = 1; o");
  EXPECT_EQ(jseGetArrayLength(cx, object, &first), 4);
  EXPECT_EQ(first, -2);
  jseSetArrayLength(cx, object, 0, 2);
  EXPECT_EQ(run("[3 in o, -2 in o, 'name' in o]"), "false,false,true");
  EXPECT_EQ(jseGetArrayLength(cx, object, nullptr), 2);
  jseSetArrayLength(cx, evaluate("var a = [1, 2, 3]; a"), 0, 2);
  EXPECT_EQ(run("a"), "1,2");

  jseVariable string = evaluate("'abc'");
  jseSetArrayLength(cx, string, 0, 2);
  EXPECT_EQ(textOf(string), "ab");
  jseSetArrayLength(cx, string, 0, 3);
  EXPECT_EQ(textOf(string), std::string("ab\0", 3));
  jseVariable buffer = jseCreateVariable(cx, jseTypeBuffer);
  jseSetArrayLength(cx, buffer, 0, 100);
  EXPECT_EQ(jseGetArrayLength(cx, buffer, nullptr), 100);

  jseSetArrayLength(cx, object, 1, 2);
  EXPECT_THAT(takeApiError(), HasSubstr("above zero"));
  EXPECT_EQ(jseGetArrayLength(cx, evaluate("1"), nullptr), 0);
  EXPECT_THAT(takeApiError(), HasSubstr("not an object, a string or a buffer"));
}

TEST_F(Variables, SiblingsAreOneVariable) {
  jseVariable older = evaluate("'one two'");
  jseVariable twin = jseCreateSiblingVariable(cx, older, 0);
  jseVariable tail = jseCreateSiblingVariable(cx, older, 4);
  EXPECT_STREQ(jseGetString(cx, tail, nullptr), "two");
  jsePutString(cx, tail, "more");
  EXPECT_EQ(textOf(older), "one more");
  jsePutString(cx, older, "any thing");
  jseDestroyVariable(cx, older);
  EXPECT_EQ(textOf(tail), "thing");
  EXPECT_EQ(takeText(jseCreateSiblingVariable(cx, tail, -2)), "y thing");
  jseConvert(cx, twin, jseTypeBuffer);
  jsePutBuffer(cx, twin, "012345", 6);
  static_cast<char*>(jseGetWriteableBuffer(cx, tail, nullptr))[0] = 'x';
  EXPECT_STREQ(static_cast<char*>(jseGetBuffer(cx, twin, nullptr)), "0123x5");

  jseVariable rest = jseCreateSiblingVariable(cx, evaluate("var a = [1, 2, 3]; a"), 1);
  jsePutLong(cx, jseGetIndexMember(cx, rest, 1), 9);
  EXPECT_EQ(run("a"), "1,2,9");
}

TEST_F(Variables, AreCompared) {
  jseVariable ten = evaluate("10");
  jseVariable tenAsText = evaluate("'10'");
  jseVariable nineAsText = evaluate("'9'");
  EXPECT_TRUE(jseCompareEquality(cx, ten, tenAsText));
  EXPECT_FALSE(jseCompareEquality(cx, ten, nineAsText));
  EXPECT_TRUE(jseCompareLess(cx, nineAsText, ten));
  EXPECT_FALSE(jseCompareLess(cx, nineAsText, tenAsText));
  EXPECT_TRUE(jseCompare(cx, ten, tenAsText, JSE_COMPEQUAL));
  EXPECT_TRUE(jseCompare(cx, tenAsText, nineAsText, JSE_COMPLESS));
  slong order = 0;
  EXPECT_TRUE(jseCompare(cx, ten, nineAsText, &order));
  EXPECT_GT(order, 0);
  EXPECT_TRUE(jseCompare(cx, evaluate("({})"), evaluate("({})"), &order));
  EXPECT_NE(order, 0);
  EXPECT_FALSE(jseCompare(cx, ten, evaluate("NaN"), &order));
  EXPECT_FALSE(jseCompare(cx, ten, ten, nullptr));
  EXPECT_THAT(takeApiError(), HasSubstr("NULL"));
}

TEST_F(Variables, AFunctionHasText) {
  jseVariable function = evaluate("(function twice(x) { return 2 * x; })");
  EXPECT_EQ(takeText(jseCreateFunctionTextVariable(cx, function)),
            "function twice(x) { return 2 * x; }");
  EXPECT_EQ(jseCreateFunctionTextVariable(cx, evaluate("1")), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("not a function"));
}

}  // namespace
}  // namespace jse::test
