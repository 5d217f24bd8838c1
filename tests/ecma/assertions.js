// What every script in language/ and library/ can call. The runner puts this file after the script,
// which so keeps its line numbers and its "use strict". That is why it only declares functions.

function assert(condition, note) {
  assert.count = (assert.count || 0) + 1;
  if (condition !== true) {
    throw new Error("assertion failed" + (note === undefined ? "" : ": " + note));
  }
}

// NaN equals NaN, and 0 is not -0. Arrays and plain objects are compared by their keys, in order,
// and their values; any other object only equals itself.
function assertEqual(actual, expected, note) {
  function isPlain(value) {
    return typeof value === "object" && value !== null &&
        Object.getPrototypeOf(value) === Object.prototype;
  }
  function sameEntries(left, right, leftKeys, rightKeys) {
    return leftKeys.length === rightKeys.length && leftKeys.every(function (key, i) {
      return key === rightKeys[i] && same(left[key], right[key]);
    });
  }
  // Leaves out such extras as the `index` of a match.
  function indicesOf(array) {
    return Object.keys(array).filter(function (key) { return String(key >>> 0) === key; });
  }
  function same(left, right) {
    if (left === right) {
      return left !== 0 || 1 / left === 1 / right;
    }
    if (Array.isArray(left) && Array.isArray(right)) {
      return left.length === right.length &&
          sameEntries(left, right, indicesOf(left), indicesOf(right));
    }
    if (isPlain(left) && isPlain(right)) {
      return sameEntries(left, right, Object.keys(left), Object.keys(right));
    }
    return left !== left && right !== right;
  }
  function show(value) {
    if (Array.isArray(value)) {
      return "[" + value.map(show).join(", ") + "]";
    }
    if (typeof value === "string" || isPlain(value)) {
      return JSON.stringify(value);
    }
    return value === 0 && 1 / value < 0 ? "-0" : String(value);
  }

  var passed = same(actual, expected);
  assert(passed, passed ? undefined : "got " + show(actual) + ", expected " + show(expected) +
      (note === undefined ? "" : " (" + note + ")"));
}

// `action` must throw an instance of exactly `type`, which is returned.
function assertThrows(type, action, note) {
  var suffix = note === undefined ? "" : " (" + note + ")";
  try {
    action();
  } catch (error) {
    var passed = Object(error).constructor === type;
    assert(passed, passed ? undefined : "threw " + error + ", expected a " + type.name + suffix);
    return error;
  }
  assert(false, "threw nothing, expected a " + type.name + suffix);
}
