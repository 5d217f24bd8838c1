var global = this;

assertEqual(hoistedFunction(), "second", "the last declaration wins");
function hoistedFunction() { return "first"; }
function hoistedFunction() { return "second"; }

assertEqual("hoistedVariable" in global, true);
assertEqual(hoistedVariable, undefined);
var hoistedVariable = 1;

implicitGlobal = 2;
assertEqual(delete implicitGlobal, true);
assertEqual(delete hoistedVariable, false);
assertEqual(typeof implicitGlobal, "undefined");
assertThrows(ReferenceError, function () { return implicitGlobal; });

assertEqual((function (a) { var a; return a; })(1), 1, "var keeps a parameter");
assertEqual((function (a) { function a() {} return typeof a; })(1), "function");
assertEqual((function (a, a) { return a; })(1, 2), 2);
assertEqual((function (a, a) { return a; })(1), undefined);
assertEqual((function (a) { return delete a; })(1), false);

assertEqual((function named() { named = 1; return typeof named; })(), "function");
assertEqual((function named() { var named; return named; })(), undefined);
assertEqual((function named(named) { return named; })(3), 3);

(function catchShadows() {
  var e = "outer";
  try {
    throw "thrown";
  } catch (e) {
    var e = "assigned";
    assertEqual(e, "assigned");
  }
  assertEqual(e, "outer");
})();

(function aVariableInALoopKeepsItsValue() {
  var seen = [];
  for (var i = 0; i < 2; i++) {
    var kept;
    seen.push(kept);
    kept = i;
  }
  assertEqual(seen, [undefined, 0]);
})();

(function functionsInBlocks() {
  assertEqual(inBlock, undefined);
  {
    assertEqual(inBlock(), 1);
    function inBlock() { return 1; }
  }
  assertEqual(inBlock(), 1);
  if (false) {
    function never() {}
  }
  assertEqual(never, undefined);
})();

(function declarationsInDeadCode() {
  assertEqual(afterReturn(), undefined);
  return;
  var hoistedVariable = 2;
  function afterReturn() { return hoistedVariable; }
})();

(function undefinedCanBeShadowed() {
  var undefined = 1;
  var NaN = 2;
  assertEqual(void 0 === undefined, false);
  assertEqual(NaN + 1, 3);
})();

(function aGlobalThatChangesUnderAHotFunction() {
  function read() { return changingGlobal; }
  global.changingGlobal = 1;
  for (var i = 0; i < 2000; i++) {
    read();
  }
  Object.defineProperty(global, "changingGlobal", { get: function () { return 2; } });
  assertEqual(read(), 2);
  delete global.changingGlobal;
  assertThrows(ReferenceError, read);
})();
