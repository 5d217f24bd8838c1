// Prints each result on a line, with the values that JSON would hide.
function show(label) {
  var results = Array.prototype.slice.call(arguments, 1);
  print(label + ": " + JSON.stringify(results, function (key, value) {
    if (value === undefined || (typeof value === "number" && !isFinite(value))) {
      return "<" + value + ">";
    }
    return typeof value === "function" ? "<function>" : value;
  }));
}
