function counter() {
  var count = 0;
  return { up: function () { return ++count; }, read: function () { return count; } };
}
var first = counter();
var second = counter();
first.up();
first.up();
second.up();
assertEqual([first.read(), second.read()], [2, 1], "each call has its own scope");

(function loopsShareOneVariable() {
  var readers = [];
  for (var i = 0; i < 3; i++) {
    readers.push(function () { return i; });
  }
  assertEqual([readers[0](), readers[2]()], [3, 3]);
})();

(function eachCatchHasItsOwnVariable() {
  var readers = [];
  for (var i = 0; i < 3; i++) {
    try {
      throw i;
    } catch (caught) {
      readers.push(function () { return caught; });
    }
  }
  assertEqual([readers[0](), readers[1](), readers[2]()], [0, 1, 2]);
})();

(function reachesThroughFunctionsThatCaptureNothing() {
  function outer(a) {
    return function () {
      return function (b) {
        return function () {
          return function () { return (a += 1) + (b += 10); };
        };
      };
    };
  }
  var inner = outer(1)()(100)();
  assertEqual([inner(), inner()], [112, 123]);
})();

(function seesAVariableBeforeAndAfterItsOnlyAssignment() {
  function read() { return late; }
  for (var i = 0; i < 2000; i++) {
    assertEqual(read(), undefined);
  }
  var late = 5;
  assertEqual(read(), 5);
})();

(function oneAssignmentInALoopIsNotAConstant() {
  function read() { return changing; }
  var total = 0;
  for (var i = 0; i < 2000; i++) {
    var changing = i;
    total += read();
  }
  assertEqual(total, 1999000);
})();

(function oneFunctionWithManyScopes() {
  function constant(value) { return function () { return value; }; }
  var total = 0;
  for (var i = 0; i < 2000; i++) {
    total += constant(i)();
  }
  assertEqual(total, 1999000);
})();

(function aCallChangesAnOperandThatWasAlreadyRead() {
  var x = 1;
  function change() { x = 100; return 2; }
  assertEqual(x + change(), 3);
  assertEqual(x, 100);
})();

var factorial = function recurse(n) { return n < 2 ? 1 : n * recurse(n - 1); };
assertEqual(factorial(10), 3628800);
assertEqual(typeof recurse, "undefined", "an expression's name stays inside it");
