// needs: compiler

var global = this;
var where = "global";

(function directAndIndirect() {
  var where = "local";
  var alias = eval;
  assertEqual([eval("where"), (eval)("where")], ["local", "local"]);
  assertEqual([(0, eval)("where"), alias("where"), global.eval("where")],
              ["global", "global", "global"]);
  eval("where = 'changed'");
  assertEqual(where, "changed");
})();

(function declaresDeletableVariables() {
  function read() { return where; }
  eval("var where = 'declared'; function made() { return 1; }");
  assertEqual([read(), made()], ["declared", 1]);
  assertEqual(delete where, true);
  assertEqual(read(), "global");
})();
assertEqual(typeof made, "undefined");

(function strictEvalKeepsItsVariables() {
  eval("'use strict'; var hidden = 1;");
  assertEqual(typeof hidden, "undefined");
  (function () {
    "use strict";
    eval("var hidden = 1;");
    assertEqual(typeof hidden, "undefined");
    assertThrows(SyntaxError, function () { eval("with ({}) {}"); });
  })();
})();

(function seesThisAndArguments(a) {
  assertEqual(eval("this.tag"), "receiver");
  assertEqual(eval("arguments.length"), 2);
  eval("arguments[0] = 'mapped'");
  assertEqual(a, "mapped");
}).call({ tag: "receiver" }, 1, 2);

(function seesCatchAndWithScopes() {
  try {
    throw 1;
  } catch (e) {
    with ({ w: 2 }) {
      assertEqual(eval("eval('e + w')"), 3);
    }
    eval("var e = 5");
    assertEqual(e, 5);
  }
  assertEqual(e, undefined);
})();

(function closuresOutliveTheEval() {
  var count = 0;
  var up = eval("(function () { return ++count; })");
  up();
  assertEqual([up(), count], [2, 2]);
})();

(function aLocalNamedEvalIsAnOrdinaryCall() {
  var eval = function (text) { return "not " + text; };
  assertEqual(eval("1"), "not 1");
})();

(0, eval)("var fromIndirect = 1");
assertEqual(delete fromIndirect, true);

assertEqual(eval(), undefined);
assertEqual(eval(7), 7);
assertEqual(eval("1; var x = 2;"), 1);
assertEqual(eval("1; if (false) 2;"), undefined);
assertEqual(eval("for (var i = 0; i < 3; i++) i;"), 2);
assertEqual(eval("try { 1; } finally { 2; }"), 1);
assertEqual(eval("'\ud800'").charCodeAt(0), 0xd800);
assertThrows(SyntaxError, function () { eval("return"); });

assertEqual(Function("a", "b", "return a + b")(1, 2), 3);
assertEqual(new Function("a, b", "return where")(), "global");
assertEqual(Function().name, "anonymous");
assertThrows(SyntaxError, function () { Function("}); (function () {"); });
assertThrows(SyntaxError, function () { Function("/*", "*/) {"); });
