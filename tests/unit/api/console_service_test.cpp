// Clib and Screen with a host's own console and environment.

#include <iterator>
#include <map>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

class Services : public Host {
 public:
  static Services& of(jseContext context) { return static_cast<Services&>(Host::of(context)); }

  static int takeFrom(std::string& text) {
    if (text.empty()) {
      return -1;
    }
    const int byte = static_cast<unsigned char>(text.front());
    text.erase(0, 1);
    return byte;
  }

  jseServices& services() const { return *jseGetServices(cx); }

  void addEnvironment() const {
    services().GetEnvironment = [](jseContext context, const char* name) -> const char* {
      const auto& all = of(context).environment;
      const auto found = all.find(name);
      return found != all.end() ? found->second.c_str() : nullptr;
    };
    services().EnvironmentEntry = [](jseContext context, uint index) -> const char* {
      Services& self = of(context);
      if (index >= self.environment.size()) {
        return nullptr;
      }
      const auto& [name, value] = *std::next(self.environment.begin(), static_cast<int>(index));
      self.entry = name + "=" + value;
      return self.entry.c_str();
    };
    services().PutEnvironment = [](jseContext context, const char* name,
                                   const char* value) -> jsebool {
      if (value != nullptr) {
        of(context).environment[name] = value;
      } else {
        of(context).environment.erase(name);
      }
      return True;
    };
  }

  std::string output;
  std::string errors;
  std::string input;
  std::string keys;
  std::map<std::string, std::string> environment;
  std::string entry;

 protected:
  void SetUp() override {
    Host::SetUp();
    ASSERT_TRUE(LoadLibrary_Clib(cx) && LoadLibrary_Screen(cx));
    services().ConsoleWrite = [](jseContext context, jseConsoleStream stream, const char* data,
                                 ulong length) {
      (stream == jseConsoleError ? of(context).errors : of(context).output).append(data, length);
    };
    services().ConsoleRead = [](jseContext context) { return takeFrom(of(context).input); };
    services().ConsoleGetKey = [](jseContext context) { return takeFrom(of(context).keys); };
    services().ConsoleKeyWaiting = [](jseContext context) -> jsebool {
      return of(context).keys.empty() ? False : True;
    };
  }
};

TEST_F(Services, GetAllOutputAsUtf8) {
  run("Clib.printf('%d ', 1); Clib.puts('\\u00e9'); Clib.putchar('a'); Screen.writeln('b', 2);"
      "Clib.fputs('c', stdout); Clib.fwrite(100, UWORD8, stdout); Clib.fprintf(stderr, 'oops')");
  EXPECT_EQ(output, "1 \xC3\xA9\nab2\ncd");
  EXPECT_EQ(errors, "oops");
}

TEST_F(Services, GiveAllInput) {
  input = "12 caf\xC3\xA9\nline\nx";
  EXPECT_EQ(run("Clib.scanf('%d %s', n, word); [n, word, Clib.getchar(), Clib.gets(),"
                "Clib.fgetc(stdin), Clib.gets(), Clib.feof(stdin)].join('|')"),
            "12|caf\xC3\xA9|10|line|120||1");
}

TEST_F(Services, GiveKeysWhichOnlyGetcheShows) {
  keys = "ab";
  EXPECT_EQ(run("[Clib.kbhit(), Clib.getch(), Clib.getche(), Clib.kbhit()].join()"),
            "true,97,98,false");
  EXPECT_EQ(output, "b");
}

TEST_F(Services, AreLeftOutOnceAStreamIsReopened) {
  run("Clib.freopen('/dev/null', 'w', stdout); Clib.puts('file'); Screen.write('console')");
  EXPECT_EQ(output, "console");
}

TEST_F(Services, MayRaiseAnError) {
  services().ConsoleRead = [](jseContext context) {
    jseLibErrorPrintf(context, "no keyboard");
    return -1;
  };
  EXPECT_THAT(run("try { Clib.gets() } catch (error) { 'caught ' + error.message }"),
              StartsWith("caught no keyboard"));
}

TEST_F(Services, MayCloseTheStreamThatIsBeingRead) {
  services().ConsoleRead = [](jseContext context) -> int {
    of(context).run("Clib.fclose(stdin)");
    return 'x';
  };
  EXPECT_EQ(run("[Clib.gets(), Clib.errno == EBADF].join()"), "x,true");
}

TEST_F(Services, LeaveTheEnvironmentEmptyUnlessGiven) {
  EXPECT_EQ(run("JSON.stringify([Clib.getenv('PATH'), Clib.getenv(), Clib.putenv('A', 'b')])"),
            "[null,[null],-1]");
}

TEST_F(Services, KeepTheEnvironment) {
  addEnvironment();
  environment = {{"OLD", "1"}, {"KEPT", "a=b"}};
  EXPECT_EQ(run("Clib.putenv('NEW', 2); Clib.putenv('OLD', null);"
                "JSON.stringify([Clib.getenv(), Clib.getenv('KEPT'), Clib.getenv('NEW')])"),
            R"([["KEPT","NEW",null],"a=b","2"])");
}

TEST_F(Services, AreReplacedByTheStandardOnes) {
  AddStandardService_ConsoleIO(cx);
  testing::internal::CaptureStdout();
  run("Clib.printf('process')");
  EXPECT_EQ(testing::internal::GetCapturedStdout(), "process");
  EXPECT_EQ(output, "");
}

TEST_F(Services, ShareNoStateWithAnotherContext) {
  run("Clib.errno = 7; Clib.strtok('a b', ' ')");
  const std::string first = run("Clib.rand()");
  jseExternalLinkParameters link{};
  jseContext mine = std::exchange(cx, jseInitializeExternalLink(this, &link, "global", nullptr));
  ASSERT_TRUE(LoadLibrary_Clib(cx));
  EXPECT_EQ(run("[Clib.errno, Clib.strtok(null, ' '), Clib.rand()].join()"), "0,," + first);
  jseTerminateExternalLink(std::exchange(cx, mine));
  EXPECT_EQ(run("Clib.errno + Clib.strtok(null, ' ')"), "7b");
}

}  // namespace
}  // namespace jse::test
