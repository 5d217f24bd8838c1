#include <array>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

jseLibFunc(leave) {
  jseLibSetExitFlag(jsecontext, jseFuncVar(jsecontext, 0));
}

class StandardLibraries : public Host {
 protected:
  jseServices& services() const { return *jseGetServices(cx); }

  std::string present() const {
    return run(
        "['defined', 'READ_ONLY', 'Buffer', 'SElib', 'Blob', 'UWORD8', 'Test']"
        "    .filter(function (name) { return name in global; }).join(' ')");
  }
};

TEST_F(StandardLibraries, AHostGetsOnlyThoseThatItLoads) {
  EXPECT_EQ(present(), "");
  ASSERT_TRUE(LoadLibrary_Lang(cx));
  EXPECT_EQ(present(), "defined READ_ONLY");
  ASSERT_TRUE(LoadLibrary_Test(cx));
  EXPECT_EQ(present(), "defined READ_ONLY Test");
  ASSERT_TRUE(LoadLibrary_Ecma(cx));
  EXPECT_EQ(present(), "defined READ_ONLY Buffer Test");
  ASSERT_TRUE(LoadLibrary_SElib(cx));
  EXPECT_EQ(present(), "defined READ_ONLY Buffer SElib Blob UWORD8 Test");
}

TEST_F(StandardLibraries, NamesAreLoadedOneByOne) {
  const auto first = std::to_array<const char*>({"Blob.get", "Clib.absent", "get", nullptr});
  ASSERT_TRUE(jseLoadLibraryNames(cx, first.data()));
  EXPECT_EQ(present(), "Blob UWORD8");
  const auto second = std::to_array<const char*>({"Blob.size", "defined", nullptr});
  ASSERT_TRUE(jseLoadLibraryNames(cx, second.data()));
  EXPECT_EQ(run("[Object.getOwnPropertyNames(Blob), typeof defined, typeof Clib]"),
            "get,size,function,undefined");
}

TEST_F(StandardLibraries, AStandardNameIsRemovedUnlessItWasReplaced) {
  run("JSON = 'mine'");
  const auto names = std::to_array<const char*>({"Date", "JSON", "encodeURI", "NaN", nullptr});
  ASSERT_TRUE(jseRemoveStandardNames(cx, names.data()));
  EXPECT_EQ(run("[typeof Date, JSON, typeof encodeURI, typeof decodeURI, NaN]"),
            "undefined,mine,undefined,function,NaN");
}

TEST_F(StandardLibraries, AListOfNamesMustBeThere) {
  for (const auto call : {jseLoadLibraryNames, jseRemoveStandardNames}) {
    EXPECT_FALSE(call(cx, nullptr));
    EXPECT_THAT(takeApiError(), HasSubstr("the list of names is NULL"));
  }
  EXPECT_EQ(present(), "");
}

TEST_F(StandardLibraries, LoadingAgainKeepsWhatScriptsHaveMade) {
  ASSERT_TRUE(LoadLibrary_All(cx));
  run("var old = new Buffer(); function defined() { return 'mine'; }");
  ASSERT_TRUE(LoadLibrary_All(cx));
  EXPECT_EQ(run("[old instanceof Buffer, defined()]"), "true,mine");
}

TEST_F(StandardLibraries, InterpretIsToldOfEachScriptAndMayRefuse) {
  ASSERT_TRUE(LoadLibrary_SElib(cx));
  services().Interpret = [](jseContext context, const char* text, jsebool isStarting) -> jsebool {
    of(context).events.push_back((isStarting ? "start " : "end ") + std::string(text));
    return std::string(text) != "ran = 1";
  };
  EXPECT_EQ(run("SElib.interpret('1 + 1')"), "2");
  EXPECT_EQ(run("SElib.interpret('throw 3')"), "3");
  EXPECT_THAT(run("var ran = 0; SElib.interpret('ran = 1')"), StartsWith("SecurityError"));
  EXPECT_THAT(run("SElib.interpretInNewThread(null, 'ran = 1')"), StartsWith("SecurityError"));
  EXPECT_EQ(run("ran"), "0");
  EXPECT_THAT(events, ElementsAre("start 1 + 1", "end 1 + 1", "start throw 3", "end throw 3",
                                  "start ran = 1", "start ran = 1"));
}

TEST_F(StandardLibraries, AnExitEndsOnlyTheChild) {
  static constexpr auto kTable = std::to_array<jseFunctionDescription>({
      JSE_LIBMETHOD("leave", leave, 1, 1, 0, 0),
      JSE_FUNC_END,
  });
  add(kTable.data());
  ASSERT_TRUE(LoadLibrary_SElib(cx));
  EXPECT_EQ(run("SElib.interpret('leave(4); 5') + 10"), "14");
}

TEST_F(StandardLibraries, SuspendGetsTheTimeInSlices) {
  ASSERT_TRUE(LoadLibrary_SElib(cx));
  services().Suspend = [](jseContext context, ulong milliseconds) {
    of(context).events.push_back(std::to_string(milliseconds));
  };
  run("SElib.suspend(45)");
  EXPECT_THAT(events, ElementsAre("20", "20", "5"));
}

TEST_F(StandardLibraries, SuspendNoticesAnInterruptAfterOneSlice) {
  ASSERT_TRUE(LoadLibrary_SElib(cx));
  services().Suspend = [](jseContext context, ulong /*milliseconds*/) {
    of(context).events.emplace_back("slept");
    jseInterrupt(context);
  };
  EXPECT_THAT(run("try { SElib.suspend(Infinity); } catch (error) {}"), HasSubstr("interrupted"));
  EXPECT_THAT(events, ElementsAre("slept"));
}

TEST_F(StandardLibraries, SpawnNeedsItsService) {
  ASSERT_TRUE(LoadLibrary_SElib(cx));
  EXPECT_EQ(run("SElib.spawn(P_WAIT, 'true')"), "-1");
  services().Spawn = [](jseContext context, jseSpawnMode mode, const char* const* words) -> slong {
    for (; *words != nullptr; words++) {
      of(context).events.emplace_back(*words);
    }
    return mode == jseSpawnNoWait ? 77 : 0;
  };
  EXPECT_EQ(run("SElib.spawn(P_NOWAIT, 'tool -x', 1, ['a b'])"), "77");
  EXPECT_THAT(events, ElementsAre("tool", "-x", "1", "a b"));
  AddStandardService_Spawn(cx);
  EXPECT_EQ(run("SElib.spawn(P_WAIT, 'false')"), "1");
}

TEST_F(StandardLibraries, AThreadGetsItsContextFromAppLinkFunc) {
  ASSERT_TRUE(LoadLibrary_SElib(cx));
  parameters().AppLinkFunc = [](jseContext context, jsebool initialize) -> jseContext {
    Host& host = of(context);
    host.events.emplace_back(initialize ? "made" : "ended");
    if (!initialize) {
      jseTerminateExternalLink(context);
      return nullptr;
    }
    return jseInitializeExternalLink(&host, &host.parameters(), "fromHost", nullptr);
  };
  EXPECT_EQ(run("SElib.interpretInNewThread(null, 'throw typeof fromHost + typeof SElib')"), "1");
  jseTerminateExternalLink(std::exchange(cx, nullptr));
  EXPECT_THAT(events, ElementsAre("made", "ended"));
  EXPECT_THAT(printed, ElementsAre(StartsWith("objectundefined")));
}

TEST_F(StandardLibraries, StoppingAScriptStopsItsThreads) {
  ASSERT_TRUE(LoadLibrary_SElib(cx));
  services().Suspend = [](jseContext context, ulong /*milliseconds*/) { jseInterrupt(context); };
  run("SElib.interpretInNewThread(null, 'for (;;) {}'); SElib.suspend(1)");
  jseTerminateExternalLink(std::exchange(cx, nullptr));
  EXPECT_THAT(printed, ElementsAre(HasSubstr("interrupted")));
}

}  // namespace
}  // namespace jse::test
