"""Times Octane's programs beside other engines. Run it on a quiet machine.

  interpreter   serun beside Hermes; both run code that was compiled beforehand. gameboy calls
                the Function constructor, so it runs on `sec run --jit=off` instead of serun
  jit           sec run, JIT compilation included, beside our interpreter and node
  costs         compiling, peak memory and starting, beside Hermes and Duktape

A time is that of the whole process, and the best of several rounds in which the engines take
turns. A ratio is our time over the other's, so below 1 is faster. Octane and Hermes come from npm.
"""

import argparse
import platform
import shutil
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from tests.harness import npm
from tests.harness.programs import Build, Command, node_command, run
from tests.perf import costs, octane

TIMEOUT_SECONDS = 600
NAME_WIDTH = 16
COLUMN_WIDTH = 16


class ProgramError(Exception):
    """A program did not compile, or did not run correctly."""


def compile_with(command: Command) -> None:
    outcome = run(command, timeout=TIMEOUT_SECONDS)
    if outcome.status != 0:
        raise ProgramError(f"{Path(command[0]).name}: {outcome.describe()}")


@dataclass(frozen=True)
class Engine:
    name: str
    # Does all that is not to be timed, and gives the command that is.
    prepare: Callable[[Path], Command]


def token_file(build: Build, script: Path) -> Path:
    compile_with([build.sec, "compile", script])
    return script.with_suffix(".jsb")


def interpreter(build: Build) -> Engine:
    def prepare(script: Path) -> Command:
        if script.stem in octane.NEED_COMPILER:
            return [build.sec, "run", "--jit=off", token_file(build, script)]
        return [build.serun, token_file(build, script)]

    return Engine("interp", prepare)


def jit(build: Build) -> Engine:
    return Engine("jit", lambda script: [build.sec, "run", token_file(build, script)])


def hermes_programs() -> Path:
    if (sys.platform, platform.machine()) != ("linux", "x86_64"):
        raise npm.UnavailableError("the Hermes of npm runs on Linux only with an x86-64 CPU")
    return npm.fetch("hermes-engine-cli", "0.12.0") / "linux64-bin"


def hermes() -> Engine:
    programs = hermes_programs()

    def prepare(script: Path) -> Command:
        bytecode = script.with_suffix(".hbc")
        compile_with([programs / "hermesc", "-O", "-w", "-emit-binary", "-out", bytecode, script])
        return [programs / "hermes", bytecode]

    return Engine("hermes", prepare)


def engines_of(comparison: str, build: Build) -> list[Engine]:
    """Ours comes first."""
    if comparison == "interpreter":
        return [interpreter(build), hermes()]
    if not build.has_jit:
        sys.exit("this build has no JIT; `interpreter` is the only comparison")
    if shutil.which("node") is None:
        sys.exit("node is not installed")
    return [jit(build), interpreter(build), Engine("node", node_command)]


def time_once(engine: Engine, command: Command) -> float:
    started = time.perf_counter()
    outcome = run(command, timeout=TIMEOUT_SECONDS)
    elapsed = time.perf_counter() - started
    if outcome.status != 0 or not outcome.stdout.endswith(octane.FINISHED + "\n"):
        raise ProgramError(f"{engine.name}: {outcome.describe()}")
    return elapsed


def best_times(engines: list[Engine], script: Path, rounds: int) -> list[float]:
    commands = [engine.prepare(script) for engine in engines]
    times = [list(map(time_once, engines, commands)) for _ in range(rounds)]
    return [min(of_engine) for of_engine in zip(*times, strict=True)]


def print_row(name: str, cells: list[str]) -> None:
    print(name.ljust(NAME_WIDTH) + "".join(cell.rjust(COLUMN_WIDTH) for cell in cells), flush=True)


def compare(engines: list[Engine], programs: list[str], work: float, rounds: int) -> bool:
    """Prints a table, and gives whether every program ran correctly."""
    ratio_names = [f"{engines[0].name}/{peer.name}" for peer in engines[1:]]
    print_row("", [f"{engine.name} (s)" for engine in engines] + ratio_names)
    rows = []
    for name in programs:
        try:
            with tempfile.TemporaryDirectory() as scratch:
                times = best_times(engines, octane.write_program(name, work, Path(scratch)), rounds)
        except ProgramError as error:
            print(f"{name.ljust(NAME_WIDTH)}failed on {error}")
            continue
        ratios = [times[0] / peer for peer in times[1:]]
        print_row(name, [f"{value:.2f}" for value in times + ratios])
        rows.append(ratios)
    if len(rows) < len(programs):
        return False
    means = [statistics.geometric_mean(column) for column in zip(*rows, strict=True)]
    print_row("geometric mean", [""] * len(engines) + [f"{mean:.2f}" for mean in means])
    return True


def main() -> int:
    default_work = {"interpreter": 0.125, "jit": 1.0, "costs": 0.125}
    parser = argparse.ArgumentParser(
        prog="./dev bench", description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("comparison", nargs="?", choices=default_work, help="default: all")
    parser.add_argument("--bin", type=Build.at, default="build/release/bin", dest="build")
    parser.add_argument("--only", nargs="+", choices=octane.PROGRAMS, metavar="PROGRAM")
    parser.add_argument("--rounds", type=int, default=3, help="default: 3")
    parser.add_argument(
        "--work", type=float, help="the fraction of Octane's iterations (default: 0.125; jit: 1)"
    )
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")

    correct = True
    for comparison in [options.comparison] if options.comparison else default_work:
        work = options.work or default_work[comparison]
        try:
            if comparison == "costs":
                costs.report(options.build, hermes_programs(), work, options.rounds)
            else:
                engines = engines_of(comparison, options.build)
                programs = options.only or list(octane.PROGRAMS)
                correct &= compare(engines, programs, work, options.rounds)
        except npm.UnavailableError as error:
            sys.exit(str(error))
        print()
    return 0 if correct else 1


if __name__ == "__main__":
    sys.exit(main())
