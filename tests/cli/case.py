"""The base of the tests that use the commands as a person does, each in an empty folder."""

import tempfile
import unittest
from pathlib import Path
from typing import ClassVar

from tests.harness.programs import Build, Outcome, run


class CommandTest(unittest.TestCase):
    build: ClassVar[Build]
    other_runtime: ClassVar[list[str]]

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def skip_if_sanitized(self, reason: str) -> None:
        if self.build.is_sanitized:
            self.skipTest(reason)

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def files(self) -> list[str]:
        paths = (path for path in self.folder.rglob("*") if not path.is_dir())
        return sorted(str(path.relative_to(self.folder)) for path in paths)

    def sec(self, *arguments: str | Path) -> Outcome:
        return run([self.build.sec, *arguments], cwd=self.folder)

    def serun(self, *arguments: str | Path) -> Outcome:
        program = self.other_runtime or [str(self.build.serun)]
        return run([*program, *arguments], cwd=self.folder)

    def shell(self, script: str) -> Outcome:
        """For redirections. The script has the commands as $SEC and $SERUN."""
        env = {"SEC": str(self.build.sec), "SERUN": str(self.build.serun)}
        return run(["bash", "-o", "pipefail", "-c", script], cwd=self.folder, env=env)

    def compile(self, source: str, *flags: str) -> Path:
        """Makes app.js and app.jsb."""
        self.write("app.js", source)
        self.assert_prints(self.sec("compile", *flags, "app.js"), "")
        return self.folder / "app.jsb"

    def assert_prints(self, outcome: Outcome, stdout: str) -> None:
        self.assertEqual(outcome, Outcome(0, stdout, ""))

    def assert_fails(self, outcome: Outcome, status: int, pattern: str) -> None:
        self.assertEqual(outcome.status, status, outcome.stderr)
        self.assertRegex(outcome.stderr, pattern)
