"""ScriptEase scripts as programs: main, the exit status, and what sets the dialects apart."""

from tests.cli.case import CommandTest
from tests.harness.programs import Outcome


class ScriptEaseTest(CommandTest):
    def run_everywhere(self, source: str, *arguments: str) -> Outcome:
        """On serun, and with the JIT if there is one; the two must agree."""
        self.write("app.jse", source)
        self.assert_prints(self.sec("compile", "app.jse"), "")
        outcome = self.serun("app.jsb", *arguments)
        jit = "--jit=eager" if self.build.has_jit else "--jit=off"
        self.assertEqual(self.sec("run", jit, "app.jsb", *arguments), outcome)
        return outcome

    def test_main_comes_after_the_top_level_and_gets_the_arguments(self) -> None:
        source = 'main(argc, argv) { print(argc, argv.join("|"), _argc, _argv[2]); }\nprint("top");'
        self.assert_prints(
            self.run_everywhere(source, "-a", "b c"), "top\n3 app.jsb|-a|b c 3 b c\n"
        )

    def test_main_gives_the_status(self) -> None:
        for result, status in {"7": 7, "256 + 9": 9, "-1": 255, "": 0, "'text'": 0}.items():
            with self.subTest(result):
                outcome = self.run_everywhere(f"function main() {{ return {result}; }}")
                self.assertEqual(outcome, Outcome(status, "", ""))

    def test_without_main_the_last_value_is_no_status(self) -> None:
        self.assert_prints(self.run_everywhere("5;"), "")

    def test_an_error_in_main_is_traced(self) -> None:
        outcome = self.run_everywhere("function main()\n{\n  null.x;\n}")
        self.assert_fails(outcome, 1, r"Uncaught TypeError.*\n    at main \(app.jse:3:")

    def test_destructors_run_once_each_by_the_end(self) -> None:
        source = """
            function Resource(name) { this.name = name; }
            Resource.prototype._delete = function (what) { if (this.name) print(what, this.name); };
            var kept = new Resource("kept");
            new Resource("dropped");
        """
        lines = self.run_everywhere(source).stdout.splitlines()
        self.assertEqual(sorted(lines), ["_delete dropped", "_delete kept"])

    def test_destructors_run_as_garbage_is_collected(self) -> None:
        self.write(
            "app.jse",
            """
            var ended = 0;
            function end() { ended++; }
            for (var i = 0; i < 200000; i++) ({_delete: end, filler: new Array(20)});
            print(ended > 100000);
            """,
        )
        for flags in [["--jit=on"], ["--heap", "1M"]]:
            self.assert_prints(self.sec("run", *flags, "app.jse"), "true\n")

    def test_an_error_in_a_destructor_is_reported(self) -> None:
        outcome = self.run_everywhere("var o = {_delete: function () { throw 'late'; }};")
        self.assert_fails(outcome, 1, "Uncaught late")

    def test_standard_code_has_none_of_it(self) -> None:
        self.compile(
            """
            function main() { print("main"); }
            var goto = {_get: function () { return 1; }, _prototype: 2}, cfunction = 3;
            print(goto.x, goto._prototype, typeof Clib, typeof True, typeof global);
            try { var unset; unset.x = 1; } catch (error) { print(error.name); }
            """
        )
        expected = "undefined 2 undefined undefined undefined\nTypeError\n"
        self.assert_prints(self.serun("app.jsb"), expected)

    def test_what_goto_cannot_do_is_a_syntax_error(self) -> None:
        for source in [
            "goto nowhere;",
            "goto inside; with ({}) { inside: ; }",
            "with ({}) { goto outside; } outside: ;",
            "goto inside; try {} catch (e) { inside: ; }",
            "goto inside; for (var k in {}) { inside: ; }",
            "outer: ; function f() { goto outer; }",
            "twice: ; twice: ; goto twice;",
        ]:
            with self.subTest(source):
                self.write("app.jse", source)
                self.assert_fails(
                    self.sec("compile", "app.jse"), 1, r"app.jse:1:\d+: .*(goto|label)"
                )

    def test_the_function_keyword_can_be_required(self) -> None:
        self.write("app.jse", "#option RequireFunctionKeyword\nbare() { }")
        self.assert_fails(self.sec("compile", "app.jse"), 1, r"app.jse:2:\d+: .*function")
