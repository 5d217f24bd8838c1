// The script that most tests debug, in the working folder.

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

function write(name, text) {
  fs.mkdirSync(path.dirname(name), { recursive: true });
  fs.writeFileSync(name, text);
  return path.resolve(name);
}

const sampleText = fs.readFileSync(path.join(__dirname, "sample.js"));
const sample = write("a folder/sample.js", sampleText);
const tokens = sample + "b";
execFileSync(process.env.SEC, ["compile", "--debug", sample]);

async function inspectAndChange(editor, source) {
  const [breakpoint] = await editor.breakAt(source, { line: 6, condition: "amount * step == 20" });
  assert.equal(await editor.go("configurationDone"), "breakpoint add:6");
  assert.deepEqual(editor.stop.hitBreakpointIds, [breakpoint.id]);
  const places = (await editor.stack()).map((frame) => [frame.name, frame.source.path, frame.line]);
  assert.deepEqual(places, [["add", source, 6], ["<script>", source, 13]]);

  const locals = await editor.scope("Locals");
  assert.deepEqual(await editor.values(locals), { amount: "2", next: "30", add: "function add()" });
  assert.deepEqual(await editor.values(await editor.scope("Closure")), { step: "10" });
  assert.equal((await editor.values(await editor.scope("Globals"))).total, "10");
  const config = await editor.ask("evaluate", { expression: "config", frameId: 2 });
  assert.deepEqual(await editor.values(config.variablesReference), {
    name: '"é"', sizes: "Array(2)", costly: "(accessor)", "[[Prototype]]": "[Object: null prototype]",
  });
  assert.equal(await editor.evaluate("typeof next", 2), '"undefined"');
  await assert.rejects(editor.evaluate("nothing.here"), /ReferenceError/);
  await assert.rejects(editor.evaluate("1 +"), /SyntaxError/);

  const changed = await editor.ask("setVariable", { variablesReference: locals, name: "next", value: "next + 70" });
  assert.equal(changed.value, "100");
  await editor.evaluate("step = 100");
}

module.exports = { write, sampleText, sample, tokens, inspectAndChange };
