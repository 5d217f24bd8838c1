"""Runs a test262 folder through token files.

The folder has test/, harness/ and cases.tsv, whose columns are: the path under test/; the modes
(sloppy, strict); what is expected (pass, reject, throw:Name); what it needs (runtime, compiler);
and the harness files that go before it.
"""

import argparse
import os
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from tests.harness.programs import SKIPPED, Command, Engine, run

KNOWN_FAILURES = Path(__file__).with_name("known_failures")
BATCH_SIZE = 50


@dataclass(frozen=True)
class Case:
    path: str
    modes: list[str]
    expected: str
    needs_compiler: bool
    includes: list[str]

    @staticmethod
    def parse(line: str) -> "Case":
        path, modes, expected, needs, includes = line.split("\t")
        return Case(
            path,
            modes.split(","),
            expected,
            needs == "compiler",
            [name for name in includes.split(",") if name],
        )


@dataclass(frozen=True)
class Runner:
    engine: Engine
    suite: Path
    eager: bool
    timeout: float

    def source_of(self, case: Case, mode: str) -> bytes:
        parts = [b'"use strict";'] if mode == "strict" else []
        parts += [(self.suite / "harness" / name).read_bytes() for name in case.includes]
        return b"\n".join([*parts, (self.suite / "test" / case.path).read_bytes()])

    def command_for(self, case: Case, tokens: Path) -> Command:
        if self.eager:
            return self.engine.sec_run("eager", tokens)
        if case.needs_compiler:
            return self.engine.sec_run("on", tokens)
        return self.engine.serun(tokens)

    def failure_of(self, case: Case, source: Path) -> str | None:
        tokens = source.with_suffix(".jsb")
        if not tokens.exists():
            # Alone, so that a refusal is not confused with a crash on another file of the batch.
            compiled = run([self.engine.build.sec, "compile", source], timeout=self.timeout)
            if case.expected == "reject" and compiled.status == 1:
                return None
            if compiled.status != 0:
                return f"did not compile: {compiled.describe()}"
        if case.expected == "reject":
            return "compiled, but must be rejected"

        outcome = run(self.command_for(case, tokens), timeout=self.timeout)
        if case.expected == "pass":
            return None if outcome.status == 0 else outcome.describe()
        error = case.expected.removeprefix("throw:")
        if outcome.status == 1 and outcome.stderr.startswith(f"Uncaught {error}"):
            return None
        return f"must throw {error}: {outcome.describe()}"

    def run_batch(self, cases: list[Case]) -> dict[str, str]:
        """Gives the reason for each case that fails."""
        failures: dict[str, str] = {}
        with tempfile.TemporaryDirectory() as scratch:
            runs = [
                (case, mode, Path(scratch) / f"{number}-{mode}.js")
                for number, case in enumerate(cases)
                for mode in case.modes
            ]
            for case, mode, source in runs:
                source.write_bytes(self.source_of(case, mode))
            run([self.engine.build.sec, "compile", *(source for _, _, source in runs)])
            for case, mode, source in runs:
                if case.path not in failures and (reason := self.failure_of(case, source)):
                    failures[case.path] = f"({mode}) {reason.splitlines()[0]}"
        return failures


def read_known_failures(lists: list[Path]) -> set[str]:
    known = set()
    for listing in lists:
        for line in listing.read_text(encoding="utf-8").splitlines():
            if line and not line.startswith("#"):
                path, _, reason = line.partition("\t")
                if not reason.strip():
                    sys.exit(f"{listing}: {path} needs a tab and then a reason")
                known.add(path)
    return known


def select_cases(suite: Path, prefixes: list[str], every: int) -> list[Case]:
    lines = (suite / "cases.tsv").read_text(encoding="utf-8").splitlines()
    cases = [Case.parse(line) for line in lines if line]
    return [case for case in cases if case.path.startswith(tuple(prefixes) or "")][::every]


def report(title: str, cases: list[Case], failures: dict[str, str], lists: list[Path]) -> bool:
    """Gives whether exactly the known failures failed."""
    known = read_known_failures(lists) & {case.path for case in cases}
    for path, reason in sorted(failures.items()):
        print(f"{'known' if path in known else 'FAIL'} {path} {reason}")
    fixed = known - failures.keys()
    for path in sorted(fixed):
        print(f"UNEXPECTED PASS {path}: remove it from its list of known failures")
    passed = len(cases) - len(failures)
    print(
        f"{title}: {passed} of {len(cases)} cases pass ({passed / len(cases):.2%}); "
        f"{len(failures.keys() - known)} unexpected failures, {len(fixed)} unexpected passes"
    )
    return failures.keys() == known


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python3 -m tests.ecma.test262", description=__doc__)
    parser.add_argument("prefixes", nargs="*", metavar="PREFIX", help="only paths that start so")
    Engine.add_arguments(parser)
    parser.add_argument(
        "--suite", type=Path, default=os.environ.get("TEST262_DIR"), help="default: $TEST262_DIR"
    )
    parser.add_argument("--eager", action="store_true", help="run all with `sec run --jit=eager`")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="only every Nth case")
    parser.add_argument(
        "--known",
        action="append",
        default=[],
        metavar="NAME",
        help="also expect known_failures/NAME.tsv",
    )
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--timeout", type=float, default=60, help="seconds for one run")
    options = parser.parse_args()
    if options.runtime and options.eager:
        parser.error("--runtime only interprets")
    return options


def main() -> int:
    options = parse_arguments()
    engine = Engine.from_arguments(options)
    manner = f"{'--jit=eager' if options.eager else ''} {engine.describe()}".strip()
    title = f"test262 with {manner}" if manner else "test262"
    if options.suite is None:
        print(f"skipped {title}: set TEST262_DIR to a test262 folder")
        return SKIPPED
    if not (options.suite / "cases.tsv").exists():
        sys.exit(f"there is no cases.tsv in {options.suite}")
    if options.eager and not options.build.has_jit:
        print(f"skipped {title}: this build has no JIT")
        return SKIPPED
    cases = select_cases(options.suite, options.prefixes, options.every)
    if not engine.has_compiler:
        cases = [case for case in cases if not case.needs_compiler]
    if not cases:
        sys.exit("no case has such a path")

    runner = Runner(engine, options.suite, options.eager, options.timeout)
    batches = [cases[first : first + BATCH_SIZE] for first in range(0, len(cases), BATCH_SIZE)]
    failures: dict[str, str] = {}
    with ProcessPoolExecutor(options.jobs) as pool:
        for batch_failures in pool.map(runner.run_batch, batches):
            failures |= batch_failures
    names = ["all", *([] if options.eager else ["no_compiler"]), *options.known]
    lists = [KNOWN_FAILURES / f"{name}.tsv" for name in names]
    return 0 if report(title, cases, failures, lists) else 1


if __name__ == "__main__":
    sys.exit(main())
