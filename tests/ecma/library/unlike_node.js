// env: TZ=America/New_York
// Where the library differs from node on purpose, so node fails this script.

// Time zones have their short names.
assertEqual(new Date(2024, 0, 5, 0, 4, 9).toString(), "Fri Jan 05 2024 00:04:09 GMT-0500 (EST)");
assertEqual(new Date(2024, 6, 1, 15).toTimeString(), "15:00:00 GMT-0400 (EDT)");

// Date.parse reads back the years before 100.
[-62135596800000, -62198755200000, -8.64e15].forEach(function (time) {
  assertEqual(Date.parse(new Date(time).toUTCString()), time);
});

var complaint = assertThrows(SyntaxError, function () { JSON.parse("[1,\n 2 x]"); });
assertEqual(complaint.message, "JSON.parse: expected ',' or ']' but found 'x' at line 2, column 4");
assertThrows(RangeError, function () { JSON.parse(new Array(5e6).join("[")); });

// Sorting converts each element to a string once.
var conversions = 0;
"thequickbrownfox".split("").map(function (letter) {
  return { toString: function () { conversions++; return letter; } };
}).sort();
assertEqual(conversions, 16);

// The elements of a typed array are always configurable.
assertThrows(TypeError, function () { Object.seal(new Uint8Array(1)); });
