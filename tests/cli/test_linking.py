"""What the programs and the runtime library are made of."""

import re
from pathlib import Path

from tests.cli.case import CommandTest
from tests.harness.programs import run

ONLY_IN_SEC = ["jse::compiler::", "jse::jit::", "jse::tokfmt::write(", "jse::tokfmt::disassemble"]
IN_THE_RUNTIME = ["jse::verifyTokens("]


class LinkingTest(CommandTest):
    def output_of(self, *command: str | Path) -> str:
        outcome = run(command)
        self.assertEqual(outcome.status, 0, outcome.stderr)
        return outcome.stdout

    def symbols_of(self, path: Path, prefixes: list[str]) -> list[str]:
        """Those of the prefixes that some symbol has."""
        symbols = self.output_of("nm", "--demangle", path)
        return [prefix for prefix in prefixes if prefix in symbols]

    def libraries_of(self, program: Path) -> set[str]:
        needed = re.findall(r"NEEDED.*\[(.+?)\.so", self.output_of("readelf", "-d", program))
        return {name for name in needed if not name.startswith(("ld-", "libasan", "libubsan"))}

    def test_the_runtime_has_no_compiler_and_no_jit(self) -> None:
        both = ONLY_IN_SEC + IN_THE_RUNTIME
        self.assertEqual(self.symbols_of(self.build.sec, both), both)
        for path in [self.build.serun, self.build.libraries / "internal/libjse-rt.a"]:
            self.assertEqual(self.symbols_of(path, both), IN_THE_RUNTIME)

    def test_the_commands_load_only_the_c_library_and_the_collector(self) -> None:
        for program in [self.build.serun, self.build.sec]:
            self.assertLessEqual(self.libraries_of(program), {"libc", "libm", "libgc"})
            self.assertIn("libc", self.libraries_of(program))
