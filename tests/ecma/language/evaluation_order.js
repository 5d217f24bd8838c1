var steps;
function step(name, value) { steps.push(name); return value; }
function convertible(name, value) {
  return { valueOf: null, toString: function () { return step(name, value); } };
}
function orderOf(action) {
  steps = [];
  action();
  return steps.join(" ");
}

assertEqual(orderOf(function () {
  step("a", convertible("toA", 1)) > step("b", convertible("toB", 2));
}), "a b toA toB");

assertEqual(orderOf(function () {
  step("base", {})[step("key", "k")] = step("value");
}), "base key value");

assertEqual(orderOf(function () {
  var object = { get method() { return step("get", function () { step("call"); }); } };
  object.method(step("argument"));
}), "get argument call");

assertEqual(orderOf(function () {
  assertThrows(TypeError, function () { ({}).missing(step("argument")); });
}), "argument");

assertEqual(orderOf(function () {
  +convertible("unused", 1);
  convertible("times", 1) * 1;
}), "unused times");

assertEqual(orderOf(function () {
  ({ b: step("b"), 1: step("1"), a: [step("first"), 0, step("second")] });
}), "b 1 first second");

(function variablesAreReadBeforeLaterAssignments() {
  var x = 1;
  assertEqual(x + (x = 10), 11);
  assertEqual([x, x++, x, --x], [10, 10, 11, 10]);
  x += x = 5;
  assertEqual(x, 15);
  x = x++;
  assertEqual(x, 15);
  x = [x, { y: x }, x && 0 || x];
  assertEqual(x, [15, { y: 15 }, 15]);

  var array = [0, 0];
  var i = 0;
  array[i] = i = 1;
  assertEqual(array, [1, 0]);

  var original = {};
  var object = original;
  object.next = object = 2;
  assertEqual([original.next, object], [2, 2]);

  var callee = function () { return "old"; };
  assertEqual(callee(callee = null), "old");
})();

(function aCallsArgumentReplacesTheMethod() {
  var object = { method: function () { return "old"; } };
  assertEqual(object.method(object.method = null), "old");
})();
