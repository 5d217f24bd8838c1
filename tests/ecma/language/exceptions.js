function traced(body) {
  var steps = [];
  try {
    steps.push("result " + body(function (step) { steps.push(step); }));
  } catch (thrown) {
    steps.push("threw " + thrown);
  }
  return steps.join(", ");
}

assertEqual(traced(function (step) {
  try { return 1; } finally { step("finally"); }
}), "finally, result 1");

assertEqual(traced(function () {
  var x = 1;
  try { return x; } finally { x = 2; }
}), "result 1");

assertEqual(traced(function () {
  try { throw 1; } finally { return 2; }
}), "result 2");

assertEqual(traced(function () {
  try { return 1; } finally { throw 2; }
}), "threw 2");

assertEqual(traced(function (step) {
  try { throw 1; } catch (e) { throw e + 1; } finally { step("finally"); }
}), "finally, threw 2");

assertEqual(traced(function (step) {
  try { return 1; } catch (e) { step("not for finally"); } finally { step("once"); throw 2; }
}), "once, threw 2");

assertEqual(traced(function (step) {
  outer: for (var i = 0; i < 3; i++) {
    try {
      try {
        if (i === 0) continue outer;
        break outer;
      } finally {
        step("inner " + i);
      }
    } finally {
      step("outer " + i);
    }
  }
  return i;
}), "inner 0, outer 0, inner 1, outer 1, result 1");

assertEqual(traced(function () {
  for (;;) {
    try { return 1; } finally { break; }
  }
  return 2;
}), "result 2");

assertEqual(traced(function () {
  try {
    return 1;
  } finally {
    block: try { return 2; } finally { break block; }
  }
}), "result 1");

assertEqual(traced(function () {
  try {
    throw 1;
  } finally {
    try { throw 2; } catch (ignored) {}
  }
}), "threw 1");

assertEqual(traced(function (step) {
  [1].forEach(function () {
    try {
      String({ toString: function () { throw "deep"; } });
    } finally {
      step("between native calls");
    }
  });
}), "between native calls, threw deep");

(function anAssignmentThatThrowsChangesNothing() {
  var x = "before";
  try { x = [x = "during", null.y]; } catch (ignored) {}
  assertEqual(x, "during");
  try { x = { a: 1 }.b.c; } catch (ignored) {}
  assertEqual(x, "during");
})();

(function aHotLoopKeepsItsVariables() {
  function check(n) { if (n % 1000 === 999) throw n; }
  var total = 0;
  var caught = [];
  for (var i = 0; i < 3000; i++) {
    try {
      total += 0.5;
      check(i);
      total += 1;
    } catch (n) {
      caught.push(n);
    }
  }
  assertEqual([total, caught], [4497, [999, 1999, 2999]]);
})();

assertThrows(TypeError, function () { undefined(); });
assertThrows(TypeError, function () { new Math.abs(); });
assertThrows(TypeError, function () { return "a" in "abc"; });
assertThrows(TypeError, function () { return {} instanceof {}; });
assert(/exceptions\.js:\d+/.test(new Error("here").stack));
