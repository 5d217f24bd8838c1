// Each is tried on constants, which the compiler folds, and on values that it cannot know.
function opaque(value) { return [value][0]; }

assertEqual([2147483647 + 1, -2147483648 - 1, 65536 * 65536, 0 * -1, -1 % 1, 1 / -0, 5 % 0],
            [2147483648, -2147483649, 4294967296, -0, -0, -Infinity, NaN]);
var max = opaque(2147483647), min = opaque(-2147483648), zero = opaque(0), minusOne = opaque(-1);
assertEqual([max + 1, min - 1, max * max, zero * -1, minusOne * 0, minusOne % 1, -zero, -min],
            [2147483648, -2147483649, 4611686014132420600, -0, -0, -0, -0, 2147483648]);
assertEqual([min / minusOne, min % minusOne, min / -1, min % -1, zero / -5, max % zero, max / 2],
            [2147483648, -0, 2147483648, -0, -0, NaN, 1073741823.5]);
assertEqual([opaque(-0) + 0, opaque(-0) - 0, opaque(-5.5) % 2, opaque("3") - 0], [0, -0, -1.5, 3]);

assertEqual([1 << 32, -1 >>> 0, -9 >> 1, 1e21 | 0, ~NaN], [1, 4294967295, -5, -559939584, -1]);
assertEqual([opaque(1) << 32, opaque(1) << minusOne, minusOne >>> 0, minusOne >>> 28],
            [1, -2147483648, 4294967295, 15]);
assertEqual([opaque(1e21) | 0, opaque(-1.9) ^ 0, opaque(4294967297.5) & 0xFFFFFFFF, ~opaque("7")],
            [-559939584, -1, 1, -8]);

assertEqual([1 + 2 + "3", "1" + 2 + 3, opaque("1") + 2 + 3, opaque(1) + null, opaque([]) + {}],
            ["33", "123", "123", 1, "[object Object]"]);
assertEqual(["", " 12\n", "0x1f", "1e3", "1x", "-0", "-0x1"].map(function (s) { return +s; }),
            [0, 12, 31, 1000, NaN, -0, NaN]);
assertEqual([1e21, 1e-7, -0, 0.1 + 0.2, 123456789012345680000].map(function (n) { return n + ""; }),
            ["1e+21", "1e-7", "0", "0.30000000000000004", "123456789012345680000"]);

[
  // left, right, ==, <, >=
  [null, undefined, true, false, false],
  [null, 0, false, false, true],
  ["", 0, true, false, true],
  ["10", "9", false, true, false],
  ["10", 9, false, false, true],
  [true, "1", true, false, true],
  [NaN, NaN, false, false, false],
  [0, -0, true, false, true],
  [[2], 2, true, false, true],
  [{}, {}, false, false, true],
  ["\uffff", "\ud83d\ude00", false, false, true]
].forEach(function (row) {
  var left = row[0], right = row[1];
  assertEqual([left == right, left < right, left >= right], row.slice(2), row);
  assertEqual([left != right ? 0 : 1, right > left ? 1 : 0, !(right <= left) ? 0 : 1],
              row.slice(2).map(Number), row);
});

assertEqual([undefined, null, true, 1, "", opaque, /a/].map(function (v) { return typeof v; }),
            ["undefined", "object", "boolean", "number", "string", "function", "object"]);
assertEqual([0, -0, NaN, "", "0", [], Object(false)].map(function (v) { return !v; }),
            [true, true, true, true, false, false, false]);
assertEqual([opaque(0) || "a", opaque(0) && "a", opaque(1) && "a"], ["a", 0, "a"]);

(function incrementsConvert() {
  var text = "5";
  var top = 2147483647;
  assertEqual([text++, text, ++top], [5, 6, 2147483648]);
})();

(function objectsBecomePrimitives() {
  var both = { valueOf: function () { return 1; }, toString: function () { return "text"; } };
  assertEqual([both + "", String(both), { text: "key" }[both]], ["1", "text", "key"]);
  assertEqual(typeof (new Date(0) + 1), "string");
  assertThrows(TypeError, function () { return Object.create(null) + 1; });
})();

(function aHotFunctionMeetsNewTypes() {
  function add(a, b) { return a + b; }
  var total = 0;
  for (var i = 0; i < 5000; i++) {
    total = add(total, 1000000);
  }
  assertEqual([total, add(0.5, 1), add("a", 1), add(null, true)], [5000000000, 1.5, "a1", 1]);
})();
