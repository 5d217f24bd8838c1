// A long array used as a queue, with enough garbage that its storage is collected if it can be.
var queue = [], taken = 0, added = 0;
while (added < 200000) queue.push({ n: added++ });
while (queue.length > 0) {
  if (queue.shift().n !== taken++) throw new Error("out of order at " + taken);
  if (added < 600000) queue.push({ n: added++, padding: [added, added] });
  if (taken === 1000) assertEqual(Object.getOwnPropertyNames(queue).pop(), "length");
}
assertEqual(taken, 600000);
