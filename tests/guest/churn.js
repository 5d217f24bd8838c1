// Keys and shapes come and go, so this goes wrong if the weak sets miss a collection.
for (var round = 0; round < 40; round++) {
  var table = {}, list = [], i;
  for (i = 0; i < 3000; i++) table["k" + round % 7 + "_" + i] = i;
  for (i = 0; i < 20000; i++) list.push({index: i});
  for (i = 0; i < 3000; i++) {
    if (table["k" + round % 7 + "_" + i] !== i) throw new Error("a property is lost");
  }
}
