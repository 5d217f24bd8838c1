assertEqual([1, null, , "a", undefined, 0.5, [2, [3]]].join("-"), "1---a--0.5-2,3");
assertEqual(new Array(4).join("\u0100b"), "\u0100b\u0100b\u0100b");
assertEqual([].join(), "");
assertEqual([{ toLocaleString: function () { return "L"; } }, null].toLocaleString(), "L,");
assertEqual(Array.prototype.toString.call({ join: 1 }), "[object Object]");

var cycle = [1, 2];
cycle.push([3, cycle], 4);
assertEqual(cycle.join("-"), "1-2-3,-4");
assertEqual(String(cycle), "1,2,3,,4");
var twice = [{}];
assertEqual([twice, twice].join(), "[object Object],[object Object]");

// A join that threw is not taken to be still under way.
var failing = [{ toString: function () { throw new RangeError(); } }];
assertThrows(RangeError, function () { failing.join(); });
failing[0] = [7];
assertEqual(failing.join(), "7");

var deep = [];
for (var depth = 0; depth < 200000; depth++) {
  deep = [deep];
}
assertThrows(RangeError, function () { deep.join(); });

assertEqual([NaN].indexOf(NaN), -1);
assertEqual([1, -0].indexOf(0), 1);
assertEqual(["1", 0.5 + 0.5].indexOf(1), 1);
assertEqual(["ab"].indexOf("abc".slice(0, 2)), 0);
assertEqual([, undefined].indexOf(undefined), 1);
assertEqual([1, 2, 1].indexOf(1, -1), 2);
assertEqual([1, 2, 1].lastIndexOf(1, -2), 0);
assertEqual([1, 2, 1].lastIndexOf(1, -4), -1);
assertEqual([1, 2, 1].lastIndexOf(1, undefined), 0);

// The length is read once, and each element when its turn comes.
var changing = [1, 2, 3, 4];
var mapped = changing.map(function (element) {
  changing.push(9, 9, 9, 9, 9, 9, 9, 9);
  delete changing[1];
  changing[2] = 7;
  return element * 2;
});
assertEqual(mapped.join(), "2,,14,8");
assertEqual(1 in mapped, false);

function isOdd(number) {
  return number % 2;
}
assertEqual([1, 2, 3].filter(isOdd).join(), "1,3");
assertEqual([1, , 3].every(isOdd), true);
assertEqual([2, 4].some(isOdd), false);
assertEqual(Array.prototype.map.call("ab", function (c, i) { return c + i; }).join(), "a0,b1");
assertEqual(new Array(100000).concat(1).map(isOdd).indexOf(1), 100000);
assertThrows(TypeError, function () { [, ,].reduce(isOdd); });
