var numbers = _.map(_.range(200), function (i) { return (i * 7919) % 211 - 50; });
var people = [
  { name: "Zoë", age: 31, city: "Oslo", tags: ["a", "b"] },
  { name: "Amir", age: 25, city: "Lyon", tags: [] },
  { name: "Bea", age: 31, city: "Lyon", tags: ["b"], address: { zip: [69, 1] } },
  { name: "Chen", age: 47, city: "Oslo", tags: ["c", "a"] }
];
function isEven(n) { return n % 2 === 0; }
function add(a, b) { return a + b; }
function list() { return _.toArray(arguments); }

show("api", _.VERSION, _.functions(_));

show("map", _.map({ a: 1, b: 2 }, list), _.map("abc", _.identity), _.map(people, "name"));
show("reduce", _.reduce(numbers, add), _.reduceRight(["a", "b", "c"], add, ">"));
show("filter", _.filter(numbers, isEven), _.reject(numbers, isEven), _.partition([1, 2, 3], isEven));
show("find", _.find(numbers, isEven), _.findWhere(people, { age: 31 }), _.where(people, { age: 9 }));
show("test", _.every(numbers, _.isNumber), _.some(people, { city: "Rome" }), _.contains([NaN], NaN));
show("invoke", _.invoke([[5, 10, 1], ["b", "a"]], "sort"), _.invoke([1.255, 10], "toFixed", 2));
show("extremes", _.max(numbers), _.min(people, "age"), _.max([]), _.min({ a: "x" }));
show("sortBy", _.sortBy(numbers, Math.abs), _.pluck(_.sortBy(people, "age"), "name"));
show("group", _.groupBy(numbers, function (n) { return n % 7; }), _.countBy(people, "city"),
     _.keys(_.indexBy(people, "age")));
show("random", _.sortBy(_.shuffle(_.range(9))), _.sample(numbers, 3).length, _.random(4, 4));
show("toArray", _.toArray("a😀é"), _.toArray(new Uint8Array([1, 256, -1])), _.size({ a: 1 }));

show("ends", _.first(numbers, 3), _.last(numbers, 2), _.initial([1, 2]), _.rest([1, 2], 5));
show("flatten", _.flatten([1, [2, [3, [[4]]]]]), _.flatten([1, [2, [3]]], 1),
     _.compact([0, 1, "", NaN, "0"]));
show("sets", _.union([1, 2], [2, 3]), _.intersection(numbers, _.range(10)),
     _.difference(_.range(-50, 161), numbers), _.uniq([1, "1", 1, 2]), _.without([1, 2, 1], 1));
show("zip", _.zip([1, 2], ["a"]), _.unzip([[1, 2], [3, 4]]), _.object(["a", "b"], [1]),
     _.chunk(_.range(7), 3));
show("search", _.indexOf(numbers, 7), _.lastIndexOf([1, 2, 1], 1), _.sortedIndex([1, 3, 5], 4),
     _.findIndex(people, { city: "Lyon" }), _.findLastIndex(numbers, isEven));
show("range", _.range(0, 1, 0.1), _.range(0, -3), _.range(0));

var fibonacci = _.memoize(function (n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); });
show("memoize", fibonacci(90), fibonacci(200));
function Point(x, y) { this.x = x; this.y = y; }
Point.prototype.norm = function () { return Math.sqrt(this.x * this.x + this.y * this.y); };
var BoundPoint = _.bind(Point, null, 3);
show("bind", new BoundPoint(4).norm(), _.partial(list, _, 2)(1, 3),
     _.bindAll(new Point(1, 1), "norm").norm.call(null));
show("count calls", _.times(4, _.once(_.uniqueId)), _.times(4, _.after(3, _.identity)),
     _.times(4, _.before(3, _.identity)));
show("compose", _.compose(String, _.negate(isEven), add)(1, 2), _.wrap(add, list)(1),
     _.restArguments(function (a, rest) { return [a, rest]; })(1, 2, 3));

var point = new Point(1, 2);
show("keys", _.keys(point), _.allKeys(point), _.values(point), _.pairs(point), _.invert(point));
show("extend", _.extend({}, point), _.extendOwn({ z: 0 }, point), _.defaults({ x: null }, point),
     _.clone(people[1]), _.create(Point.prototype, { x: 6, y: 8 }).norm());
show("pick", _.pick(people[0], "age", ["city"]), _.omit(people[0], _.isString),
     _.mapObject(point, isEven), _.findKey(point, isEven));
show("paths", _.get(people, [2, "address", "zip", 0]), _.get(people, [0, "address", "zip"], "none"),
     _.has(point, "norm"), _.result(point, "norm"), _.propertyOf(point)("y"));

var cycle = { list: [] };
cycle.list.push(cycle);
var samples = [
  undefined, null, true, 0, -0, NaN, Infinity, "", "0", Object(0), [], [0], {}, point, cycle,
  { list: [cycle] }, add, /a/g, /a/i, new Date(0), new TypeError("x"), new ArrayBuffer(2),
  new DataView(new ArrayBuffer(2)), new Int16Array(1), (function () { return arguments; })(0)
];
_.each(_.functions(_), function (name) {
  if (/^is/.test(name) && _[name].length === 1) {
    show(name, _.map(samples, function (value) { return +_[name](value); }).join(""));
  }
});
_.each(samples, function (left, i) {
  show("isEqual " + i, _.map(samples, function (right) { return +_.isEqual(left, right); }).join(""));
});

show("escape", _.escape("<a href='x'>\"&`</a>"), _.unescape("&lt;&amp;lt;&#x27;"));
_.mixin({ total: function (values) { return _.reduce(values, add, 0); } });
show("chain", _.chain(people).pluck("tags").flatten().countBy().pairs().sortBy(1).reverse().value(),
     _(numbers).chain().filter(isEven).push(0.5).total().value(), String(_([1, 2])));
