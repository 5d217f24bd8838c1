#include <unistd.h>

#include <array>
#include <filesystem>
#include <fstream>

#include "tests/unit/api/wide_host.h"

namespace jse::test::wide {
namespace {

using WideCallbacks = WideHost;

TEST_F(WideCallbacks, ErrorsArePrintedByTheFunctionThatIsSetNow) {
  jseInterpret(cx, nullptr, u"throw Error('€')", nullptr, jseNewNone, 0, nullptr, nullptr);
  EXPECT_THAT(printed, ElementsAre(hasPart(u"Error: €")));

  parameters().PrintErrorFunc = ToolkitAppPrintError;
  testing::internal::CaptureStderr();
  jseInterpret(cx, nullptr, u"throw Error('€')", nullptr, jseNewNone, 0, nullptr, nullptr);
  EXPECT_THAT(testing::internal::GetCapturedStderr(), testing::HasSubstr("Error: €"));
  EXPECT_EQ(printed.size(), 1U);
}

TEST_F(WideCallbacks, FilesAreFoundAndRead) {
  parameters().FileFindFunc = [](jseContext, const jsechar* name, jsechar* path, uint,
                                 jsebool) -> jsebool {
    strcat_jsechar(strcpy_jsechar(path, u"ördner/"), name);
    return True;
  };
  parameters().GetSourceFunc = [](jseContext context, jseToolkitAppSource* source,
                                  jseToolkitAppSourceFlags flag) -> jsebool {
    static Text line = u"where('€')";
    if (flag != jseGetNext) {
      of(context).events.emplace_back(source->name);
      return True;
    }
    source->code = line.data();
    return std::exchange(source->lineNumber, 7) == 1;
  };
  define(u"where", [&] {
    uint line = 0;
    events.push_back(jseLocateSource(cx, &line) + textOf(jseFuncVar(cx, 0)));
    EXPECT_EQ(line, 7U);
    EXPECT_TRUE(jseBreakpointTest(cx, u"é.jse", 7));
  });
  run(nullptr, u"é.jse");
  EXPECT_THAT(events, ElementsAre(u"ördner/é.jse", u"ördner/é.jse", u"ördner/é.jse€"));
  int count = 0;
  jsechar** names = jseGetFileNameList(cx, &count);
  ASSERT_EQ(count, 1);
  EXPECT_EQ(Text(names[0]), u"ördner/é.jse");
}

TEST_F(WideCallbacks, TheReadyMadeOnesReadUtf8Files) {
  const std::filesystem::path stem = testing::TempDir() + "wide-é-" + std::to_string(getpid());
  const std::string path = stem.string() + ".jse";
  std::ofstream(path) << "var a = '€';\na + '" << std::string(500, 'x') << "'.length\n";
  parameters().FileFindFunc = ToolkitAppFileSearch;
  parameters().GetSourceFunc = ToolkitAppGetSourceFunc;
  EXPECT_EQ(run(nullptr, stem.u16string().c_str()), u"€500");
  std::array<jsechar, 4> tooShort{};
  EXPECT_FALSE(ToolkitAppFileSearch(cx, stem.u16string().c_str(), tooShort.data(), 4, False));
  std::filesystem::remove(path);

  parameters().FileFindFunc = nullptr;
  EXPECT_THAT(run(nullptr, stem.u16string().c_str()), hasPart(u"the host did not open it"));
}

TEST_F(WideCallbacks, SecureCodeIsWide) {
  LoadLibrary_Clib(cx);
  parameters().jseSecureCode = u"function jseSecurityInit() { /* é */ }";
  EXPECT_EQ(run(u"1 + 1"), u"2");
  EXPECT_THAT(run(u"Clib.getenv('HOME')"), hasPart(u"SecurityError"));
}

TEST_F(WideCallbacks, MessagesAreReworded) {
  const auto reword = [](jseContext, uint id) -> const jsechar* {
    return Text(jseGetResourceText(id)) == u"%1 is not defined" ? u"%1 は未定義" : nullptr;
  };
  if (jseSetResourceFunc(cx, reword) == False) {
    GTEST_SKIP() << testing::PrintToString(takeApiError());
  }
  EXPECT_EQ(run(u"größe()"), u"ReferenceError: größe は未定義");
  EXPECT_EQ(jseGetResourceText(0), nullptr);
  jseSetResourceFunc(cx, nullptr);
  EXPECT_EQ(run(u"größe()"), u"ReferenceError: größe is not defined");
}

TEST_F(WideCallbacks, ServicesTakeAndGiveWideText) {
  LoadLibrary_All(cx);
  jseServices& services = *jseGetServices(cx);
  services.ConsoleWrite = [](jseContext context, jseConsoleStream, const jsechar* data,
                             ulong length) { of(context).events.emplace_back(data, length); };
  services.Interpret = [](jseContext context, const jsechar* text, jsebool) -> jsebool {
    of(context).events.emplace_back(text);
    return True;
  };
  services.Spawn = [](jseContext context, jseSpawnMode, const jsechar* const* words) -> slong {
    of(context).events.push_back(Text(words[0]) + words[1]);
    return words[2] == nullptr ? 7 : 0;
  };
  services.GetEnvironment = [](jseContext, const jsechar* name) { return name + 1; };
  services.EnvironmentEntry = [](jseContext, uint index) { return index == 0 ? u"Ä=1" : nullptr; };
  services.PutEnvironment = [](jseContext context, const jsechar* name,
                               const jsechar* value) -> jsebool {
    of(context).events.push_back(Text(name) + value);
    return True;
  };
  run(u"Screen.write('é😀'); SElib.interpret('\"ü\"', INTERP_TEXT); Clib.putenv('ä', 'ö')");
  EXPECT_EQ(run(u"[SElib.spawn(P_WAIT, 'ç', 'ñ'), Clib.getenv('é€'), Clib.getenv()[0]]"), u"7,€,Ä");
  EXPECT_THAT(events, ElementsAre(u"é😀", u"\"ü\"", u"\"ü\"", u"äö", u"çñ"));

  events.clear();
  run(u"var b = new Buffer(1); for (var i = 0; i < 3; i++) {"
      u"  b[0] = [0xE2, 0x82, 0xAC][i]; Clib.fwrite(b[0], UWORD8, stdout); }");
  EXPECT_THAT(events, ElementsAre(u"€"));
}

TEST_F(WideCallbacks, StandardServicesCanBeCalledAndTakenAway) {
  LoadLibrary_All(cx);
  jseServices& services = *jseGetServices(cx);
  AddStandardService_All(cx);
  EXPECT_TRUE(services.PutEnvironment(cx, u"JSE_TEST_WIDE", u"€"));
  EXPECT_EQ(Text(services.GetEnvironment(cx, u"JSE_TEST_WIDE")), u"€");
  EXPECT_EQ(run(u"[Clib.getenv('JSE_TEST_WIDE'), SElib.spawn(P_WAIT, 'false')]"), u"€,1");
  EXPECT_TRUE(services.PutEnvironment(cx, u"JSE_TEST_WIDE", nullptr));
  services.Spawn = nullptr;
  EXPECT_EQ(run(u"SElib.spawn(P_WAIT, 'false')"), u"-1");
}

TEST_F(WideCallbacks, AThreadOfAScriptHasThemToo) {
  LoadLibrary_All(cx);
  jseGetServices(cx)->ConsoleWrite = [](jseContext context, jseConsoleStream, const jsechar* data,
                                        ulong length) {
    of(context).events.emplace_back(data, length);
  };
  run(u"SElib.interpretInNewThread(null, 'Screen.write(\"é\"); throw Error(\"€\")')");
  end();
  EXPECT_THAT(events, ElementsAre(u"é"));
  EXPECT_THAT(printed, ElementsAre(hasPart(u"Error: €")));
}

}  // namespace
}  // namespace jse::test::wide
