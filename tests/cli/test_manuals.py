"""The manual pages keep up with the commands."""

import re
import shutil
from pathlib import Path

from tests.cli.case import CommandTest
from tests.harness.programs import run

PAGES = Path(__file__).parents[2] / "docs/man"
OPTION = re.compile(r"(?<![\w-])--?[A-Za-z][\w-]*")


def plain_text(page: str) -> str:
    return re.sub(r"\\f[BIRP]", " ", (PAGES / page).read_text()).replace(r"\-", "-")


def section(text: str, heading: str) -> str:
    return re.split(r"\n\.S[HS] ", text.split(f"\n{heading}\n")[1])[0]


class ManualTest(CommandTest):
    def assert_covers(self, text: str, help_text: str) -> None:
        options = set(OPTION.findall(help_text))
        self.assertIn("--help", options)
        self.assertEqual(options - set(OPTION.findall(text)), set())

    def test_each_command_of_sec_has_a_section_with_its_options(self) -> None:
        page = plain_text("sec.1")
        general = section(page, ".SH OPTIONS")
        overview = self.sec("--help").stdout
        self.assert_covers(general, overview)
        commands = re.findall(r"^  (\w+)", overview.lower().split("subcommands:")[1], re.MULTILINE)
        self.assertIn("compile", commands)
        for command in commands:
            with self.subTest(command):
                text = general + section(page, f".SS sec {command}")
                self.assert_covers(text, self.sec(command, "--help").stdout)

    def test_every_option_of_serun_is_described(self) -> None:
        options = section(plain_text("serun.1"), ".SH OPTIONS")
        self.assert_covers(options, self.serun("--help").stdout)

    def test_the_pages_format_without_a_warning(self) -> None:
        if not shutil.which("groff"):
            self.skipTest("no groff")
        for page in ["sec.1", "serun.1"]:
            self.assert_prints(run(["groff", "-man", "-Tutf8", "-ww", "-z", PAGES / page]), "")
