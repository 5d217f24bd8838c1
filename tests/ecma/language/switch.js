function dense(value) {
  switch (value) {
    case -1: return "minus one";
    case 0: return "zero";
    case 1: return "one";
    case 1: return "one again";
    case 2: return "two";
    case 4: return "four";
    case 5: return "five";
    case 6: return "six";
    default: return "other";
  }
}
assertEqual([-1, 0, -0, 1, 0.5 + 1.5, 4].map(dense),
            ["minus one", "zero", "zero", "one", "two", "four"]);
[3, -2, 7, 1.5, NaN, "1", true, null, undefined, Object(1), 4294967297, 2147483647, -2147483648]
    .forEach(function (value) { assertEqual(dense(value), "other", value); });

function fallsThrough(value) {
  var path = "";
  switch (value) {
    case "a": path += "a";
    default: path += "d";
    case "b": path += "b"; break;
    case "c": path += "c";
  }
  return path;
}
assertEqual(["a", "b", "c", "z", "ab".charAt(0), ["a"]].map(fallsThrough),
            ["adb", "b", "c", "db", "adb", "db"]);

(function testsCasesInOrderUntilOneMatches() {
  var tested = [];
  function label(value) { tested.push(value); return value; }
  switch (label(2)) {
    case label(1):
    default:
    case label(2):
    case label(3):
  }
  assertEqual(tested, [2, 1, 2]);
})();

(function readsItsValueOnce() {
  var x = 1;
  var taken;
  switch (x) {
    case (x = 2): taken = "second"; break;
    case 1: taken = "first";
  }
  assertEqual(taken, "first");
})();

(function breakAndContinueInALoop() {
  var path = "";
  loop: for (var i = 0; ; i++) {
    switch (i) {
      case 0: continue;
      case 1: break;
      case 3: break loop;
    }
    path += i;
  }
  assertEqual(path, "12");
})();
