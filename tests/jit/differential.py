"""Runs generated programs with the JIT and without it, and compares what they print.

Some also run on node, which checks the interpreter. A seed always gives the same program.
"""

import argparse
import functools
import itertools
import os
import re
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from tests.harness.programs import SKIPPED, Build, Outcome, node_command, run
from tests.jit.generator import FUNCTION_NAME, generate

# Of the programs, those whose generated functions must have been compiled, and deoptimised.
LEAST_COMPILED_SHARE = 0.9
LEAST_DEOPTIMISED_SHARE = 0.5
# The JIT gives up for any other reason only through a fault of its own.
GOOD_REASONS = "it keeps deoptimising|it is too large|a loop has more than one entrance"


@dataclass(frozen=True)
class Result:
    failure: str | None
    log: str = ""

    def shows(self, event: str) -> bool:
        return re.search(rf"jit: {event} (a loop of )?{FUNCTION_NAME}", self.log) is not None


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


def try_seed(build: Build, node_every: int, seed: int) -> Result:
    with tempfile.TemporaryDirectory() as scratch:
        script = Path(scratch) / "program.js"
        script.write_text(generate(seed), encoding="utf-8")
        expected = run([build.sec, "run", "--jit=off", script])
        if expected.status != 0:
            return Result(f"interpreted: {expected.describe()}")

        eager = run([build.sec, "run", "--jit=eager", "--jit-log", script])
        if reason := difference(expected.stdout, eager):
            return Result(f"with the JIT: {reason}")
        if refusal := re.search(rf"gave up on .*\): (?!{GOOD_REASONS}).*", eager.stderr):
            return Result(f"the JIT {refusal[0]}")

        if node_every != 0 and seed % node_every == 0:
            node = run(node_command(script))
            node = Outcome(node.status, without_traces(node.stdout), node.stderr)
            if reason := difference(without_traces(expected.stdout), node):
                return Result(f"on node: {reason}", eager.stderr)
    return Result(None, eager.stderr)


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python3 -m tests.jit.differential", description=__doc__)
    parser.add_argument("--bin", type=Build.at, default="build/release/bin", dest="build")
    parser.add_argument("--seed", type=int, default=0, help="the first one (default: 0)")
    parser.add_argument("--count", type=int, default=20, help="of programs (default: 20)")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument(
        "--node-every", type=int, default=3, metavar="N", help="0 for never (default: 3)"
    )
    parser.add_argument("--show", action="store_true", help="only print the first program")
    return parser.parse_args()


def main() -> int:
    options = parse_options()
    if options.show:
        print(generate(options.seed), end="")
        return 0
    if not options.build.has_jit:
        print("skipped the generated programs: this build has no JIT")
        return SKIPPED
    if options.node_every != 0 and shutil.which("node") is None:
        print("skipped comparing the generated programs with node: it is not installed")
        options.node_every = 0

    seeds = range(options.seed, options.seed + options.count)
    failed = compiled = deoptimised = 0
    with ThreadPoolExecutor(options.jobs) as pool:
        results = pool.map(functools.partial(try_seed, options.build, options.node_every), seeds)
        for seed, result in zip(seeds, results, strict=True):
            if result.failure:
                print(f"FAIL seed {seed}: {result.failure}", flush=True)
                failed += 1
            compiled += result.shows("compiled")
            deoptimised += result.shows("deoptimised")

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
