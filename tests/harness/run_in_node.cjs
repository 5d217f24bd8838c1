// Runs a file as global code rather than as a module, and gives it `print`.
const fs = require("node:fs");
const vm = require("node:vm");

const filename = process.argv[2];
globalThis.print = (...values) => process.stdout.write(values.map(String).join(" ") + "\n");
vm.runInThisContext(fs.readFileSync(filename, "utf8"), { filename });
