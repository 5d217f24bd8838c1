function roundTrip(text) {
  return JSON.stringify(JSON.parse(text));
}

assertEqual(roundTrip(' { "a" : [ 1 , -2.5e1 , true , false , null , [ ] , { } ] }\r\n\t'),
            '{"a":[1,-25,true,false,null,[],{}]}');
assertEqual(roundTrip('{"b":1,"2":2,"b":3,"1":4}'), '{"1":4,"2":2,"b":3}');
assertEqual(roundTrip('{"b":1,"4000000000":2}'), '{"4000000000":2,"b":1}');
assertEqual(roundTrip('{"\\u0061\\n":"\\"\\\\\\/\\b\\f\\r\\t\\u001f\\u00e9"}'),
            '{"a\\n":"\\"\\\\/\\b\\f\\r\\t\\u001f\u00e9"}');
assertEqual(roundTrip("[999999999,-99999999,4294967296,1E400]"),
            "[999999999,-99999999,4294967296,null]");
assertEqual(1 / JSON.parse("-0"), -Infinity);
assertEqual(Object.getPrototypeOf(JSON.parse('{"__proto__":null}')), Object.prototype);

["", "01", "1.", ".5", "+1", "-", "1e", "[1,]", '{"a":1,}', "{a:1}", "'a'", '"\n"', '"\\x41"',
 '"\\u12"', '"a', "nul", "1 2", "1\0", "\u00a01", "[", '{"a"}'].forEach(function (text) {
  assertThrows(SyntaxError, function () { JSON.parse(text); });
});

var visited = [];
var revived = JSON.parse('{"a":[1,2],"b":3}', function (key, value) {
  visited.push(key);
  return value === 3 ? undefined : value;
});
assertEqual(visited.join(), "0,1,a,b,");
assertEqual(Object.keys(revived).join(), "a");

assertEqual(JSON.stringify("\ud800\ud83d\ude00\udc00\ud800"),
            '"\\ud800\ud83d\ude00\\udc00\\ud800"');
assertEqual(JSON.stringify([undefined, Object, NaN, , -0, Object(1), Object("s"), Object(true)]),
            '[null,null,null,null,0,1,"s",true]');
assertEqual(JSON.stringify(Object), undefined);
assertEqual(JSON.stringify({ a: [1, {}], b: undefined, c: [] }, null, 1),
            '{\n "a": [\n  1,\n  {}\n ],\n "c": []\n}');
assertEqual(JSON.stringify([1], null, "0123456789abc"), "[\n01234567891\n]");
assertEqual(JSON.stringify({ a: 1, b: 2, 3: 3 }, ["b", 3, "b", {}]), '{"b":2,"3":3}');
assertEqual(JSON.stringify(new Uint8Array([7])), '{"0":7}');
assertEqual(JSON.stringify({ d: new Date(0), get g() { return 1; } }),
            '{"d":"1970-01-01T00:00:00.000Z","g":1}');

// The keys are listed first, and each value is read when its turn comes.
var changing = { a: null, b: 1, c: 2 };
changing.a = {
  toJSON: function (key) {
    delete changing.b;
    changing.c = changing.d = 5;
    return key;
  },
};
assertEqual(JSON.stringify(changing), '{"a":"a","c":5}');

var cycle = { list: [] };
assertEqual(JSON.stringify([cycle, cycle]), '[{"list":[]},{"list":[]}]');
cycle.list.push(cycle);
assertThrows(TypeError, function () { JSON.stringify(cycle); });

assertThrows(RangeError, function () { JSON.stringify(0, function () { return [0]; }); });
