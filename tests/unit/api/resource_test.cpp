#include <map>
#include <string>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

class Resources : public Host {
 protected:
  void SetUp() override {
    Host::SetUp();
    install();
  }

  void install() const {
    const auto getResource = [](jseContext context, uint id) -> const jsechar* {
      auto& self = static_cast<Resources&>(of(context));
      if (self.whenAsked) {
        self.whenAsked();
      }
      const auto found = self.texts.find(id);
      return found != self.texts.end() ? found->second.c_str() : nullptr;
    };
    ASSERT_TRUE(jseSetResourceFunc(cx, getResource));
  }

  void replace(std::string_view english, const std::string& text) {
    uint id = jseNextResourceId(0);
    while (id != 0 && jseGetResourceText(id) != english) {
      id = jseNextResourceId(id);
    }
    ASSERT_NE(id, 0) << english;
    texts[id] = text;
  }

  std::map<uint, std::string> texts;
  std::function<void()> whenAsked;
};

// One from each end of a group shows whether a number has moved.
TEST_F(Resources, KeepTheirNumbers) {
  EXPECT_STREQ(jseGetResourceText(1001), "Invalid string length");
  EXPECT_STREQ(jseGetResourceText(1195), "The value must be %1");
  EXPECT_STREQ(jseGetResourceText(2001),
               "%1 are newer than ES5; transpile the source to ES5 first");
  EXPECT_STREQ(jseGetResourceText(2091), "the compiler ran out of memory");
  EXPECT_STREQ(jseGetResourceText(3001), "error");
  EXPECT_STREQ(jseGetResourceText(3126), "radix");
  EXPECT_EQ(jseNextResourceId(0), 1001);
  EXPECT_EQ(jseNextResourceId(UINT32_MAX), 0);
  EXPECT_EQ(jseGetResourceText(0), nullptr);
  EXPECT_EQ(jseGetResourceText(UINT32_MAX), nullptr);
}

TEST_F(Resources, ReplaceTheEnginesMessages) {
  texts[1015] = "%2 hat kein „%1“";
  EXPECT_EQ(run("'use strict'; null.größe"), "TypeError: null hat kein „größe“");
  EXPECT_EQ(run("try { null.x } catch (e) { e instanceof TypeError && e.message }"),
            "null hat kein „x“");
  EXPECT_EQ(run("missing"), "ReferenceError: missing is not defined");
  EXPECT_FALSE(succeeds("null.x"));
  EXPECT_THAT(printed, ElementsAre(StartsWith("TypeError: null hat kein „x“\n    at ")));
  EXPECT_TRUE(jseSetResourceFunc(cx, nullptr));
  EXPECT_EQ(run("null.x"), "TypeError: Cannot read property 'x' of null");
}

TEST_F(Resources, AreTextAndNotFormats) {
  texts[1029] = "%s %n %0 %2 %9 %%1 %1%1 100%";
  EXPECT_EQ(run("missing"), "ReferenceError: %s %n %0 %2 %9 %1 missingmissing 100%");
  texts[1029] = "";
  EXPECT_EQ(run("missing"), "ReferenceError");
  texts[1029] = "\xFF" + std::string(100000, 'x');
  EXPECT_EQ(run("try { missing } catch (e) { [e.message.charCodeAt(0), e.message.length] }"),
            "65533,100001");
  texts[1015] = "%1 %2";
  EXPECT_EQ(run("null['%2']"), "TypeError: %2 null");
}

TEST_F(Resources, ReplaceTheCompilersMessages) {
  replace("expected %1 but found '%2'", "'%2' statt %1");
  replace("an expression", "eines Ausdrucks");
  replace("error", "Fehler");
  EXPECT_THAT(run("var a = ;"), testing::EndsWith(":1:9: Fehler: ';' statt eines Ausdrucks\n"
                                                  "var a = ;\n        ^"));
  EXPECT_EQ(run("eval('1 + )')"), "SyntaxError: ')' statt eines Ausdrucks");
  replace("in this condition: %1", "Bedingung: %1");
  replace("expected a constant expression", "nicht konstant");
  EXPECT_THAT(run("#if [1]\n#endif"), HasSubstr("Bedingung: nicht konstant"));
}

TEST_F(Resources, ReplacePhrasesButNotTheUsersWords) {
  replace("an object", "ein Objekt");
  replace("a number", "eine Zahl");
  replace("%1 or %2", "%1 oder %2");
  replace("%1, not %2", "%1, nicht %2");
  replace("Argument %1 of %2 must be %3", "%2 braucht als %1. %3");
  replace("unterminated string", "offen");
  define("f", [&] { jseFuncVarNeed(cx, 0, JSE_VN_NULL | JSE_VN_NUMBER); });
  EXPECT_EQ(run("f({})"), "TypeError: f braucht als 1. null oder eine Zahl, nicht ein Objekt");
  EXPECT_THAT(run("null['an object']"), HasSubstr("'an object'"));
  EXPECT_THAT(run("#error unterminated string"), HasSubstr(": #error unterminated string"));
  EXPECT_EQ(run("throw new Error('unterminated string')"), "Error: unterminated string");
  jseInterpret(cx, "no such folder/a.jse", nullptr, nullptr, jseNewNone, 0, nullptr, nullptr);
  EXPECT_THAT(printed, ElementsAre(HasSubstr("No such file or directory")));
}

TEST_F(Resources, ReplaceWhatATokenFileThrows) {
  uint length = 0;
  void* tokens =
      jseCreateCodeTokenBuffer(cx, "(function f() { 'use strict'; f = 1; })()", False, &length);
  replace("cannot assign to '%1', the function's own name", "%1 ist fest");
  jseInterpret(cx, nullptr, nullptr, tokens, jseNewNone, 0, nullptr, nullptr);
  jseDestroyCodeTokenBuffer(cx, tokens);
  EXPECT_THAT(printed, ElementsAre(StartsWith("TypeError: f ist fest")));
}

TEST_F(Resources, ReplaceErrorsThatEndOrForbid) {
  replace("Maximum call stack size exceeded", "zu tief");
  replace("The script was interrupted", "unterbrochen");
  replace("Not allowed to call %1", "%1 ist verboten");
  EXPECT_EQ(run("(function f() { f(); })()"), "RangeError: zu tief");
  EXPECT_EQ(run("(function f() { [1].forEach(f); })()"), "RangeError: zu tief");
  define("stop", [&] { jseInterrupt(cx); });
  EXPECT_FALSE(succeeds("stop(); for (;;);"));
  EXPECT_THAT(printed, ElementsAre(StartsWith("Error: unterbrochen")));
  define("risky", [] {}, jseFunc_Default);
  parameters().jseSecureCode = "function jseSecurityInit() {}";
  EXPECT_EQ(run("risky()"), "SecurityError: risky ist verboten");
}

TEST_F(Resources, AreReadyWhenMemoryRunsOut) {
  moveToBlock(size_t{256} * 1024);
  replace("Out of memory", "Speicher erschöpft");
  install();
  const char* fill = "(function () { for (var list = null;;) list = [list]; })()";
  EXPECT_EQ(run(fill), "RangeError: Speicher erschöpft");
  EXPECT_FALSE(succeeds(fill));
  replace("Out of memory", std::string(2000, 'x'));
  install();
  EXPECT_FALSE(succeeds(fill));
  EXPECT_THAT(printed, ElementsAre(StartsWith("RangeError: Speicher erschöpft"),
                                   StartsWith("RangeError: Out of memory")));
}

TEST_F(Resources, TheFunctionMayUseTheContext) {
  replace("unterminated string", "offen");
  whenAsked = [&] {
    EXPECT_THAT(run("'another"), HasSubstr("unterminated string"));
    jseGarbageCollect(cx, JSE_GARBAGE_COLLECT);
    jseLibErrorPrintf(cx, "ignored");
    EXPECT_FALSE(jseSetResourceFunc(cx, nullptr));
    EXPECT_THAT(takeApiError(), HasSubstr("is running"));
  };
  EXPECT_THAT(run("'first"), HasSubstr("error: offen\n'first"));
}

TEST_F(Resources, ThatAreNotReplacedReadAsBefore) {
  for (const char* source :
       {"({})()", "JSON.parse('[1,')", "new RegExp('(')", "1..toFixed(999)", "x => x", "goto y;",
        "Object.freeze([1]).push(1)", "#include 'none'", "#define", "var 100%"}) {
    const std::string asked = run(source);
    jseSetResourceFunc(cx, nullptr);
    EXPECT_THAT(asked, HasSubstr("Error: "));
    EXPECT_EQ(asked, run(source));
    install();
  }
}

}  // namespace
}  // namespace jse::test
