"""Runs the project's own script tests, each from a token file, with assertions.js.

A script may have these comment lines:
  // needs: compiler     it uses eval or Function, so it runs on `sec run` instead of `serun`
  // needs: source       it is compiled with --keep-source
  // env: NAME=VALUE     it runs with that in its environment, such as TZ
"""

import argparse
import functools
import os
import re
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.harness.programs import SKIPPED, Build, Command, node_command, run

HERE = Path(__file__).parent
EPILOGUE = b'\nprint("\\nassertions: " + (assert.count || 0));\n'


def token_command(build: Build, engine: str, needs: list[str], tokens: Path) -> Command:
    if engine == "eager":
        return [build.sec, "run", "--jit=eager", tokens]
    if "compiler" in needs:
        return [build.sec, "run", "--jit=off", tokens]
    return [build.serun, tokens]


def failure_of(build: Build, engine: str, script: Path) -> str | None:
    text = script.read_text(encoding="utf-8")
    needs = re.findall(r"^// needs: (\w+)$", text, re.MULTILINE)
    env = dict(re.findall(r"^// env: (\w+)=(.*)$", text, re.MULTILINE))
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch) / script.name
        assertions = (HERE / "assertions.js").read_bytes()
        source.write_bytes(script.read_bytes() + b"\n" + assertions + EPILOGUE)
        if engine == "node":
            command = node_command(source)
        else:
            flags = ["--keep-source"] if "source" in needs else []
            compiled = run([build.sec, "compile", *flags, source])
            if compiled.status != 0:
                return compiled.describe()
            command = token_command(build, engine, needs, source.with_suffix(".jsb"))
        outcome = run(command, env=env)
    if outcome.status != 0:
        return outcome.describe()
    if not re.search(r"\nassertions: [1-9]\d*\n$", outcome.stdout):
        return "it asserted nothing, or did not reach its end"
    return None


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python3 -m tests.ecma.scripts",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("scripts", nargs="*", type=Path, help="default: language/ and library/")
    parser.add_argument("--bin", type=Build.at, default="build/release/bin", dest="build")
    parser.add_argument(
        "--engine",
        choices=["interpreter", "eager", "node"],
        default="interpreter",
        help="eager is `sec run --jit=eager`; node checks the tests' own expectations",
    )
    options = parser.parse_args()
    if options.engine == "eager" and not options.build.has_jit:
        print("skipped the script tests with --jit=eager: this build has no JIT")
        return SKIPPED

    scripts = options.scripts or sorted([*HERE.glob("language/*.js"), *HERE.glob("library/*.js")])
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        reasons = pool.map(functools.partial(failure_of, options.build, options.engine), scripts)
        failures = {
            script: reason for script, reason in zip(scripts, reasons, strict=True) if reason
        }
    for script, reason in failures.items():
        print(f"FAIL {script}: {reason}")
    print(f"{len(scripts) - len(failures)} passed, {len(failures)} failed")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
