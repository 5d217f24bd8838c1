// tests/cli/test_debugger.py runs this in an empty folder, and names the programs in the environment.

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { Editor } = require("./editor.cjs");
const { write, sampleText, sample, tokens, inspectAndChange } = require("./sample.cjs");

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
      const { exceptionId, breakMode } = await editor.ask("exceptionInfo", { threadId: 1 });
      assert.deepEqual([exceptionId, breakMode], ["TypeError", value === "null" ? "always" : "unhandled"]);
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

const twins = ["a", "b"].map((name) => write(`twins/${name}/util.jsh`, `function ${name}() {\n  ${name === "a" ? "" : "\n"}return 1;\n}\n`));
const twinsMain = write("twins/main.jse", '#include "a/util.jsh"\n#include "b/util.jsh"\na();\nb();\na();\n');
execFileSync(process.env.SEC, ["compile", "--debug", twinsMain]);

for (const program of [twinsMain, "twins/main.jsb"]) {
  test(`files with one base name are told apart in ${path.basename(program)}`, async (t) => {
    const editor = new Editor(t);
    await editor.launch(program);
    await editor.breakAt(write("elsewhere/main.jse", "1;\n2;\n3;\n"), { line: 3 });
    await editor.breakAt(write("elsewhere/util.jsh", "1;\n2;\n"), { line: 2 });
    assert.equal((await editor.breakAt(twins[1], { line: 2 }))[0].line, 3);
    assert.equal(await editor.go("configurationDone"), "breakpoint b:3");
    assert.deepEqual(await editor.paths(), [twins[1], twinsMain]);
    await editor.go("stepOut");
    assert.equal(await editor.go("stepIn"), "step a:2");
    assert.deepEqual(await editor.paths(), [twins[0], twinsMain]);
  });
}

test("files with one base name are told apart when a script loads them", async (t) => {
  const parts = ["a", "b"].map((name) => write(`loaded/${name}/part.jse`, `Clib.puts("${name}");\n`));
  const loads = ["a", "b"].map((name) => `SElib.interpret("${name}/part.jse", INTERP_FILE);\n`);
  const editor = new Editor(t);
  await editor.launch(write("loaded/main/part.jse", loads.join("")), { cwd: "loaded" });
  await editor.breakAt(parts[1], { line: 1 });
  await editor.go("configurationDone");
  assert.deepEqual(await editor.paths(), [parts[1], path.resolve("loaded/main/part.jse")]);
  assert.equal(editor.output.stdout, "a\n");
});

test("places are counted as an editor counts them", async (t) => {
  const lines = ['var s = "😀é😀"; debugger;', "/* 😀\u2028 😀 */ debugger;", "s = 1;"];
  const program = write("wide.js", lines.join("\r\n"));
  const editor = new Editor(t);
  await editor.launch(program);
  assert.equal((await editor.breakAt(program, { line: 3 }))[0].line, 3);
  for (const [index, text] of lines.entries()) {
    await editor.go(index === 0 ? "configurationDone" : "continue");
    const [{ line, column }] = await editor.stack();
    assert.deepEqual([line, column], [index + 1, Math.max(text.indexOf("debugger"), 0) + 1]);
  }
});

for (const name of ["global.js", "global.jse"]) {
  test(`an expression with no frame is global in ${name}`, async (t) => {
    const editor = new Editor(t);
    await editor.launch(write(name, "var x = 1;\n({ x: 3, f: function (x, y) {\n  debugger;\n  x = 5;\n} }).f(2);\nx = 7;\nx;\n"));
    await editor.go("configurationDone");
    const global = async (expression) => (await editor.ask("evaluate", { expression, context: "repl" })).result;
    assert.deepEqual([await global("x"), await global("this.x"), await global("typeof y")], ["1", "1", '"undefined"']);
    await global("var made = x = 4");
    assert.deepEqual([await editor.evaluate("x"), await global("made")], ["2", "4"]);
    const { dataId } = await editor.ask("dataBreakpointInfo", { name: "x" });
    await editor.ask("setDataBreakpoints", { breakpoints: [{ dataId }] });
    await editor.go("continue");
    assert.equal(editor.stop.text, "changed from 4 to 7");
  });
}

for (const name of ["hover.js", "hover.jse"]) {
  test(`a hover changes nothing in ${name}`, async (t) => {
    const program = write(name, `var runs = 0;
      function count() { try { return ++runs; } finally { runs++; } }
      var o = { list: [5, 6], get costly() { return count(); }, valueOf: count };
      var heir = Object.create(o), hooked = {};
      hooked._get = count;
      Object.defineProperty(this, "lazy", { get: count });
      (function (i) { with (o) { debugger; } })(1);`);
    const editor = new Editor(t);
    await editor.launch(program);
    await editor.go("configurationDone");
    const hover = async (expression) => (await editor.ask("evaluate", { expression, frameId: 1, context: "hover" })).result;
    for (const [expression, value] of [["i", "1"], ["heir.list[i]", "6"], ["list.length + i", "3"], ["i ? 'ab'.length : 0", "2"], ["Math.PI > 3", "true"]]) {
      assert.equal(await hover(expression), value);
    }
    const reads = ["o.costly", "heir['costly']", "costly", "lazy", "o + 1", "o.list[o.costly]"];
    for (const expression of name.endsWith(".jse") ? [...reads, "hooked.x"] : reads) {
      await assert.rejects(hover(expression), /would run a function/, expression);
    }
    for (const expression of ["count()", "new count", "runs++", "i = 2", "o.list.pop()", "delete o.list", "for (;;);"]) {
      await assert.rejects(hover(expression), /side effects/, expression);
    }
    assert.equal(await editor.evaluate("[runs, i, o.list].join()"), '"0,1,5,6"');
    assert.equal(await editor.evaluate("o.costly"), "1");
  });
}

// It leaves "buffered, at exit" in the file if it ends in good order.
function tidyScript(file, rest) {
  fs.rmSync(file, { force: true });
  return write("tidy.jse", `var file = Clib.fopen("${file}", "w");
    Clib.fputs("buffered", file);
    Clib.atexit(function () { Clib.fputs(", at exit", file); Clib.puts("bye"); });
    Clib.puts("ready");
    ${rest}`);
}

async function eventually(condition) {
  for (const deadline = Date.now() + 60000; !condition(); ) {
    assert.ok(Date.now() < deadline, `never true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

for (const [state, rest] of [
  ["at a breakpoint", "debugger; for (;;);"],
  ["at an error", "null.x;"],
  ["in a loop", "for (;;) try { for (;;); } catch (e) {}"],
  ["in a long wait", "SElib.suspend(1e6);"],
]) {
  for (const [command, parameters] of [["terminate", {}], ["disconnect", {}], ["disconnect", { terminateDebuggee: true }]]) {
    test(`${command} ${JSON.stringify(parameters)} ends a script ${state} in good order`, async (t) => {
      const editor = new Editor(t);
      await editor.launch(tidyScript("tidy.txt", rest));
      await (state.startsWith("at") ? editor.go("configurationDone") : editor.ask("configurationDone"));
      await eventually(() => editor.output.stdout !== "");
      await editor.ask(command, parameters);
      assert.equal(editor.output.stdout, "ready\nbye\n");
      assert.equal(fs.readFileSync("tidy.txt", "utf8"), "buffered, at exit");
    });
  }
}

test("a script ends in good order if its debugger dies", async (t) => {
  const editor = new Editor(t);
  await editor.launch(tidyScript("orphan.txt", "Clib.puts = function () {}; debugger; for (;;);"));
  await editor.go("configurationDone");
  editor.adapter.kill("SIGKILL");
  await eventually(() => fs.readFileSync("orphan.txt", "utf8") === "buffered, at exit");
});

test("a script that will not end is killed", async (t) => {
  const editor = new Editor(t);
  await editor.launch(write("stubborn.jse", "Clib.atexit(function () { for (;;); });\ndebugger;"));
  await editor.go("configurationDone");
  assert.deepEqual(await editor.until("exited", "terminate", {}), { exitCode: 137 });
});

test("a script that is not to be terminated outlives the debugger", async (t) => {
  const editor = new Editor(t);
  const rest = 'debugger; SElib.suspend(300); for (var i = 0; i < 2e4; i++) Clib.puts("unread"); Clib.fputs(", on", file);';
  await editor.launch(tidyScript("alone.txt", rest));
  await editor.go("configurationDone");
  await Promise.all([once(editor.adapter, "close"), editor.ask("disconnect", { terminateDebuggee: false })]);
  await eventually(() => fs.readFileSync("alone.txt", "utf8") !== "");
  assert.equal(fs.readFileSync("alone.txt", "utf8"), "buffered, on, at exit");
});
