"use strict";

function receiver() { return this; }
assertEqual([receiver(), receiver.call(null), receiver.call(5)], [undefined, null, 5]);
assertEqual(typeof this, "object", "top-level code still has the global object");

Object.defineProperty(String.prototype, "receiver", { get: receiver, configurable: true });
assertEqual("text".receiver, "text");
delete String.prototype.receiver;

assertThrows(ReferenceError, function () { undeclared = 1; });
assertThrows(TypeError, function () { undefined = 1; });
assertThrows(TypeError, function () { Object.freeze({ a: 1 }).a = 2; });
assertThrows(TypeError, function () { Object.freeze([1])[0]++; });
assertThrows(TypeError, function () { Object.preventExtensions({}).a = 1; });
assertThrows(TypeError, function () { ({ get a() {} }).a = 1; });
assertThrows(TypeError, function () { "text".a = 1; });
assertThrows(TypeError, function () { "text"[0] = "T"; });
assertThrows(TypeError, function () { delete [].length; });
assertThrows(TypeError, function named() { named = 1; });
assertThrows(TypeError, function () { return receiver.caller; });

{
  function inBlock() { return 1; }
  assertEqual(inBlock(), 1);
}
assertEqual(typeof inBlock, "undefined");
