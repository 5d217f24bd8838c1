"""The committed token files of each format version. docs/guarantees.md has the promise."""

import re
from pathlib import Path

from tests.cli.case import CommandTest

ROOT = Path(__file__).parents[2]
FILES = sorted((ROOT / "tests/stability").glob("*/*.jsb"))


def names_in(table: str, macro: str) -> set[str]:
    text = (ROOT / "tokfmt" / table).read_text(encoding="utf-8")
    return set(re.findall(rf"^{macro}\(\w+, (\w+),", text, re.MULTILINE))


class StabilityTest(CommandTest):
    def test_each_gives_its_output(self) -> None:
        self.assertTrue(FILES)
        for tokens in FILES:
            if self.other_runtime and tokens.stem == "link":
                continue  # a static program cannot load a library
            outcomes = [self.serun(tokens)]
            if self.build.has_jit:
                outcomes.append(self.sec("run", "--jit=eager", tokens))
            for outcome in outcomes:
                with self.subTest(tokens.name):
                    expected = tokens.with_suffix(".txt").read_text(encoding="utf-8")
                    # An error's wording may improve.
                    errors = re.findall(r"^Uncaught \w+", outcome.stderr)
                    self.assertEqual(outcome.stdout.splitlines() + errors, expected.splitlines())
                    self.assertEqual(outcome.status, len(errors))

    def test_they_have_every_opcode_and_operation(self) -> None:
        listing = "".join(self.sec("dump", tokens).stdout for tokens in FILES)
        names = names_in("opcodes.def", "OPCODE") | names_in("operations.def", "OPERATION")
        self.assertIn("Return", names)
        # No opcode follows that prefix yet.
        self.assertEqual(names - set(re.findall(r"\w+", listing)), {"Extension"})
