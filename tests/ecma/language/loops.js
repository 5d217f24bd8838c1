function keysOf(value) {
  var keys = [];
  for (var key in value) {
    keys.push(key);
  }
  return keys;
}

assertEqual(keysOf({ b: 0, 2: 0, a: 0, 1: 0, "-1": 0 }), ["1", "2", "b", "a", "-1"]);
assertEqual(keysOf([5, , 7]), ["0", "2"]);
assertEqual(keysOf("ab"), ["0", "1"]);
assertEqual([null, undefined, 5, true].map(keysOf), [[], [], [], []]);

(function inheritedKeysComeLastAndOnce() {
  var child = Object.create({ inherited: 0, both: 0, hidden: 0 }, { hidden: { value: 0 } });
  child.both = 0;
  assertEqual(keysOf(child), ["both", "inherited"]);
  Object.getPrototypeOf(child).later = 0;
  assertEqual(keysOf(child), ["both", "inherited", "later"]);
})();

(function skipsWhatIsDeletedMeanwhile() {
  var object = { a: 0, b: 0, c: 0 };
  var array = [0, 0, 0];
  var seen = [];
  for (var key in object) {
    seen.push(key);
    delete object.b;
  }
  for (key in array) {
    seen.push(key);
    array.length = 1;
  }
  assertEqual(seen, ["a", "c", "0"]);
})();

(function assignsToAnyTarget() {
  var keys = [];
  var count = 0;
  for (keys[count++] in { a: 0, b: 0 }) {}
  assertEqual(keys, ["a", "b"]);
})();

(function theVariableKeepsItsLastValue() {
  for (var key in { a: 0, b: 0 }) {}
  assertEqual(key, "b");
  for (key in {}) {}
  assertEqual(key, "b");
  for (var initial = "kept" in {}) {}
  assertEqual(initial, "kept");
})();

(function nestsOverOneObject() {
  var object = { a: 0, b: 0 };
  var pairs = [];
  for (var first in object) {
    for (var second in object) {
      pairs.push(first + second);
    }
  }
  assertEqual(pairs, ["aa", "ab", "ba", "bb"]);
})();

(function continueGoesToTheTest() {
  var i = 0;
  do {
    i++;
    continue;
  } while (i < 3);
  assertEqual(i, 3);
  outer: inner: while (i < 6) {
    i++;
    for (;;) continue outer;
  }
  assertEqual(i, 6);
})();

(function nanEndsALoopWhicheverWayItIsCompared() {
  var runs = 0;
  for (var a = NaN; a < 1; a++) runs++;
  for (var b = NaN; b >= 1; b++) runs++;
  for (var c = NaN; !(c >= 1); c = 1) runs += 10;
  assertEqual(runs, 10);
})();
