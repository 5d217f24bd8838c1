"""`sec repl`, on a pipe and on a terminal."""

import ctypes.util
import stat
import time
from pathlib import Path

from tests.cli.case import CommandTest
from tests.cli.terminal import PATIENCE_SECONDS, Terminal
from tests.harness.programs import Outcome

CTRL_C, CTRL_D, UP, LEFT, BACKSPACE = "\x03", "\x04", "\x1b[A", "\x1b[D", "\x7f"

SHOWN = {
    "1 + 1": "2",
    "-0": "-0",
    "null": "null",
    "'é😀'": "'é😀'",
    r"'a\n\\\x1b\ud800'": r"'a\n\\\x1B\uD800'",
    '"it\'s"': '"it\'s"',
    "[]": "[]",
    "{}": "{}",
    "{a: 1}": "{ a: 1 }",
    "{a: 1}.a": "1",
    "{ var inBlock = 3; inBlock }": "3",
    "{'a b': [undefined], 1: true}": "{ '1': true, 'a b': [ undefined ] }",
    "[1, , , 4, , ]": "[ 1, <2 empty items>, 4, <1 empty item> ]",
    "new Array(4294967295)": "[ <4294967295 empty items> ]",
    "/b/.exec('ab')": "[ 'b', index: 1, input: 'ab' ]",
    "{a: {b: {c: {d: 1}, e: [1]}}}": "{ a: { b: { c: [Object], e: [Array] } } }",
    "var o = {}; o.list = [o]; o": "<ref *1> { list: [ [Circular *1] ] }",
    "var twice = {}; [twice, twice]": "[ {}, {} ]",
    "[Math.max, function () {}]": "[ [Function: max], [Function (anonymous)] ]",
    "function Point() { this.x = 1; } new Point": "Point { x: 1 }",
    "Point.zero = 0; Point": "[Function: Point] { zero: 0 }",
    "Object.create(null)": "[Object: null prototype] {}",
    "[/a+/gi, new Date(0), new Date(NaN)]": "[ /a+/gi, 1970-01-01T00:00:00.000Z, Invalid Date ]",
    "[Object('ab'), Object(1)]": "[ [String: 'ab'], [Number: 1] ]",
    "new TypeError('no')": "[TypeError: no]",
    "new Uint8Array([1, 2])": "Uint8Array(2) [ 1, 2 ]",
    "new ArrayBuffer(4)": "ArrayBuffer { byteLength: 4 }",
    "(function (a) { return arguments; })(1, 2)": "[Arguments] [ 1, 2 ]",
    "{get a() { throw 1; }, set b(v) {}}": "{ a: [Getter], b: [Setter] }",
    "Object.create({get constructor() { throw 1; }})": "{}",
    "Object.defineProperty(Error(), 'message', {get: function () { throw 1; }})": "[Error]",
}


class PipedTest(CommandTest):
    def repl(self, text: str | bytes, flags: str = "") -> Outcome:
        self.write("input", text)
        return self.shell(f'cat input | XDG_STATE_HOME=$PWD "$SEC" repl {flags}')

    def test_how_values_are_shown(self) -> None:
        outcome = self.repl("\n".join(SHOWN))
        self.assertEqual(outcome.stderr, "")
        self.assertEqual(dict(zip(SHOWN, outcome.stdout.splitlines(), strict=True)), SHOWN)

    def test_long_values_take_several_lines(self) -> None:
        word = "x" * 40
        outcome = self.repl(f"{{a: {{b: '{word}', c: '{word}'}}, d: 1}}")
        self.assert_prints(
            outcome, f"{{\n  a: {{\n    b: '{word}',\n    c: '{word}'\n  }},\n  d: 1\n}}\n"
        )
        lines = self.repl("Array(1001).join('x').split('')").stdout.splitlines()
        self.assertEqual("".join(lines).count("'x'"), 100)
        self.assertIn("... 900 more items", lines[-2])
        self.assertLess(len(lines), 12)
        self.assertLessEqual(max(map(len, lines)), 80)

    def test_globals_persist_and_undefined_is_not_shown(self) -> None:
        text = "var n = 2\n\n// note\nfunction f() { return n * 21 }\nprint(f())\neval('n')\n"
        self.assert_prints(self.repl(text), "42\n2\n")
        self.assertEqual(self.files(), ["input"])

    def test_incomplete_input_continues(self) -> None:
        for text, shown in [
            ("[1,\n\n2]", "[ 1, 2 ]"),
            ("1 +\n2", "3"),
            ("/* a\nb */ 4", "4"),
            ("'a\\\nb'", "'ab'"),
            ("{\na: 1,\nb: 2,\n}", "{ a: 1, b: 2 }"),
            ("{\nvar a = 5;\na\n}", "5"),
            ("Math.\nabs(\n-6)", "6"),
            ("if (true)\n7", "7"),
            ("try { throw 8 }\ncatch (e) { e }", "8"),
            ("function f()\n{\nreturn '}'\n}\nf()", "'}'"),
        ]:
            with self.subTest(text):
                self.assert_prints(self.repl(text), shown + "\n")

    def test_the_preprocessor(self) -> None:
        self.write("include/a.jsh", "#define A 6\n")
        self.write("include/open.jsh", "/* never closed")
        flags = "--dialect scriptease -I include -D B=7"
        text = "#include <a.jsh>\nA * B\n#define A 1\n#if A\n/*\n*/ A\n#endif\n{a: A}\n"
        self.assert_prints(self.repl(text, flags), "42\n1\n{ a: 1 }\n")
        outcome = self.repl("#include <open.jsh>\nB\n", flags)
        self.assertEqual(outcome.stdout, "7\n")
        self.assertIn("unterminated comment", outcome.stderr)

    def test_errors_do_not_end_it(self) -> None:
        for text, message in [
            (b"1 +* 2", "^<repl>:1:4: error"),
            (b"'open", "unterminated string"),
            (b"'\xff'", "not valid UTF-8"),
            (b"{a: 1, b: 2 3}", r"^<repl>:1:13: error.*\n\{a: 1"),
            (b"missing", "^Uncaught ReferenceError"),
            (b"throw {code: 1}", r"^Uncaught \{ code: 1 \}\n$"),
            (b"(function f() { f() })()", "^Uncaught RangeError"),
        ]:
            with self.subTest(text):
                outcome = self.repl(b"var kept = 9\n" + text + b"\nkept\n")
                self.assertEqual((outcome.status, outcome.stdout), (0, "9\n"))
                self.assertRegex(outcome.stderr, message)

    def test_input_that_ends_too_soon_is_reported(self) -> None:
        self.assertIn("the input ends", self.repl("[1,\n2").stderr)

    def test_streams_that_fail_are_status_2(self) -> None:
        self.assert_fails(self.shell('"$SEC" repl <.'), 2, "cannot read standard input")
        self.assert_fails(self.shell('echo 1 | "$SEC" repl >/dev/full'), 2, "cannot write")


class TerminalTest(CommandTest):
    def start(self, redirection: str = "", **env: str) -> Terminal:
        home = {"HOME": str(self.folder), "XDG_STATE_HOME": "", "EDITRC": "/dev/null"}
        terminal = Terminal(
            ["bash", "-c", f'exec "$0" repl {redirection}', self.build.sec],
            {**home, "TERM": "xterm", "LC_ALL": "C", **env},
        )
        self.addCleanup(terminal.close)
        terminal.read_until("> ")
        return terminal


class PlainTerminalTest(TerminalTest):
    def wait_until_reading(self, terminal: Terminal) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while ") S " not in Path(f"/proc/{terminal.pid}/stat").read_text():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)

    def test_there_are_prompts_and_ctrl_c_without_the_editor(self) -> None:
        output = self.folder / "output"
        terminal = self.start(f"> '{output}'")
        terminal.type("[1,\n")
        terminal.read_until("... ")
        self.wait_until_reading(terminal)
        terminal.type(CTRL_C)
        terminal.read_until("> ")
        terminal.type("6 * 7\n" + CTRL_D)
        self.assertEqual(terminal.wait(), 0)
        self.assertEqual(output.read_text(), "42\n")


class EditorTest(TerminalTest):
    def setUp(self) -> None:
        super().setUp()
        if b"libedit.so" not in self.build.sec.read_bytes() or not ctypes.util.find_library("edit"):
            self.skipTest("no libedit")

    def assert_answers(self, terminal: Terminal, keys: str, shown: str) -> None:
        terminal.type(keys + "\n")
        self.assertEqual(terminal.read_until("\n> ").splitlines()[-1], shown)

    def test_a_second_prompt_and_ctrl_d(self) -> None:
        terminal = self.start()
        terminal.type("[1,\n")
        terminal.read_until("\n... ")
        self.assert_answers(terminal, "\t2]", "[ 1, 2 ]")
        terminal.type(CTRL_D)
        self.assertEqual(terminal.wait(), 0)

    def test_ctrl_c_drops_every_line_of_the_input(self) -> None:
        terminal = self.start()
        self.assert_answers(terminal, "kept = 1", "1")
        terminal.type("kept = [\n")
        terminal.read_until("\n... ")
        terminal.type("2]" + CTRL_C)
        terminal.read_until("^C\n> ")
        self.assert_answers(terminal, "kept", "1")

    def test_ctrl_c_stops_a_script_that_never_ends(self) -> None:
        terminal = self.start()
        terminal.type("print(6 * 7); for (;;) {}\n")
        terminal.read_until("\n42\n")
        terminal.type(CTRL_C)
        terminal.read_until("The script was interrupted")
        terminal.read_until("\n> ")
        self.assert_answers(terminal, "1 + 1", "2")

    def test_editing_is_by_character(self) -> None:
        self.assert_answers(self.start(), f"'é語'{LEFT}{BACKSPACE}ü", "'éü'")

    def test_history_is_kept_from_every_run(self) -> None:
        first, second = self.start(), self.start()
        self.assert_answers(first, "'é' + 1", "'é1'")
        self.assert_answers(second, "2 + 2", "4")
        self.assert_answers(first, UP, "'é1'")
        self.assert_answers(self.start(), UP + UP, "4")
        self.assert_answers(self.start(), UP + UP, "'é1'")
        history = self.folder / ".local/state/sec/history"
        self.assertEqual(stat.S_IMODE(history.stat().st_mode), 0o600)

    def test_history_goes_under_xdg_state_home(self) -> None:
        self.assert_answers(self.start(XDG_STATE_HOME=str(self.folder / "state")), "1 + 1", "2")
        self.assertEqual(self.files(), ["state/sec/history"])

    def test_history_that_cannot_be_saved_is_reported_once(self) -> None:
        terminal = self.start(XDG_STATE_HOME=str(self.write("file", "")))
        terminal.type("1 + 1\n")
        self.assertRegex(terminal.read_until("\n2\n> "), "cannot save the history.*Not a directory")
        terminal.type(UP + "\n")
        self.assertNotIn("cannot save", terminal.read_until("\n2\n> "))

    def test_tab_completes_globals_and_properties(self) -> None:
        terminal = self.start()
        self.assert_answers(terminal, "1 + Mat\t.flo\t(2.5)", "3")
        self.assert_answers(terminal, "var box = {word: 'a', get trap() { ran = 1 }}; ran = 0", "0")
        self.assert_answers(terminal, "box.wo\t.toUpp\t()", "'A'")
        terminal.type("box.trap.\t" + CTRL_C)
        terminal.read_until("^C\n> ")
        self.assert_answers(terminal, "ran", "0")
        terminal.type("pars\t\t")
        self.assertRegex(terminal.read_until("> parse"), r"\nparseFloat +parseInt\n")
