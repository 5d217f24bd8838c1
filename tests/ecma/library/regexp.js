(function constructs() {
  var original = /a/gi;
  assert(RegExp(original) === original);
  assert(new RegExp(original) !== original);
  assertEqual([String(new RegExp(original, "m")), String(new RegExp())], ["/a/m", "/(?:)/"]);
  assertEqual([new RegExp("a", "g").flags, new RegExp("a", "i").flags], ["g", "i"]);
  assertThrows(SyntaxError, function () { new RegExp("("); });
  assertThrows(SyntaxError, function () { new RegExp("a", "gg"); });
})();

(function escapesItsSource() {
  assertEqual(new RegExp("/[/]\\/\n\\\r\u2028").source, "\\/[/]\\/\\n\\r\\u2028");
})();

(function hasAccessorsOnThePrototype() {
  assertEqual(Object.getOwnPropertyNames(/a/), ["lastIndex"]);
  assertEqual([RegExp.prototype.global, RegExp.prototype.source], [undefined, "(?:)"]);
  assertEqual(new RegExp("", "yumig").flags, "gimuy");
  assertThrows(TypeError, function () { return Object.create(/a/).global; });
})();

(function executes() {
  var match = /(a)|(b)/.exec("xb");
  assertEqual([match, match.index, match.input], [["b", undefined, "b"], 1, "xb"]);
  match.push(1);
  match.a = match.b = match.c = 2;
  assertEqual([match.length, match.index, match.c], [4, 1, 2]);
})();

(function keepsLastIndex() {
  var global = /a/g;
  assertEqual([global.test("ba"), global.lastIndex, global.test("ba"), global.lastIndex],
              [true, 2, false, 0]);
  global.lastIndex = 4294967296;
  assertEqual(global.test("a"), false);
  var sticky = new RegExp("a", "y");
  sticky.lastIndex = "1";
  assertEqual([sticky.test("bab"), sticky.test("baba")], [true, false]);
  assertThrows(TypeError, function () { Object.freeze(/a/g).test("a"); });
  assert(Object.freeze(/a/).test("a"));
})();

(function recompiles() {
  function make() { return /a/; }
  var changed = make().compile("b", "g");
  assertEqual([String(changed), String(make())], ["/b/g", "/a/"]);
})();

(function remembersTheLastSuccess() {
  /(b)(x)?(c)/.test("abcd");
  /(z)(z)(z)(z)/.test("zzz-zzz");
  assertEqual([RegExp.$1, RegExp.$2, RegExp.$4, RegExp.lastParen, RegExp["$&"], RegExp.input],
              ["b", "", "", "c", "bc", "abcd"]);
  assertEqual([RegExp.leftContext, RegExp.rightContext], ["a", "d"]);
})();

(function matchesAndSearches() {
  assertEqual(["a1b22".match(/\d+/g), "a".match(/b/g), "ab".match(/(?:)/g)],
              [["1", "22"], null, ["", "", ""]]);
  assertEqual("\ud83d\ude00".match(new RegExp("", "gu")), ["", ""]);
  assertEqual(["ab".search("."), "ab".search(/b/g), "ab".search(/c/)], [0, 1, -1]);
})();

(function replaces() {
  assertEqual("ab".replace(/(a)(x)?/, "$01|$2|$3|$10|$00|$0"), "a||$3|a0|$00|$0b");
  assertEqual("ab".replace(/x*/g, "-"), "-a-b-");
  assertEqual("aa".replace(/a/, "\u0100"), "\u0100a");
  assertEqual("abcdefg".replace(/(a)(b)(c)(d)(e)(f)(g)/, function () { return arguments.length; }),
              "10");
})();

(function replacesWhileTheCallbackMatchesToo() {
  var digits = /(\d)/g;
  var result = "a1b2".replace(digits, function (whole, digit, index) {
    return "7-8".replace(digits, "<$1>") + digit + index;
  });
  assertEqual(result, "a<7>-<8>11b<7>-<8>23");
})();

(function splits() {
  assertEqual("a<b>c".split(/<(\/)?(\w)>/), ["a", undefined, "b", "c"]);
  assertEqual(["ab".split(/a*?/), "ab".split(/a*/), "ab".split(/$/), "a1b".split(/(\d)/, 2)],
              [["a", "b"], ["", "b"], ["ab"], ["a", "1"]]);
  assertEqual(["".split(/a/), "".split(/a*/), "a,b".split(new RegExp(",", "y"))],
              [[""], [], ["a", "b"]]);
})();

(function backtracksOverLongSubjects() {
  assertEqual(/(a|b)*c/.exec(new Array(100001).join("ab") + "c")[0].length, 200001);
})();
