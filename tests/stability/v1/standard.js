// Every opcode of standard code, with results that tell each from its neighbours.

function arithmetic(a, b) {
  return [a + b, a - b, a * b, a / b, a % b, a & b, a | b, a ^ b, a << b, a >> b, a >>> b,
          a + 2, a - 2, a * 2, a / 2, a % 2, a & 6, a | 6, a ^ 6, a << 1, a >> 1, a >>> 1,
          -a, ~a, !a, +a, typeof a, ++a, --b];
}
print(arithmetic(-13, 4), arithmetic("7", 2.5));

function constants() {
  print(undefined, null, true, false, -7, 30000, 2000000000, 0.125, "text é€😀");
}
constants();

function comparisons(a, b) {
  return [a == b, a != b, a === b, a !== b, a < b, a <= b, a > b, a >= b].map(Number).join("");
}

function jumps(a, b) {
  var s = "";
  if (a == b) s += "a"; if (a != b) s += "b"; if (a === b) s += "c"; if (a !== b) s += "d";
  if (a < b) s += "e"; if (!(a < b)) s += "f"; if (a <= b) s += "g"; if (!(a <= b)) s += "h";
  if (a > b) s += "i"; if (!(a > b)) s += "j"; if (a >= b) s += "k"; if (!(a >= b)) s += "l";
  if (a == 1) s += "m"; if (a != 1) s += "n"; if (a === 1) s += "o"; if (a !== 1) s += "p";
  if (a < 1) s += "q"; if (!(a < 1)) s += "r"; if (a <= 1) s += "s"; if (!(a <= 1)) s += "t";
  if (a > 1) s += "u"; if (!(a > 1)) s += "v"; if (a >= 1) s += "w"; if (!(a >= 1)) s += "x";
  if (a) s += "A"; if (!a) s += "B"; if (a == null) s += "C"; if (a != null) s += "D";
  if (a === undefined) s += "E"; if (a !== undefined) s += "F";
  if (a === null) s += "G"; if (a !== null) s += "H";
  if (typeof a === "string") s += "I"; if (typeof a !== "number") s += "J";
  if (a === "1") s += "K"; if (a !== "1") s += "L";
  return s;
}
[0, 1, "1", 2, NaN, null, undefined].forEach(function (a) {
  print(comparisons(a, 1), jumps(a, 1));
});

function table(n) {
  switch (n) {
    case 1: return "one";
    case 2: return "two";
    case 3: return "three";
    case 4: return "four";
    case 5: return "five";
  }
}
print([0, 1, 3, 5, "2"].map(table));

function Point(x) {
  this.x = x;
}
Point.prototype.scaled = function (factor) { return this.x * factor; };

function objects(key, value) {
  var empty = {}, point = new Point(3), list = [value, key], mixed = [1, , value, 2.5, "s", null];
  var literal = {a: 1, b: value, get c() { return this.a; }, set c(n) { this.a = n; }, d: 4,
                 __proto__: point};
  literal.c = 5;
  empty[key] = list[0];
  empty[key] += 1;
  list[1] = list.length;
  delete literal.b;
  var keys = [];
  for (var each in literal) keys.push(each);
  with (literal) keys.push(a, scaled(2));
  debugger;
  return [empty[key], list, mixed, keys, point instanceof Point, "x" in point, point.scaled(2),
          point["sca" + "led".slice(0)](value), /b+/i.exec("aBbc")].join(" ");
}
print(objects("k", 7));

implicit = 1;
print(implicit, delete implicit, typeof implicit);

function scopes(start) {
  var fixed = start * 2, count = start;
  function next() { return ++count + fixed; }
  try {
    throw "thrown";
  } catch (caught) {
    var inner = function () { return caught + next(); };
  }
  return inner() + count + (function again(n) { return n ? again(n - 1) + 1 : 0; })(3);
}
print(scopes(1));

function counted() { return arguments.length + arguments[1]; }
function forwarded() { return counted.apply(this, arguments); }
function mapped(a) { a = 9; return [].slice.call(arguments); }
function copied(a) { "use strict"; a = 9; return [].slice.call(arguments); }
print(forwarded(1, 20, 3), mapped(1, 2), copied(1, 2));

function evaluated(value) { return eval(value); }
print(evaluated(6));

try {
  (function constant() { "use strict"; constant = 1; })();
} catch (error) {
  print(error.name);
} finally {
  print("end");
}

function wide(a) { return a + 100000; }
print(wide(1));
