#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <filesystem>
#include <fstream>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

class Interpret : public Host {
 protected:
  std::string compile(const char* source) const {
    uint length = 0;
    void* buffer = jseCreateCodeTokenBuffer(cx, source, False, &length);
    std::string tokens(static_cast<const char*>(buffer), length);
    jseDestroyCodeTokenBuffer(cx, buffer);
    return tokens;
  }

  std::string runTokens(std::string_view tokens, jseInterpretMethod method = 0) const {
    jseVariable result = nullptr;
    jseInterpretTokens(cx, tokens.data(), tokens.size(), jseNewNone,
                       JSE_INTERPRET_TRAP_ERRORS | method, &result);
    return takeText(result);
  }

  std::string runFile(const std::string& path, const char* arguments = nullptr) const {
    jseVariable result = nullptr;
    jseInterpret(cx, path.c_str(), arguments, nullptr, jseNewNone,
                 JSE_INTERPRET_TRAP_ERRORS | JSE_INTERPRET_CALL_MAIN, nullptr, &result);
    return takeText(result);
  }

  std::string runFileOf(const std::string& content, const char* arguments = nullptr) const {
    const std::string path = testing::TempDir() + "api-test-" + std::to_string(getpid());
    std::ofstream(path, std::ios::binary) << content;
    std::string result = runFile(path, arguments);
    std::filesystem::remove(path);
    return result;
  }
};

TEST_F(Interpret, KeepsGlobalsAndGivesTheLastValue) {
  EXPECT_EQ(run("function twice(x) { return 2 * x; }"), "undefined");
  EXPECT_EQ(run("twice(21)"), "42");
}

TEST_F(Interpret, PrintsAnErrorWithItsPlace) {
  jseVariable result = evaluate("1");
  EXPECT_FALSE(jseInterpret(cx, nullptr, "\nthrow new RangeError('far')", nullptr, jseNewNone, 0,
                            nullptr, &result));
  EXPECT_EQ(result, nullptr);
  EXPECT_THAT(printed, ElementsAre(StartsWith("RangeError: far\n    at <script> (<text>:2:")));
}

TEST_F(Interpret, TrapsAnErrorWithoutPrintingIt) {
  jseVariable result = nullptr;
  EXPECT_FALSE(jseInterpret(cx, nullptr, "throw 7", nullptr, jseNewNone, JSE_INTERPRET_TRAP_ERRORS,
                            nullptr, &result));
  EXPECT_EQ(jseGetLong(cx, result), 7);
  EXPECT_THAT(run("var a = = 4;"), StartsWith("SyntaxError: <text>:1:9: error:"));
  EXPECT_THAT(printed, IsEmpty());
}

TEST_F(Interpret, RefusesWhatItCannotDo) {
  EXPECT_EQ(evaluate(nullptr), nullptr);
  EXPECT_EQ(takeApiError(), "jseInterpret: the script is NULL");
  EXPECT_EQ(evaluate("1", 0x1000), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("unknown flag"));
  EXPECT_FALSE(jseInterpret(cx, nullptr, "1", nullptr, 1, 0, nullptr, nullptr));
  EXPECT_THAT(takeApiError(), HasSubstr("jseNewNone"));
}

TEST_F(Interpret, CallsOnlyTheScriptsOwnMain) {
  EXPECT_EQ(runFileOf("function main(argc, argv) { return argc + ':' + argv.slice(1).join('|'); }",
                      " a  \"b c\" \"\""),
            "4:a|b c|");
  EXPECT_EQ(run("5", JSE_INTERPRET_CALL_MAIN), "5");
  EXPECT_EQ(run("function main() { return 1; } 6"), "6");
}

TEST_F(Interpret, ReadsFilesOfSourceOrTokens) {
  EXPECT_EQ(runFileOf(std::string(5000, ' ') + "6 * 7"), "42");
  EXPECT_EQ(runFileOf(""), "undefined");
  EXPECT_EQ(runFileOf(compile("6 * 8")), "48");
  EXPECT_EQ(runFile("missing.js"), "Error: Cannot read missing.js: No such file or directory");
  EXPECT_EQ(runFile("."), "Error: Cannot read .: Is a directory");
}

TEST_F(Interpret, ReadsFilesThroughTheHost) {
  parameters().FileFindFunc = [](jseContext, const char* name, char* path, uint size,
                                 jsebool) -> jsebool {
    std::snprintf(path, size, "rom/%s", name);
    return name[0] != '?';
  };
  parameters().GetSourceFunc = [](jseContext context, jseToolkitAppSource* file,
                                  jseToolkitAppSourceFlags flag) -> jsebool {
    static std::array<std::string, 2> lines = {"var a = 2 // no newline", "a * 4\n"};
    if (flag != jseGetNext) {
      of(context).events.push_back((flag == jseNewOpen ? "open " : "close ") +
                                   std::string(file->name));
      return std::string_view(file->name) == "rom/a.js";
    }
    if (file->lineNumber > lines.size()) {
      return False;
    }
    file->code = lines[file->lineNumber - 1].data();
    return True;
  };
  EXPECT_EQ(runFile("a.js"), "8");
  EXPECT_THAT(runFile("b.js"), HasSubstr("did not open"));
  EXPECT_THAT(runFile("?"), HasSubstr("did not find"));
  EXPECT_THAT(events, ElementsAre("open rom/a.js", "close rom/a.js", "open rom/b.js"));
}

TEST_F(Interpret, CompilingRunsNothingAndPrintsErrors) {
  EXPECT_THAT(compile("var ran = true"), StartsWith("\x89JSB"));
  EXPECT_EQ(run("typeof ran"), "undefined");
  uint length = 1;
  EXPECT_EQ(jseCreateCodeTokenBuffer(cx, "(", False, &length), nullptr);
  EXPECT_EQ(length, 0);
  EXPECT_THAT(printed, ElementsAre(StartsWith("SyntaxError: <text>:1:")));
}

TEST_F(Interpret, SavedTokensDoNotHoldTheSource) {
  EXPECT_THAT(compile("function f() { /* a secret */ }"), testing::Not(HasSubstr("a secret")));
  EXPECT_THAT(run("String(function () { /* kept */ })"), HasSubstr("kept"));
}

TEST_F(Interpret, CopiesTokens) {
  std::string tokens = compile("function later() { return 'still here'; }");
  EXPECT_TRUE(jseInterpret(cx, nullptr, nullptr, tokens.data(), jseNewNone, 0, nullptr, nullptr));
  std::ranges::fill(tokens, '\xFF');
  EXPECT_EQ(run("later()"), "still here");
}

TEST_F(Interpret, RunsTokensInPlace) {
  std::string tokens = compile("var kept = 'in place'");
  runTokens(tokens, JSE_INTERPRET_IN_PLACE);
  jseVariable kept = evaluate("kept");
  // Breaking the promise shows that the string's characters are the host's bytes.
  std::ranges::replace(tokens, 'p', 'P');
  EXPECT_EQ(takeText(kept), "in Place");
  jseTerminateExternalLink(std::exchange(cx, nullptr));
}

TEST_F(Interpret, RefusesDamagedTokens) {
  const std::string tokens = compile("var ran = true");
  for (size_t i = 0; i < tokens.size(); i++) {
    std::string damaged = tokens;
    damaged[i] ^= 0x10;
    EXPECT_THAT(runTokens(damaged), StartsWith("Error: The tokens were refused: "));
    EXPECT_THAT(runTokens(tokens.substr(0, i)), HasSubstr("truncated"));
  }
  EXPECT_FALSE(jseInterpret(cx, nullptr, nullptr, "", jseNewNone, 0, nullptr, nullptr));
  EXPECT_THAT(printed, ElementsAre("Error: The tokens were refused: not a token file"));
  EXPECT_EQ(run("typeof ran"), "undefined");
}

}  // namespace
}  // namespace jse::test
