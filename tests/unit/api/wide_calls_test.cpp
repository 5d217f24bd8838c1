#include <array>
#include <cstring>

#include "tests/unit/api/wide_host.h"

namespace jse::test::wide {
namespace {

using namespace std::string_literals;
using WideCalls = WideHost;

// A lone lead, a NUL, a lone trail and a pair.
constexpr std::array<jsechar, 6> kOddUnits = {0xD800, 0, 0xDC00, 0xD83D, 0xDE00, u'é'};

TEST_F(WideCalls, EveryUnitOfAStringCrossesBothWays) {
  jseVariable text = jseMember(cx, nullptr, u"text", jseTypeString);
  jsePutStringLength(cx, text, kOddUnits.data(), kOddUnits.size());
  EXPECT_EQ(run(u"escape(wëlt.text)"), u"%uD800%00%uDC00%uD83D%uDE00%E9");
  EXPECT_EQ(run(u"'\\uD800\\0\\uDC00😀é'"), Text(kOddUnits.begin(), kOddUnits.end()));

  ulong length = 0;
  const jsechar* units = jseGetString(cx, text, &length);
  jsechar* copy = jseGetWriteableString(cx, text, nullptr);
  copy[0] = u'x';
  EXPECT_EQ(jseGetString(cx, text, nullptr), units);
  EXPECT_EQ(Text(units, length + 1), Text(kOddUnits.begin(), kOddUnits.end()) + u'\0');
  EXPECT_EQ(copy[5], u'é');
}

TEST_F(WideCalls, LengthsAndOffsetsCountUnits) {
  jseVariable text = jseCreateVariable(cx, jseTypeString);
  jsePutString(cx, text, u"é€😀z");
  EXPECT_EQ(jseGetArrayLength(cx, text, nullptr), 5U);

  Text buffer = u"....";
  EXPECT_EQ(jseCopyString(cx, text, buffer.data(), 1, 2), 2U);
  EXPECT_EQ(buffer, u"€\xD83D..");
  EXPECT_EQ(jseCopyString(cx, text, buffer.data(), 4, 4), 1U);
  EXPECT_EQ(buffer, u"z\0.."s);

  jseVariable tail = jseCreateSiblingVariable(cx, text, 2);
  EXPECT_EQ(textOf(tail), u"😀z");
  jsePutString(cx, tail, u"ßç");
  EXPECT_EQ(textOf(text), u"é€ßç");
  jseSetArrayLength(cx, text, 0, 2);
  jseSetArrayLength(cx, text, 0, 3);
  EXPECT_EQ(textOf(text), u"é€\0"s);

  const auto* bytes = static_cast<const jsechar*>(
      jseGetBuffer(cx, jseCreateConvertedVariable(cx, text, jseToBytes), nullptr));
  EXPECT_EQ(std::memcmp(bytes, u"é€", 6), 0);
  EXPECT_EQ(jseGetArrayLength(cx, evaluate(u"[1, 2]"), nullptr), 2U);
}

TEST_F(WideCalls, MembersHaveWideNames) {
  const Text longName(300, u'ж');
  jseVariable object = jseMemberEx(cx, nullptr, u"objêt", jseTypeObject, jseCreateVar);
  jsePutLong(cx, jseMember(cx, object, u"a\xD800", jseTypeNumber), 1);
  jsePutLong(cx, jseMember(cx, object, longName.c_str(), jseTypeNumber), 2);
  EXPECT_EQ(run(u"objêt['a\\uD800']"), u"1");
  EXPECT_EQ(jseGetLong(cx, jseGetMember(cx, object, longName.c_str())), 2);

  const jsechar* name = nullptr;
  for (jseVariable each = nullptr; (each = jseGetNextMember(cx, object, each, &name)) != nullptr;) {
    events.emplace_back(name);
  }
  EXPECT_THAT(events, ElementsAre(u"a\xD800", longName));
  EXPECT_EQ(name, nullptr);

  jseDeleteMember(cx, object, u"a\xD800");
  EXPECT_EQ(jseGetMemberEx(cx, object, u"a\xD800", jseDefault), nullptr);
  run(u"function größe() {}");
  EXPECT_NE(jseGetFunction(cx, nullptr, u"größe", True), nullptr);
  ASSERT_NE(jseGetNextFunction(cx, nullptr, &name), nullptr);
  EXPECT_EQ(Text(name), u"größe");
}

jseLibFunc(giveOwnName) {
  jseVariable name = jseCreateVariable(jsecontext, jseTypeString);
  jsePutString(jsecontext, name, jseCurrentFunctionName(jsecontext));
  jseReturnVar(jsecontext, name, jseRetTempVar);
}

TEST_F(WideCalls, ATableOutlastsCollections) {
  static constexpr jsenumber kPi = 3.5;
  static const auto kTable = std::to_array<jseFunctionDescription>({
      JSE_LIBOBJECT(UNISTR("Größe"), nullptr, 0, 0, jseDefaultAttr, jseFunc_Secure),
      JSE_LIBMETHOD(UNISTR("名前"), giveOwnName, 0, 0, jseDefaultAttr, jseFunc_Secure),
      JSE_VARNUMBER(UNISTR("π"), &kPi, jseDefaultAttr),
      JSE_VARSTRING(UNISTR("sign"), UNISTR("\"€\""), jseDefaultAttr),
      JSE_VARASSIGN(UNISTR("same"), UNISTR("äpp.Größe.π"), jseDefaultAttr),
      JSE_FUNC_END,
  });
  moveToBlock(size_t{256} << 10);
  jseAddLibrary(cx, u"äpp", kTable.data(), nullptr, nullptr, nullptr);
  const jsechar* kept = jseGetString(cx, evaluate(u"'kept ' + '€'"), nullptr);
  run(u"for (var i = 0; i < 20000; i++) [i, 'text ' + i].join()");
  jseGarbageCollect(cx, JSE_GARBAGE_COLLECT);

  jseVariable result = nullptr;
  jseInterpret(cx, nullptr, u"with (äpp.Größe) [名前(), π, sign, same].join()", nullptr, jseAllNew,
               JSE_INTERPRET_NO_INHERIT, nullptr, &result);
  EXPECT_EQ(textOf(result), u"名前,3.5,€,3.5");
  EXPECT_EQ(Text(kept), u"kept €");

  jseVariable function = jseCreateWrapperFunction(cx, u"ñ", giveOwnName, 0, 0, 0, 0, nullptr);
  ASSERT_TRUE(jseCallFunction(cx, function, nullptr, &result, nullptr));
  EXPECT_EQ(textOf(result), u"ñ");
}

TEST_F(WideCalls, AnErrorIsFormattedFromWideText) {
  define(u"texts", [&] {
    jseLibErrorPrintf(cx, u"!TypeError é %s|%-3ls|%4.2s|%hs|%c|%%|%.*s", u"€\xD800", u"ж", u"äöü",
                      "ß", u'名', 1, u"xy");
  });
  define(u"numbers", [&] {
    jseLibErrorPrintf(cx, u"%d %03ld %llx %zu %.2f %Lg [%*d] %hhd %n %d", -1, 2L, 1LL << 40,
                      size_t{4}, 0.5, 1.5L, -3, 7, 257);
  });
  EXPECT_EQ(run(u"texts()"), u"TypeError: é €\xD800|ж  |  äö|ß|名|%|x");
  EXPECT_EQ(run(u"numbers()"), u"Error: -1 002 10000000000 4 0.50 1.5 [7  ] 1 %n %d");
}

TEST_F(WideCalls, SourceIsCompiledSteppedAndDefined) {
  jsePreDefineLong(cx, u"Ä", 1);
  jsePreDefineNumber(cx, u"Ö", 0.5);
  jsePreDefineString(cx, u"Ü", u"'€'");
  uint length = 0;
  auto* tokens = jseCreateCodeTokenBuffer(cx, u"Ä + Ö + Ü", False, &length);
  jseVariable result = nullptr;
  EXPECT_TRUE(jseInterpretTokens(cx, tokens, length, jseNewNone, 0, &result));
  jseDestroyCodeTokenBuffer(cx, tokens);
  EXPECT_EQ(textOf(result), u"1.5€");

  jseContext script =
      jseInterpInit(cx, nullptr, u"var a = 'é';\na + Ü", nullptr, jseNewNone, 0, nullptr, nullptr);
  while (script != nullptr) {
    script = jseInterpExec(script);
  }
  EXPECT_EQ(textOf(jseInterpTerm(cx, False)), u"é€");
}

TEST_F(WideCalls, ARunningScriptIsInspected) {
  define(u"look", [&] {
    jseContext caller = jsePreviousContext(cx);
    jseVariable local = jseFindVariable(caller, u"höhe");
    std::array<jsechar, 4> name{};
    EXPECT_TRUE(jseGetVariableName(caller, local, name.data(), name.size()));
    events = {jseCurrentFunctionName(caller), name.data(), textOf(local)};
  });
  run(u"function größe() { var höhe = 3; look(); } größe()");
  EXPECT_THAT(events, ElementsAre(u"größe", u"höh", u"3"));
}

TEST_F(WideCalls, MisuseIsNamedAsTheHostWroteIt) {
  jsePutString(cx, jseCreateVariable(cx, jseTypeString), nullptr);
  EXPECT_FALSE(jseApiOK);
  EXPECT_EQ(takeApiError(), u"jsePutString: the text is NULL");
  jsePutStringLength(cx, jseCreateVariable(cx, jseTypeString), u"", ~ulong{0});
  EXPECT_THAT(takeApiError(), hasPart(u"more than a string can hold"));
}

TEST(WideText, TheMacrosGoByUnits) {
  std::array<jsechar, 8> buffer{};
  jsecharptr text = strcat_jsechar(strcpy_jsechar(buffer.data(), UNISTR("é")), UNISTR("😀"));
  EXPECT_EQ(strlen_jsechar(text), 3U);
  EXPECT_EQ(bytestrlen_jsechar(text), 6U);
  EXPECT_GT(strcmp_jsechar(text, UNISTR("éz")), 0);
  EXPECT_EQ(strncmp_jsechar(text, UNISTR("éz"), 1), 0);
  EXPECT_EQ(JSECHARPTR_GETC(text), UNICHR('é'));
  JSECHARPTR_INC(text);
  JSECHARPTR_PUTC(JSECHARPTR_NEXT(text), 0);
  EXPECT_EQ(JSECHARPTR_DIFF(JSECHARPTR_OFFSET(text, 1), buffer.data()), 2);
  EXPECT_EQ(Text(buffer.data()), u"é\xD83D");
}

}  // namespace
}  // namespace jse::test::wide
