(function rounds() {
  assertEqual([0.49999999999999994, 0.5, -0.5, -0.2, -2.5, 4503599627370497].map(Math.round),
              [0, 1, -0, -0, -2, 4503599627370497]);
  assertEqual([Math.floor(-0.5), Math.ceil(-0.5), Math.abs(-2147483648)], [-1, -0, 2147483648]);
})();

(function findsExtremes() {
  assertEqual([Math.max(), Math.min(), Math.max(1, 2), Math.min(1, 2)], [-Infinity, Infinity, 2, 1]);
  assertEqual([Math.max(-0, 0), Math.max(0, -0), Math.min(0, -0), Math.min(-0, 0)], [0, 0, -0, -0]);
  var converted = 0;
  assertEqual(Math.max(NaN, { valueOf: function () { return ++converted; } }), NaN);
  assertEqual(converted, 1);
})();

(function raisesToPowers() {
  assertEqual([Math.pow(2, 10), Math.pow(NaN, 0), Math.pow(1, NaN), Math.pow(-1, Infinity)],
              [1024, 1, NaN, NaN]);
  assertEqual([Math.sqrt(-1), Math.log(0), Math.atan2(0, -1)], [NaN, -Infinity, Math.PI]);
})();

(function spreadsRandomNumbersOverTheUnitInterval() {
  var tenths = {};
  for (var i = 0; i < 1000; i++) {
    tenths[Math.floor(Math.random() * 10)] = true;
  }
  assertEqual(Object.keys(tenths).join(""), "0123456789");
})();
