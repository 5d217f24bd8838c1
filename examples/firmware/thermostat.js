// A proportional-integral controller. Each step makes a new reading, which soon becomes garbage.

function holdAt(target, steps) {
  var recent = [null, null, null, null];
  var integral = 0;
  for (var step = 0; step < steps; step++) {
    var reading = { step: step, error: target - readTemperature() };
    recent[step & 3] = reading;
    integral += reading.error;
    var power = (reading.error >> 7) + (integral >> 14);
    setHeater(power < 0 ? 0 : power > 100 ? 100 : power);
  }
  return recent[(steps - 1) & 3];
}

var last = holdAt(180000, 1000000);
if (last.error < -500 || last.error > 500) {
  throw new Error("the oven is off by " + last.error);
}
print("Held " + ((readTemperature() + 500) / 1000 | 0) + " degrees for " + (last.step + 1) + " steps");
