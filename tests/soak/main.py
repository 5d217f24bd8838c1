"""Runs generated message-handling scripts for a long time in a small block heap.

Each must print what node prints; without node, what it prints on the usual heap.
"""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from tests.harness.programs import Engine, node_command, run
from tests.soak.generator import SCRIPTS_WITH_ALL, generate


def find_fault(engine: Engine, source: str) -> str | None:
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder) / "soak.js"
        tokens = script.with_suffix(".jsb")
        script.write_text(source, encoding="utf-8")
        compiled = run([engine.build.sec, "compile", script])
        if compiled.status != 0:
            return f"compiling: {compiled.describe()}"
        has_node = shutil.which("node") is not None
        expected = run(node_command(script) if has_node else [engine.build.sec, "run", tokens])
        if expected.status != 0:
            return f"the reference: {expected.describe()}"
        actual = run(engine.serun(tokens), timeout=600)
    if actual.status != 0:
        return actual.describe()
    return None if actual == expected else f"printed {actual.stdout!r}, not {expected.stdout!r}"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python3 -m tests.soak.main", description=__doc__)
    Engine.add_arguments(parser)
    parser.set_defaults(heap="64K")
    parser.add_argument("--seed", type=int, default=0, help="the first")
    parser.add_argument("--count", type=int, default=SCRIPTS_WITH_ALL, help="of scripts")
    parser.add_argument("--messages", type=int, default=1_000_000, help="for each script")
    parser.add_argument("--show", action="store_true", help="print the first script instead")
    options = parser.parse_args()
    if options.show:
        print(generate(options.seed, options.messages), end="")
        return 0

    engine = Engine.from_arguments(options)
    failures = 0
    for seed in range(options.seed, options.seed + options.count):
        if fault := find_fault(engine, generate(seed, options.messages)):
            print(f"seed {seed}: {fault}")
            failures += 1
    print(f"soak {engine.describe()}: {options.count - failures} of {options.count} scripts passed")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
