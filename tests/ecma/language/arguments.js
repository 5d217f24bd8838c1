function list() { return Array.prototype.slice.call(arguments); }

assertEqual(list(), []);
assertEqual((function (a) { return arguments.length; })(1, 2, 3), 3);
assertEqual((function (a) { return [arguments[2], arguments[3]]; })(1, 2, 3), [3, undefined]);
assertEqual((function f() { return arguments["callee"] === f; })(), true);
assertEqual((function () { return String(arguments); })(), "[object Arguments]");

assertEqual((function (a) { a = 2; return arguments[0]; })(1), 2);
assertEqual((function (a) { arguments[0] = 2; return a; })(1), 2);
assertEqual((function (a, b) { b = 2; return arguments[1]; })(1), undefined, "b was not passed");
assertEqual((function (a) { delete arguments[0]; arguments[0] = 2; return a; })(1), 1);
assertEqual((function (a, a) { a = 3; return list.apply(null, arguments); })(1, 2), [1, 3]);

assertEqual((function (a) {
  Object.defineProperty(arguments, "0", { value: 2, writable: false });
  var defined = a;
  a = 3;
  return [defined, arguments[0]];
})(1), [2, 2]);

(function staysMappedAfterTheCall() {
  var pair = (function (a) { return [arguments, function () { return a; }]; })(1);
  pair[0][0] = 2;
  assertEqual(pair[1](), 2);
})();

(function strictArgumentsAreCopies() {
  "use strict";
  assertEqual((function (a) { a = 2; return arguments[0]; })(1), 1);
  assertEqual((function (a) { arguments[0] = 2; return a; })(1), 1);
  assertThrows(TypeError, function () { return arguments.callee; });
})();

assertEqual((function (arguments) { return arguments; })(1), 1);
assertEqual((function () { var arguments; return arguments.length; })(1), 1);
assertEqual((function () { function arguments() {} return typeof arguments; })(), "function");
assertEqual((function () { arguments = [7]; return arguments[0]; })(1), 7);
assertEqual((function () { arguments.length = 1; return list.apply(null, arguments); })(1, 2), [1]);

(function applyNeedNotBeTheBuiltIn() {
  var impostor = { apply: function (receiver, values) { values[0] = "changed"; } };
  assertEqual((function () { impostor.apply(null, arguments); return arguments[0]; })(1), "changed");
})();

(function missingArgumentsComeFromThePrototype() {
  function second() { return arguments[1]; }
  for (var i = 0; i < 2000; i++) {
    second(1);
  }
  Object.prototype[1] = "inherited";
  var found = second(1);
  delete Object.prototype[1];
  assertEqual(found, "inherited");
})();

assertEqual(list.apply(null, { length: 20000 }).length, 20000);
