// The calls of wmlscript.h.

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <array>
#include <climits>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "tests/harness/turkish_locale.h"
#include "wmlscript.h"

namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

class WmlTest : public testing::Test {
 public:
  static WmlTest& of(wsContext context) {
    return *static_cast<WmlTest*>(wsGetContextData(context));
  }

  // Its type and its text. It destroys the value.
  std::string take(wsvalue value) const {
    wsvalue text = wsConvertToString(wsc, value);
    std::string shown = std::to_string(wsValueType(wsc, value)) + ":";
    shown.append(wsValueGetString(wsc, text), wsValueGetLength(wsc, text));
    wsDestroyValue(wsc, text);
    wsDestroyValue(wsc, value);
    return shown;
  }

  std::string bytecodeOf(const char* source) const {
    size_t size = 0;
    ubyte* bytes = wsCompileIn(wsc, "test.ws", source, &size);
    std::string copy(bytes, bytes + size);
    wsFreeBytecodes(bytes, size);
    return copy;
  }

  void add(const char* url, const char* source) const {
    const std::string bytes = bytecodeOf(source);
    ASSERT_TRUE(wsAddResource(wsc, url, reinterpret_cast<const ubyte*>(bytes.data()), bytes.size(),
                              nullptr));
  }

  wsContext wsc = wsNewContext();
  std::vector<std::string> log;
  wsbool goesOn = False;

 protected:
  void SetUp() override {
    wsSetContextData(wsc, this);
    wsSetErrorHandler(wsc, [](wsContext context, char* message) {
      of(context).log.emplace_back(message);
      return of(context).goesOn;
    });
    wsSetBaseURL(wsc, "store://www.example.com/app/");
  }
  void TearDown() override { wsDeleteContext(wsc); }
};

const std::string kInvalid = "4:";

TEST_F(WmlTest, CompilesToTheStandardsBytes) {
  size_t size = 0;
  ubyte* bytes = wsCompile("a.ws",
                           "\xEF\xBB\xBF"
                           "extern function f(a) { return a + 300; }",
                           &size);
  EXPECT_THAT(std::vector(bytes, bytes + size),
              ElementsAre(1, 19, 1, 106, 1, 1, 44, 0, 1, 1, 0, 1, 'f', 1, 0, 5, 0xE0, 0x50, 0x20,
                          0x3A, 0x3B));
  wsFreeBytecodes(bytes, size);
}

TEST_F(WmlTest, ReportsCompileErrors) {
  size_t size = 1;
  testing::internal::CaptureStderr();
  EXPECT_EQ(wsCompile("a.ws", "function f() {\r\n\r return 'open; }", &size), nullptr);
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "903: string not terminated (a.ws:3)\n");
  EXPECT_EQ(size, 0);
  EXPECT_EQ(bytecodeOf(nullptr), "");
  EXPECT_THAT(log, ElementsAre("901: expected 'function' but the input ends (test.ws:1)"));
}

TEST_F(WmlTest, MakesAndReadsValues) {
  wsvalue string = wsValueNewString(wsc, "é\0z", 4);
  EXPECT_EQ(wsValueAddUser(wsc, string), string);
  wsDestroyValue(wsc, string);
  EXPECT_EQ(wsValueGetInt(wsc, string), 0);
  EXPECT_EQ(take(string), std::string("2:é\0z", 6));
  const std::array values = {wsValueNewInt(wsc, -5), wsValueNewFloat(wsc, 0.25F),
                             wsValueNewBool(wsc, 7)};
  EXPECT_EQ(wsValueGetInt(wsc, values[0]), -5);
  EXPECT_EQ(wsValueGetFloat(wsc, values[1]), 0.25F);
  EXPECT_EQ(wsValueGetBool(wsc, values[2]), True);
  EXPECT_EQ(take(values[0]) + take(values[1]) + take(values[2]), "0:-51:0.253:true");
  EXPECT_EQ(take(wsValueNewEmpty(wsc)), "2:");
  for (wsvalue value : {wsValueNewInvalid(wsc), wsValueNewFloat(wsc, NAN),
                        wsValueNewString(wsc, "\xFF", -1), wsvalue{}}) {
    EXPECT_EQ(take(value), kInvalid);
  }
}

TEST_F(WmlTest, ConvertsValues) {
  const auto convert = [&](wsvalue (*conversion)(wsContext, wsvalue), wsvalue value) {
    const std::string result = take(conversion(wsc, value));
    wsDestroyValue(wsc, value);
    return result;
  };
  EXPECT_EQ(convert(wsConvertToInteger, wsValueNewString(wsc, " 12 ", -1)), "0:12");
  EXPECT_EQ(convert(wsConvertToInteger, wsValueNewFloat(wsc, 1)), kInvalid);
  EXPECT_EQ(convert(wsConvertToFloat, wsValueNewBool(wsc, True)), "1:1.0");
  EXPECT_EQ(convert(wsConvertToBoolean, wsValueNewEmpty(wsc)), "3:false");
  EXPECT_EQ(convert(wsConvertToIntOrFloat, wsValueNewString(wsc, "1.5", -1)), "1:1.5");
  EXPECT_EQ(convert(wsConvertToIntOrFloat, wsValueNewString(wsc, "15", -1)), "0:15");
  for (const auto& [text, expected] :
       {std::pair("2", "0:10:2"), std::pair("2.5", "1:1.01:2.5"), std::pair("x", "4:4:")}) {
    std::array values = {wsValueNewInt(wsc, 1), wsValueNewString(wsc, text, -1), wsvalue{},
                         wsvalue{}};
    wsConvertIntsAndFloats(wsc, values[0], values[1], &values[2], &values[3]);
    EXPECT_EQ(take(values[2]) + take(values[3]), expected);
    wsDestroyValue(wsc, values[0]);
    wsDestroyValue(wsc, values[1]);
  }
}

TEST_F(WmlTest, CallsInEveryWay) {
  add("a", "extern function join(a, b) { return a + '' + b; } function hidden() {}");
  wsvalue one = wsValueNewInt(wsc, 1);
  EXPECT_EQ(take(wsInterpFunc(wsc, "#join(1,2)")), kInvalid);
  EXPECT_EQ(take(wsInterpURL(wsc, "../app/a#join('x', 2)")), "2:x2");
  EXPECT_EQ(take(wsInterpURLArgs(wsc, "a#join", one, one, nullptr)), "2:11");
  EXPECT_EQ(take(wsInterpFunc(wsc, "#join(true, -3)")), "2:true-3");
  EXPECT_EQ(take(wsInterpFuncArgs(wsc, "#join", one, one, nullptr)), "2:11");
  script loaded = wsLoadScript(wsc, "a");
  EXPECT_EQ(take(wsInterpScript(wsc, loaded, "#join(3, 4)")), "2:34");
  wsUnloadScript(wsc, loaded);
  EXPECT_EQ(take(wsInterpScript(wsc, loaded, "#join(3, 4)")), kInvalid);
  for (const char* url : {"a#hidden()", "a#join(1)", "a", "b#f()"}) {
    EXPECT_EQ(take(wsInterpURL(wsc, url)), kInvalid);
  }
  EXPECT_EQ(wsLoadScript(wsc, "a#join"), nullptr);
  EXPECT_THAT(log, ElementsAre(StartsWith("105"), StartsWith("105"), StartsWith("104"),
                               "103: join takes 2 arguments, not 1", StartsWith("104"),
                               StartsWith("105"), StartsWith("105")));
  EXPECT_EQ(take(one), "0:1");
}

TEST_F(WmlTest, ReadsAFileAgainUnlessItIsLoaded) {
  const std::string path = testing::TempDir() + "wml test " + std::to_string(getpid());
  const std::string url = "file://localhost" + path;
  const std::string call = url + "#f()";
  std::ofstream(path) << bytecodeOf("extern function f() { return 1; }");
  script loaded = wsLoadScript(wsc, url.c_str());
  std::ofstream(path) << bytecodeOf("extern function f() { return 2; }");
  EXPECT_EQ(take(wsInterpURL(wsc, call.c_str())), "0:1");
  wsUnloadScript(wsc, loaded);
  EXPECT_EQ(take(wsInterpURL(wsc, call.c_str())), "0:2");
  EXPECT_TRUE(wsSetSchemes(wsc, 0));
  EXPECT_EQ(take(wsInterpURL(wsc, call.c_str())), kInvalid);
  EXPECT_THAT(log, ElementsAre(HasSubstr("not turned on")));
  std::filesystem::remove(path);
}

TEST_F(WmlTest, ControlsAccess) {
  add("a",
      "use access domain 'Example.com' path '/app'; extern function f() { return URL.getReferer(); "
      "}");
  for (const auto& [referer, expected] :
       {std::pair("deck.wml", "2:deck.wml"),
        std::pair("//example.com/app", "2:store://example.com/app"), std::pair("/apple", "4:"),
        std::pair("//badexample.com/app/", "4:")}) {
    wsSetReferer(wsc, referer);
    EXPECT_EQ(take(wsInterpURL(wsc, "a#f()")), expected);
  }
  EXPECT_THAT(log, ElementsAre(StartsWith("106"), StartsWith("106")));
}

constexpr auto kHostFunctions = std::to_array<wsLibraryFunction>({
    {"same", 1, [](wsContext wsc, wsvalue* argv) { return wsValueAddUser(wsc, argv[0]); }},
    {"nothing", 0, [](wsContext, wsvalue*) { return wsvalue{}; }},
    {"back", 1,
     [](wsContext wsc, wsvalue* argv) {
       return wsInterpFunc(wsc, wsValueGetString(wsc, argv[0]));
     }},
    {"fail", 0,
     [](wsContext wsc, wsvalue*) {
       wsReportError(wsc, "%d failures", 2);
       return wsValueNewInt(wsc, 5);
     }},
    {"quit", 0,
     [](wsContext wsc, wsvalue*) {
       wsShouldExit(wsc);
       return wsValueNewInt(wsc, 9);
     }},
    {nullptr, 0, nullptr},
});

constexpr const char* kCallsOfTheHost = R"(
    use url host "host";
    extern function plain() { return host#same(4) + host#nothing() + host#back('#inner(1)'); }
    extern function inner(n) { return n + 1; }
    extern function endless() { return host#back('#endless()'); }
    extern function fail() { return host#fail() + 1; }
    extern function missing() { return typeof host#same() + typeof host#other(); }
    extern function quit() { host#quit(); return 0; })";

TEST_F(WmlTest, CallsWrapperFunctions) {
  add("a", kCallsOfTheHost);
  ASSERT_TRUE(wsAddLibrary(wsc, "host", kHostFunctions.data()));
  EXPECT_FALSE(wsAddLibrary(wsc, "host", nullptr));
  EXPECT_EQ(take(wsInterpURL(wsc, "a#plain()")), "2:42");
  EXPECT_EQ(take(wsInterpURL(wsc, "a#quit()")), "0:9");
  EXPECT_EQ(take(wsInterpURL(wsc, "a#fail()")), kInvalid);
  EXPECT_EQ(take(wsInterpURL(wsc, "a#missing()")), kInvalid);
  EXPECT_EQ(take(wsInterpURL(wsc, "a#endless()")), kInvalid);
  EXPECT_THAT(log, ElementsAre("102: 2 failures", StartsWith("103"), StartsWith("109")));
  goesOn = True;
  EXPECT_EQ(take(wsInterpURL(wsc, "a#fail()")), "0:6");
  EXPECT_EQ(take(wsInterpURL(wsc, "a#missing()")), "0:8");
}

template <char Name, int Count>
wsvalue note(wsContext wsc, wsvalue* argv) {
  std::string& line = WmlTest::of(wsc).log.emplace_back(1, Name);
  for (int i = 0; i < Count; i++) {
    line += WmlTest::of(wsc).take(wsValueAddUser(wsc, argv[i]));
  }
  return wsValueNewString(wsc, line.c_str(), 1);
}

TEST_F(WmlTest, HasTheHostsBrowserAndDialogs) {
  const wsBrowser browser = {note<'g', 1>, note<'s', 2>, note<'o', 1>, note<'p', 0>,
                             note<'n', 0>, note<'c', 0>, note<'r', 0>};
  const wsDialogs dialogs = {note<'P', 2>, note<'C', 3>, note<'A', 1>};
  wsSetBrowser(wsc, &browser);
  wsSetDialogs(wsc, &dialogs);
  add("a", R"(extern function f() {
      return WMLBrowser.getVar("v") + WMLBrowser.setVar("v", 1) + WMLBrowser.go("u") + WMLBrowser.prev() +
          WMLBrowser.newContext() + WMLBrowser.getCurrentCard() + WMLBrowser.refresh() +
          Dialogs.prompt(1, 2) + Dialogs.confirm(1, 2, 3) + Dialogs.alert(true) +
          isvalid WMLBrowser.getVar("no name") + isvalid Dialogs.alert(invalid); })");
  EXPECT_EQ(take(wsInterpURL(wsc, "a#f()")), "2:gsopncrPCAfalsefalse");
  EXPECT_THAT(log, ElementsAre("g2:v", "s2:v2:1", "o2:u", "p", "n", "c", "r", "P2:12:2",
                               "C2:12:22:3", "A2:true"));
}

TEST_F(WmlTest, KeepsControl) {
  add("a", "extern function spin() { for (;;); } extern function grow(s) { for (;;) s += s; }");
  const wsContinueHandler thrice = [](wsContext context) -> wsbool {
    of(context).log.emplace_back("asked");
    return of(context).log.size() < 3;
  };
  EXPECT_EQ(wsSetContinueHandler(wsc, thrice, 100, nullptr), nullptr);
  EXPECT_EQ(take(wsInterpURL(wsc, "a#spin()")), kInvalid);
  uint32 count = 0;
  EXPECT_EQ(wsSetContinueHandler(wsc, nullptr, 0, &count), thrice);
  EXPECT_EQ(count, 100);
  wsSetMemoryLimit(wsc, 10000);
  EXPECT_EQ(take(wsInterpURL(wsc, "a#grow('x')")), kInvalid);
  EXPECT_THAT(log, ElementsAre("asked", "asked", "asked", "110: out of memory"));
}

TEST_F(WmlTest, RefusesAbsurdLengths) {
  add("a.wmlsc", "extern function f() { return 1; }");
  const ubyte byte = 0;
  for (const size_t size : {size_t{INT_MAX}, SIZE_MAX}) {
    EXPECT_FALSE(wsAddResource(wsc, "a.wmlsc", &byte, size, nullptr));
  }
  EXPECT_EQ(take(wsInterpURL(wsc, "a.wmlsc#f()")), "0:1");
  EXPECT_EQ(take(wsValueNewString(wsc, "short", INT_MAX)), kInvalid);
  EXPECT_THAT(log, ElementsAre(StartsWith("110: wsAddResource"), StartsWith("110: wsAddResource"),
                               StartsWith("110: wsValueNewString")));
}

TEST_F(WmlTest, IgnoresTheHostsLocale) {
  const jse::test::TurkishLocale locale;
  if (!locale.isSet()) {
    GTEST_SKIP() << jse::test::TurkishLocale::kWhyNotSet;
  }
  const ubyte euro = 0xA4;
  ASSERT_TRUE(wsAddResource(wsc, "price", &euro, 1, "TEXT/PLAIN; CHARSET=ISO-8859-15"));
  add("a.wmlsc", R"(extern function f(n) {
    return String.format("%.2f ", n) + Lang.parseFloat("2.5") + URL.loadString("price", "text/plain");
  })");
  EXPECT_EQ(take(wsInterpURL(wsc, "a.wmlsc#f(1.5)")), "2:1.50 2.5€");
  EXPECT_EQ(wsLoadScript(wsc, "FILE:///no/such/file"), nullptr);
  EXPECT_THAT(log, ElementsAre(HasSubstr("No such file or directory")));
}

}  // namespace
