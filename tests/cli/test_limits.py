"""Scripts that never end, or go past a limit. Each runs under a cap on memory and time."""

from tests.cli.case import CommandTest
from tests.harness.long_code import long_programs
from tests.harness.programs import Outcome

ENDLESS = {
    "a loop": "for (;;) {}",
    "calls": "(function f(n) { return n && f(n - 1) + f(n - 1); })(99);",
    "a regular expression": '/(a*)*[bc]/.test(Array(99).join("a"));',
    "a native callback": "new Float64Array(1e6).forEach([].indexOf.bind(new Int8Array(1e6), 1));",
    "JSON": "for (var a = [], i = 0; i < 60; i++) a = [a, a]; JSON.stringify(a, function (k, v) {"
    " return v; });",
    "sorting": "var long = Array(1e6).join('x') + 'y', list = [];"
    " for (var i = 0; i < 3e5; i++) list[i] = long.slice(i * 7919 % 1000); list.sort();",
}
RECURSIONS = {
    "calls": "(function f() { f(); })()",
    "a getter": "({get x() { return this.x; }}).x",
    "toString": "({toString: function () { return this + ''; }}) + ''",
    "a callback": "(function f() { [1].forEach(f); })()",
    "sort": "(function f() { [1, 2].sort(f); })()",
    "replace": "(function f() { 'a'.replace(/a/, f); })()",
    "JSON.parse": "JSON.parse(Array(1e6).join('['))",
    "JSON.stringify": "JSON.stringify(nested)",
    "join": "nested.join()",
    "eval": "(function f() { eval('f()'); })()",
    "deep source at each level": "(function f() { eval(Array(400).join('(') + 1 + "
    "Array(400).join(')')); [1].forEach(f); })()",
}


class LimitTest(CommandTest):
    def run_capped(
        self, source: str, flags: str = "", memory_kib: int = 2_000_000, stack_kib: int = 8192
    ) -> Outcome:
        self.write("app.js", source)
        # A sanitizer reserves terabytes.
        memory = "" if self.build.is_sanitized else f"-d {memory_kib}"
        return self.shell(f"ulimit -t 100 -s {stack_kib} {memory}; $SEC run {flags} app.js")

    def jit_flags(self) -> list[str]:
        return ["--jit=off", "--jit=eager"] if self.build.has_jit else ["--jit=off"]

    def test_a_timeout_cannot_be_caught(self) -> None:
        for name, endless in ENDLESS.items():
            source = (
                f"print(1); try {{ {endless} }} catch (e) {{ print(2); }} finally {{ print(3); }}"
            )
            for jit in self.jit_flags():
                with self.subTest(name=name, jit=jit):
                    outcome = self.run_capped(source, f"{jit} --timeout 0.3")
                    self.assert_fails(outcome, 1, "sec: the script took longer than --timeout 0.3")
                    self.assertEqual(outcome.stdout, "1\n")

    def test_a_timeout_ends_a_script_that_waits_or_will_not_finish(self) -> None:
        for waiting in ["Clib.getchar()", "Clib.atexit(function () { for (;;); }); for (;;);"]:
            with self.subTest(waiting):
                self.write("app.jse", f"print(1); {waiting}")
                self.assert_prints(self.sec("compile", "app.jse"), "")
                outcome = self.shell("rm -f in; mkfifo in; $SERUN --timeout=0.3 app.jsb <> in")
                self.assert_fails(outcome, 1, "serun: the script took longer")
                self.assertEqual(outcome.stdout, "1\n")

    def test_a_script_that_ends_does_not_wait_for_its_timeout(self) -> None:
        self.compile("print(1)")
        self.assert_prints(self.serun("--timeout", "1e6", "app.jsb"), "1\n")

    def test_a_bad_timeout_is_explained(self) -> None:
        self.compile("")
        for seconds in ["0", "-1", "soon", "1s", "nan", "inf"]:
            option = f"--timeout={seconds}"
            for outcome in [self.serun(option, "app.jsb"), self.sec("run", option, "app.jsb")]:
                self.assert_fails(outcome, 2, "--timeout needs a number of seconds")

    def test_deep_recursion_is_a_range_error_on_a_small_stack(self) -> None:
        start = "for (var nested = [], i = 0; i < 1e5; i++) nested = [nested];"
        for name, recursion in RECURSIONS.items():
            source = f"{start} try {{ {recursion}; }} catch (e) {{ print(e.name); }}"
            for kibibytes in [256, 8192]:
                with self.subTest(name=name, stack=kibibytes):
                    outcome = self.run_capped(source, stack_kib=kibibytes)
                    self.assert_prints(outcome, "RangeError\n")

    def test_a_loop_catches_what_its_calls_throw_at_the_end_of_the_stack(self) -> None:
        source = """
            function wide(a, b, c, d, e, f) { return [a, b, c, d, e, f].concat(a, b, c, d, e, f); }
            function spin() {
              started++;
              for (var i = 0; i < 30; i++) try { wide(i, i, i, i, i, i); } catch (error) {}
              ended++;
            }
            var started = 0, ended = 0;
            function dive() {
              try { dive(); } catch (error) {}
              if (started < 200) try { spin(); } catch (error) {}
            }
            dive();
            print(started, ended);"""
        for jit in self.jit_flags():
            self.assert_prints(self.run_capped(source, jit, stack_kib=65536), "200 200\n")

    def test_too_long_a_string_or_array_is_a_range_error(self) -> None:
        for source in [
            "for (var s = 'x';;) s += s",
            "Array(1 << 30).join('ab')",
            "new Array(4294967296)",
            "[].length = -1",
            "var a = Array(4294967295); a.push(1)",
            "new ArrayBuffer(1e12)",
            "Math.max.apply(null, {length: 1e9})",
        ]:
            with self.subTest(source):
                self.assert_fails(self.run_capped(source), 1, "Uncaught RangeError")

    def test_the_heap_holds_against_any_pattern(self) -> None:
        for growth in [
            "keep = {next: keep}",
            "keep.push(i)",
            "keep['k' + i] = i",
            "keep[i * 1000] = i",
            "keep.push(new ArrayBuffer(1 << 16))",
            "keep.push(new RegExp('a{' + i + '}'))",
            "keep = keep.concat(keep, 1)",
            "keep.push(Function('return ' + i))",
            "keep = (keep + 'x').toUpperCase() + keep",
        ]:
            with self.subTest(growth):
                source = f"for (var keep = [], i = 0;; i++) {growth}"
                outcome = self.run_capped(source, "--jit=off --heap 4M", memory_kib=40_000)
                self.assert_fails(outcome, 1, "Uncaught RangeError: Out of memory")

    def test_long_generated_code(self) -> None:
        for name, (source, result) in long_programs(100_000).items():
            with self.subTest(name):
                self.assert_prints(self.run_capped(source), f"{result}\n")
