var total = 0;
var config = { name: "é", sizes: [1, 2], get costly() { total = -1; } };
function makeAdder(step) {
  return function add(amount) {
    var next = total + amount * step;
    total = next;
    return next;
  };
}
var add = makeAdder(10);

for (var i = 1; i <= 3; i++) {
  add(i);
}
var done = true;
print("total " + total, this.scriptArgs);
