var global = this;
function receiver() { return this; }

assert(receiver() === global);
assert(receiver.call(null) === global);
assertEqual(typeof receiver.call(5), "object");

var holder = { method: receiver };
assert(holder.method() === holder);
assert((holder["method"])() === holder);
assert((0, holder.method)() === global);
assert((true && holder.method)() === global);
assert(receiver.call.call(receiver, holder) === holder);
assert(receiver.apply.apply(receiver, [holder]) === holder);

function Returns(value) { this.made = true; return value; }
assertEqual(new Returns(5).made, true);
assertEqual(new Returns(null).made, true);
assert(new Returns(holder) === holder);
assert(new Returns instanceof Returns);
assert(Returns.prototype.constructor === Returns);

function Orphan() {}
Orphan.prototype = 5;
assert(Object.getPrototypeOf(new Orphan()) === Object.prototype);

function Pair(a, b) { this.values = [a, b]; }
var Bound = Pair.bind(holder, 1);
assertEqual(new Bound(2).values, [1, 2]);
assert(new Bound() instanceof Bound);
assertEqual([Bound.length, Bound.name], [1, "bound Pair"]);

var anonymous = function () {};
var assigned;
assigned = function (a, b) {};
holder.property = function () {};
assertEqual([anonymous.name, assigned.name, { key: function () {} }.key.name, holder.property.name],
            ["anonymous", "assigned", "key", ""]);
assertEqual(assigned.length, 2);

var getter = Object.getOwnPropertyDescriptor({ get x() {} }, "x").get;
assertEqual([getter.name, "prototype" in getter], ["get x", false]);
assertThrows(TypeError, function () { new getter(); });

assertEqual((function (a) { var local; return local; })(1, 2, 3), undefined,
            "extra arguments do not land in variables");

// An error does not name a callee that only one of two ways loads.
(function (flag) {
  try {
    new (flag ? Math.abs : Array)();
  } catch (error) {
    flag = error.message;
  }
  assert(typeof flag === "string" && flag.indexOf("Array") === -1, flag);
})(true);
