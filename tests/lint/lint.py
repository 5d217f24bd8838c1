"""Checks or formats all C++ and Python. `./dev lint` and `./dev format` install what it needs."""

import argparse
import json
import subprocess
import sys
import tomllib
from pathlib import Path

from tests.harness import npm
from tests.harness.programs import Command

ROOT = Path(__file__).resolve().parents[2]


def sources(*patterns: str) -> list[str]:
    command = ["git", "ls-files", "--cached", "--others", "--exclude-standard", "-z", *patterns]
    names = subprocess.check_output(command, cwd=ROOT, text=True).split("\0")
    return [name for name in names if (ROOT / name).is_file()]


def clang_format(*options: str) -> Command:
    return ["clang-format-19", *options, *sources("*.c", "*.cpp", "*.h", "*.hpp")]


def clang_tidy() -> Command:
    return [sys.executable, "-B", "-m", "tests.lint.tidy", "build/release", "build/min-memory"]


def ruff(action: str) -> Command:
    package = npm.fetch("@astral-sh/ruff-wasm-nodejs", "0.17.4")
    settings = json.dumps(tomllib.loads((ROOT / "ruff.toml").read_text(encoding="utf-8")))
    driver = Path(__file__).with_name("ruff.cjs")
    return ["node", driver, package, settings, action, *sources("*.py")]


def mypy() -> Command:
    return ["mypy", "--strict", "--explicit-package-bases", *sources("*.py")]


def commands_for(action: str) -> dict[str, Command]:
    if action == "format":
        return {"clang-format": clang_format("-i"), "ruff": ruff("format")}
    return {
        "clang-format": clang_format("--dry-run", "--Werror"),
        "ruff": ruff("check"),
        "mypy": mypy(),
        "includes": [sys.executable, "-B", "-m", "tests.lint.includes"],
        "clang-tidy": clang_tidy(),
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=["check", "format"])
    try:
        commands = commands_for(parser.parse_args().action)
    except npm.UnavailableError as error:
        sys.exit(str(error))

    failed = []
    for name, command in commands.items():
        print(f"== {name}", flush=True)
        if subprocess.run(command, cwd=ROOT, check=False).returncode != 0:
            failed.append(name)
    if failed:
        print(f"failed: {', '.join(failed)}")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
