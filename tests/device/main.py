"""Tests the two Cortex-M3 builds under QEMU. `./dev test cortex-m3` builds them first."""

import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.device import board
from tests.harness.programs import SKIPPED, Build, run

HOST = Build(board.ROOT / "build" / "release" / "bin")
FULL = board.ROOT / "build" / "cortex-m3"
SMALL = board.ROOT / "build" / "cortex-m3-small"
FLASH_BUDGETS = {FULL: 128 << 10, SMALL: 72 << 10}
MOST_STACK_FOR_THE_EXAMPLE = 3 << 10


def firmware_of(build: Path) -> Path:
    return build / "bin" / "firmware.elf"


class DeviceTest(unittest.TestCase):
    def compile(self, source: str) -> Path:
        script = Path(self.enterContext(tempfile.TemporaryDirectory())) / "app.js"
        script.write_text(source, encoding="utf-8")
        self.assertEqual(run([HOST.sec, "compile", script]).stderr, "")
        return script.with_suffix(".jsb")

    def test_the_firmware_is_within_its_budget(self) -> None:
        for build, budget in FLASH_BUDGETS.items():
            size = board.flash_size(firmware_of(build))
            print(f"{build.name}: {size} of {budget} bytes of flash")
            self.assertLessEqual(size, budget, build.name)

    def test_the_library_tables_stay_in_flash(self) -> None:
        self.assertLess(board.text_and_data(firmware_of(FULL))[1], 200)

    def test_the_example_runs(self) -> None:
        with ThreadPoolExecutor() as pool:
            runs = pool.map(board.run_firmware, map(firmware_of, FLASH_BUDGETS))
        for done in runs:
            expected = "Hello from flash: 42\nHeld 180 degrees for 1000000 steps\n"
            self.assertEqual((done.status, done.console), (0, expected))
            self.assertIn(done.stack_used, range(1, MOST_STACK_FOR_THE_EXAMPLE))

    def test_functions_that_never_run_take_no_ram(self) -> None:
        main = "function used() { return 'ran'; } print(used());\n"
        unused = "".join(f"var v{i}; function f{i}(o) {{ return o.p{i}; }}\n" for i in range(2000))
        heap = board.smallest_heap(FULL, self.compile(main))
        done = board.run_tokens(FULL, self.compile(unused + main), heap)
        self.assertEqual((done.status, done.console), (0, "ran\n"))

    def test_a_script_recovers_from_running_out_of_memory(self) -> None:
        tokens = self.compile("""
            for (var round = 0; round < 3; round++) {
              var list = null;
              try {
                for (;;) list = { next: list };
              } catch (error) {
                list = null;
                print(error.name + ": " + error.message);
              }
            }""")
        done = board.run_tokens(FULL, tokens, 8 << 10)
        self.assertEqual((done.status, done.console), (0, "RangeError: Out of memory\n" * 3))

    def test_no_recursion_passes_the_end_of_the_c_stack(self) -> None:
        tokens = self.compile(r"""
            function work() {
              return [(1e-300 / 3).toPrecision(100), Number("1.2345678901234567890123e-310"),
                  /(a|b)*c\1/i.exec("ababcb"), "é".toUpperCase(), Math.sin(1e300),
                  (0.1).toString(3),
                  new Date("2001-02-03").toString(), JSON.stringify(JSON.parse('{"a":[0.1]}'))];
            }
            var nested = [];
            for (var i = 0; i < 500; i++) nested = [nested];
            [
              function () { ({ get x() { work(); return this.x; } }).x; },
              function again() { [2, 1].sort(function () { work(); again(); }); },
              function again() { "a".replace(/a/, function () { work(); again(); }); },
              function () { JSON.stringify(nested); },
              function () { JSON.parse(Array(500).join("[")); },
              function () { String(nested); }
            ].forEach(function (recurse) {
              try { recurse(); } catch (error) { print(error.name); }
            });""")
        done = board.run_tokens(FULL, tokens)
        self.assertEqual((done.status, done.console), (0, "RangeError\n" * 6))
        self.assertIn(done.stack_used, range(board.RUNNER_STACK - 4096, board.RUNNER_STACK))

    def test_a_missing_feature_is_named(self) -> None:
        for feature, source in [
            ("Date", "new Date(0)"),
            ("RegExp", "/a/.test('a')"),
            ("JSON", "JSON.parse('1')"),
            ("TypedArrays", "new Uint8Array(1)"),
            ("TranscendentalMath", "Math.sin(1)"),
        ]:
            tokens = self.compile(source)
            self.assertEqual(board.run_tokens(FULL, tokens).status, 0)
            self.assertRegex(board.run_tokens(SMALL, tokens).console, f"lacks: {feature}\n")

    def test_a_damaged_file_is_refused(self) -> None:
        tokens = self.compile("print('ran')")
        tokens.write_bytes(tokens.read_bytes().replace(b"ran", b"run"))
        self.assertIn("the checksum does not match", board.run_tokens(SMALL, tokens).console)

    def test_a_sample_of_test262(self) -> None:
        board_command = f"{sys.executable} -B -m tests.device.board"
        command = [sys.executable, "-B", "-m", "tests.ecma.test262", "--runtime", board_command]
        status = subprocess.run(
            [*command, "--every", "40", "--known", "min_memory"], check=False
        ).returncode
        if status == SKIPPED:
            self.skipTest("there is no test262 folder")
        self.assertEqual(status, 0)


if __name__ == "__main__":
    unittest.main()
