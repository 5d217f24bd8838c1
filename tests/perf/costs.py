"""What an engine costs besides its speed: compiling, starting, and memory."""

import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from tests.harness.long_code import long_programs
from tests.harness.programs import Build, Command
from tests.perf import octane

COPIES = 10
STARTS_PER_ROUND = 100
LONG_COUNT = 100_000


def run_quietly(command: Command) -> str:
    done = subprocess.run(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=False
    )
    if done.returncode != 0:
        sys.exit(f"{Path(command[0]).name} failed: {done.stderr}")
    return done.stderr


def milliseconds(command: Command) -> float:
    started = time.perf_counter()
    run_quietly(command)
    return (time.perf_counter() - started) * 1000


def megabytes(command: Command) -> float:
    """Through GNU time, since a child of ours would start with our own peak."""
    return int(run_quietly(["time", "--format=%M", *command]).split()[-1]) / 1024


def compare(
    title: str, measure: Callable[[Command], float], commands: list[Command], rounds: int
) -> None:
    """Prints the least of each, and the first over the second."""
    figures = [list(map(measure, commands)) for _ in range(rounds)]
    first, second = (min(each[side] for each in figures) for side in range(2))
    print(f"{title:56}{first:10.2f}{second:10.2f}{first / second:8.2f}", flush=True)


def report(build: Build, hermes: Path, work: float, rounds: int) -> None:
    def sec_compile(script: Path) -> Command:
        return [build.sec, "compile", script]

    def hermesc(script: Path) -> Command:
        output = script.with_suffix(".hbc")
        return [hermes / "hermesc", "-O", "-w", "-emit-binary", "-out", output, script]

    with tempfile.TemporaryDirectory() as scratch:
        for name in ["pdfjs", "typescript"]:
            script = octane.write_program(name, work, Path(scratch))
            commands = [sec_compile(script), hermesc(script)]
            compare(f"compiling {name}, over hermesc (ms)", milliseconds, commands, rounds)
            large = script.with_stem("large")
            large.write_bytes(script.read_bytes() * COPIES)
            commands = [sec_compile(large), sec_compile(script)]
            title = f"compiling {COPIES} copies of {name}, over one"
            compare(f"{title} (ms)", milliseconds, commands, rounds)
            compare(f"{title} (MiB)", megabytes, commands, rounds)

        shorter_programs = long_programs(LONG_COUNT // COPIES)
        for name, (source, _) in long_programs(LONG_COUNT).items():
            longer, shorter = Path(scratch) / "longer.js", Path(scratch) / "shorter.js"
            longer.write_text(source, encoding="utf-8")
            shorter.write_text(shorter_programs[name][0], encoding="utf-8")
            title = f"compiling {LONG_COUNT} {name}, over {LONG_COUNT // COPIES} (ms)"
            compare(title, milliseconds, [sec_compile(longer), sec_compile(shorter)], rounds)

        for name in ["splay", "typescript"]:
            script = octane.write_program(name, work, Path(scratch))
            run_quietly(sec_compile(script))
            run_quietly(hermesc(script))
            commands = [
                [build.serun, script.with_suffix(".jsb")],
                [hermes / "hermes", script.with_suffix(".hbc")],
            ]
            compare(f"running {name}, over Hermes (MiB)", megabytes, commands, rounds)

        duk = shutil.which("duk")
        if duk is None:
            print("skipped starting: Duktape's duk is not installed")
            return
        script = Path(scratch) / "line.js"
        script.write_text("print(1 + 1);\n", encoding="utf-8")
        run_quietly(sec_compile(script))
        commands = [[build.serun, script.with_suffix(".jsb")], [duk, script]]
        compare(
            "running one line, over duk (ms)", milliseconds, commands, rounds * STARTS_PER_ROUND
        )
