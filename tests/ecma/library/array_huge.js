// None of this may take time in proportion to the length.
var LAST = 4294967294;
var LONGEST = Math.pow(2, 53) - 1;

function huge() {
  var array = [];
  array[5] = "c";
  array[3e9] = "a";
  array[LAST] = "b";
  return array;
}

function entries(list) {
  return Object.keys(list).map(function (key) { return key + "=" + list[key]; }).join();
}

function after(method) {
  var array = huge();
  array[method].apply(array, [].slice.call(arguments, 1));
  return entries(array);
}

assertEqual(huge().indexOf("b"), LAST);
assertEqual(huge().lastIndexOf("c"), 5);
assertEqual(huge().indexOf(undefined), -1);
assertEqual(huge().join(""), "cab");
assertThrows(RangeError, function () { huge().join(); });
assertThrows(RangeError, function () { JSON.stringify(huge()); });
assertEqual(huge().reduceRight(function (a, b) { return a + b; }), "bac");
assertEqual(entries(huge().map(function (x, i) { return i; })),
            "5=5,3000000000=3000000000,4294967294=4294967294");
assertEqual(entries(huge().slice(6)), "2999999994=a,4294967288=b");
assertEqual(entries([].concat(huge())), entries(huge()));
assertEqual(after("reverse"), "0=b,1294967294=a,4294967289=c");
assertEqual(after("sort"), "0=a,1=b,2=c");
assertEqual(after("shift"), "4=c,2999999999=a,4294967293=b");
assertEqual(after("splice", 6, 3e9), "5=c,1294967294=b");

// An element that a callback adds is still found.
var seen = "";
huge().forEach(function (element, index, array) {
  seen += element;
  array[4e9] = "n";
});
assertEqual(seen, "canb");

var longest = { length: LONGEST - 1, 9007199254740989: "z" };
assertEqual(Array.prototype.unshift.call(longest, "a"), LONGEST);
assertEqual(Array.prototype.indexOf.call(longest, "z"), LONGEST - 1);
assertThrows(TypeError, function () { Array.prototype.push.call(longest, 1); });
assertThrows(RangeError, function () { Array.prototype.slice.call(longest); });
