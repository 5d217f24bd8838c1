"""What --jit-log shows the JIT to do, and that none of it shows in what a script prints."""

from tests.cli.case import CommandTest


class JitTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        if not self.build.has_jit:
            self.skipTest("this build has no JIT")

    def log_of(self, source: str, stdout: str, mode: str = "eager") -> str:
        """The script must print `stdout`, with the JIT and without."""
        self.write("app.js", source)
        self.assert_prints(self.sec("run", "--jit=off", "--jit-log", "app.js"), stdout)
        outcome = self.sec("run", f"--jit={mode}", "--jit-log", "app.js")
        self.assertEqual((outcome.status, outcome.stdout), (0, stdout), outcome.stderr)
        return outcome.stderr

    def test_code_that_keeps_its_types_stays_compiled(self) -> None:
        source = "function add(a, b) { return a + b; }\n" + "print(add(1, 2));" * 10
        log = self.log_of(source, "3\n" * 10)
        self.assertRegex(log, r"^jit: compiled add \(app.js:1\) with 0 calls inlined, in \d+ ms\n$")

    def test_a_wrong_guess_deoptimises_and_is_not_made_again(self) -> None:
        for body, usual, unusual, result, reason in [
            ("x + 1", "1", "'a'", "a1", "a value of another type"),
            ("x + 1", "1", "2147483647", "2147483648", "a result that is not an int32"),
            ("1 / (x * -1)", "3", "0", "-Infinity", "a result that is not an int32"),
            ("x.a", "{a: 1}", "{b: 1, a: 2}", "2", "an object of another shape"),
            ("x[1]", "[1, 2]", "[1, , 3]", "undefined", "an index out of bounds, or a hole"),
            ("x(-4)", "Math.abs", "String", "-4", "another function"),
            ("x ? 1 : 'no'", "true", "false", "no", "code that had not run before"),
        ]:
            with self.subTest(body=body, unusual=unusual):
                source = f"function f(x) {{ return {body}; }}\n"
                source += f"f({usual});" * 10 + f"print(f({unusual}));" * 10
                self.assertRegex(
                    self.log_of(source, f"{result}\n" * 10),
                    rf"^jit: compiled f .*\njit: deoptimised f .*: it met {reason} in f .*\n"
                    r"jit: compiled f .*\n$",
                )

    def test_a_running_loop_is_entered(self) -> None:
        source = """(function once() {
            for (var i = 0, sum = 0; i < 100000; i++) sum += i;
            print(sum);
        })();"""
        log = self.log_of(source, "4999950000\n")
        self.assertRegex(log, r"compiled a loop of once \(app.js:2\)")
        # Only code that runs can overflow.
        self.assertRegex(log, r"deoptimised a loop of once .*: it met a result that is not an int")

    def test_an_inlined_call_deoptimises_without_repeating_anything(self) -> None:
        source = """var calls = {count: 0};
            function inner(x) { calls.count++; return x + 1; }
            function middle(x) { return inner(x) + 2; }
            function outer(x) { return middle(x) + 3; }
        """
        log = self.log_of(source + "outer(1);" * 10 + "print(outer('a'), calls.count)", "a123 11\n")
        self.assertRegex(log, r"compiled outer .* with 2 calls inlined")
        self.assertRegex(log, r"deoptimised outer .*: it met a value of another type in inner")

    def test_a_large_function_with_a_loop_is_inlined_for_a_constant(self) -> None:
        for factor, inlined in [("2", 1), ("factor", 0)]:
            with self.subTest(factor):
                source = f"""function scaled(x, factor) {{
                      for (var i = 0, sum = 0; i < 2; i++) {{ {"sum += x * factor;" * 25} }}
                      return sum;
                    }}
                    function outer(x, factor) {{ return scaled(x, {factor}); }}
                    {"outer(1, 2);" * 10} print(outer(1, 2), outer(0.25, 2));"""
                log = self.log_of(source, "100 25\n")
                self.assertRegex(log, f"compiled outer .* with {inlined} calls inlined")

    def test_changing_a_constant_invalidates_code(self) -> None:
        for read, change, reason in [
            ("limit", "limit = 2", "the property 'limit' changed"),
            ("box.size", "Box.prototype.size = 2", "the property 'size' changed"),
            ("list[5] || 1", "Array.prototype[5] = 2", "a prototype of arrays got an element"),
        ]:
            with self.subTest(change):
                source = f"""function Box() {{}}
                    Box.prototype.size = 1;
                    var limit = 1, box = new Box(), list = [];
                    function f() {{ return {read}; }}
                    {"f();" * 10} print(f()); {change}; print(f());"""
                self.assertRegex(self.log_of(source, "1\n2\n"), f"deoptimised f .*: {reason}")

    def test_running_code_sees_a_constant_change(self) -> None:
        source = """var step = 1;
            function change(i) { try { if (i === 50) step = 100; } finally {} }
            (function sum() {
              for (var i = 0, total = 0; i < 60; i++) { change(i); total += step; }
              print(total);
            })();"""
        log = self.log_of(source, "1050\n")
        self.assertRegex(log, "deoptimised a loop of sum .*: the property 'step' changed")

    def test_a_short_script_compiles_nothing(self) -> None:
        self.assertEqual(self.log_of("for (var i = 0; i < 99; i++); print(i)", "99\n", "on"), "")

    def test_code_compiled_in_the_background_is_used(self) -> None:
        """The script cannot see the other thread, so it is given ever more work to wait with."""
        for count in [10**7, 10**8, 10**9]:
            source = f"""(function spin() {{
                for (var i = 0, x = 0; i < {count}; i++) x = (x + 3) & 7;
                print(x);
            }})();"""
            self.write("app.js", source)
            outcome = self.sec("run", "--jit-log", "app.js")
            self.assertEqual((outcome.status, outcome.stdout), (0, "0\n"), outcome.stderr)
            if "compiled a loop of spin" in outcome.stderr:
                return
        self.fail("the loop was never compiled")

    def test_a_stack_trace_has_the_inlined_calls(self) -> None:
        source = """function inner(x) { return new Error("here").stack; }
function Middle(x) { this.stack = inner(x); }
var holder = Object.create({ get stack() { return new Middle(1).stack; } });
function outer() { return holder.stack; }
for (var i = 0, stack; i < 30; i++) stack = outer();
print(stack);"""
        self.write("app.js", source)
        trace = self.sec("run", "--jit=off", "app.js").stdout
        self.assertRegex(trace, r"(?s)at inner .*at Middle .*stack .*at outer .*at <script>")
        self.assertRegex(self.log_of(source, trace), r"compiled Middle .* with 1 calls inlined")

    def test_an_uncaught_error_is_the_same(self) -> None:
        source = """function inner(x) { return x.a.b; }
            function outer(x) { return inner(x) + 1; }
            for (var i = 0; ; i++) outer(i < 30 ? {a: {b: 1}} : {a: null});"""
        self.write("app.js", source)
        expected = self.sec("run", "--jit=off", "app.js")
        self.assert_fails(expected, 1, r"(?s)TypeError.*at inner .*at outer ")
        self.assertEqual(self.sec("run", "--jit=eager", "app.js"), expected)

    def test_stack_overflow_is_a_range_error(self) -> None:
        for body in [
            "return f(n + 1) + 1;",
            "new f(n + 1);",
            "return f.apply(this, arguments) + 1;",
            "try { return f(n + 1); } finally { n++; }",
            "return [n].map(f);",
            "return { get x() { return f(n); } }.x;",
        ]:
            with self.subTest(body):
                source = f"""function f(n) {{ {body} }}
                    function overflow() {{ try {{ f(0); }} catch (e) {{ print(e.name); }} }}
                    overflow(); overflow();"""
                self.assertIn("compiled f ", self.log_of(source, "RangeError\n" * 2))

    def test_compiled_code_recurses_as_deep_as_the_interpreter(self) -> None:
        source = "function f(n) { return n === 0 ? 0 : f(n - 1) + 1; } f(3); f(3); print(f(80000));"
        self.assertIn("compiled f ", self.log_of(source, "80000\n"))
