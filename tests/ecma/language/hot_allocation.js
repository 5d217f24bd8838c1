// Objects that compiled code does not make until it has to leave for the interpreter.

function Pair(first, second) {
  this.first = first;
  this.second = second;
}

// Each is run hot with a number, and then given something else in the middle of its work.
function check(action, expected) {
  for (var i = 0; i < 4000; i++) {
    action(i);
  }
  assertEqual(action("7"), expected);
}

check(function (x) {
  var pair = new Pair(1.5, true);
  var sum = x + 1;
  return sum + pair.first + pair.second + (pair instanceof Pair);
}, "711.5truetrue");

check(function (x) {
  var inner = {count: 1}, outer = {left: inner, right: inner};
  inner.owner = outer;
  outer.left.count += 1;
  var sum = x + 1;
  outer.right.count += 1;
  return sum + inner.owner.left.count;
}, "713");

check(function (x) {
  var list = [2, , 0.5];
  list[0]++;
  var sum = x + 1;
  return sum + list[0] + list[2] + list.length;
}, "7130.53");

function makeCounter(count) {
  return function (step) {
    count += 1;
    return step + count;
  };
}
check(function (x) {
  var counter = makeCounter(1);
  counter(0);
  return counter(x) + counter(0);
}, "734");

// It leaves inside the constructor, with the object half made.
function Stepwise(x) {
  this.early = 1;
  this.late = x + 1;
}
check(function (x) {
  var made = new Stepwise(x);
  return made.late + made.early;
}, "711");

var rounds = 0;
check(function (x) {
  var box = {value: 1};
  if (++rounds % 2) {
    box.value = 2;
  }
  return x + box.value;
}, "72");

var kept;
function keepSometimes(holder) {
  if (rounds++ % 2) {
    kept = holder.item;
  }
}
rounds = 1;
check(function (x) {
  var item = {value: 1};
  kept = {};
  keepSometimes({item: item});
  kept.value = 5;
  return x + item.value;
}, "75");

check(function (x) {
  var total = {value: 0};
  for (var i = 0; i < 3; i++) {
    total.value += new Pair(i, 1).first;
  }
  return x + total.value;
}, "73");
