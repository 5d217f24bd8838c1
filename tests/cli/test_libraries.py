"""Published libraries give the same output as under node, on the drivers in drivers/."""

import shutil
from pathlib import Path

from tests.cli.case import CommandTest
from tests.harness import npm
from tests.harness.programs import node_command, run

DRIVERS = Path(__file__).with_name("drivers")


class LibraryTest(CommandTest):
    maxDiff = None

    def fetch(self, name: str, version: str) -> Path:
        if shutil.which("node") is None:
            self.skipTest("node is not installed")
        try:
            return npm.fetch(name, version)
        except npm.UnavailableError as error:
            self.skipTest(str(error))

    def compare(self, library: Path, driver: str, *, needs_compiler: bool = False) -> None:
        parts = [library, DRIVERS / "show.js", DRIVERS / driver]
        tokens = self.compile("\n;".join(part.read_text(encoding="utf-8") for part in parts))
        expected = run(node_command(tokens.with_suffix(".js")))
        self.assertEqual(expected.status, 0, expected.stderr)
        self.assertNotEqual(expected.stdout, "")

        outcomes = [self.sec("run", tokens)]
        if not needs_compiler:
            outcomes.append(self.serun(tokens))
        if self.build.has_jit:
            outcomes.append(self.sec("run", "--jit=eager", tokens))
        for outcome in outcomes:
            self.assertEqual(outcome.status, 0, outcome.stderr)
            self.assertEqual(outcome.stdout, expected.stdout)

    def test_underscore(self) -> None:
        package = self.fetch("underscore", "1.13.7")
        for build in ["underscore-umd.js", "underscore-umd-min.js"]:
            with self.subTest(build):
                self.compare(package / build, "underscore.js")
                self.compare(package / build, "underscore_templates.js", needs_compiler=True)

    def test_mustache(self) -> None:
        package = self.fetch("mustache", "4.2.0")
        for build in ["mustache.js", "mustache.min.js"]:
            with self.subTest(build):
                self.compare(package / build, "mustache.js")
