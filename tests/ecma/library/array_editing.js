// Each edit must do the same to a dense array, a sparse one and a plain object.
function describe(list) {
  var parts = [];
  for (var i = 0; i < 12; i++) {
    parts.push(i in list ? list[i] : "_");
  }
  return list.length + ":" + parts.join("").replace(/_+$/, "");
}

function fill(list, text) {
  for (var i = 0; i < text.length; i++) {
    if (text[i] !== "_") {
      list[i] = text[i];
    }
  }
  list.length = text.length;
  return list;
}

function sparseArray() {
  var array = [];
  array[1e9] = 0;
  array.length = 0;
  return array;
}

function check(before, method, args, after, expectedResult) {
  [[], sparseArray(), {}].forEach(function (list) {
    var result = Array.prototype[method].apply(fill(list, before), args);
    assertEqual(describe(list), after);
    assertEqual(typeof result === "object" ? describe(result) : result, expectedResult);
  });
}

check("a_c", "push", ["x"], "4:a_cx", 4);
check("a_c", "push", ["x", "y"], "5:a_cxy", 5);
check("", "push", [], "0:", 0);
check("a_c", "pop", [], "2:a", "c");
check("a_", "pop", [], "1:a", undefined);
check("", "pop", [], "0:", undefined);
check("a_c", "shift", [], "2:_c", "a");
check("_b", "shift", [], "1:b", undefined);
check("a_c", "unshift", ["x", "y"], "5:xya_c", 5);
check("a_cde", "splice", [], "5:a_cde", "0:");
check("a_cde", "splice", [1], "1:a", "4:_cde");
check("a_cde", "splice", [1, undefined], "5:a_cde", "0:");
check("a_cde", "splice", [-4, 2, "x"], "4:axde", "2:_c");
check("a_cde", "splice", [0, 1, "x", "y", "z"], "7:xyz_cde", "1:a");
check("a_cde", "splice", [9, -1, "x"], "6:a_cdex", "0:");
check("a_cde", "slice", [1, -1], "5:a_cde", "3:_cd");
check("a_cde", "slice", [3, 1], "5:a_cde", "0:");
check("a_cd_", "reverse", [], "5:_dc_a", "5:_dc_a");
check("d_b_a", "sort", [], "5:abd", "5:abd");

assertEqual(describe([1, , 2].concat(3, [, 4], [], [[5]], [,])), "8:1_23_45");

// Converting an argument may change the array.
var shrinking = [1, 2, 3, 4];
var emptying = { valueOf: function () { shrinking.length = 0; return 1; } };
assertEqual(describe(shrinking.slice(emptying)), "3:");
shrinking = [1, 2, 3, 4];
assertEqual(describe(shrinking.splice(emptying, 2, "x")), "2:");
assertEqual(describe(shrinking), "3:_x");

var later = [1];
var growing = Object.defineProperty([0], "0", { get: function () { later.push(2, 3); return 0; } });
assertEqual(describe(growing.concat(later, 4)), "5:01234");

assertThrows(TypeError, function () { Object.freeze([1]).push(2); });
assertThrows(TypeError, function () { Object.freeze([1]).pop(); });
assertThrows(TypeError, function () { Object.preventExtensions([1]).unshift(0); });
assertThrows(RangeError, function () { return new Array(1.5); });

// A hole shows what the prototype has.
Array.prototype[1] = "p";
var holey = ["a", , "c"];
holey.shift();
var copy = ["a", , "c"].slice();
delete Array.prototype[1];
assertEqual(describe(holey), "2:pc");
assertEqual(describe(copy), "3:apc");
