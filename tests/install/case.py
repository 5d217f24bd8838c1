"""The base of the tests that use the project from another project's build."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import ClassVar

from tests.cli.case import CommandTest
from tests.harness.programs import Outcome, run

ROOT = Path(__file__).resolve().parents[2]


def files_under(folder: Path) -> set[str]:
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if not path.is_dir()}


class HostTest(CommandTest):
    def output_of(self, *command: str | Path, env: dict[str, str] | None = None) -> str:
        outcome = run(command, cwd=self.folder, env=env, timeout=900)
        self.assertEqual(outcome.status, 0, outcome.stdout + outcome.stderr)
        return outcome.stdout

    def copy_host(self) -> None:
        shutil.copytree(Path(__file__).with_name("host"), self.folder, dirs_exist_ok=True)

    def make(self) -> str:
        """Builds the project in `build`."""
        command = ["cmake", "--build", "build", "--parallel", str(os.cpu_count())]
        # In its depend mode, a miss does not cost ccache a run of the preprocessor.
        env = {"CCACHE_BASEDIR": str(self.folder), "CCACHE_DEPEND": "1"}
        return self.output_of(*command, env=env)

    def assert_hosts_print(self, answer: int) -> None:
        self.assert_prints(run([self.folder / "build/jse-host"]), f"{answer}\nwith a compiler\n")
        self.assert_prints(run([self.folder / "build/rt-host"]), f"{answer}\nwithout a compiler\n")

    def assert_builds_and_follows_the_include(self) -> None:
        self.make()
        self.assert_hosts_print(42)
        self.assertNotIn("Compiling script", self.make())
        self.write("scripts/shared/base.jsh", "#define BASE 8\n")
        self.assertIn("Compiling script", self.make())
        self.assert_hosts_print(56)


class InstalledTest(HostTest):
    """Its tests share one installation, which is no longer where it was installed."""

    prefix: ClassVar[Path]
    libdir: ClassVar[Path]

    @classmethod
    def setUpClass(cls) -> None:
        scratch = Path(cls.enterClassContext(tempfile.TemporaryDirectory())).resolve()
        command = ["cmake", "--install", str(cls.build.folder.parent), "--prefix", f"{scratch}/old"]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        cls.prefix = (scratch / "old").rename(scratch / "moved")
        cls.libdir = next(cls.prefix.rglob("pkgconfig")).parent

    def configure(self, *flags: str, env: dict[str, str] | None = None) -> Outcome:
        command = ["cmake", "--fresh", "-B", "build", f"-DCMAKE_PREFIX_PATH={self.prefix}", *flags]
        return run(command, cwd=self.folder, env=env)

    def assert_configures(self, *flags: str, env: dict[str, str] | None = None) -> None:
        outcome = self.configure(*flags, env=env)
        self.assertEqual((outcome.status, outcome.stderr), (0, ""))
