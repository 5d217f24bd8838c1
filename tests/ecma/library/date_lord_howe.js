// env: TZ=Australia/Lord_Howe
// This zone is ahead of UTC, and its clocks change by half an hour.
assertEqual(new Date(2024, 0, 1).getTimezoneOffset(), -660);
assertEqual(new Date(2024, 6, 1).toTimeString().slice(0, 17), "00:00:00 GMT+1030");
assertEqual(new Date(2024, 9, 6, 2, 15).toISOString(), "2024-10-05T15:45:00.000Z");
assertEqual(new Date(2024, 3, 7, 1, 45).toISOString(), "2024-04-06T14:45:00.000Z");
assertEqual(new Date(8.64e15).getDate(), 13);
