(function constructsAndConverts() {
  assertEqual([String(), String(undefined), typeof new String("a")], ["", "undefined", "object"]);
  assertEqual(String.fromCharCode(0x10041, 0x3a3, "98"), "A\u03a3b");
  assertEqual(String.prototype.charAt.call(123, 1), "2");
  assertThrows(TypeError, function () { String.prototype.trim.call(null); });
  assertThrows(TypeError, function () { String.prototype.valueOf.call({}); });
})();

(function readsUnits() {
  assertEqual(["ab".charAt(), "ab".charAt(1.9), "ab".charAt(-1), "ab".charAt(4294967296)],
              ["a", "b", "", ""]);
  assertEqual(["\xff".charCodeAt(-0.5), "a".charCodeAt(1)], [255, NaN]);
})();

(function searches() {
  assertEqual(["abab".indexOf("b", 2), "ab".indexOf("", 9), "ab".indexOf("\u0162")], [3, 2, -1]);
  assertEqual(["abab".lastIndexOf("a", NaN), "abab".lastIndexOf("a", -1), "a".lastIndexOf("ab")],
              [2, 0, -1]);
})();

(function takesParts() {
  assertEqual(["abcd".slice(-3, -1), "abcd".slice(3, 1), "abcd".slice(1, Infinity)],
              ["bc", "", "bcd"]);
  assertEqual(["abcd".substring(3, 1), "abcd".substring(-1, NaN), "abcd".substring(2)],
              ["bc", "", "cd"]);
  assertEqual(["abcd".substr(-3, 2), "abcd".substr(1), "abcd".substr(1, -1)], ["bc", "bcd", ""]);
  assertEqual("a".concat(1, null), "a1null");
})();

(function trims() {
  var text = "\ufeff\n a \u2028\xa0";
  assertEqual([text.trim(), text.trimLeft(), text.trimRight(), "  ".trim()],
              ["a", "a \u2028\xa0", "\ufeff\n a", ""]);
})();

(function changesCase() {
  assertEqual(["aZ[".toUpperCase(), "aZ@".toLowerCase()], ["AZ[", "az@"]);
  assertEqual("\xdf\xff\xb5".toUpperCase(), "SS\u0178\u039c");
  assertEqual("\u03a3A\u03a3 \ud801\udc00".toLowerCase(), "\u03c3a\u03c2 \ud801\udc28");
})();

(function comparesAsADictionaryDoes() {
  var sorted = ["B", "\xe4", "ab", "A", "a"].sort(function (a, b) { return a.localeCompare(b); });
  assertEqual(sorted, ["a", "A", "\xe4", "ab", "B"]);
  var long = new Array(50).join("x");
  assertEqual((long + "\xf6").localeCompare(long + "o\u0308"), 0);
})();

(function splitsByText() {
  assertEqual(",a,,b,".split(","), ["", "a", "", "b", ""]);
  assertEqual("a--b--c".split("--", 2), ["a", "b"]);
  assertEqual(["".split(""), "".split(","), "ab".split(""), "ab".split(), "ab".split(undefined, 0)],
              [[], [""], ["a", "b"], ["ab"], []]);
})();

(function replacesText() {
  assertEqual("abab".replace("b", "[$`|$&|$'|$$|$1|$]$"), "a[a|b|ab|$|$1|$]$ab");
  assertEqual("ab".replace("b", function () { return [].join.call(arguments); }), "ab,1,ab");
  assertEqual(["ab".replace("", "-"), "ab".replace("a", ""), "ab".replace("c", "-")],
              ["-ab", "b", "ab"]);
})();

(function wrapsInHtml() {
  assertEqual("<".bold(), "<b><</b>");
  assertEqual("a".link('"x"'), '<a href="&quot;x&quot;">a</a>');
})();
