"""What a script can do under `serun` and `sec run`, and how it ends."""

import shutil

from tests.cli.case import CommandTest
from tests.harness.programs import Outcome, run

FAILING = """function inner() {
  null.x;
}
function outer() {
  inner();
}
print("before");
outer();
"""
HOT = """function add(a, b) { return a + b; }
for (var i = 0, sum = 0; i < 100000; i++) sum = add(sum, i);
print(sum);
"""
HOT_OUTPUT = "4999950000\n"


class RunningTest(CommandTest):
    def every_way(self, source: str, *arguments: str) -> list[Outcome]:
        self.compile(source)
        return [
            self.serun("app.jsb", *arguments),
            self.sec("run", "app.jsb", *arguments),
            self.sec("run", "--jit", "off", "app.js", *arguments),
        ]

    def test_print_and_console(self) -> None:
        source = r"""print(1, "é😀", [null, 2], "\0"); print();
            console.log("log"); console.info("info"); console.warn("warn"); console.error("error");
        """
        for outcome in self.every_way(source):
            self.assertEqual(outcome, Outcome(0, "1 é😀 ,2 \0\n\nlog\ninfo\n", "warn\nerror\n"))

    def test_the_streams_keep_their_order(self) -> None:
        self.compile("print(1); console.error(2); print(3);")
        self.assert_prints(self.shell('"$SERUN" app.jsb 2>&1'), "1\n2\n3\n")

    def test_self_is_the_global_object(self) -> None:
        for outcome in self.every_way("print(self === this, self.self === self)"):
            self.assert_prints(outcome, "true true\n")

    def test_an_empty_script(self) -> None:
        for outcome in self.every_way(""):
            self.assert_prints(outcome, "")

    def test_all_after_the_file_goes_to_the_script(self) -> None:
        words = ["--help", "--jit=eager", "", "--", "dump", "[a,b]", "é b"]
        for outcome in self.every_way("print(scriptArgs.join('|'))", *words):
            self.assert_prints(outcome, "|".join(words) + "\n")

    def test_an_uncaught_error_has_a_trace(self) -> None:
        trace = (
            r"^Uncaught TypeError: .+\n"
            r"    at inner \(app\.js:2:\d+\)\n"
            r"    at outer \(app\.js:5:\d+\)\n"
            r"    at .*app\.js:8:\d+\)?\n$"
        )
        for outcome in self.every_way(FAILING):
            self.assert_fails(outcome, 1, trace)
            self.assertEqual(outcome.stdout, "before\n")

    def test_a_stripped_file_still_names_its_functions(self) -> None:
        outcome = self.serun(self.compile(FAILING, "--strip"))
        self.assert_fails(outcome, 1, r"at inner.*\n.*at outer")
        self.assertNotIn("app.js", outcome.stderr)

    def test_any_value_can_be_thrown(self) -> None:
        self.assert_fails(self.serun(self.compile("\nthrow 42;")), 1, r"^Uncaught 42\n.*app\.js:2")
        self.assert_fails(self.serun(self.compile("throw Object.create(null);")), 1, "^Uncaught ")

    def test_runaway_recursion_is_a_range_error(self) -> None:
        for outcome in self.every_way("(function f() { f(); })();"):
            self.assert_fails(outcome, 1, "^Uncaught RangeError")

    def test_eval_needs_the_compiler(self) -> None:
        for expression in ["eval('6 * 7')", "(0, eval)('6 * 7')", "Function('return 6 * 7')()"]:
            on_serun, *on_sec = self.every_way(f"print({expression})")
            self.assert_fails(on_serun, 1, "^Uncaught EvalError: .*compiler")
            for outcome in on_sec:
                self.assert_prints(outcome, "42\n")

    def test_run_keeps_the_source_and_writes_no_file(self) -> None:
        self.write("app.js", "print(function (a) { return a })")
        self.assert_prints(self.sec("run", "app.js"), "function (a) { return a }\n")
        self.assertEqual(self.files(), ["app.js"])

    def test_a_full_disk_is_reported(self) -> None:
        self.compile("print('lost')")
        for command in ['"$SERUN"', '"$SEC" run', '"$SEC" dump']:
            outcome = self.shell(f"{command} app.jsb > /dev/full")
            self.assert_fails(outcome, 2, "cannot write to standard output: No space left")

    def test_a_closed_pipe_ends_the_script(self) -> None:
        self.compile("for (;;) try { print('again'); } catch (ignored) {}")
        self.assert_fails(self.shell('"$SERUN" app.jsb | head -1'), 2, "Broken pipe")


class JitTest(CommandTest):
    def test_without_the_plug_in_only_eager_is_an_error(self) -> None:
        (self.folder / "bin").mkdir()
        moved = shutil.copy(self.build.sec, self.folder / "bin")
        script = self.write("hot.js", HOT)
        self.assert_prints(run([moved, "run", script]), HOT_OUTPUT)
        self.assert_fails(run([moved, "run", "--jit=eager", script]), 2, r"no .*libjse-jit\.so")

    def test_the_plug_in_is_found_through_a_link_to_sec(self) -> None:
        if not self.build.has_jit:
            self.skipTest("this build has no JIT")
        link = self.folder / "link"
        link.symlink_to(self.build.sec)
        script = self.write("hot.js", HOT)
        self.assert_prints(run([link, "run", "--jit=eager", script]), HOT_OUTPUT)
        self.assertIn("add", run([link, "run", "--jit=eager", "--jit-log", script]).stderr)
        self.assert_prints(run([link, "run", "--jit=off", "--jit-log", script]), HOT_OUTPUT)
