"""Checks that each function of the C API is called by tests, is misused by them, and is listed."""

import argparse
import re
import sys
import tempfile
from pathlib import Path

from tests.harness.programs import Build, Command, run

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]

# Firmware defines the functions of the first. The others are tested with their libraries.
OTHER_HEADERS = {"port.h", "standard_libraries.h"}
DEFINED_BY_HOSTS = {"ExtensionLoadFunc", "jseLoadExtension", "jseExtensionVer"}
# They take a context only to have the right type.
IGNORE_THEIR_CONTEXT = re.compile(
    r"ToolkitApp|jseDestroyCodeTokenBuffer|jseMalloc|jseRealloc|jseMust"
)
DECLARATION = re.compile(r"^(?!typedef)\w[\w* ]* (\w+)\((\w+)", re.MULTILINE)
WITH_TEXT = r"jsechar\*+ {0}\(|\w\*? {0}\([^)]*jsechar"


def functions_called_by(build: Build, *commands: Command) -> set[str]:
    recorder = build.folder.parent / "tests/unit/api/libcall-recorder.so"
    with tempfile.NamedTemporaryFile("r") as log:
        for command in commands:
            env = {"LD_PRELOAD": str(recorder), "JSE_TEST_CALL_LOG": log.name}
            outcome = run(command, env=env, timeout=600)
            if outcome.status != 0:
                sys.exit(f"{command[0]} failed:\n{outcome.stdout}{outcome.stderr}")
        return set(log.read().split())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bin", type=Build.at, default="build/release/bin", dest="build")
    build = parser.parse_args().build
    first_parameters = {
        name: parameter
        for header in (ROOT / "include" / "jse").glob("*.h")
        if header.name not in OTHER_HEADERS
        for name, parameter in DECLARATION.findall(header.read_text(encoding="utf-8"))
    }
    functions = set(first_parameters)
    wide = {name for name in functions if name.endswith("W")}
    with_context = {
        name
        for name, parameter in first_parameters.items()
        if parameter == "jseContext" and not IGNORE_THEIR_CONTEXT.match(name)
    }
    tests = build.folder.parent / "tests"
    used = functions_called_by(
        build,
        [tests / "api-test", "--gtest_filter=-Misuse.*:AbsurdSizes.*:FlatMemory.*"],
        [tests / "guest/guest-coroutines", "runs"],
    )
    misused = functions_called_by(build, [tests / "api-test", "--gtest_filter=Misuse.*"])
    reference = (ROOT / "docs" / "api-reference.md").read_text(encoding="utf-8")
    headers = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "include").rglob("*.h"))
    with_text = {name for name in functions if re.search(WITH_TEXT.format(name), headers)}
    renames = (ROOT / "include/jse/wide_names.h").read_text(encoding="utf-8")
    gaps = {
        "is called by no test of its behaviour": functions - DEFINED_BY_HOSTS - used,
        "is called by no test of misuse": with_context - DEFINED_BY_HOSTS - misused,
        # It says once that each has a wide form.
        "is not in the reference": functions - wide - set(re.findall(r"\w+", reference)),
        "has text but no wide form": with_text - {name.removesuffix("W") for name in wide},
        "is not renamed by JSE_UNICODE": {name for name in wide if f" {name}\n" not in renames},
    }
    for gap, names in gaps.items():
        for name in sorted(names):
            print(name, gap)
    print(f"the headers declare {len(functions)} functions")
    return 0 if "jseInterpret" in functions and not any(gaps.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
