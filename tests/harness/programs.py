"""Runs the project's programs, and node, for the test runners and the benchmarks."""

import argparse
import functools
import os
import shlex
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

    @functools.cached_property
    def is_sanitized(self) -> bool:
        return b"__asan_init" in self.serun.read_bytes()


@dataclass(frozen=True)
class Engine:
    """How a runner runs its token files."""

    build: Build
    heap_flags: list[str]
    other_runtime: list[str]  # a command that stands in for serun; empty for the build's own

    @staticmethod
    def add_arguments(parser: argparse.ArgumentParser) -> None:
        parser.add_argument("--bin", type=Build.at, default="build/release/bin", dest="build")
        parser.add_argument("--heap", metavar="SIZE", help="run in a block heap of this size")
        parser.add_argument("--gc-stress", action="store_true", help="collect at every allocation")
        parser.add_argument(
            "--runtime",
            type=shlex.split,
            default=[],
            metavar="COMMAND",
            help="run with this instead of serun, and leave out what needs the compiler",
        )

    @staticmethod
    def from_arguments(options: argparse.Namespace) -> "Engine":
        flags = ["--heap", options.heap] if options.heap else []
        flags += ["--gc-stress"] if options.gc_stress else []
        return Engine(options.build, flags, options.runtime)

    @property
    def has_compiler(self) -> bool:
        return not self.other_runtime

    def describe(self) -> str:
        return shlex.join([*self.other_runtime, *self.heap_flags])

    def serun(self, tokens: Path) -> Command:
        program = self.other_runtime or [str(self.build.serun)]
        return [*program, *self.heap_flags, tokens]

    def sec_run(self, jit: str, tokens: Path) -> Command:
        return [self.build.sec, "run", f"--jit={jit}", *self.heap_flags, tokens]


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
