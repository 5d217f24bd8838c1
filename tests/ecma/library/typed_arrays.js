var samples = [-1.5, 2.5, 255.5, 65537, NaN];
[
  [Int8Array, 1, "-1,2,-1,1,0"],
  [Uint8Array, 1, "255,2,255,1,0"],
  [Uint8ClampedArray, 1, "0,2,255,255,0"],
  [Int16Array, 2, "-1,2,255,1,0"],
  [Uint16Array, 2, "65535,2,255,1,0"],
  [Int32Array, 4, "-1,2,255,65537,0"],
  [Uint32Array, 4, "4294967295,2,255,65537,0"],
  [Float32Array, 4, "-1.5,2.5,255.5,65537,NaN"],
  [Float64Array, 8, "-1.5,2.5,255.5,65537,NaN"],
].forEach(function (row) {
  var Type = row[0];
  var size = row[1];
  function digits() {
    return new Type([1, 2, 3, 4, 5]);
  }

  assertEqual(String(new Type(samples)), row[2]);
  assertEqual(String(new Type(new Float64Array(samples))), row[2]);
  assertEqual(String(new Type("2")), "0,0");
  assertEqual(Type.BYTES_PER_ELEMENT, size);
  assertEqual(digits().constructor, Type);
  assertEqual(Object.prototype.toString.call(digits()), "[object " + Type.name + "]");

  var whole = digits();
  var part = whole.subarray(1, -1).subarray(1);
  assertEqual([part.byteOffset, part.byteLength, part.length], [2 * size, 2 * size, 2]);
  assertEqual(part.buffer, whole.buffer);
  part.slice().fill(7);
  part.fill(9, 1);
  assertEqual(whole.join(""), "12395");
  assertEqual(new Type(whole.buffer, 3 * size).join(""), "95");
  assertEqual(new Type(whole.buffer.slice(size, -size), 0, 2).join(""), "23");

  assertEqual(digits().fill(7).join(""), "77777");
  assertEqual(digits().copyWithin(1, 0, -1).join(""), "11234");
  assertEqual(digits().copyWithin(-2, 0).join(""), "12312");
  assertEqual(digits().reverse().join(""), "54321");
  assertEqual(new Type([10, 9, 100]).sort().join(), "9,10,100");
  assertEqual(digits().sort(function (a, b) { return b - a; }).join(""), "54321");
  assertEqual(digits().lastIndexOf(3), 2);
  assertEqual(digits().reduceRight(function (text, x) { return text + x; }, ""), "54321");

  var mapped = digits().map(function (x) { return "" + x * 2; });
  assertEqual(mapped instanceof Type && mapped.join(), "2,4,6,8,10");
  var filtered = digits().filter(function (x) { return x % 2; });
  assertEqual(filtered instanceof Type && filtered.join(), "1,3,5");

  whole.set(whole.subarray(0, 3), 2);
  assertEqual(whole.join(""), "12123");
  assertThrows(RangeError, function () { whole.set([1, 2], 4); });
  assertThrows(RangeError, function () { return new Type(-1); });
  assertThrows(RangeError, function () { return new Type(1e15); });
  assertThrows(RangeError, function () { return new Type(whole.buffer, 6 * size); });
  assertThrows(RangeError, function () { return new Type(whole.buffer, size, 5); });
  assertThrows(TypeError, function () { Type(1); });
  assertThrows(TypeError, function () { whole.join.call([]); });
});

assertThrows(RangeError, function () { return new Int16Array(new ArrayBuffer(4), 1); });
assertThrows(RangeError, function () { return new Int16Array(new ArrayBuffer(3)); });

var sorted = new Float64Array([NaN, 0, -0, -Infinity]).sort();
assertEqual([sorted[0], 1 / sorted[1], 1 / sorted[2], sorted[3]].join(),
            "-Infinity,-Infinity,Infinity,NaN");

// A source of another type in the same buffer is read before it is overwritten.
var bytes = new Uint8Array([1, 2, 3, 4, 0, 0, 0, 0]);
var words = new Uint16Array(bytes.buffer);
words.set(bytes.subarray(0, 4));
assertEqual(words.join(), "1,2,3,4");

assertEqual([bytes, new DataView(bytes.buffer), bytes.buffer].map(ArrayBuffer.isView).join(),
            "true,true,false");
