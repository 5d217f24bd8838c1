// Debian 12 has no ruff, so this drives the WebAssembly build that its authors publish on npm.
// Usage: node ruff.cjs PACKAGE SETTINGS_JSON check|format FILE...
const fs = require("node:fs");

const [packageFolder, settings, action, ...files] = process.argv.slice(2);
const { Workspace, PositionEncoding } = require(packageFolder);
const ruff = new Workspace(JSON.parse(settings), PositionEncoding.Utf32);

function complain(message) {
  console.log(message);
  process.exitCode = 1;
}

for (const file of files) {
  const text = fs.readFileSync(file, "utf8");
  if (action === "check") {
    for (const { start_location: place, code, message } of ruff.check(text)) {
      complain(`${file}:${place.row}:${place.column}: ${code} ${message}`);
    }
  }
  const formatted = ruff.format(text);
  if (formatted !== text && action === "check") {
    complain(`${file}: not formatted; run ./dev format`);
  } else if (formatted !== text) {
    fs.writeFileSync(file, formatted);
  }
}
