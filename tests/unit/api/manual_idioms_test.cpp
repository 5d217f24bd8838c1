// The ways of writing a wrapper function that the ScriptEase manual's tutorial teaches.

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

using Tutorial = Host;

TEST_F(Tutorial, AnArgumentOfAnyTypeTakesAResultOnlyByReference) {
  const auto setToSeven = [&] {
    jseVariable result = jseFuncVar(cx, 0);
    jseConvert(cx, result, jseTypeLong);
    jsePutLong(cx, result, 7);
  };
  define("byReference", setToSeven, jseFunc_PassByReference);
  define("byValue", setToSeven);
  EXPECT_EQ(run("var text = 'a', kept = 'b';"
                "byReference(text); byReference(undeclared); byValue(kept);"
                "[text, undeclared, kept]"),
            "7,7,b");
}

TEST_F(Tutorial, AStringArgumentIsReusedAsTheResult) {
  define("shorten", [&] {
    JSE_FUNC_VAR_NEED(text, cx, 0, JSE_VN_STRING);
    jsePutStringLength(cx, text, jseGetString(cx, text, nullptr), 2);
    jseReturnVar(cx, text, jseRetCopyToTempVar);
  });
  EXPECT_EQ(run("var word = 'whole'; [shorten(word), word]"), "wh,whole");
}

TEST_F(Tutorial, MissingMembersOfAnArgumentAreMade) {
  define("count", [&] {
    JSE_FUNC_VAR_NEED(object, cx, 0, JSE_VN_OBJECT);
    jseVariable label = jseMember(cx, object, "label", jseTypeString);
    events.emplace_back(jseGetString(cx, label, nullptr));
    jseVariable times = jseMember(cx, object, "times", jseTypeNumber);
    jsePutLong(cx, times, jseGetLong(cx, times) + 1);
  });
  EXPECT_EQ(run("var fresh = {}, used = {label: 'used', times: 4};"
                "count(fresh); count(used); [fresh.times, used.times]"),
            "1,5");
  EXPECT_THAT(events, ElementsAre("", "used"));
}

TEST_F(Tutorial, StringsAreReadAsBuffersAndBooleansAsNumbers) {
  define("measure", [&] {
    jseVariable value = jseFuncVar(cx, 0);
    ulong length = 0;
    if (jseGetType(cx, value) == jseTypeString) {
      jseGetBuffer(cx, value, &length);
      jseReturnLong(cx, static_cast<slong>(length));
    } else {
      jseReturnNumber(cx, jseGetNumber(cx, value));
    }
  });
  EXPECT_EQ(run("[measure('abc'), measure(true), measure(2.5)]"), "3,1,2.5");
}

}  // namespace
}  // namespace jse::test
