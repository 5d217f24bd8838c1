"""Runs a checkout of test262 through token files.

Without --es5, --all or --list, it runs the cases in the checkout's cases.tsv if there is one, and
otherwise those of --es5.
"""

import argparse
import os
import re
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from tests.ecma.test262_suite import (
    Case,
    Mode,
    Phase,
    SuiteError,
    harness_source,
    listed_paths,
    read_case,
    standard_paths,
)
from tests.harness.programs import SKIPPED, Command, Engine, Outcome, run

KNOWN_FAILURES = Path(__file__).with_name("known_failures")
BATCH_SIZE = 50
SCRIPT_AT_FAULT = 1  # an exit status

DIAGNOSTIC = re.compile(r"^(.+\.js):\d+:\d+: error: (.*)", re.MULTILINE)
# How the compiler refuses what may well be valid: syntax that it lacks, and its limits.
UNSUPPORTED = re.compile(r"newer than ES5|not supported|too (many|large|deeply)")


def failure_of_refusal(case: Case, message: str) -> str | None:
    if case.negative is None or case.negative.phase != Phase.PARSE:
        return f"did not compile: {message}"
    return f"refused only as unsupported: {message}" if UNSUPPORTED.search(message) else None


def failure_of_run(case: Case, outcome: Outcome) -> str | None:
    if case.negative is not None:
        error = case.negative.error
        first_line = outcome.stderr.partition("\n")[0]
        has_thrown = outcome.status == SCRIPT_AT_FAULT and re.match(
            rf"Uncaught {re.escape(error)}\b", first_line
        )
        if has_thrown and not UNSUPPORTED.search(first_line):
            return None
        return f"must throw {error}: {outcome.describe()}"
    if outcome.status != 0:
        return outcome.describe()
    if case.is_async:
        reports = re.findall(r"^Test262:Async.*", outcome.stdout, re.MULTILINE)
        failed = [report for report in reports if report != "Test262:AsyncTestComplete"]
        if not reports:
            return "never called $DONE"
        return failed[0] if failed else None
    return None


@dataclass(frozen=True)
class Runner:
    engine: Engine
    suite: Path
    eager: bool
    timeout: float

    def source_of(self, case: Case, mode: Mode) -> bytes:
        parts = [b'"use strict";'] if mode == Mode.STRICT else []
        parts += [harness_source(self.suite, name) for name in case.harness]
        return b"\n".join([*parts, (self.suite / "test" / case.path).read_bytes()])

    def command_for(self, case: Case, tokens: Path) -> Command:
        if self.eager:
            return self.engine.sec_run("eager", tokens)
        if case.needs_compiler:
            return self.engine.sec_run("on", tokens)
        return self.engine.serun(tokens)

    def compile(self, sources: list[Path]) -> tuple[Outcome, dict[str, str]]:
        """Also gives the error of each file that was refused; none after a crash."""
        outcome = run([self.engine.build.sec, "compile", *sources])
        is_refusal = outcome.status == SCRIPT_AT_FAULT
        return outcome, dict(DIAGNOSTIC.findall(outcome.stderr)) if is_refusal else {}

    def failure_of(self, case: Case, source: Path, errors: dict[str, str]) -> str | None:
        tokens = source.with_suffix(".jsb")
        if not tokens.exists() and str(source) not in errors:
            # The compiler may have crashed on another file of the batch.
            alone, errors = self.compile([source])
            if alone.status != 0 and str(source) not in errors:
                return f"did not compile: {alone.describe()}"
        if str(source) in errors:
            return failure_of_refusal(case, errors[str(source)])
        if case.negative is not None and case.negative.phase != Phase.RUNTIME:
            return "compiled, but must be rejected"
        return failure_of_run(case, run(self.command_for(case, tokens), timeout=self.timeout))

    def run_batch(self, cases: list[Case]) -> dict[str, str]:
        """Gives the reason for each case that fails."""
        # Compiled as a script, a module could pass or be refused for the wrong reason.
        failures = {
            case.path: "(module) the compiler has no modules"
            for case in cases
            if Mode.MODULE in case.modes
        }
        with tempfile.TemporaryDirectory() as scratch:
            runs = [
                (case, mode, Path(scratch) / f"{number}-{mode}.js")
                for number, case in enumerate(cases)
                if case.path not in failures
                for mode in case.modes
            ]
            for case, mode, source in runs:
                source.write_bytes(self.source_of(case, mode))
            errors = self.compile([source for _, _, source in runs])[1] if runs else {}
            for case, mode, source in runs:
                if case.path not in failures and (reason := self.failure_of(case, source, errors)):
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


def select_cases(options: argparse.Namespace) -> list[Case]:
    suite, listing = options.suite, options.list
    if not (suite / "test").is_dir() or not (suite / "harness").is_dir():
        raise SuiteError(f"{suite} is no checkout of test262, which has test/ and harness/")
    if not (options.es5 or options.all or listing) and (suite / "cases.tsv").exists():
        listing = suite / "cases.tsv"
    paths = listed_paths(listing) if listing else standard_paths(suite)
    paths = [path for path in paths if path.startswith(tuple(options.prefixes) or "")]
    if listing or options.all:
        return [read_case(suite, path) for path in paths[:: options.every]]
    cases = (read_case(suite, path) for path in paths)
    return [case for case in cases if case.is_es5][:: options.every]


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
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--es5", action="store_true", help="the cases that have an es5id")
    choice.add_argument("--all", action="store_true", help="all of annexB, built-ins and language")
    choice.add_argument("--list", type=Path, metavar="FILE", help="the paths that start its lines")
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
        print(f"skipped {title}: set TEST262_DIR to a checkout of test262")
        return SKIPPED
    if options.eager and not options.build.has_jit:
        print(f"skipped {title}: this build has no JIT")
        return SKIPPED
    try:
        cases = select_cases(options)
    except SuiteError as error:
        sys.exit(str(error))
    if not engine.has_compiler:
        cases = [case for case in cases if not case.needs_compiler]
    if not cases:
        sys.exit("no case is selected" + ("" if options.all else "; --all selects the most"))

    runner = Runner(engine, options.suite, options.eager, options.timeout)
    batches = [cases[first : first + BATCH_SIZE] for first in range(0, len(cases), BATCH_SIZE)]
    failures: dict[str, str] = {}
    with ProcessPoolExecutor(options.jobs) as pool:
        for batch_failures in pool.map(runner.run_batch, batches):
            failures |= batch_failures
    lists = [KNOWN_FAILURES / f"{name}.tsv" for name in ["all", *options.known]]
    return 0 if report(title, cases, failures, lists) else 1


if __name__ == "__main__":
    sys.exit(main())
