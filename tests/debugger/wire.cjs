// One end of a connection in the protocol of runtime/debug/protocol.h, with nothing sealed.

const { once } = require("node:events");
const net = require("node:net");

const Request = { Login: 6, Stack: 7, Challenge: 15 };
const Notice = { Hello: 0, Reply: 1, Failure: 2 };

// A number is a word, and a buffer is a text.
function encode(...fields) {
  const word = (number) => Buffer.from(new Uint32Array([number]).buffer);
  return Buffer.concat(fields.flatMap((field) => (Buffer.isBuffer(field) ? [word(field.length), field] : [word(field)])));
}

class Wire {
  constructor(test, socket) {
    this.socket = socket.on("error", () => {});
    this.chunks = socket[Symbol.asyncIterator]();
    this.received = Buffer.alloc(0);
    test.after(() => socket.destroy());
  }

  static async to(test, port) {
    const socket = net.connect(port, "127.0.0.1");
    await once(socket, "connect");
    return new Wire(test, socket);
  }

  send(fields) {
    this.socket.write(encode(fields));
  }

  // The fields of the next message, or null at the connection's end.
  async receive() {
    while (this.received.length < 4 || this.received.length < 4 + this.received.readUInt32LE()) {
      const { value } = await this.chunks.next().catch(() => ({}));
      if (!value) return null;
      this.received = Buffer.concat([this.received, value]);
    }
    const fields = this.received.subarray(4, 4 + this.received.readUInt32LE());
    this.received = this.received.subarray(4 + fields.length);
    return fields;
  }
}

// Gives the port, and a promise of the first socket that connects.
async function serve(test) {
  const server = net.createServer().listen(0, "127.0.0.1");
  test.after(() => server.close());
  await once(server, "listening");
  return [server.address().port, once(server, "connection").then(([socket]) => socket)];
}

module.exports = { Request, Notice, encode, Wire, serve };
