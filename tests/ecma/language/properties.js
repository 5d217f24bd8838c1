(function accessorsGetTheReceiver() {
  var parent = {
    get value() { return this.stored; },
    set value(v) { this.stored = v * 2; }
  };
  var child = Object.create(parent);
  child.value = 2;
  child.value += 1;
  assertEqual([child.value, parent.value, Object.keys(child)], [10, undefined, ["stored"]]);
})();

(function theLastDefinitionInALiteralWins() {
  assertEqual({ a: 1, b: 2, a: 3 }, { a: 3, b: 2 });
  assertEqual({ a: 1, get a() { return 2; } }.a, 2);
  assertEqual({ get a() { return 2; }, a: 1 }.a, 1);
  assertEqual({ 1: "a", 1.0: "b", 0x10: "c", 1e21: "d" }, { 1: "b", 16: "c", "1e+21": "d" });
  assertEqual({ get: 1, set: 2, "if": 3 }.if, 3);
})();

(function literalsAreNewEachTime() {
  function make() { return { list: [1, , 3], pattern: /a/g }; }
  var first = make();
  first.list[0] = "changed";
  first.pattern.lastIndex = 1;
  assertEqual([make().list, make().pattern.lastIndex], [[1, , 3], 0]);
})();

(function protoInALiteral() {
  assertEqual(Object.getPrototypeOf({ __proto__: null }), null);
  assertEqual({ __proto__: { a: 1 } }.a, 1);
  assertEqual(Object.keys({ __proto__: 5 }), []);
})();

(function aLiteralIgnoresInheritedSetters() {
  Object.defineProperty(Object.prototype, "trap", { set: assert, configurable: true });
  var object = { trap: 1 };
  delete Object.prototype.trap;
  assertEqual(object.trap, 1);
})();

function warm(action) {
  for (var i = 0; i < 2000; i++) {
    action();
  }
}

(function readsFollowChangesToPrototypes() {
  var top = { name: "top" };
  var middle = Object.create(top);
  var bottom = Object.create(middle);
  function read() { return bottom.name; }
  warm(read);
  top.name = "changed";
  assertEqual(read(), "changed");
  middle.name = "middle";
  assertEqual(read(), "middle");
  warm(read);
  delete middle.name;
  delete top.name;
  assertEqual(read(), undefined);
  warm(read);
  Object.defineProperty(top, "name", { get: function () { return "getter"; } });
  assertEqual(read(), "getter");
})();

(function writesFollowChangesToPrototypes() {
  function Point() { this.x = 1; }
  warm(function () { return new Point(); });
  Object.defineProperty(Point.prototype, "x", { value: "read-only" });
  assertEqual(new Point().x, "read-only");
  Point.prototype = { y: 2 };
  assertEqual([new Point().x, new Point().y], [1, 2]);
})();

(function writesStopAtAFrozenObject() {
  var object = { x: 0 };
  var array = [0];
  function write() { object.x++; array[0]++; }
  warm(write);
  Object.freeze(object);
  Object.freeze(array);
  write();
  assertEqual([object.x, array[0]], [2000, 2000]);
})();

(function oneSiteSeesManyShapes() {
  var objects = ["abc", [1], function (a, b) {}, new Uint8Array(4)];
  for (var i = 0; i < 20; i++) {
    var object = {};
    object["padding" + i] = 0;
    object.length = i;
    objects.push(object);
  }
  var total = 0;
  warm(function () {
    for (var j = 0; j < objects.length; j++) {
      total += objects[j].length;
    }
  });
  assertEqual(total, 400000);
})();

(function arrayIndices() {
  var array = [];
  array[-1] = array[1.5] = array["01"] = array[4294967295] = "no index";
  assertEqual(array.length, 0);
  array[-0] = "zero";
  array["4294967294"] = "last";
  assertEqual([array[0], array.length], ["zero", 4294967295]);
  array.length = 1;
  assertEqual(array[4294967294], undefined);
  assertThrows(RangeError, function () { array.length = -1; });
})();

(function holesReadThePrototype() {
  var array = [0, , 2];
  function read() { return array[1]; }
  warm(read);
  Array.prototype[1] = "inherited";
  var found = read();
  Array.prototype.length = 0;
  assertEqual(found, "inherited");
})();
