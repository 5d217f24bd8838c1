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
  EXPECT_THAT(takeApiError(), HasSubstr("a flag is unknown"));
  EXPECT_FALSE(jseInterpret(cx, nullptr, "1", nullptr, 0x1000, 0, nullptr, nullptr));
  EXPECT_THAT(takeApiError(), HasSubstr("a flag is unknown"));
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
  end();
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

TEST_F(Interpret, HasReadyMadeCallbacksForFiles) {
  const std::string stem = testing::TempDir() + "api-toolkit-" + std::to_string(getpid());
  std::ofstream(stem + ".jsh") << "var text = '" << std::string(1000, 'x') << "';";
  std::ofstream(stem + ".jse") << "#include '" << stem << ".jsh'\n\ntext.length";
  parameters().FileFindFunc = ToolkitAppFileSearch;
  parameters().GetSourceFunc = ToolkitAppGetSourceFunc;
  EXPECT_EQ(runFile(stem), "1000");
  int count = 0;
  char** names = jseGetFileNameList(cx, &count);
  EXPECT_THAT(std::vector<std::string>(names, names + count),
              ElementsAre(stem + ".jse", stem + ".jsh"));
  EXPECT_TRUE(jseBreakpointTest(cx, (stem + ".jse").c_str(), 3));
  EXPECT_FALSE(jseBreakpointTest(cx, (stem + ".jse").c_str(), 2));
  std::filesystem::remove(stem + ".jsh");
  EXPECT_THAT(runFile(stem), StartsWith("SyntaxError"));
  std::filesystem::remove(stem + ".jse");
  EXPECT_THAT(runFile(stem), HasSubstr("did not find"));
}

TEST_F(Interpret, HasAReadyMadeCallbackForErrors) {
  parameters().PrintErrorFunc = ToolkitAppPrintError;
  testing::internal::CaptureStderr();
  succeeds("throw 'oops'");
  EXPECT_THAT(testing::internal::GetCapturedStderr(), StartsWith("oops\n"));
}

TEST_F(Interpret, ReadyMadeCallbacksRefuseNull) {
  std::array<char, 8> path{};
  EXPECT_FALSE(ToolkitAppFileSearch(cx, nullptr, path.data(), path.size(), False));
  EXPECT_THAT(takeApiError(), StartsWith("ToolkitAppFileSearch"));
  EXPECT_FALSE(ToolkitAppGetSourceFunc(cx, nullptr, jseNewOpen));
  EXPECT_THAT(takeApiError(), StartsWith("ToolkitAppGetSourceFunc"));
  jseToolkitAppSource unopened{};
  EXPECT_FALSE(ToolkitAppGetSourceFunc(cx, &unopened, jseGetNext));
  EXPECT_THAT(takeApiError(), StartsWith("ToolkitAppGetSourceFunc"));
  ToolkitAppPrintError(cx, nullptr);
  EXPECT_THAT(takeApiError(), StartsWith("ToolkitAppPrintError"));
}

TEST_F(Interpret, TheDialectCanBeChosen) {
  constexpr const char* kScriptEase = "#define N 3\nN";
  EXPECT_EQ(run(kScriptEase), "3");
  jseSetDialect(cx, jseDialectJavaScript);
  EXPECT_THAT(run(kScriptEase), StartsWith("SyntaxError"));
  EXPECT_EQ(run("var goto = {_get: function () { return 1; }}; goto.missing"), "undefined");
  jseSetDialect(cx, jseDialectScriptEase);
  EXPECT_EQ(run(kScriptEase), "3");
  jseSetDialect(cx, 9);
  EXPECT_EQ(takeApiError(), "jseSetDialect: unknown dialect");
}

TEST_F(Interpret, TheHostsDefinitionsWin) {
  jsePreDefineLong(cx, "LOW", -3);
  jsePreDefineNumber(cx, "HALF", 0.5);
  jsePreDefineString(cx, "SUM", "1 + 2");
  jsePreDefineString(cx, "NAME", "'quoted text'");
  EXPECT_EQ(run("#define LOW 9\n[1-LOW, HALF, SUM * 2, NAME]"), "4,0.5,5,quoted text");
  jsePreDefineLong(cx, "1st", 1);
  EXPECT_THAT(takeApiError(), HasSubstr("not a name"));
  jsePreDefineString(cx, "TEXT", nullptr);
  EXPECT_EQ(takeApiError(), "jsePreDefineString: the text is NULL");
}

TEST_F(Interpret, ADefinitionThatCannotBeCodeIsAString) {
  for (const char* prose : {"Version 1.2.4 Beta", "say it \"so\"\\\n"}) {
    jsePreDefineString(cx, "TEXT", prose);
    EXPECT_EQ(run("TEXT"), prose);
  }
  for (const char* code : {"typeof Math == 'object'", "Math instanceof Object", "true && true"}) {
    jsePreDefineString(cx, "TEXT", code);
    EXPECT_EQ(run("TEXT"), "true");
  }
}

}  // namespace
}  // namespace jse::test
