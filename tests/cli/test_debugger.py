"""`sec debug`: in a terminal, and under a real client of the Debug Adapter Protocol."""

import signal
import socket
import subprocess
from pathlib import Path

from tests.cli.case import CommandTest
from tests.harness import npm
from tests.harness.programs import Outcome, run

TESTS = Path(__file__).parents[1] / "debugger"


class EditorTest(CommandTest):
    def run_with_the_client_of_vs_code(self, tests: str) -> None:
        try:
            client = npm.fetch("@vscode/debugadapter-testsupport", "1.68.0")
        except npm.UnavailableError as error:
            self.skipTest(str(error))
        top = self.build.folder.parent
        env = {
            "DAP_CLIENT": str(client),
            "SEC": str(self.build.sec),
            "RUNTIME_HOST": str(top / "examples/debug-host"),
            "FULL_HOST": str(top / "tests/debug-host-with-compiler"),
        }
        outcome = run(["node", TESTS / tests], cwd=self.folder, env=env, timeout=600)
        self.assertEqual(outcome.status, 0, outcome.stdout + outcome.stderr)
        self.assertRegex(outcome.stdout, r"pass [1-9]")

    def test_local_scripts(self) -> None:
        self.run_with_the_client_of_vs_code("dap_test.cjs")

    def test_hosts(self) -> None:
        self.run_with_the_client_of_vs_code("host_test.cjs")

    def test_bad_input_is_explained(self) -> None:
        for text, why in [("Length: 2", "Content-Length"), ("Content-Length: 2", "JSON")]:
            outcome = self.shell(rf"printf '{text}\r\n\r\n[[' | $SEC debug --dap")
            self.assert_fails(outcome, 2, why)


class TerminalTest(CommandTest):
    maxDiff = None

    def converse(self, commands: str, arguments: str = "app.js") -> Outcome:
        self.write("app.js", (TESTS / "sample.js").read_bytes())
        self.write("commands", commands.replace("; ", "\n"))
        return self.shell(f"$SEC debug {arguments} < commands")

    def test_a_whole_session(self) -> None:
        outcome = self.converse(
            "b 6 if amount == 2; c; bt; locals; p next = 100; display total; frame 1; p config; "
            "delete 1; watch total; c; delete; finish; until 15; c",
            "app.js --first second",
        )
        self.assertEqual(
            [line for line in outcome.stdout.splitlines() if not line.startswith(">")],
            [
                "<script> at app.js:1",
                "1: break app.js:6 if amount == 2",
                "Breakpoint 1",
                "add at app.js:6",
                "#0 add at app.js:6",
                "#1 <script> at app.js:13",
                *["amount = 2", "next = 30", "add = function add()", "step = 10"],
                "100",
                *["2: display total", "total = 10"],
                "<script> at app.js:13",
                *["Object", '  name = "é"', "  sizes = Array(2)", "  costly = (accessor)"],
                "3: watch total",
                *["total changed from 10 to 100", "add at app.js:7", "total = 100"],
                "<script> at app.js:12",
                "<script> at app.js:15",
                "total 130 --first,second",
                "The script has ended with status 0",
            ],
        )
        self.assertIn("> 6\t    total = next;\n", outcome.stdout)
        self.assertEqual((outcome.status, outcome.stderr), (0, ""))

    def test_a_restart_keeps_breakpoints_and_takes_arguments(self) -> None:
        output = self.converse("b 15; c; c; restart again; when total > 20; c; c; c").stdout
        self.assertEqual(output.count("Breakpoint 1\n"), 2)
        self.assertIn("total > 20 changed from false to true\n", output)
        self.assertIn("total 60 again\n", output)

    def test_a_mistake_is_explained_and_the_session_goes_on(self) -> None:
        output = self.converse(
            "fly; b; b x; b 99; frame 7; delete 3; p (; errors some; c; c; l"
        ).stdout
        self.assertEqual(
            output.splitlines()[2:],
            [
                "there is no command fly; see `help`",
                "usage: break [FILE:]LINE [if EXPR]",
                'expected a number, not "x"',
                "there is no statement from line 99 on",
                "there is no frame 7",
                "nothing has the number 3",
                output.splitlines()[8],
                "usage: errors all|uncaught|none",
                "total 60 ",
                "The script has ended with status 0",
                *["no script is running"] * 2,
            ],
        )
        self.assertRegex(output.splitlines()[8], "^SyntaxError: ")

    def test_the_status_is_the_scripts(self) -> None:
        self.write("fails.js", "throw new Error('no');")
        outcome = self.converse("c; c", "fails.js")
        self.assert_fails(outcome, 1, "^Uncaught Error: no")
        self.assertIn("Thrown: Error: no\n", outcome.stdout)

    def test_files_with_one_base_name_are_told_apart(self) -> None:
        for name in "ab":
            self.write(f"src/{name}/util.jsh", f"function {name}() {{\n  return '{name}';\n}}\n")
        self.write("src/main.jse", '#include "a/util.jsh"\n#include "b/util.jsh"\na();\nb();\n')
        self.write("main.jse", "not the program\n" * 4)
        for file in ["b/util.jsh", "src/b/util.jsh"]:
            output = self.converse(f"b util.jsh:2; b {file}:2; c; frame 1", "src/main.jse").stdout
            self.assertEqual(
                output.splitlines()[2:],
                [
                    "util.jsh could be a/util.jsh or b/util.jsh",
                    *[f"1: break {file}:2", "Breakpoint 1"],
                    *["b at b/util.jsh:2", "> 2\t  return 'b';"],
                    *["<script> at main.jse:4", "> 4\tb();"],
                ],
            )

    def test_quit_and_restart_end_the_script_in_good_order(self) -> None:
        self.write(
            "tidy.jse",
            'var log = Clib.fopen("log", "a");\nClib.fputs("buffered ", log);\n'
            'Clib.atexit(function () { Clib.fputs("at exit;", log); });\ndebugger;\nnull.x;',
        )
        outcome = self.converse("c; restart; c; quit", "tidy.jse")
        self.assertEqual((outcome.status, outcome.stderr), (0, ""))
        self.assertEqual((self.folder / "log").read_text(), "buffered at exit;" * 2)

    def test_a_stray_connection_does_not_take_the_place_of_a_host(self) -> None:
        tokens = self.compile("print(6 * 7)", "--debug")
        env = {"JSE_DEBUG_PASSWORD": "open sesame"}
        command = [str(self.build.sec), "debug", "--mutual-login", "--listen", "0"]
        pipe = subprocess.PIPE
        sec = subprocess.Popen(
            command, cwd=self.folder, env=env, stdin=pipe, stdout=pipe, bufsize=0
        )
        self.enterContext(sec)
        self.addCleanup(sec.kill)
        assert sec.stdin and sec.stdout
        port = int(sec.stdout.readline().split(b":")[1])
        self.enterContext(socket.create_connection(("127.0.0.1", port)))
        socket.create_connection(("127.0.0.1", port)).close()
        sec.stdin.write(b"c\n")
        host = self.build.folder.parent / "examples/debug-host"
        self.assert_prints(run([host, tokens], env={**env, "REMOTE_ADDR": str(port)}), "42\n")
        self.assertIn(b"<script> at app.js:1\n", sec.communicate(timeout=60)[0])

    def test_wrong_usage(self) -> None:
        self.assert_fails(self.sec("debug", "--mutual-login", "app.js"), 2, "is for a host")
        self.assert_fails(
            self.sec("debug", "--mutual-login", "--listen", "0"), 2, "needs a password"
        )
        self.assert_fails(self.sec("debug"), 2, "needs one of")
        self.assert_fails(self.sec("debug", "--listen", "99999"), 2, "must be PORT")
        self.assert_fails(self.sec("debug", self.write("cut.jsb", b"\x89JSB")), 3, "truncated")
        self.assert_fails(self.sec("compile", "--debug", "--strip", "app.js"), 2, "excludes")

    def test_control_c_pauses(self) -> None:
        self.write("app.js", "print('started');\nfor (;;);")
        command = [str(self.build.sec), "debug", "app.js"]
        pipe = subprocess.PIPE
        sec = subprocess.Popen(command, cwd=self.folder, stdin=pipe, stdout=pipe, bufsize=0)
        self.enterContext(sec)
        self.addCleanup(sec.kill)
        assert sec.stdin and sec.stdout
        sec.stdin.write(b"c\n")
        self.assertIn(b"started\n", iter(sec.stdout.readline, b""))
        sec.send_signal(signal.SIGINT)
        self.assertIn(b"at app.js:2\n", sec.communicate(b"quit\n", timeout=60)[0])

    def test_a_host_runs_alone_if_no_debugger_listens(self) -> None:
        tokens = self.compile("print(6 * 7)")
        host = self.build.folder.parent / "examples/debug-host"
        outcome = run([host, tokens], env={"REMOTE_ADDR": "0"})
        self.assertEqual(outcome.stdout, "42\n")
        self.assert_fails(outcome, 0, "running without a debugger")
