// For compile_host.c and run_host.c. `report` is the host's function.
var readings = [18.5, 21, 19.5, 23];

var total = readings.reduce(function (sum, reading) {
  return sum + reading;
});

report("mean", total / readings.length);
report("highest", Math.max.apply(null, readings));
