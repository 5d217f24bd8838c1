#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/unit/compiler/compile_helpers.h"

namespace jse::compiler {
namespace {

using testing::HasSubstr;

using Cases = std::vector<std::pair<std::string, std::string_view>>;

TEST(Syntax, AcceptsTheOddCorners) {
  for (const std::string_view source : {
           "",
           "#!/usr/bin/env sec\na",
           "\xEF\xBB\xBF#!sec\na",
           "a <!-- comment\n--> comment\n/*\n*/ --> comment",
           "while (a --> 0);",
           "a\n++\nb",
           "do ; while (0) a",
           "a ? .5 : 1",
           "a = /[/]\\//g, a /= 2, a = /=/",
           "a.if.class.\\u0069f; a = {if: 1, get: 2, set get(b) {}, get 1() {}}",
           "var let, yield, async, await, of, static; let\n= 1",
           "if (a) let\nb",
           "async\nfunction f() {}",
           "var \\u{61}, é, \U00010400",
           "a: b: for (;;) { continue a; }",
           "a: { break a; } a: ;",
           "for (var a = (b in c);;);",
           "for (a ? b in c : d;;);",
           "new new A()().b",
           "try {} catch (e) { var e; { function e() {} } }",
           "function f() {} var f; function f() {}",
           "'use\\x20strict'; with (a);",
           "'use strict' + 1; with (a);",
           "('use strict'); with (a);",
           "a = {__proto__: 1, get __proto__() {}, b: 1, b: 2}",
       }) {
    EXPECT_EQ(errorOf(source), "no error") << source;
  }
}

TEST(Syntax, ReportsEarlyErrors) {
  const Cases cases = {
      {"a b", "1:3: expected ';' but found 'b'"},
      {"'a\nb'", "1:1: unterminated string"},
      {"'a\\", "1:1: unterminated string"},
      {"/* a", "1:1: unterminated comment"},
      {"/a\n/", "1:1: unterminated regular expression"},
      {"if (0) /(/", "1:8: invalid regular expression"},
      {"/a/gg", "1:1: invalid regular expression"},
      {"'\\xg0'", "1:2: invalid escape"},
      {"'\\u{110000}'", "above 10FFFF"},
      {"0x", "expected a digit"},
      {"0b12", "1:4: invalid digit"},
      {"1e+", "exponent"},
      {"3in a", "1:2: a name cannot follow a number"},
      {"v\\u0061r a", "cannot contain escapes"},
      {"a\\u0020b", "not allowed here in a name"},
      {std::string("ab\0", 3), "unexpected character U+0000"},
      {"1 = 2", "only a variable or a property"},
      {"a + b = c", "1:1: only a variable or a property"},
      {"a ? b : 1 = c", "1:9: only a variable or a property"},
      {"++this", "only a variable or a property"},
      {"for (a, b in c);", "only a variable or a property"},
      {"for (var a, b in c);", "only one variable"},
      {"return", "inside a function"},
      {"break", "inside a loop or a switch"},
      {"switch (a) { default: continue }", "inside a loop"},
      {"a: while (1) (function () { break a })", "no enclosing statement has the label 'a'"},
      {"a: { while (1) continue a }", "not a loop"},
      {"a: a: ;", "already in use"},
      {"throw\na", "same line"},
      {"try {}", "'catch' or 'finally'"},
      {"switch (a) { default: default: }", "only one 'default'"},
      {"while (1) function f() {}", "not allowed here"},
      {"if (1) a: function f() {}", "not allowed here"},
      {"a = {get b(c) {}}", "a getter"},
      {"a = {set b() {}}", "a setter"},
      {"a = {__proto__: 1, '__proto__': 2}", "only once"},
      {"{ function f() {} var f }", "1:23: 'f' is already declared"},
      {"{ { var f } function f() {} }", "'f' is already declared"},
      {"switch (a) { case 1: var f; default: function f() {} }", "'f' is already declared"},
      {"try {} catch (e) { function e() {} }", "'e' is already declared"},
  };
  for (const auto& [source, error] : cases) {
    EXPECT_THAT(errorOf(source), HasSubstr(error)) << source;
  }
}

TEST(Syntax, StrictModeForbidsWhatSloppyModeAllows) {
  const Cases cases = {
      {"with (a);", "'with'"},
      {"010", "leading zero"},
      {"09.5", "leading zero"},
      {"a = {01: 1}", "leading zero"},
      {"'\\1'", "octal escapes"},
      {"'\\08'", "octal escapes"},
      {"'\\9'", "octal escapes"},
      {"delete (a)", "cannot be deleted"},
      {"var eval", "'eval' cannot be declared"},
      {"arguments++", "'arguments' cannot be declared or assigned"},
      {"try {} catch (eval) {}", "'eval' cannot be declared"},
      {"static", "reserved word"},
      {"yield: ;", "reserved word"},
      {"function f(a, a) {}", "two parameters"},
      {"{ function f() {} function f() {} }", "already declared"},
      {"if (a) function f() {}", "not allowed here"},
      {"a: function f() {}", "cannot have a label"},
      {"for (var a = 0 in b);", "initialiser"},
      {"f() = 1", "only a variable or a property"},
  };
  for (const auto& [source, error] : cases) {
    EXPECT_EQ(errorOf(source), "no error") << source;
    EXPECT_THAT(errorOf("'use strict';" + source), HasSubstr(error)) << source;
  }
}

TEST(Syntax, ADirectiveReachesBackButNotOut) {
  EXPECT_THAT(errorOf("function eval() { 'use strict' }"), HasSubstr("1:10: 'eval'"));
  EXPECT_THAT(errorOf("function f(public) { 'use strict' }"), HasSubstr("1:12: 'public'"));
  EXPECT_THAT(errorOf("function f() { '\\1'; 'use strict' }"), HasSubstr("1:16: octal"));
  EXPECT_EQ(errorOf("function f() { 'use strict' } 010"), "no error");
}

}  // namespace
}  // namespace jse::compiler
