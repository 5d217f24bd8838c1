// A whole number is equal to itself however compiled code holds it.

// The comparison only ever sees integers on its left, but `x` may also be a fraction.
function equals(halves, n, other) {
  var x = halves ? n * 0.5 : n | 0;
  if (other === undefined) {
    return x;
  }
  return x === other;
}

function warmUp() {
  assertEqual([equals(true, 3), equals(false, 3, "3"), equals(false, 3, 3)], [1.5, false, true]);
}
for (var i = 0; i < 20; i++) {
  warmUp();
}
assertEqual(equals(true, 4, 2), true);
