[
  ["Int8", -2, [0xfe]],
  ["Uint8", 254, [0xfe]],
  ["Int16", -2, [0xff, 0xfe]],
  ["Uint16", 0xfe01, [0xfe, 0x01]],
  ["Int32", -0x01020305, [0xfe, 0xfd, 0xfc, 0xfb]],
  ["Uint32", 0xfefdfcfb, [0xfe, 0xfd, 0xfc, 0xfb]],
  ["Float32", -1.5, [0xbf, 0xc0, 0, 0]],
  ["Float64", Math.PI, [0x40, 0x09, 0x21, 0xfb, 0x54, 0x44, 0x2d, 0x18]],
].forEach(function (row) {
  var get = "get" + row[0];
  var set = "set" + row[0];
  var size = row[2].length;
  var bytes = new Uint8Array(16);
  var view = new DataView(bytes.buffer, 2, size + 1);

  view[set](1, row[1]);
  assertEqual(bytes.subarray(3, 3 + size).join(), row[2].join());
  assertEqual(view[get](1), row[1]);
  view[set](1, row[1], true);
  assertEqual(bytes.subarray(3, 3 + size).join(), row[2].reverse().join());
  assertEqual(view[get](1, true), row[1]);

  assertThrows(RangeError, function () { view[get](2); });
  assertThrows(RangeError, function () { view[set](-1, 0); });
  assertThrows(RangeError, function () { view[set](4294967296, 0); });
  assertThrows(TypeError, function () { view[get].call(bytes, 0); });
});

// No pattern of bits reads as anything but a number.
assertEqual(new DataView(new Uint8Array(8).fill(255).buffer).getFloat64(0), NaN);

assertEqual(new DataView(new ArrayBuffer(4), 4).byteLength, 0);
assertThrows(RangeError, function () { return new DataView(new ArrayBuffer(4), 5); });
assertThrows(TypeError, function () { return new DataView([]); });
