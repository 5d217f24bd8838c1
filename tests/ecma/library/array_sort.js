var seed = 1;
function random(limit) {
  seed = seed * 16807 % 2147483647;
  return seed % limit;
}

function range(length) {
  var array = [];
  for (var i = 0; i < length; i++) {
    array.push(i);
  }
  return array;
}

function byValue(a, b) {
  return a - b;
}

function checkLength(length) {
  var keys = range(length).map(function () { return random(8); });
  var stable = range(length).sort(function (a, b) { return keys[a] - keys[b]; });
  assertEqual(stable.length, length);
  for (var i = 1; i < length; i++) {
    var order = keys[stable[i - 1]] - keys[stable[i]] || stable[i - 1] - stable[i];
    assert(order < 0);
  }

  // A comparator that makes no sense loses no element.
  var shuffled = range(length).sort(function () { return random(3) - 1; });
  assertEqual(shuffled.sort(byValue).join(), range(length).join());
}
range(40).concat(1000).forEach(checkLength);

assertEqual(JSON.stringify([10, undefined, "b", 9, null, "\u0100", true, [2]].sort()),
            '[10,[2],9,"b",null,true,"\u0100",null]');

var emptied = [3, 1, 2];
emptied.sort(function (a, b) {
  emptied.length = 0;
  return a - b;
});
assertEqual(emptied.join(), "1,2,3");

var untouched = [3, 1, 2];
assertThrows(RangeError, function () {
  untouched.sort(function () { throw new RangeError(); });
});
assertEqual(untouched.join(), "3,1,2");
assertThrows(TypeError, function () { [].sort(null); });
