assertEqual([0x1F, 017, 019, .5, 5., 1e3, 1E-2], [31, 15, 19, 0.5, 5, 1000, 0.01]);
assertEqual(9007199254740993, 9007199254740992);
assertEqual(1e999, Infinity);

assertEqual("\x41\u0042\103\q", "ABCq");
assertEqual("\0\b\t\n\v\f\r".split("").map(function (c) { return c.charCodeAt(0); }),
            [0, 8, 9, 10, 11, 12, 13]);
assertEqual("con\
tinued", "continued");
assertEqual("é😀", "\u00e9\ud83d\ude00");
assertEqual("\ud83d" + "\ude00", "😀");
assertEqual("\ude00\ud83d".length, 2);

var größe = 1, \u0061b = 2, $ = 3, _ = 4;
assertEqual([gr\u00f6\u00dfe, ab, $, _], [1, 2, 3, 4]);

(function insertsSemicolons() {
  var a = 1, b = 1
  a
  ++
  b
  assertEqual([a, b], [1, 2])
  assertEqual((function () { return /*
    */ 1 })(), undefined)
  do a++; while (a < 3) b = 0
  assertEqual([a, b], [3, 0])
})();

(function tellsDivisionFromRegularExpressions() {
  var a = 8, g = 2;
  assertEqual(a /2/g, 2);
  assertEqual((a) /2/g, 2);
  if (a) /2/g.test("2") && (a = 0);
  assertEqual(a, 0);
  assertEqual(/[/]=/.test("/="), true);
})();
