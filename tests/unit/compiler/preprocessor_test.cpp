#include "compiler/preprocessor/preprocessor.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <string>
#include <utility>

#include "tests/unit/compiler/compile_helpers.h"

namespace jse::compiler {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class MemoryReader final : public IncludeReader {
 public:
  std::variant<IncludedFile, std::string> read(std::string_view name,
                                               std::string_view includingPath) override {
    includers.emplace_back(includingPath);
    const auto file = files.find(std::string(name));
    if (file == files.end()) {
      return "not in memory";
    }
    return IncludedFile{"/lib/" + file->first, file->first, file->second};
  }

  std::map<std::string, std::string> files;
  Lines includers;
};

std::string repeated(std::string_view text, int count) {
  std::string result;
  for (int i = 0; i < count; ++i) {
    result += text;
  }
  return result;
}

class Preprocessing : public testing::Test {
 protected:
  Preprocessing() {
    options.dialect = tokfmt::Dialect::ScriptEase;
    options.includeReader = &reader;
  }

  Source sourceOf(std::string_view text) const {
    Source source(SourceFile({options.displayName, options.storedName}, text, Encoding::Utf8),
                  options.language);
    preprocess(source, options);
    return source;
  }

  // Without the empty lines that directives leave at either end.
  std::string textOf(std::string_view text) const {
    std::string result(sourceOf(text).text());
    result.erase(result.find_last_not_of('\n') + 1);
    return result.erase(0, result.find_first_not_of('\n'));
  }

  std::string withN(const std::string& text) const { return textOf("#define N 7\n" + text); }
  bool holds(const std::string& condition) const {
    return textOf("#if " + condition + "\nyes\n#endif") == "yes";
  }
  std::string error(std::string_view text) const { return errorOf(compileScript(text, options)); }
  std::string report(std::string_view text) const {
    return std::get<Diagnostic>(compileScript(text, options)).render();
  }

  MemoryReader reader;
  Options options = testOptions();
};

TEST_F(Preprocessing, LeavesStandardCodeAlone) {
  options.dialect = tokfmt::Dialect::Js;
  options.definitions = {{"a", "+"}};
  EXPECT_EQ(error("#define N 1"), "1:1: unexpected character '#'");
  EXPECT_EQ(compiled("a(_UNIX_)", options), compiled("a(_UNIX_)"));
}

TEST_F(Preprocessing, ReplacesOnlyWholeVariableNames) {
  EXPECT_EQ(withN("f(N, NN, N1, $N, Né, éN, \\u{61}N, n)"),
            "f(7, NN, N1, $N, Né, éN, \\u{61}N, n)");
  EXPECT_EQ(withN("a.N; a . /**/\n N; 1..N; a[N]"), "a.N; a . /**/\n N; 1..N; a[7]");
  EXPECT_EQ(textOf("#define e5 x\n#define xF x\n1e5, 1.e5, .1e5, 0xF"), "1e5, 1.e5, .1e5, 0xF");
}

TEST_F(Preprocessing, LeavesStringsAndCommentsAlone) {
  for (const std::string text : {R"('N\'N')", R"("N\"N")", "'N\\\r\nN'", "`N\n#if N\n\\`",
                                 "/* N\n#if N */", "// N'\n", "<!-- N `\n", "x\n--> N `\n"}) {
    EXPECT_EQ(withN(text + ";N"), text + ";7");
  }
}

TEST_F(Preprocessing, RecognisesRegularExpressions) {
  for (const std::string before :
       {"", "x = ", "f(", "return ", "typeof ", "if (f(a)) ", "while (a) ", "for (;;) ", "else ",
        "{} ", "if (a) {} ", "function f() {} ", "a: {} ", "case b ? c : d: {} ",
        "try {} finally {} ", "x = function () { {} ", "a ? ", "x = {a: ", "a + ++"}) {
    EXPECT_EQ(withN(before + "/N[/']\\/N/g, N"), before + "/N[/']\\/N/g, 7");
  }
}

TEST_F(Preprocessing, RecognisesDivisions) {
  for (const std::string before :
       {"a", "1", "1.", "'s'", "/r/", "(a)", "a[0]", "a++", "this", "a.return", "a.if(b)", "x = {}",
        "x = {a: {}}", "x = a ? b : {}", "x = function () {}", "x = cfunction f(a) { {} }",
        "if (a) (b)"}) {
    EXPECT_EQ(withN(before + " / N / 2"), before + " / 7 / 2");
  }
  EXPECT_EQ(textOf("#define IF if\n#define N 7\nIF (N) /N/"), "if (7) /N/");
}

TEST_F(Preprocessing, DoesNotPasteAReplacementToItsNeighbours) {
  EXPECT_EQ(textOf("#define M -1\n-M"), "- -1");
  EXPECT_EQ(textOf("#define E\n+E+a"), "+ +a");
  EXPECT_EQ(textOf("#define D /\n#define T D/a/\nb T"), "b / /a/");
  EXPECT_EQ(withN("N.toString()"), "7 .toString()");
}

TEST_F(Preprocessing, ReadsADefinitionToTheEndOfItsLine) {
  EXPECT_EQ(textOf("#define A 1 /* b */ + 2 // c\n(A)"), "(1   + 2)");
  EXPECT_EQ(textOf("#define A 'http://x' // c\n(A)"), "('http://x')");
  EXPECT_EQ(textOf("#define A /[/*]/\n(A)"), "(/[/*]/)");
  EXPECT_EQ(textOf("#define A 1 + \\\r\n2 + \\ \n3\n(A)"), "(1 + 2 + 3)");
  EXPECT_EQ(textOf("#define A (1)\nA"), "(1)");
}

TEST_F(Preprocessing, ExpandsRecursivelyUpToASelfReference) {
  EXPECT_EQ(textOf("#define A B + B\n#define B 2\nA"), "2 + 2");
  EXPECT_EQ(textOf("#define A [B]\n#define B (A)\nA, B"), "[(A)], ([B])");
  EXPECT_EQ(withN("N,\n#define N 8\nN,\n#undef N\nN"), "7,\n\n8,\n\nN");
}

TEST_F(Preprocessing, StopsAnExpansionBomb) {
  std::string text = "#define A0\n";
  for (int i = 1; i <= 60; ++i) {
    text += "#define A" + std::to_string(i) + repeated(" A" + std::to_string(i - 1), 2) + '\n';
  }
  EXPECT_EQ(error(text + " A60"),
            "62:2: expanding A60 passes the limit of 16 MiB for all replacements");
}

TEST_F(Preprocessing, TakesLongInputsWithoutRecursionOrRescanning) {
  constexpr int kCount = 100'000;
  std::string chain;
  for (int i = 0; i < kCount; ++i) {
    chain += "#define A" + std::to_string(i) + " A" + std::to_string(i + 1) + '\n';
  }
  EXPECT_EQ(textOf(chain + "A0"), "A100000");
  EXPECT_TRUE(holds(repeated("1+", kCount) + "0 == 100000"));
  EXPECT_EQ(textOf(repeated("#ifdef _UNIX_\n", kCount) + "a\n" + repeated("#endif\n", kCount)),
            "a");
  EXPECT_EQ(textOf("#if 0\n" + repeated("/[", kCount) + repeated(" /*", kCount) + "\n#endif\na"),
            "a");
}

TEST_F(Preprocessing, PrefersPredefinitionsAndReportsItsOwn) {
  Preprocessed preprocessed;
  options.preprocessed = &preprocessed;
  options.definitions = {
      {"HOST", "1 // c"}, {"HOST", "0", false}, {"OLD", "2", false}, {"KEPT", "3", false}};
  const std::string text =
      "#undef HOST\n#define HOST 9\n#define OLD 8\n#define GONE\n#undef GONE\n[HOST, OLD, KEPT]";
  EXPECT_EQ(textOf(text), "[1  , 8, 3]");
  compiled(text, options);
  ASSERT_EQ(preprocessed.definitions.size(), 1U);
  EXPECT_EQ(preprocessed.definitions[0].name, "OLD");
  EXPECT_EQ(preprocessed.definitions[0].replacement, "8");
  EXPECT_FALSE(preprocessed.definitions[0].isPredefined);
}

TEST_F(Preprocessing, EvaluatesConditions) {
  options.definitions = {{"V", "4.2"}, {"OS", "'linux'"}, {"ZERO", "0"}};
  for (const std::string condition :
       {"1", "True", "true", "!False", "defined(_UNIX_)", "defined ZERO && !defined ( _MAC_ )",
        "V > 4 && V < 0x5", "OS == \"linux\"", "unknown === 0", "1 + 2 * 3 == 7", "1 / 2",
        "(1 << 4 | 1) % 5 == 2", "'10' < '9'", "'10' > 9", "-'2' == '-2'", "'a' + 1 === 'a1'",
        "ZERO ? 0 : 1", "typeof V == 'number'", "0 || 2 // c"}) {
    EXPECT_TRUE(holds(condition)) << condition;
    EXPECT_FALSE(holds("!(" + condition.substr(0, condition.find("//")) + ")")) << condition;
  }
}

TEST_F(Preprocessing, TakesOneBranch) {
  EXPECT_EQ(textOf("#if 0\na\n#elif 1\nb\n#elif (\nc\n#else\nd\n#endif"), "b");
  EXPECT_EQ(textOf("#ifdef X\na\n#else // c\n#ifndef X\nb\n#endif\n#endif"), "b");
  EXPECT_EQ(textOf("#if!defined(X)\na\n#endif"), "a");
  EXPECT_EQ(textOf("\t # \tif 0\ra\r  #  else\rb\r#endif"), "\t \rb\r");
}

TEST_F(Preprocessing, SkipsTextThatIsNotValid) {
  EXPECT_EQ(
      textOf("#if 0\nit's ( \"\n#what\n#include <none>\n#if (\n#else x\n#endif\n` /*\n#endif\na"),
      "a");
  EXPECT_EQ(textOf("#if 0\n/*\n#else\n*/ `\n#endif\n`\n#endif\na"), "a");
}

TEST_F(Preprocessing, KeepsAFirstLineForTheShell) {
  EXPECT_EQ(textOf("#!/bin/sec _UNIX_'\n_UNIX_"), "#!/bin/sec _UNIX_'\n1");
}

TEST_F(Preprocessing, NamesWhatIsWrongWithADirective) {
  const std::map<std::string, std::string> errors = {
      {"#pragma x", "1:1: unknown directive #pragma"},
      {"\n #", "2:2: expected the name of a directive after '#'"},
      {"a; #define B", "1:4: unexpected character '#'"},
      {"#define 1", "1:9: expected a name after #define"},
      {"#define F(x) x", "1:10: #define takes no parameters"},
      {"#define S 'a\nS'", "2:1: unterminated string or comment in the replacement of S"},
      {"#undef A B", "1:10: unexpected text at the end of #undef"},
      {"#if\n#endif", "1:4: in this condition: expected an expression"},
      {"#if f(1)\n#endif", "1:5: in this condition: expected a constant expression"},
      {"#if defined(\n#endif", "1:5: in this condition: expected defined(NAME)"},
      {"\n#ifdef A", "2:1: #ifdef has no #endif in its file"},
      {"#endif", "1:1: #endif has no #if in its file"},
      {"#if 1\n#else\n#elif 1\n#endif", "3:1: #elif cannot follow #else"},
      {"#if 0\n#else if 1\n#endif", "2:7: unexpected text at the end of #else"},
      {"#include a.jsh", "1:10: expected <name>, \"name\" or 'name' after #include"},
      {"#include <a.jsh>", "1:10: cannot include a.jsh: not in memory"},
      {"#link ''", "1:7: expected <name>"},
      {"#option", "1:8: expected the name of an option"},
      {"#option Fast", "1:9: unknown option Fast; the options are "},
      {"#error it's too old", "1:1: #error it's too old"},
  };
  for (const auto& [text, message] : errors) {
    EXPECT_THAT(error(text), testing::StartsWith(message));
  }
  options.includeReader = nullptr;
  EXPECT_EQ(error("#include <a>"), "1:10: cannot include a: no files can be read here");
}

TEST_F(Preprocessing, IncludesEachFileOnce) {
  Preprocessed preprocessed;
  options.preprocessed = &preprocessed;
  reader.files = {{"a", "\xEF\xBB\xBF#!sec\n#include 'b'\na() // c"},
                  {"b", "#include <a>\n#include <test.js>\n#define N 7\nb()"},
                  {"test.js", "again()"}};
  const std::string text = "#include <a>\n#include \"b\" // c\nN";
  EXPECT_EQ(textOf(text), "b()\n\na() // c\n\n\n7");
  EXPECT_THAT(reader.includers, ElementsAre("test.js", "/lib/a", "/lib/b", "/lib/b", "test.js"));
  compiled(text, options);
  EXPECT_THAT(preprocessed.includedFiles, ElementsAre("/lib/a", "/lib/b"));
}

TEST_F(Preprocessing, LimitsTheDepthOfIncludes) {
  for (int i = 1; i <= 100; ++i) {
    reader.files[std::to_string(i)] = "#include <" + std::to_string(i + 1) + ">";
  }
  reader.files["101"] = "";
  EXPECT_EQ(error("#include <2>"), "no error");
  EXPECT_EQ(error("#include <1>"), "1:1: too many levels of #include (the limit is 100)");
  options.stackBytes = 30'000;
  EXPECT_THAT(error("#include <2>"), HasSubstr("too little stack for another level of #include"));
}

TEST_F(Preprocessing, ReportsErrorsAtTheirOriginalPlace) {
  reader.files = {{"good", "a\nb\n"},
                  {"bad", "a\r\nb\r é = ;"},
                  {"open", "\n/*"},
                  {"latin", "'\xE9'"},
                  {"if", "#if 1"}};
  EXPECT_THAT(report("#include <good>\n#include <bad>"),
              testing::AllOf(testing::StartsWith("/lib/bad:3:6: "), HasSubstr("\n é = ;\n     ^")));
  EXPECT_THAT(report("#include <open>\n*/"),
              HasSubstr("/lib/open:2:1: error: unterminated comment"));
  EXPECT_THAT(report("#include <latin>"), HasSubstr("/lib/latin:1:2: error: byte 0xE9"));
  EXPECT_THAT(report("#include <if>\n#endif"), HasSubstr("/lib/if:1:1: error: #if has no #endif"));
  EXPECT_THAT(report("#include <good>\n#define N 1 + 2 + 3\nx=N+;"),
              testing::AllOf(testing::StartsWith("test.js:3:5: "), HasSubstr("\nx=N+;\n    ^")));
  EXPECT_THAT(error("#define BAD 1 + ;\nx = BAD"), testing::StartsWith("2:5: "));
  EXPECT_THAT(error("#define N 1000\nf(N"), testing::StartsWith("2:4: "));
}

TEST_F(Preprocessing, StoresOnlyTheBaseNamesOfIncludedFiles) {
  reader.files = {{"deep/util.jsh", "\n\n  f();"}};
  const Tokens tokens = compiled("#include <deep/util.jsh>\ng();", options);
  EXPECT_THAT(listingOf(tokens), HasSubstr("util.jsh:3:3"));
  EXPECT_THAT(listingOf(tokens), HasSubstr("stored.js:2:1"));
  EXPECT_THAT(std::string(tokens.begin(), tokens.end()), Not(HasSubstr("deep")));
}

TEST_F(Preprocessing, HoldsAnOptionToTheEndOfItsFile) {
  options.language.warnsOfBadMath = true;
  reader.files = {{"lib", "c\n#option DefaultCBehavior ToBooleanObjectEval\nd"}};
  const Source source = sourceOf(
      "a\n#option RequireVarKeyword, DefaultLocalVariables !WarnBadMath\nb\n#include <lib>\ne\n"
      "#option !ReqVarKeyword !DefaultLocalVars RequireFunctionKeyword\nf");
  const auto at = [&](char name) { return source.languageAt(source.text().find(name)); };
  const LanguageOptions changed{.requiresVarKeyword = true, .defaultsToLocalVars = true};
  EXPECT_EQ(at('a'), options.language);
  EXPECT_EQ(at('b'), changed);
  EXPECT_EQ(at('c'), options.language);
  EXPECT_EQ(at('d'), (LanguageOptions{.defaultsToCBehavior = true,
                                      .warnsOfBadMath = true,
                                      .convertsObjectsToBoolean = true}));
  EXPECT_EQ(at('e'), changed);
  EXPECT_EQ(at('f'), LanguageOptions{.requiresFunctionKeyword = true});
}

TEST_F(Preprocessing, RecordsLinksInOrderWithoutRepeats) {
  const Source source = sourceOf("#link \"b\"\n#if 0\n#link 'c'\n#endif\n  #link <a>\n#link 'b'");
  ASSERT_EQ(source.links().size(), 2U);
  EXPECT_EQ(source.links()[0].name, "b");
  EXPECT_EQ(source.links()[1].name, "a");
  const Place place = source.locate(source.links()[1].offset);
  EXPECT_EQ(std::pair(place.line, place.column), std::pair(5U, 3U));
}

TEST_F(Preprocessing, AppliesToEvalCodeAndNewFunctions) {
  options.definitions = {{"P", "first, second"}, {"anonymous", ""}, {"ESCAPE", "a) { ("}};
  EXPECT_EQ(errorOf(compileEval("#define N 1 +\nN 2", {}, options)), "no error");
  const Tokens tokens = verified(compileFunction("P", "#define N 1 +\nreturn N 2", options));
  EXPECT_EQ(recordOf(tokens, 1).parameterCount, 2U);
  EXPECT_THAT(errorOf(compileFunction("ESCAPE", "", options)), HasSubstr("are malformed"));
  EXPECT_THAT(errorOf(compileFunction("\n#if 0", "#endif\n) {", options)),
              HasSubstr("are malformed"));
}

}  // namespace
}  // namespace jse::compiler
