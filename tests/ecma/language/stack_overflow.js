function forever() { return 1 + forever(); }
assertThrows(RangeError, forever);
assertThrows(RangeError, forever, "a second time");

assertThrows(RangeError, function Nested() { new Nested(); });
assertThrows(RangeError, function viaCall() { viaCall.call(null); });
assertThrows(RangeError, function viaApply() { viaApply.apply(null, arguments); });
assertThrows(RangeError, function viaBind() { viaBind.bind(null)(); });
assertThrows(RangeError, function viaNative() { [1].forEach(viaNative); });
assertThrows(RangeError, function () { return { get a() { return this.a; } }.a; });
assertThrows(RangeError, function () { "" + { toString: function () { return "" + this; } }; });

(function everyFinallyRuns() {
  var depth = 0;
  assertThrows(RangeError, function descend() {
    depth++;
    try {
      descend();
    } finally {
      depth--;
    }
  });
  assertEqual(depth, 0);
})();

function sumTo(n) { return n === 0 ? 0 : n + sumTo(n - 1); }
assertEqual(sumTo(5000), 12502500, "deep recursion that ends is fine");
