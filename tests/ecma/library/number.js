(function converts() {
  assertEqual([Number(), Number(" 0x10 "), Number("1x"), new Number("2").valueOf()], [0, 16, NaN, 2]);
  assertEqual([Number.MIN_VALUE, Number.MAX_VALUE], [5e-324, 1.7976931348623157e308]);
  assertThrows(TypeError, function () { Number.prototype.valueOf.call(new Date(0)); });
})();

(function formats() {
  assertEqual([(255.5).toString(16), (-5).toString(2), NaN.toString(2)], ["ff.8", "-101", "NaN"]);
  assertEqual(Number.MAX_VALUE.toString(2).length, 1024);
  assertEqual([(2.5).toFixed(), (1.005).toFixed(2), (1e21).toFixed(2)], ["3", "1.00", "1e+21"]);
  assertEqual([(1234).toExponential(), (1250).toExponential(1)], ["1.234e+3", "1.3e+3"]);
  assertEqual([(12.5).toPrecision(), (12.5).toPrecision(1), (1).toPrecision(3)],
              ["12.5", "1e+1", "1.00"]);
})();

(function checksRanges() {
  assertThrows(RangeError, function () { (1).toString(37); });
  assertThrows(RangeError, function () { NaN.toFixed(101); });
  assertThrows(RangeError, function () { (1).toExponential(-1); });
  assertThrows(RangeError, function () { (1).toPrecision(0); });
  assertEqual([NaN.toExponential(101), Infinity.toPrecision(0)], ["NaN", "Infinity"]);
})();

(function parsesPrefixes() {
  assertEqual([parseInt("010"), parseInt("-0"), parseInt(11, 2), parseInt(1e21), parseInt("z", 37)],
              [10, -0, 3, 1, NaN]);
  assertEqual([parseFloat(" -.5e1x"), parseFloat("0x1"), parseFloat("")], [-5, 0, NaN]);
  assertEqual([isNaN("x"), isNaN(null), isFinite("1"), isFinite(1 / 0)], [true, false, true, false]);
})();
