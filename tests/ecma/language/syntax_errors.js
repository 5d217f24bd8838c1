// needs: compiler

function rejects(source) {
  assertThrows(SyntaxError, function () { Function(source); }, source);
}
function accepts(source) {
  assertEqual(typeof Function(source), "function", source);
}

[
  "break;", "continue;", "a: a: ;", "a: { continue a; }", "a: for (;;) (function () { break a; });",
  "1 = 2;", "a + b = c;", "++1;", "for (1 in a);", "var if;", "var 1a;", "3in []",
  "throw\n1;", "try {}", "switch (a) { default: default: }", "({ get a(b) {} });",
  "({ set a() {} });", "({ __proto__: 1, __proto__: 2 });", "'unterminated", "'\\u12'", "/* open",
  "/(/;", "/a/gg;", "a b", "while (0) function f() {}", "if (a) else b;"
].forEach(rejects);

[
  "with (a) {}", "010;", "'\\01';", "delete a;", "var eval;", "arguments = 1;", "eval++;",
  "function f(a, a) {}", "try {} catch (eval) {}", "var yield;", "var static;",
  "if (a) function f() {}", "for (var a = 1 in b);"
].forEach(function (source) {
  accepts(source);
  rejects("'use strict'; " + source);
});

rejects("'\\01'; 'use strict';");
rejects("function eval() { 'use strict'; }");
accepts("'use\\x20strict'; with (a) {}");
accepts("('use strict'); with (a) {}");
