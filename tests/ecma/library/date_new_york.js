// env: TZ=America/New_York
var winter = new Date(2024, 0, 5, 0, 4, 9);
assertEqual(winter.toISOString(), "2024-01-05T05:04:09.000Z");
assertEqual(winter.getTimezoneOffset(), 300);
assertEqual(winter.toDateString(), "Fri Jan 05 2024");
assertEqual(winter.toLocaleString(), "1/5/2024, 12:04:09 AM");

// 02:30 was skipped, and 01:30 came twice.
assertEqual(new Date(2024, 2, 10, 2, 30).toISOString(), "2024-03-10T07:30:00.000Z");
assertEqual(new Date(2024, 2, 10, 3).toISOString(), "2024-03-10T07:00:00.000Z");
assertEqual(new Date(2024, 10, 3, 1, 30).toISOString(), "2024-11-03T05:30:00.000Z");
assertEqual(new Date(2024, 10, 3, 2).toISOString(), "2024-11-03T07:00:00.000Z");

winter.setMonth(6);
assertEqual(winter.toISOString(), "2024-07-05T04:04:09.000Z");
assertEqual(new Date(new Date(NaN).setFullYear(2000)).toISOString(), "2000-01-01T05:00:00.000Z");
