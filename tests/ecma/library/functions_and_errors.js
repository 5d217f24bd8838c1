function Point(x, y, z) {
  this.text = [x, y, z].join();
}
var Bound = Point.bind(null, 1).bind(null, 2);
assertEqual(new Bound(3).text, "1,2,3");
assertEqual(Bound.length + Bound.name, "1bound bound Point");
assertEqual(Point.bind(null, 1, 2, 3, 4).length, 0);
assertEqual(String(Array.prototype.push), "function push() { [native code] }");

function strict() {
  "use strict";
}
assertEqual(Point.caller, null);
assertEqual(Point.arguments, null);
assertThrows(TypeError, function () { return strict.caller; });
assertThrows(TypeError, function () { return Bound.arguments; });

function makeError() {
  return new RangeError("too far");
}
var error = makeError();
var lines = error.stack.split("\n");
assertEqual(lines[0], "RangeError: too far");
assertEqual(lines[1].indexOf("    at makeError ("), 0);
assertEqual(Object.create(error).stack, error.stack);
assertEqual(Error.prototype.stack, undefined);
error.stack = "replaced";
assertEqual(error.stack, "replaced");
assertEqual(Object.keys(error).length, 0);

assertEqual(URIError().hasOwnProperty("message"), false);
assertEqual(String(URIError()), "URIError");
assertEqual(Error.prototype.toString.call({ name: "", message: "m" }), "m");
assertEqual(Object.getPrototypeOf(TypeError), Error);
