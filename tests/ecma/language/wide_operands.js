// needs: compiler

// Generated functions, each too large for one-byte operands or two-byte jumps in some way.

function repeat(count, template, separator) {
  var parts = [];
  for (var i = 0; i < count; i++) {
    parts.push(template.replace(/#/g, i));
  }
  return parts.join(separator);
}
function sumBelow(count) { return count * (count - 1) / 2; }

var declarations = repeat(400, "var v# = n + #;", "");
var sum = repeat(400, "v#", " + ");

assertEqual(Function("n", declarations + "return " + sum)(1), sumBelow(400) + 400, "registers");
assertEqual(Function("n", declarations + "return function () { return " + sum + "; }")(0)(),
            sumBelow(400), "slots");
assertEqual(Function("n", declarations + "try { throw v399; } catch (e) { return e + " + sum + "; }")(0),
            sumBelow(400) + 399, "a handler's register");
assertEqual(Function("n", declarations + "for (var k in { a: 0 }) return k + (" + sum + ")")(0),
            "a" + sumBelow(400), "an iterator's register");

var parameters = repeat(400, "v#", ", ");
assertEqual(Function("f", "return f(" + repeat(400, "#", ", ") + ")")(
    Function(parameters, "return " + sum)), sumBelow(400), "arguments");

assertEqual(Function("var o = {};" + repeat(400, "o.p# = #;", "") + "return " +
                     repeat(400, "o.p#", " + "))(), sumBelow(400), "sites");

var array = Function("n", "return [" + repeat(1000, "n + #, 's#'", ", ") + "]")(1);
assertEqual([array.length, array[1998], array[1999]], [2000, 1000, "s999"]);
var object = Function("n", "return {" + repeat(1000, "p#: n + #", ", ") + "}")(1);
assertEqual([Object.keys(object).length, object.p999], [1000, 1000]);

var longBody = repeat(12000, "total += i ^ #;", "");
assertEqual(Function("var total = 0; for (var i = 0; i < 3; i++) { if (i == 1) continue;" +
                     longBody + "} return total;")(), 2 * sumBelow(12000), "jumps");

var select = Function("n", "switch (n) {" + repeat(8000, "case #: return 'c#';", "") + "}");
assertEqual([0, 7999, 8000].map(select), ["c0", "c7999", undefined], "a jump table");

assertEqual(Function("return [" + repeat(70000, "'s#'", ",") + "][69999] + 'end'")(), "s69999end",
            "string indices");

assertEqual(Function("n", "return [n + 40000, n * -40000, n < 70000, n | 0x12345]")(1),
            [40001, -40000, true, 0x12345], "immediates");
