"""Distributed scripting between two processes on this machine."""

import socket
import struct
import subprocess
from pathlib import Path

from tests.cli.case import CommandTest

ROOT = Path(__file__).parents[2]
ASSERTIONS = (ROOT / "tests/ecma/assertions.js").read_text(encoding="utf-8")
SERVE = """
    try { while (conn.dspService()); print("closed"); } catch (e) { print(e); }
    conn.dspClose();"""
LISTEN = """
    #include "idsp"
    var server = new iDSPServer(0);
    console.error(server.port);
    while (!server.ready(250));
    var conn = server.accept();"""
EXPORTS = """
    var a = 5, nested = { list: [1, 2], size: function () { return this.list.length; } };
    function add(x, y) { return x + y; }
    function twice(f, x) { return f(f(x)); }
    function same(x) { return x; }
    function fail(x) { throw x === undefined ? new RangeError("far") : x; }
    function Point(x) { this.x = x; }"""
CALLS = r"""
    var a = conn.a;
    assertEqual([typeof a, typeof a.dspGetValue(), a + 10], ["function", "number", 15]);
    conn.a = "later";
    assertEqual(String(a), "later");
    assertEqual([conn.add(1, 2), conn.nested.size(), +conn.nested.list[1]], [3, 2, 2]);
    assertEqual(conn.add(conn.a, "!"), "later!");
    assertEqual(conn.twice(function (x) { return conn.add(x, x); }, 3), 12);
    var own = {}, values = [undefined, null, true, -0, NaN, 0.1, "é\ud800\0", own];
    assertEqual(values.map(function (x) { return conn.same(x); }), values);
    assert(conn.same(own) === own);
    assertEqual(ToString(conn.same(ToBuffer("a\xff"))), "a\xff");
    assertEqual(conn.same(Array(200001).join("x")).length, 200000);
    var point = new conn.Point(4);
    point.x += 1;
    assertEqual([typeof point, +point.x], ["object", 5]);
    delete point.x;
    assertEqual(point.x.dspGetValue(), undefined);
    assertEqual(errorOf(function () { conn.fail(); }), "RangeError: far");
    assertEqual(errorOf(function () { conn.fail(7); }), "7");
    assertEqual(errorOf(function () { conn.missing(); }), "TypeError: missing is not a function");
    conn.Clib.puts("hello");
    conn.dspClose();
    assertEqual(errorOf(function () { conn.add(); }), "DSPError: The connection is closed");"""
ERROR_OF = """
    function errorOf(action) { try { action(); } catch (e) { return String(e); } }"""


def message(*words: int, tail: bytes = b"") -> bytes:
    fields = struct.pack(f"<{len(words)}I", *words) + tail
    return struct.pack("<I", len(fields)) + fields


HELLO = message(0, 0x21505344, 1)


class DspTest(CommandTest):
    def start(self, *command: str | Path) -> "subprocess.Popen[str]":
        pipe = subprocess.PIPE
        process = subprocess.Popen(command, cwd=self.folder, stdout=pipe, stderr=pipe, text=True)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def start_peer(self, source: str, *, has_compiler: bool = False) -> str:
        """Gives the first line of its standard error."""
        self.write("peer.jse", source)
        self.assert_prints(self.sec("compile", "peer.jse"), "")
        runtime: list[str | Path] = [self.build.sec, "run"] if has_compiler else [self.build.serun]
        self.peer = self.start(*runtime, "peer.jsb")
        assert self.peer.stderr
        return self.peer.stderr.readline().strip()

    def connect(self, source: str, *, has_compiler: bool = False) -> str:
        """Starts a server, and gives the code that connects to it."""
        port = self.start_peer(source, has_compiler=has_compiler)
        return f'var conn = new iDSP("localhost", {port});'

    def check(self, source: str) -> None:
        self.write("own.jse", f"{source}\nprint(assert.count > 0);{ERROR_OF}\n{ASSERTIONS}")
        self.assert_prints(self.sec("run", "own.jse"), "true\n")

    def assert_peer_prints(self, stdout: str) -> None:
        self.assertEqual(self.peer.communicate(timeout=60), (stdout, ""))

    def test_client_and_server(self) -> None:
        self.check(self.connect(EXPORTS + LISTEN + SERVE) + CALLS)
        self.assert_peer_prints("hello\nclosed\n")

    def test_shared_files_with_stale_ones_in_the_way(self) -> None:
        for _ in range(2):
            opening = '\n#include "dspfile.jsh"\nvar conn = new fileDSP("x", "y"); console.error();'
            self.start_peer(EXPORTS + opening + SERVE)
            self.check('var conn = new fileDSP("y", "x");' + CALLS)
            self.assert_peer_prints("hello\nclosed\n")

    def test_a_transport_in_script(self) -> None:
        transport = """
            function openPipes(first, second, reads) {
              var a = Clib.fopen(first, reads ? "rb" : "wb");
              var b = Clib.fopen(second, reads ? "wb" : "rb");
              return reads ? { input: a, output: b } : { input: b, output: a };
            }
            function pipeDSP(reads) {
              var ret = new DSP(openPipes, "x", "y", reads);
              if (ret != null) ret.__prototype = pipeDSP.prototype;
              return ret;
            }
            function pipeDSP.prototype.dspSend(pipes, buffer, timeout) {
              var count = Clib.fwrite(buffer, buffer.length, pipes.output);
              Clib.fflush(pipes.output);
              return count;
            }
            function pipeDSP.prototype.dspReceive(pipes, &buffer, length, timeout) {
              return Clib.fread(buffer, length, pipes.input) || -1;
            }
            function pipeDSP.prototype.dspCloseConnection(pipes) {
              closings++;
              Clib.fclose(pipes.output);
            }
            var closings = 0;"""
        self.assert_prints(self.shell("mkfifo x y"), "")
        self.start_peer(f"{EXPORTS}{transport} console.error(); var conn = new pipeDSP(1);{SERVE}")
        self.check(f"{transport} var conn = new pipeDSP(0); {CALLS} assertEqual(closings, 1);")
        self.assert_peer_prints("hello\nclosed\n")

    def test_peers_that_call_each_other_at_once(self) -> None:
        peer = """
            var sum = 0, isPeerDone = false;
            function take(n) { sum += n; conn.last = n; return n; }
            var wrong = 0;
            for (var i = 1; i <= 200; i++) wrong += conn.take(i) != i;
            conn.isPeerDone = true;
            while (!isPeerDone) conn.dspService();"""
        connect = self.connect(f"{LISTEN}{peer} print(sum, last, wrong); conn.dspService();")
        self.check(f"{connect}{peer} assertEqual([sum, last, wrong], [20100, 200, 0]);")
        self.assert_peer_prints("20100 200 0\n")

    def test_by_default_nothing_insecure_is_called(self) -> None:
        server = """
            function touch() { Clib.fopen("touched", "w"); }
            var other = new fileDSP("in", "out"), later;"""
        ending = "try { later(); } catch (e) { print(e.name); }"
        connect = self.connect(server + LISTEN + SERVE + ending, has_compiler=True)
        self.check(
            connect
            + """
            [function () { conn.Clib.system("touch touched"); },
             function () { conn.Clib.fopen.call(null, "touched", "w"); },
             function () { conn.touch(); },
             function () { conn.eval("Clib.fopen('touched', 'w')"); },
             function () { conn.eval("touch.bind()()"); },
             function () { conn.eval("other.anything()"); },
             function () { new conn.fileDSP("in", "touched"); },
             function () { conn.server.close(); }].forEach(function (attack) {
              assertEqual(errorOf(attack).split(":")[0], "SecurityError", attack);
            });
            assertEqual(conn.eval("typeof touch"), "function");
            conn.eval("later = function () { touch(); }");"""
        )
        self.assert_peer_prints("closed\nSecurityError\n")
        self.assertNotIn("touched", self.files())

    def test_the_connections_own_security_functions(self) -> None:
        policy = """
            function touch(name) { return Clib.fclose(Clib.fopen(name, "w")); }
            function hidden() {}
            function iDSP.prototype.dspSecurityInit(state) { touch.setSecurity(jseSecureGuard); }
            function iDSP.prototype.dspSecurityGuard(state, f, name) { return name === "allowed"; }
            function iDSP.prototype.dspSecurityTerm(state) { print(state.dsp === conn); }"""
        self.check(
            self.connect(policy + LISTEN + SERVE)
            + """
            assertEqual(conn.touch("allowed"), 0);
            assertEqual([errorOf(function () { conn.touch("other"); }), errorOf(conn.hidden)],
                        ["SecurityError: Not allowed to call touch",
                         "SecurityError: Not allowed to call hidden"]);"""
        )
        self.assert_peer_prints("true\nclosed\n")
        self.assertEqual({"allowed", "other"} & set(self.files()), {"allowed"})

    def test_a_peer_that_is_killed_in_a_call(self) -> None:
        hang = "function hang() { console.error('called'); for (;;) SElib.suspend(50); }"
        caller = "try { conn.hang(); } catch (e) { print(e); } print('going on');"
        for uses_files in [False, True]:
            if uses_files:
                self.start_peer(f'{hang} var conn = new fileDSP("x", "y"); console.error();{SERVE}')
                connect = 'var conn = new fileDSP("y", "x");'
            else:
                connect = self.connect(hang + LISTEN + SERVE)
            client = self.start(self.build.sec, "run", self.write("own.jse", connect + caller))
            assert self.peer.stderr
            self.assertEqual(self.peer.stderr.readline(), "called\n")
            self.peer.kill()
            output = client.communicate(timeout=50)
            self.assertEqual(output, ("DSPError: The connection was lost\ngoing on\n", ""))

    def test_a_peer_that_does_not_answer(self) -> None:
        self.check("""
            var server = new iDSPServer(0), conn = new iDSP("127.0.0.1", server.port);
            assert(conn.dspService(1));
            conn.dspTimeout = 20;
            assertEqual(errorOf(conn.f), "DSPError: The peer took longer than dspTimeout");
            assertEqual(errorOf(conn.f), "DSPError: The connection was lost");
            server.close();
            assert(/^DSPError: Cannot connect/.test(errorOf(function () {
              new iDSP("127.0.0.1", server.port);
            })));""")

    def test_bad_messages_are_errors(self) -> None:
        for sent, why in [
            (b"GET / HTTP/1.0\r\n\r\n", "sent a message that is larger than 16 MiB"),
            (message(6), "sent a malformed message"),
            (message(0, 0x21505344, 2), "speaks another version of the protocol"),
            (HELLO + message(99), "sent a malformed message"),
            (HELLO + message(2, 1, 0), "sent a malformed message"),
            (HELLO + message(1, 1, 0, 9, 7, 0), "sent a malformed message"),
            (HELLO + message(1, 1, 0, 9, 0, 1, 500, tail=b"a"), "sent a malformed message"),
            (HELLO + message(5, 0), "sent a malformed message"),
        ]:
            with self.subTest(sent):
                port = int(self.start_peer(LISTEN + SERVE))
                with socket.create_connection(("127.0.0.1", port)) as connection:
                    connection.sendall(sent)
                    self.assert_peer_prints(f"DSPError: The peer {why}\n")

    def test_the_wire_format_is_as_specified(self) -> None:
        port = int(self.start_peer(EXPORTS + LISTEN + SERVE))
        with socket.create_connection(("127.0.0.1", port)) as connection:
            connection.sendall(HELLO + message(1, 8, 0, 9, 0, 1, 1, tail=b"a") + message(6))
            received = connection.makefile("rb").read()
        self.assertEqual(received, HELLO + message(2, 8, 4, tail=struct.pack("<d", 5)))

    def test_a_server_listens_on_loopback_only(self) -> None:
        port = int(self.start_peer(LISTEN))
        self.assertIn(f" 0100007F:{port:04X} 00000000:0000 0A", Path("/proc/net/tcp").read_text())

    def test_objects_that_the_peer_has_dropped_are_freed(self) -> None:
        self.write("peer.jse", "function big() { return new ArrayBuffer(1e4); }" + LISTEN + SERVE)
        self.peer = self.start(self.build.sec, "run", "--heap", "8M", "peer.jse")
        assert self.peer.stderr
        client = f"""var conn = new iDSP("127.0.0.1", {self.peer.stderr.readline()});
            for (var i = 0, total = 0; i < 2000; i++) total += conn.big().byteLength;
            print(total);"""
        outcome = self.sec("run", "--heap", "600K", self.write("own.jse", client))
        self.assert_prints(outcome, "20000000\n")

    def test_the_examples(self) -> None:
        server = self.start(self.build.sec, "run", ROOT / "examples/dsp_server.jse")
        assert server.stderr
        port = server.stderr.readline().split()[-1]
        for visit in [1, 2]:
            outcome = self.sec("run", ROOT / "examples/dsp_client.jse", port)
            self.assert_prints(outcome, f"visit {visit}: 42\n")
