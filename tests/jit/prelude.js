// What every generated program starts with.

// These keep text short, and the same in every engine.
Array.prototype.toString = function () { return "list" + this.length; };
Function.prototype.toString = function () { return "code"; };

var seen = [];
var traces = [];
var total = 0;
var scale = 3;
var config = { step: 1, limit: 5, spare: 0 };
delete config.spare;

function Point(x, y) { this.x = x; this.y = y; }
Point.prototype.z = 7;
Point.prototype.method = function (n) { return this.x * n; };
Object.defineProperty(Point.prototype, "both", {
  get: function () { return this.x - this.y; },
  set: function (value) { this.y = value; },
  configurable: true
});

function Solid(x, y) { Point.call(this, x, y); this.z = 1; }
Solid.prototype = Object.create(Point.prototype);
Solid.prototype.method = function (n) { return this.z - n; };

function Forwarder() { Point.apply(this, arguments); }
Forwarder.prototype = Point.prototype;

function Chooser(x, y) { this.x = x; return y > 3 ? new Point(y, x) : y; }

function literal(x, y) { return { y: y, x: x, method: half }; }
function dictionary(x, y) {
  var object = new Point(x, y);
  object.gone = 1;
  delete object.gone;
  return object;
}
function indexed(x, y) {
  var object = { length: 3 };
  object[0] = x;
  object[1] = y;
  return object;
}
function argumentsOf() { return arguments; }
function mappedArgumentsOf(first, second) { first = second; return arguments; }
function noisy(value) { return { valueOf: function () { tick(); total++; return value; } }; }

function half(n) { return n / 2; }
function twice(n) { return n * 2; }
function fussy(n) { if (n < 0) { throw new RangeError("negative"); } return n; }
function sum() {
  for (var i = 0, result = 0; i < arguments.length; i++) { result -= -arguments[i]; }
  return result;
}
function receiver() { "use strict"; return typeof this; }
function counter(count) { return function (n) { count = (count + n) | 0; return count; }; }
var helper = twice;

// Makes a change in the middle of whatever is running when the fuse burns out.
var fuse = { left: 0, change: null };
function tick() { if (--fuse.left === 0) { fuse.change(); } }

// This much garbage starts a collection.
function collect() { new ArrayBuffer(9 << 20); new ArrayBuffer(1 << 20); }

function caught(error) {
  if (error instanceof Error) {
    traces.push(error.stack);
    return error.name;
  }
  return error;
}

function show(value) {
  return typeof value === "object" && value !== null ? "object" :
      typeof value === "string" ? "'" + value + "'" : 1 / value === -Infinity ? "-0" : value + "";
}

// A line that starts with # is for comparing runs of one engine.
function report() {
  print(seen.map(show).join(" "), show(total));
  print("#", traces.join(" ").replace(/\n/g, " "));
}
