// An inner loop's variables start as fractions, after they have always started as integers. The
// start of one is the same for all of the outer loop, and that of the other is not.

function sum(start, list) {
  var total = 0;
  for (var i = 0; i < list.length; i++) {
    var j = start;
    var k = list[i];
    do {
      total += j + k;
      j++;
      k++;
    } while (j < 3);
  }
  return total;
}

function warmUp() {
  for (var i = 0; i < 20; i++) {
    assertEqual(sum(0, [1, 2, 3]), 36);
  }
}
warmUp();
assertEqual(sum(0.5, [1, 2, 3]), 40.5);
warmUp();
assertEqual(sum(0, [1, 2.5, 3]), 37.5);
