(function readsAndWritesTheObjectFirst() {
  var a = "local a";
  var b = "local b";
  var object = { a: 1 };
  with (object) {
    assertEqual([a, b], [1, "local b"]);
    a = 2;
    b = 3;
    a++;
    a *= 2;
  }
  assertEqual([object, a, b], [{ a: 6 }, "local a", 3]);
})();

(function initialisesThroughTheObject() {
  var object = { a: 1 };
  with (object) {
    var a = 2;
  }
  assertEqual([object.a, a], [2, undefined]);
})();

(function callsWithTheObjectAsThis() {
  var object = { method: function () { return this; } };
  function plain() { "use strict"; return this; }
  with (object) {
    assert(method() === object);
    assertEqual(plain(), undefined);
  }
})();

(function closuresSeeLaterChanges() {
  var a = "local";
  var object = {};
  with (object) {
    var read = function () { return a; };
  }
  assertEqual(read(), "local");
  object.a = "property";
  assertEqual(read(), "property");
})();

(function nests() {
  with ({ a: 1, b: 1 }) {
    with (Object.create({ a: 2 })) {
      assertEqual([a, b, typeof missing], [2, 1, "undefined"]);
    }
    assertEqual(delete a, true);
    assertEqual(typeof a, "undefined");
  }
})();

(function isLeftByJumpsAndExceptions() {
  var a = "local";
  for (;;) {
    with ({ a: 1 }) {
      break;
    }
  }
  try {
    with ({ a: 2 }) {
      throw a;
    }
  } catch (thrown) {
    assertEqual([thrown, a], [2, "local"]);
  }
})();

with ("abc") {
  assertEqual(length, 3);
}
assertThrows(TypeError, function () { with (null) {} });
