function tag(value) {
  return Object.prototype.toString.call(value).slice(8, -1);
}
var samples = [undefined, null, 1, "", true, [], tag, Math, JSON, /x/, new Date(), Error()];
assertEqual(samples.map(tag).join(),
            "Undefined,Null,Number,String,Boolean,Array,Function,Math,JSON,RegExp,Date,Error");

var parent = { inherited: 1 };
var child = {};
child.__proto__ = parent;
child.__proto__ = 5;
assertEqual(child.__proto__, parent);
assertEqual(parent.isPrototypeOf(child), true);
assertThrows(TypeError, function () { parent.__proto__ = child; });
assertThrows(TypeError, function () { Object.prototype.__proto__ = Object.create(null); });

function getter() {
  return 7;
}
parent.__defineGetter__("x", getter);
parent.__defineSetter__("x", tag);
assertEqual(child.x, 7);
assertEqual(child.__lookupGetter__("x"), getter);
assertEqual(child.__lookupSetter__("x"), tag);
assertEqual(child.__lookupGetter__("inherited"), undefined);
assertEqual(Object.keys(parent).join(), "inherited,x");
assertThrows(TypeError, function () { parent.__defineGetter__("y", 1); });

// A bad descriptor anywhere means that nothing is defined.
var target = {};
assertThrows(TypeError, function () { Object.defineProperties(target, { a: {}, b: { get: 1 } }); });
assertEqual("a" in target, false);

var list = Object.seal([1]);
assertEqual([Object.isSealed(list), Object.isFrozen(list)].join(), "true,false");
assertEqual(Object.isFrozen(Object.freeze(list)), true);
assertEqual(JSON.stringify(Object.getOwnPropertyDescriptor(list, 0)),
            '{"value":1,"writable":false,"enumerable":true,"configurable":false}');
assertThrows(TypeError, function () { Object.freeze(new Uint8Array(1)); });

assertEqual(globalThis.Object, Object);
assertEqual(new Boolean(0).toString(), "false");
assertThrows(TypeError, function () { Boolean.prototype.valueOf.call(Object(1)); });
