// These hold in any time zone.
function check(expected, texts) {
  texts.forEach(function (text) {
    assertEqual(Date.parse(text), Number(expected), text);
  });
}

check(Date.UTC(2024, 0), ["2024", "2024-01", "2024-01-01", "+002024-01-01", "2023-12-31T24:00Z"]);
check(Date.UTC(2024, 2, 5, 14, 30, 7, 120), [
  "2024-03-05T14:30:07.12Z", "2024-03-05T14:30:07.120999Z", "2024-03-05T20:00:07.120+05:30",
  "2024-03-05T13:30:07.120-0100", "2024-03-05 14:30:07.120Z",
]);
check(Date.UTC(2024, 2, 5, 14, 30), [
  "Tue, 05 Mar 2024 14:30:00 GMT", "5 Mar 2024 15:30 +0100", "Tue, 05-Mar-24 14:30:00 UTC",
  "Tue Mar 05 2024 09:30:00 GMT-0500 (Eastern (Standard) Time)", "March 5, 2024 6:30 AM PST",
  "Tue Mar 5 10:30:00 EDT 2024", "2024/03/05 16:30 GMT+2", "2024-03-05 16:30:00 +02:00",
]);
check(new Date(2024, 2, 5, 14, 30), [
  "2024-03-05T14:30", "2024-03-05 14:30", "3/5/2024, 2:30:00 PM", "march 5 24 2:30 pm",
  "14:30 5 March 2024",
]);
check(new Date(2024, 2, 5), [
  "3/5/24", "03-05-2024", "2024-3-5", "2024.03.05", " Mar 5, 2024 12:00 AM ", "2024 Mar 5",
  "5-Mar-2024",
]);
check(new Date(1999, 2, 1), ["March 1999", "3/1/99"]);
check(NaN, [
  "", "March", "soon", "2024-13-01", "2024-03-32", "2024-03-05T", "2024-03-05T14", "13/5/2024",
  "2024-03-05T24:01Z", "2024-03-05T14:60Z", "2024-03-05T14:30Zx", "-000000-01-01T00:00Z",
  "+275760-09-13T00:00:00.001Z", "March 5 2024 13:00 PM", "March 5 2024 soon", "1/2/3/4",
  "1/1/99999999999999999999", "25 Dec -95",
]);

[0, 1e12, -1e11, 4e14].forEach(function (time) {
  var date = new Date(time);
  check(time, [date.toString(), date.toUTCString(), date.toISOString()]);
});
