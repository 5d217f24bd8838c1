"""Runs the project's own script tests, each from a token file, with assertions.js.

A script may have these comment lines:
  // needs: compiler     it uses eval or Function, so it runs on `sec run` instead of `serun`
  // needs: source       it is compiled with --keep-source
  // env: NAME=VALUE     it runs with that in its environment, such as TZ

Each runs in an empty folder of its own, but for its source and its tokens.
"""

import argparse
import functools
import os
import re
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.harness.programs import SKIPPED, Command, Engine, node_command, run

HERE = Path(__file__).parent
PATTERNS = ["ecma/*/*.js", "dialects/scriptease/**/*.jse", "dialects/cmm/*.cmm"]
EPILOGUE = b'\nprint("\\nassertions: " + (assert.count || 0));\n'


def needs_of(script: Path) -> list[str]:
    return re.findall(r"^// needs: (\w+)$", script.read_text(encoding="utf-8"), re.MULTILINE)


def token_command(engine: Engine, mode: str, needs: list[str], tokens: Path) -> Command:
    if mode == "eager":
        return engine.sec_run("eager", tokens)
    if "compiler" in needs:
        return engine.sec_run("off", tokens)
    return engine.serun(tokens)


def failure_of(engine: Engine, mode: str, compiler_flags: list[str], script: Path) -> str | None:
    text = script.read_text(encoding="utf-8")
    needs = needs_of(script)
    env = dict(re.findall(r"^// env: (\w+)=(.*)$", text, re.MULTILINE))
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch) / script.name
        assertions = (HERE / "assertions.js").read_bytes()
        # Cmm includes assertions of its own.
        added = b"" if script.suffix == ".cmm" else b"\n" + assertions + EPILOGUE
        source.write_bytes(script.read_bytes() + added)
        if mode == "node":
            command = node_command(source)
        else:
            flags = ["-I", str(script.parent), *(["--keep-source"] if "source" in needs else [])]
            compiled = run([engine.build.sec, "compile", *flags, *compiler_flags, source])
            if compiled.status != 0:
                return compiled.describe()
            command = token_command(engine, mode, needs, source.with_suffix(".jsb"))
        outcome = run(command, env=env, cwd=Path(scratch))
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
    parser.add_argument("scripts", nargs="*", type=Path, help="default: all")
    Engine.add_arguments(parser)
    parser.add_argument(
        "--engine",
        choices=["interpreter", "eager", "node"],
        default="interpreter",
        help="eager is `sec run --jit=eager`; node checks the tests' own expectations",
    )
    parser.add_argument(
        "--debug", action="store_const", const=["--debug"], default=[], help="compile with that"
    )
    options = parser.parse_args()
    engine = Engine.from_arguments(options)
    if options.runtime and options.engine != "interpreter":
        parser.error("--runtime only interprets")
    if options.engine == "eager" and not options.build.has_jit:
        print("skipped the script tests with --jit=eager: this build has no JIT")
        return SKIPPED

    scripts = options.scripts or sorted(
        path for each in PATTERNS for path in HERE.parent.glob(each)
    )
    if not engine.has_compiler:
        scripts = [script for script in scripts if "compiler" not in needs_of(script)]
    if options.engine == "node":
        scripts = [script for script in scripts if script.suffix == ".js"]
    if not scripts:
        sys.exit("there is no script to run")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        reasons = pool.map(
            functools.partial(failure_of, engine, options.engine, options.debug), scripts
        )
        failures = {
            script: reason for script, reason in zip(scripts, reasons, strict=True) if reason
        }
    for script, reason in failures.items():
        print(f"FAIL {script}: {reason}")
    print(f"{len(scripts) - len(failures)} passed, {len(failures)} failed")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
