// needs: compiler

// A hot function calls one that is too large to be profiled.
var large = Function("x", "var total = 0;" + Array(9001).join("total += x;") + "return total;");
function callLarge(x) {
  return large(x);
}
for (var i = 0; i < 20; i++) {
  assertEqual(callLarge(i), 9000 * i);
}

// The error of `call` on what is no function does not change as the code gets hot.
function forward(target) {
  return target.call(null, 1);
}
var impostor = Object.create(Function.prototype);
function messageOfForwarding() {
  return assertThrows(TypeError, function () { forward(impostor); }).message;
}
var coldMessage = messageOfForwarding();
for (i = 0; i < 20; i++) {
  assertEqual(messageOfForwarding(), coldMessage);
}
