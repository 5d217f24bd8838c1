// Hosts over TCP. It is run as dap_test.cjs is.

const assert = require("node:assert/strict");
const { execFile, execFileSync } = require("node:child_process");
const { createHash, randomBytes } = require("node:crypto");
const { once } = require("node:events");
const net = require("node:net");
const { test } = require("node:test");
const { Editor } = require("./editor.cjs");
const { write, sample, tokens, inspectAndChange } = require("./sample.cjs");
const { Request, Notice, encode, Wire, serve } = require("./wire.cjs");

const PASSWORD = "open sesame";

// Gives an editor that waits for a host, its port, and a promise of its request.
async function listen(t, more = {}) {
  const editor = new Editor(t);
  await editor.client.initializeRequest();
  const attached = editor.ask("attach", { listen: "0", password: PASSWORD, includePaths: ["a folder"], ...more });
  const [, port] = await editor.untilSaid(/^Waiting for a host at 127\.0\.0\.1:(\d+)\n/);
  return [editor, Number(port), attached];
}

// Gives a promise of what it has printed.
function startHost(port, { host = process.env.RUNTIME_HOST, script = tokens, password = PASSWORD } = {}) {
  const env = { ...process.env, REMOTE_ADDR: `127.0.0.1:${port}`, JSE_DEBUG_PASSWORD: password };
  return new Promise((resolve) => execFile(host, [script], { env }, (_, out, error) => resolve(error + out)));
}

async function runToEnd(editor, attached, printed) {
  await attached;
  await inspectAndChange(editor, sample);
  await editor.until("terminated", "continue");
  assert.equal(await printed, "total 400\n");
}

function oldProof(nonce) {
  return createHash("sha256").update(nonce).update(PASSWORD).digest();
}

for (const [kind, options] of [
  ["without a compiler", {}],
  ["that compiles source", { host: process.env.FULL_HOST, script: sample }],
]) {
  test(`a host ${kind}, over TCP`, async (t) => {
    const [editor, port, attached] = await listen(t, { mutualLogin: true });
    await runToEnd(editor, attached, startHost(port, options));
  });
}

test("a host with no password is let in, with a warning", async (t) => {
  const [editor, port, attached] = await listen(t);
  await runToEnd(editor, attached, startHost(port, { password: "" }));
  assert.match(editor.output.console, /no password.*not encrypted/);
});

for (const [kind, leave, output] of [
  ["detaches", (editor) => editor.ask("disconnect", {}), "total 60\n"],
  ["dies", (editor) => editor.adapter.kill("SIGKILL"), "total 60\n"],
  ["ends its script", (editor) => editor.ask("terminate", {}), ""],
  ["ends its script and leaves", (editor) => editor.ask("disconnect", { terminateDebuggee: true }), ""],
]) {
  test(`a host whose debugger ${kind}`, async (t) => {
    const [editor, port, attached] = await listen(t);
    const printed = startHost(port);
    await attached;
    await editor.breakAt(sample, { line: 5 });
    await editor.go("configurationDone");
    await leave(editor);
    assert.equal(await printed, output);
  });
}

test("a host's files with one base name are told apart", async (t) => {
  const twins = ["a", "b"].map((name) => write(`project/${name}/util.jsh`, `function ${name}() {\n  return 1;\n}\n`));
  const main = write("project/main.jse", '#include "a/util.jsh"\n#include "b/util.jsh"\na();\nb();\n');
  execFileSync(process.env.SEC, ["compile", "--debug", main]);
  for (const options of [{ script: "project/main.jsb" }, { host: process.env.FULL_HOST, script: main }]) {
    const [editor, port, attached] = await listen(t);
    const printed = startHost(port, options);
    await attached;
    await editor.breakAt(twins[1], { line: 2 });
    assert.equal(await editor.go("configurationDone"), "breakpoint b:2");
    assert.deepEqual(await editor.paths(), [twins[1], main]);
    await editor.until("terminated", "continue");
    await printed;
  }
});

test("silent and stray connections, and wrong passwords, do not end the wait", async (t) => {
  const [editor, port, attached] = await listen(t);
  await Wire.to(t, port);
  (await Wire.to(t, port)).socket.end();
  (await Wire.to(t, port)).socket.write("GET / HTTP/1.1\r\n\r\n");
  (await Wire.to(t, port)).socket.write(Buffer.from([20, 0]));
  (await Wire.to(t, port)).send(encode(Notice.Hello, 1, randomBytes(16)));
  (await Wire.to(t, port)).send(encode(Notice.Hello, 99));
  assert.match(await startHost(port, { password: "guess" }), /did not give the password\ntotal 60\n$/);
  await editor.untilSaid(/Refused a connection: the password is wrong/);
  await runToEnd(editor, attached, startHost(port));
});

test("the port is kept, and a second host runs alone", async (t) => {
  const [editor, port, attached] = await listen(t);
  const assertKept = () => assert.rejects(once(net.createServer().listen(port, "127.0.0.1").unref(), "listening"), /EADDRINUSE/);
  const early = await Wire.to(t, port);
  early.send(encode(Notice.Hello, 1, randomBytes(16)));
  await early.receive();
  await assertKept();
  const printed = startHost(port);
  await attached;
  await assertKept();
  assert.match(await startHost(port), /without a debugger.*\ntotal 60\n$/);
  await runToEnd(editor, attached, printed);
  await assertKept();
});

test("a tunnel works, and can read nothing", async (t) => {
  const [editor, port, attached] = await listen(t, { mutualLogin: true });
  const [tunnelPort, accepted] = await serve(t);
  const printed = startHost(tunnelPort);
  const ends = [await accepted, net.connect(port, "127.0.0.1")];
  let seen = "";
  for (const [from, to] of [ends, [ends[1], ends[0]]]) {
    from.on("error", () => {}).on("data", (bytes) => (seen += bytes.toString("latin1"))).pipe(to);
  }
  await runToEnd(editor, attached, printed);
  assert.ok(seen.length > 1000);
  assert.doesNotMatch(seen, /sample|amount|total|sesame/);
});

// Gives the wires of a program that stands between a host and a debugger.
async function standBetween(t) {
  const [editor, port, attached] = await listen(t);
  attached.catch(() => {});
  const [ownPort, accepted] = await serve(t);
  const printed = startHost(ownPort);
  return { editor, printed, host: new Wire(t, await accepted), debugger_: await Wire.to(t, port) };
}

for (const [kind, forge] of [
  ["ask for the stack", () => [encode(Request.Stack)]],
  ["change a message", (first) => [Buffer.from([first[0] ^ Request.Stack, ...first.subarray(1)])]],
  ["repeat a message", (first) => [first, first]],
]) {
  test(`a program that passes the login on cannot ${kind}`, async (t) => {
    const { host, debugger_, printed } = await standBetween(t);
    let message;
    for (let round = 0; round < 3; round++) {
      if (message) host.send(message);
      debugger_.send(await host.receive());
      message = await debugger_.receive();
    }
    forge(message).forEach((each) => host.send(each));
    assert.equal(await host.receive(), null);
    assert.equal(await printed, "total 60\n");
  });
}

test("a host with a password refuses the old login, even with the right proof", async (t) => {
  const { host, debugger_, printed } = await standBetween(t);
  const nonce = (await host.receive()).subarray(12, 28);
  debugger_.send(encode(Notice.Hello, 1, nonce));
  const login = await debugger_.receive();
  assert.deepEqual(login.subarray(8, 40), oldProof(nonce));
  host.send(login);
  assert.equal((await host.receive()).readUInt32LE(), Notice.Failure);
  assert.match(await printed, /login is the old one.*\ntotal 60\n$/);
});

test("a host does not take its own proof for the debugger's", async (t) => {
  const { host, printed } = await standBetween(t);
  await host.receive();
  host.send(encode(Request.Challenge, randomBytes(16)));
  host.send(encode(Request.Login, (await host.receive()).subarray(8), 2));
  assert.match(await printed, /did not give the password/);
});

test("an old host is let in, with a warning", async (t) => {
  const [editor, port, attached] = await listen(t);
  const host = await Wire.to(t, port);
  const nonce = randomBytes(16);
  host.send(encode(Notice.Hello, 1, nonce));
  assert.deepEqual((await host.receive()).subarray(0, 40), encode(Request.Login, oldProof(nonce)));
  host.send(encode(Notice.Reply));
  await attached;
  assert.match(editor.output.console, /old login.*not encrypted/);
});

test("a mutual login gives nothing to what has not proved itself", async (t) => {
  const [editor, port, attached] = await listen(t, { mutualLogin: true });
  for (const [more, why] of [[[], /only the old login/], [[2, 0], /has no password/], [[2, 1], /password is wrong/]]) {
    const host = await Wire.to(t, port);
    host.send(encode(Notice.Hello, 1, randomBytes(16), ...more));
    if (more[1] === 1) {
      assert.equal((await host.receive()).readUInt32LE(), Request.Challenge);
      host.send(encode(Notice.Reply, randomBytes(32)));
    }
    assert.equal(await host.receive(), null);
    await editor.untilSaid(why);
  }
  await runToEnd(editor, attached, startHost(port));
});

test("the old login hashes no nonce of another size", async (t) => {
  const [, port, attached] = await listen(t);
  attached.catch(() => {});
  const host = await Wire.to(t, port);
  host.send(encode(Notice.Hello, 1, Buffer.alloc(0)));
  assert.equal(await host.receive(), null);
});
