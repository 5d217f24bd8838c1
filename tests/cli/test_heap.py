"""--heap and --gc-stress, under both commands."""

from collections.abc import Iterator

from tests.cli.case import CommandTest
from tests.harness.programs import Outcome

HOARD = "function hoard() { for (var list = null; ; ) list = { next: list }; }\n"


class HeapTest(CommandTest):
    def outcomes(self, *flags: str) -> Iterator[Outcome]:
        yield self.serun(*flags, "app.jsb")
        yield self.sec("run", *flags, "app.jsb")

    def smallest_heap(self) -> int:
        """In which app.jsb runs, to the next 256 bytes."""
        for size in range(256, 64 * 1024, 256):
            if self.serun("--heap", str(size), "app.jsb").status == 0:
                return size
        raise AssertionError("it does not run in 64K")

    def test_running_out_is_caught_and_the_script_goes_on(self) -> None:
        self.skip_if_sanitized("old pointers linger in the gaps of the stack")
        self.compile(
            HOARD + "for (var i = 0; i < 3; i++)\n"
            "  try { hoard(); } catch (e) { print(e instanceof RangeError, [i, 'on'].join()); }"
        )
        for outcome in self.outcomes("--heap", "256K"):
            self.assert_prints(outcome, "true 0,on\ntrue 1,on\ntrue 2,on\n")

    def test_running_out_uncaught_is_the_fault_of_the_script(self) -> None:
        self.compile(HOARD + "hoard();")
        for outcome in self.outcomes("--heap=256k"):
            self.assert_fails(outcome, 1, "^Uncaught RangeError: Out of memory")

    def test_running_out_says_where_even_with_no_memory_left(self) -> None:
        self.compile(
            "function grow() { for (;;) list = [list]; }\n"
            "try { var list; grow(); } catch (e) {}\n"
            "grow();"
        )
        where = r"memory\n +at grow \(app.js:1:\d+\)\n +at <script> \(app.js:3:\d+\)\n$"
        for outcome in self.outcomes("--heap=256k"):
            self.assert_fails(outcome, 1, where)

    def test_the_size_is_the_limit(self) -> None:
        self.compile("print(new ArrayBuffer(1536 * 1024).byteLength);")
        for size in ["2097152", "2048K", "2M", "1G"]:
            for outcome in self.outcomes("--heap", size):
                self.assert_prints(outcome, "1572864\n")
        for size in ["1048576", "1024K", "1M"]:
            for outcome in self.outcomes("--heap", size):
                self.assert_fails(outcome, 1, "RangeError")

    def test_garbage_does_not_count(self) -> None:
        self.compile("for (var i = 0, last; i < 200000; i++) last = [i, 'n' + i]; print(last);")
        for outcome in self.outcomes("--heap", "128K"):
            self.assert_prints(outcome, "199999,n199999\n")

    def test_functions_that_are_not_called_take_no_memory(self) -> None:
        self.skip_if_sanitized("the smallest heap depends on what lingers in the stack")
        self.compile("print('hello');")
        size = self.smallest_heap()
        unused = "".join(f"function f{i}(x) {{ return x + {i}; }}\n" for i in range(5000))
        self.compile(unused + "print('hello');")
        # The list of scripts that have declared something takes a few bytes.
        self.assert_prints(self.serun("--heap", str(size + 512), "app.jsb"), "hello\n")

    def test_stress_keeps_what_is_alive(self) -> None:
        self.compile("for (var a = [], i = 0; i < 5; i++) a.push({ s: 'n' + i }); print(a[3].s);")
        for flags in [["--gc-stress"], ["--gc-stress", "--heap", "64K"]]:
            for outcome in self.outcomes(*flags):
                self.assert_prints(outcome, "n3\n")

    def test_options_after_the_file_go_to_the_script(self) -> None:
        self.compile("print(scriptArgs);")
        words = ["--heap", "1M", "--gc-stress", "app.jsb", "--heap", "x"]
        self.assert_prints(self.serun(*words), "--heap,x\n")
        self.assert_prints(self.sec("run", *words), "--heap,x\n")

    def test_a_bad_size_is_explained(self) -> None:
        self.compile("print('hello');")
        for size, status, pattern in [
            *((size, 2, "needs a size such as") for size in ["M", "1.5M", "12KB", "-1", "0x10"]),
            ("0", 2, "more than 0"),
            ("5G", 2, "too large"),
            ("99999999999999999999999", 2, "too large"),
            ("16", 1, "a heap of 16 bytes is too small"),
        ]:
            for outcome in self.outcomes("--heap", size):
                self.assert_fails(outcome, status, pattern)
        self.assert_fails(self.serun("--heap"), 2, "needs a size")
