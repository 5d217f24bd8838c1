// An inner loop reads an object whose shape is known only because the outer loop has just added to
// it. Those reads must not move to before the outer loop, where it may be any object.

function sum(object, rounds) {
  var total = 0;
  var i = 0;
  do {
    object.mark = 1;
    var j = 0;
    do {
      total += object.text.length;
    } while (++j < 1);
  } while (++i < rounds);
  return total;
}

for (var i = 0; i < 20; i++) {
  assertEqual(sum({ before: 0, text: "abc", after: 0 }, 1), 3);
}
// Where those objects have their text, this one has bits that look like a string.
assertThrows(TypeError, function () { sum([1], 1); });
