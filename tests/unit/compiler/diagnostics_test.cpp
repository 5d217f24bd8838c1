#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/unit/compiler/compile_helpers.h"

namespace jse::compiler {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::string rendered(std::string_view source) {
  return std::get<Diagnostic>(compileScript(source, testOptions())).render();
}

TEST(Diagnostics, ShowTheLineAndACaret) {
  EXPECT_EQ(rendered("var a;\n\tvar = 1;\n"),
            "test.js:2:6: error: expected a name but found '='\n"
            "\tvar = 1;\n"
            "\t    ^\n");
}

TEST(Diagnostics, ClipALongLineAroundTheColumn) {
  const std::string semicolons(500, ';');
  EXPECT_EQ(rendered(semicolons + '@' + semicolons),
            "test.js:1:501: error: unexpected character '@'\n..." + std::string(60, ';') + '@' +
                std::string(59, ';') + "...\n" + std::string(63, ' ') + "^\n");
}

TEST(Diagnostics, CountEveryKindOfLineEnd) {
  EXPECT_EQ(errorOf("a\r\nb\rc\nd\u2028e\u2029 @"), "6:2: unexpected character '@'");
}

TEST(Diagnostics, CountColumnsInCharacters) {
  EXPECT_EQ(errorOf("'é\U0001F600' @"), "1:6: unexpected character '@'");
  EXPECT_EQ(errorOf("\xEF\xBB\xBF@"), "1:1: unexpected character '@'");
}

TEST(Diagnostics, PointAfterTheLastTokenWhenTheInputEnds) {
  EXPECT_EQ(errorOf("if (a) {\n\n"), "1:9: expected '}' but the input ends");
}

TEST(Diagnostics, GiveThePlaceOfBytesThatAreNotUtf8) {
  EXPECT_EQ(rendered("a;\n// caf\xE9\n"),
            "test.js:2:7: error: byte 0xE9 is not valid UTF-8; give the file's encoding "
            "with --encoding, or save it as UTF-8\n"
            "// caf\uFFFD\n"
            "      ^\n");
  EXPECT_THAT(errorOf("'\xED\xA0\x80'"), HasSubstr("1:2: byte 0xED"));
}

TEST(Diagnostics, NameNewerSyntax) {
  const std::vector<std::pair<std::string_view, std::string_view>> cases = {
      {"let a = 1", "'let'"},
      {"let\na", "'let'"},
      {"let [a] = b", "'let'"},
      {"for (let i = 0;;);", "'let'"},
      {"'use strict'; let a", "'let'"},
      {"const a = 1", "'const'"},
      {"for (const a in b);", "'const'"},
      {"a => a", "arrow"},
      {"f(() => 1)", "arrow"},
      {"(a, b) => a", "arrow"},
      {"class A {}", "classes"},
      {"a = class {}", "classes"},
      {"super.a", "'super'"},
      {"`a`", "template"},
      {"f(...a)", "spread"},
      {"function f(...a) {}", "rest"},
      {"var [a] = b", "destructuring"},
      {"var {a} = b", "destructuring"},
      {"[a, b] = c", "destructuring"},
      {"function f({a}) {}", "destructuring"},
      {"function f(a = 1) {}", "default parameters"},
      {"function f(a,) {}", "trailing commas"},
      {"f(a,)", "trailing commas"},
      {"for (var a of b);", "for-of"},
      {"for (a of b);", "for-of"},
      {"for await (a of b);", "'for await'"},
      {"function* f() {}", "generators"},
      {"a = {*f() {}}", "generators"},
      {"async function f() {}", "async"},
      {"a = {async f() {}}", "async"},
      {"await f()", "'await'"},
      {"a = {b}", "shorthand"},
      {"a = {b() {}}", "method"},
      {"a = {[b]: 1}", "computed"},
      {"a = {get [b]() {}}", "computed"},
      {"a ** b", "exponentiation"},
      {"a?.b", "optional chains"},
      {"a ?? b", "nullish"},
      {"a ||= b", "logical assignments"},
      {"import a from 'b'", "modules"},
      {"export var a", "modules"},
      {"1n", "BigInt"},
      {"1_000", "numeric separators"},
      {"try {} catch {}", "optional catch"},
      {"function f() { new.target }", "'new.target'"},
  };
  for (const auto& [source, feature] : cases) {
    EXPECT_THAT(errorOf(source),
                AllOf(HasSubstr(feature), HasSubstr("transpile the source to ES5")))
        << source;
  }
}

}  // namespace
}  // namespace jse::compiler
