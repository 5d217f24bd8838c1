// tests/cli/test_debugger.py runs this in an empty folder, and names the programs in the environment.

const assert = require("node:assert/strict");
const { execFile, execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { Editor } = require("./editor.cjs");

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

for (const [kind, program, source] of [
  ["source", sample, sample],
  ["a token file", tokens, sample],
  ["ScriptEase", write("sample.jse", sampleText), path.resolve("sample.jse")],
]) {
  test(`variables, watches and changes in ${kind}`, async (t) => {
    const editor = new Editor(t);
    await editor.launch(program, { args: ["-x", "y z"] });
    await inspectAndChange(editor, source);
    assert.deepEqual(await editor.until("exited", "continue"), { exitCode: 0 });
    assert.equal(editor.output.stdout, "total 400 -x,y z\n");
  });
}

test("the client's own scenario for a breakpoint", async (t) => {
  await new Editor(t).client.hitBreakpoint({ program: sample }, { path: sample, line: 13 });
});

test("stepping", async (t) => {
  const editor = new Editor(t);
  await editor.launch(sample, { stopOnEntry: true });
  assert.equal(await editor.go("configurationDone"), "entry <script>:1");
  const stops = [];
  for (const step of ["next", "next", "next", "next", "stepIn", "next", "stepOut", "next", "next"]) {
    stops.push(await editor.go(step));
  }
  const places = ["<script>:2", "<script>:10", "<script>:12", "<script>:13", "add:5", "add:6", "<script>:12", "<script>:13", "<script>:12"];
  assert.deepEqual(stops, places.map((place) => `step ${place}`));
});

test("a breakpoint moves to a statement, or says why it cannot be set", async (t) => {
  const editor = new Editor(t);
  await editor.launch(sample);
  const set = await editor.breakAt(sample, { line: 11 }, { line: 99 }, { line: 5, condition: "(" }, { line: 15, condition: "oops" });
  assert.deepEqual(set.map((each) => each.verified && each.line), [12, false, false, 15]);
  assert.equal(await editor.go("configurationDone"), "breakpoint <script>:12");
  assert.equal(await editor.go("continue"), "breakpoint <script>:15");
  assert.match(editor.stop.text, /The condition threw ReferenceError/);
});

test("breaking on a change, and on becoming true", async (t) => {
  const editor = new Editor(t);
  await editor.launch(sample);
  await editor.breakAt(sample, { line: 10 });
  await editor.go("configurationDone");
  const variablesReference = await editor.scope("Globals");
  const total = await editor.ask("dataBreakpointInfo", { variablesReference, name: "total" });
  await editor.ask("setDataBreakpoints", { breakpoints: [{ dataId: total.dataId }] });
  assert.equal(await editor.go("continue"), "data breakpoint add:7");
  assert.equal(editor.stop.text, "changed from 0 to 10");

  const large = await editor.ask("dataBreakpointInfo", { name: "total > 5 * step", frameId: 1 });
  await editor.ask("setDataBreakpoints", { breakpoints: [{ dataId: large.dataId, condition: "true" }] });
  await editor.go("continue");
  assert.equal(await editor.evaluate("total"), "60");
});

test("stopping at errors", async (t) => {
  const program = write("errors.js", "function f(x) {\n  x.y;\n}\ntry { f(null); } catch (e) {}\nf();\n");
  for (const [filter, values] of [["all", ["null", "undefined"]], ["uncaught", ["undefined"]]]) {
    const editor = new Editor(t);
    await editor.launch(program);
    await editor.ask("setExceptionBreakpoints", { filters: [filter] });
    for (const value of values) {
      assert.equal(await editor.go(value === values[0] ? "configurationDone" : "continue"), "exception f:2");
      await assert.rejects(editor.evaluate("x.z"), /TypeError/);
      assert.equal(await editor.evaluate("x"), value);
      assert.equal((await editor.ask("exceptionInfo", { threadId: 1 })).exceptionId, "TypeError");
    }
    assert.deepEqual(await editor.until("exited", "continue"), { exitCode: 1 });
    assert.match(editor.output.stderr, /^Uncaught TypeError.*'y'/);
  }
});

test("a script that runs can be paused, given a breakpoint, and ended", async (t) => {
  const program = write("endless.js", "debugger;\nvar n = 0;\nfor (;;)\n  n++;\n");
  const editor = new Editor(t);
  await editor.launch(program);
  assert.equal(await editor.go("configurationDone"), "debugger statement <script>:1");
  await editor.ask("continue", { threadId: 1 });
  await assert.rejects(editor.evaluate("n"), /has not stopped/);
  assert.match(await editor.go("pause"), /^pause/);
  await editor.ask("continue", { threadId: 1 });
  await editor.until("stopped", "setBreakpoints", { source: { path: program }, breakpoints: [{ line: 4 }] });
  await editor.until("terminated", "terminate", {});
});

test("an included file, a definition and a reference", async (t) => {
  const included = write("lib/util.jsh", "#define LIMIT 7\nfunction bump(&n) {\n  n += STEP;\n}\n");
  const program = write("main.jse", '#include "util.jsh"\nfunction main() {\n  var count = 1;\n  bump(count);\n  return count;\n}\n');
  const editor = new Editor(t);
  await editor.launch(program, { includePaths: ["lib"], defines: ["STEP=2"] });
  await editor.breakAt(included, { line: 3 });
  assert.equal(await editor.go("configurationDone"), "breakpoint bump:3");
  assert.equal(await editor.evaluate("n = LIMIT"), "7");
  assert.equal(await editor.evaluate("count", 2), "7");
  assert.deepEqual(await editor.until("exited", "continue"), { exitCode: 9 });
});

test("what cannot be launched is explained", async (t) => {
  const editor = new Editor(t);
  await editor.client.initializeRequest();
  execFileSync(process.env.SEC, ["compile", sample, "-o", "plain.jsb"]);
  for (const [program, why] of [
    [undefined, /needs a "program"/],
    ["missing.js", /cannot read missing.js/],
    [write("bad.js", "var = 1"), /bad.js:1:5: error/],
    ["plain.jsb", /compile it with --debug/],
    [write("cut.jsb", fs.readFileSync(tokens).subarray(0, 50)), /truncated/],
  ]) {
    await assert.rejects(editor.ask("launch", { program }), why);
  }
  await assert.rejects(editor.ask("stackTrace", {}), /no script is running/);
  await assert.rejects(editor.ask("fly", {}), /not supported/);
});

// Gives two promises: of the editor's request, and of what the host has printed.
async function attach(editor, host, script, password) {
  await editor.client.initializeRequest();
  const listening = editor.client.waitForEvent("output");
  const attached = editor.ask("attach", { listen: "0", password, includePaths: ["a folder"] });
  const [, address] = (await listening).body.output.match(/^Waiting for a host at (127\.0\.0\.1:\d+)\n$/);
  const env = { ...process.env, REMOTE_ADDR: address, JSE_DEBUG_PASSWORD: "open sesame" };
  const printed = new Promise((resolve) => execFile(host, [script], { env }, (_, out, error) => resolve(error + out)));
  return [attached, printed];
}

for (const [kind, host, script] of [
  ["without a compiler", process.env.RUNTIME_HOST, tokens],
  ["that compiles source", process.env.FULL_HOST, sample],
]) {
  test(`a host ${kind}, over TCP`, async (t) => {
    const editor = new Editor(t);
    const [attached, printed] = await attach(editor, host, script, "open sesame");
    await attached;
    await inspectAndChange(editor, sample);
    await editor.until("terminated", "continue");
    assert.equal(await printed, "total 400\n");
  });
}

test("a host refuses the wrong password, and runs on", async (t) => {
  const [attached, printed] = await attach(new Editor(t), process.env.RUNTIME_HOST, tokens, "guess");
  await assert.rejects(attached, /the password is wrong/);
  assert.match(await printed, /did not give the password\ntotal 60\n$/);
});

for (const [kind, leave, output] of [
  ["detaches", (editor) => editor.ask("disconnect", {}), "total 60\n"],
  ["dies", (editor) => editor.adapter.kill("SIGKILL"), "total 60\n"],
  ["ends its script", (editor) => editor.ask("terminate", {}), ""],
]) {
  test(`a host whose debugger ${kind}`, async (t) => {
    const editor = new Editor(t);
    const [attached, printed] = await attach(editor, process.env.RUNTIME_HOST, tokens, "open sesame");
    await attached;
    await editor.breakAt(sample, { line: 5 });
    await editor.go("configurationDone");
    await leave(editor);
    assert.equal(await printed, output);
  });
}
