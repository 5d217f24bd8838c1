// These hold in any time zone.
function iso(time) {
  return new Date(time).toISOString();
}

assertEqual(iso(-1), "1969-12-31T23:59:59.999Z");
assertEqual(iso(8.64e15), "+275760-09-13T00:00:00.000Z");
assertEqual(iso(-8.64e15), "-271821-04-20T00:00:00.000Z");
assertEqual(iso(-62167219200000), "0000-01-01T00:00:00.000Z");
assertEqual(new Date(-62167219200001).toUTCString(), "Fri, 31 Dec -0001 23:59:59 GMT");
assertThrows(RangeError, function () { iso(8.64e15 + 1); });
assertEqual(String(new Date(NaN)), "Invalid Date");
assertEqual(new Date(NaN).toJSON(), null);

assertEqual(iso(Date.UTC(99, 13, 29.9, -1)), "2000-02-28T23:00:00.000Z");
assertEqual(iso(Date.UTC(2000, -1)), "1999-12-01T00:00:00.000Z");
assertEqual(Date.UTC(), NaN);
assertEqual(Date.UTC(2000, Infinity), NaN);

// Each day follows from the one before it, through every kind of leap year.
function checkYear(year) {
  var isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  var lengths = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
  var time = new Date(0).setUTCFullYear(year);
  var weekday = new Date(time).getUTCDay();
  lengths.forEach(function (length, month) {
    for (var day = 1; day <= length; day++, time += 864e5) {
      var date = new Date(time);
      assertEqual([date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate(), date.getUTCDay()],
                  [year, month, day, weekday++ % 7]);
    }
  });
  assertEqual(new Date(0).setUTCFullYear(year + 1), time);
}
[-271820, -400, -100, -1, 0, 1, 1900, 1969, 1970, 2000, 2023, 2096, 275759].forEach(checkYear);

var date = new Date(0);
date.setUTCHours(25, 61, 1, 2, 999);
assertEqual(date.toISOString(), "1970-01-02T02:01:01.002Z");
date.setUTCMonth(1, 30, 5);
assertEqual(date.toISOString(), "1970-03-02T02:01:01.002Z");
assertEqual(date.setUTCDate(), NaN);
assertEqual(date.setUTCHours(1), NaN);
assertEqual(date.setUTCFullYear(1971), 31536e6);
date.setYear(99);
assertEqual(date.getFullYear(), 1999);
assertEqual(date.getYear(), 99);
assertEqual(Date.prototype.toGMTString, Date.prototype.toUTCString);
assertThrows(TypeError, function () { Date.prototype.getTime(); });
