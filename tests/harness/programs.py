"""Runs the project's programs, and node, for the test runners and the benchmarks."""

import os
import signal
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]

# The exit status that CTest reports as "Skipped".
SKIPPED = 77


@dataclass(frozen=True)
class Build:
    """The programs in a build's bin folder."""

    folder: Path

    @staticmethod
    def at(folder: str) -> "Build":
        return Build(Path(folder).resolve())

    @property
    def sec(self) -> Path:
        return self.folder / "sec"

    @property
    def serun(self) -> Path:
        return self.folder / "serun"

    @property
    def libraries(self) -> Path:
        return self.folder.parent / "lib"

    @property
    def has_jit(self) -> bool:
        return (self.libraries / "libjse-jit.so").exists()


@dataclass(frozen=True)
class Outcome:
    status: int | None  # None after a timeout; negative after a signal
    stdout: str
    stderr: str

    def describe(self) -> str:
        if self.status is None:
            return "timed out"
        if self.status < 0:
            return f"killed by {signal.Signals(-self.status).name} {self.stderr}".strip()
        return f"exit status {self.status}: {self.stderr.strip()}"


def run(
    command: Command,
    *,
    timeout: float = 120,
    cwd: Path | None = None,
    env: Mapping[str, str] | None = None,
) -> Outcome:
    """`env` is added to our own environment."""
    try:
        done = subprocess.run(
            command,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=timeout,
            cwd=cwd,
            env={**os.environ, **env} if env else None,
            check=False,
        )
    except subprocess.TimeoutExpired:
        return Outcome(None, "", "")
    return Outcome(
        done.returncode, done.stdout.decode(errors="replace"), done.stderr.decode(errors="replace")
    )


def node_command(script: Path) -> Command:
    """Runs a file as global code that has `print`, as our commands do."""
    return ["node", Path(__file__).with_name("run_in_node.cjs"), script]
