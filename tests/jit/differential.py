"""Runs generated programs with the JIT and without it, and compares what they print.

Some also run on node, which checks the interpreter. A seed always gives the same program.
"""

import argparse
import functools
import itertools
import math
import os
import re
import shutil
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from tests.harness.programs import SKIPPED, Build, Outcome, node_command, run
from tests.jit.generator import FUNCTION_NAME, LARGE, SMALL, generate

# Of the programs, those whose generated functions must have been compiled, and deoptimised.
LEAST_COMPILED_SHARE = 0.9
LEAST_DEOPTIMISED_SHARE = 0.5
# The JIT gives up for any other reason only through a fault of its own.
GOOD_REASONS = "it keeps deoptimising|it is too large|a loop has more than one entrance"
SEPARATOR = "\f"
MOST_PROGRAMS_IN_A_PROCESS = 100
SECONDS_FOR_A_PROCESS = 1500


@dataclass(frozen=True)
class Result:
    failure: str | None
    was_compiled: bool = False
    was_deoptimised: bool = False


def shows(log: str, event: str) -> bool:
    return re.search(rf"jit: {event} (a loop of )?{FUNCTION_NAME}", log) is not None


def difference(expected: str, outcome: Outcome) -> str | None:
    if outcome.status != 0:
        return re.sub(r"jit: .*\n?", "", outcome.describe())
    lines = itertools.zip_longest(expected.split("\n"), outcome.stdout.split("\n"), fillvalue="")
    for number, (wanted, got) in enumerate(lines, 1):
        if wanted != got:
            start = max(len(os.path.commonprefix([wanted, got])) - 30, 0)
            return f"line {number} has {got[start:][:80]!r} for {wanted[start:][:80]!r}"
    return None


def without_traces(output: str) -> str:
    return re.sub(r"^#.*$", "", output, flags=re.MULTILINE)


def run_each(build: Build, use_jit: bool, scripts: list[Path]) -> list[Outcome]:
    plugin = str(build.libraries / "libjse-jit.so") if use_jit else "off"
    # By their bare names, which are what `sec run` puts in a stack trace.
    whole = run(
        [build.folder.parent / "tests/run-each", plugin, *(script.name for script in scripts)],
        cwd=scripts[0].parent,
        timeout=SECONDS_FOR_A_PROCESS,
    )
    outputs, logs = whole.stdout.split(SEPARATOR), whole.stderr.split(SEPARATOR)
    if whole.status == 0 and len(outputs) == len(logs) == len(scripts) + 1:
        return [
            Outcome(int("Uncaught" in log), output, log)
            for output, log in zip(outputs[:-1], logs[:-1], strict=True)
        ]
    # It crashed, or a script printed the separator. Each goes alone, to tell which.
    flags = ["--jit=eager", "--jit-log"] if use_jit else ["--jit=off"]
    alone = [run([build.sec, "run", *flags, script]) for script in scripts]
    if whole.status != 0 and all(outcome.status == 0 for outcome in alone):
        alone[0] = whole
    return alone


def judge(script: Path, expected: Outcome, eager: Outcome, asks_node: bool) -> Result:
    if expected.status != 0:
        return Result(f"interpreted: {expected.describe()}")
    if reason := difference(expected.stdout, eager):
        return Result(f"with the JIT: {reason}")
    if refusal := re.search(rf"gave up on .*\): (?!{GOOD_REASONS}).*", eager.stderr):
        return Result(f"the JIT {refusal[0]}")
    failure = None
    if asks_node:
        node = run(node_command(script))
        node = Outcome(node.status, without_traces(node.stdout), node.stderr)
        if reason := difference(without_traces(expected.stdout), node):
            failure = f"on node: {reason}"
    return Result(failure, shows(eager.stderr, "compiled"), shows(eager.stderr, "deoptimised"))


def try_seeds(options: argparse.Namespace, seeds: range) -> list[Result]:
    with tempfile.TemporaryDirectory() as scratch:
        scripts = [Path(scratch) / f"program{seed}.js" for seed in seeds]
        for seed, script in zip(seeds, scripts, strict=True):
            script.write_text(generate(seed, options.size), encoding="utf-8")
        expected = run_each(options.build, False, scripts)
        eager = run_each(options.build, True, scripts)
        asks_node = [options.node_every != 0 and seed % options.node_every == 0 for seed in seeds]
        return list(map(judge, scripts, expected, eager, asks_node))


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python3 -m tests.jit.differential", description=__doc__)
    parser.add_argument("--bin", type=Build.at, default="build/release/bin", dest="build")
    parser.add_argument("--seed", type=int, default=0, help="the first one (default: 0)")
    parser.add_argument("--count", type=int, default=20, help="of programs (default: 20)")
    parser.add_argument(
        "--small",
        action="store_const",
        const=SMALL,
        default=LARGE,
        dest="size",
        help="make programs of one short function, which are many times quicker",
    )
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument(
        "--node-every", type=int, default=3, metavar="N", help="0 for never (default: 3)"
    )
    parser.add_argument("--show", action="store_true", help="only print the first program")
    return parser.parse_args()


def main() -> int:
    options = parse_options()
    if options.show:
        print(generate(options.seed, options.size), end="")
        return 0
    if not options.build.has_jit:
        print("skipped the generated programs: this build has no JIT")
        return SKIPPED
    if options.node_every != 0 and shutil.which("node") is None:
        print("skipped comparing the generated programs with node: it is not installed")
        options.node_every = 0

    seeds = range(options.seed, options.seed + options.count)
    failed = compiled = deoptimised = 0
    with ProcessPoolExecutor(options.jobs) as pool:
        size = min(math.ceil(len(seeds) / options.jobs), MOST_PROGRAMS_IN_A_PROCESS)
        batches = [seeds[start : start + size] for start in range(0, len(seeds), size)]
        results = itertools.chain.from_iterable(
            pool.map(functools.partial(try_seeds, options), batches)
        )
        for seed, result in zip(seeds, results, strict=True):
            if result.failure:
                print(f"FAIL seed {seed}: {result.failure}", flush=True)
                failed += 1
            compiled += result.was_compiled
            deoptimised += result.was_deoptimised

    print(f"{len(seeds)} programs: {compiled} compiled, {deoptimised} deoptimised, {failed} failed")
    if compiled < LEAST_COMPILED_SHARE * len(seeds):
        print("FAIL: too few programs were compiled")
        return 1
    if deoptimised < LEAST_DEOPTIMISED_SHARE * len(seeds):
        print("FAIL: too few programs were deoptimised")
        return 1
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
