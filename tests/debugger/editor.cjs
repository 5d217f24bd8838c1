// An editor, made of the client that VS Code's own adapters are tested with.

const { spawn } = require("node:child_process");
const { DebugClient } = require(process.env.DAP_CLIENT);

class Editor {
  constructor(test) {
    this.adapter = spawn(process.env.SEC, ["debug", "--dap"], { stdio: ["pipe", "pipe", "inherit"] });
    this.client = new DebugClient("", "", "sec");
    this.client.defaultTimeout = 60000;
    this.client.connect(this.adapter.stdout, this.adapter.stdin);
    this.output = { stdout: "", stderr: "", console: "" };
    this.client.on("output", ({ body }) => (this.output[body.category] += body.output));
    test.after(() => this.adapter.kill());
  }

  async ask(command, parameters) {
    return (await this.client.send(command, parameters)).body;
  }

  // Makes a request, and gives the body of the next event of that name.
  async until(event, command, parameters = { threadId: 1 }) {
    const [{ body }] = await Promise.all([this.client.waitForEvent(event), this.ask(command, parameters)]);
    return body;
  }

  async untilSaid(pattern) {
    while (!pattern.test(this.output.console)) {
      await this.client.waitForEvent("output");
    }
    return this.output.console.match(pattern);
  }

  async launch(program, more = {}) {
    await this.client.initializeRequest();
    await this.until("initialized", "launch", { program, ...more });
  }

  async breakAt(path, ...breakpoints) {
    return (await this.ask("setBreakpoints", { source: { path }, breakpoints })).breakpoints;
  }

  async stack() {
    return (await this.ask("stackTrace", { threadId: 1 })).stackFrames;
  }

  async paths() {
    return (await this.stack()).map((frame) => frame.source.path);
  }

  // Gives "reason function:line" for the stop that the request leads to.
  async go(command) {
    this.stop = await this.until("stopped", command);
    const [frame] = await this.stack();
    return `${this.stop.reason} ${frame.name}:${frame.line}`;
  }

  async scope(name, frameId = 1) {
    const { scopes } = await this.ask("scopes", { frameId });
    return scopes.find((scope) => scope.name === name).variablesReference;
  }

  async values(variablesReference) {
    const { variables } = await this.ask("variables", { variablesReference });
    return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  }

  async evaluate(expression, frameId = 1) {
    return (await this.ask("evaluate", { expression, frameId, context: "watch" })).result;
  }
}

module.exports = { Editor };
