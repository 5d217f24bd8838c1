"""Checks that every function of the C API is tested, is tried with a bad context, and is listed."""

import re
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]

# Firmware defines the functions of the first. The others are tested with their libraries.
OTHER_HEADERS = {"port.h", "standard_libraries.h"}
# They take a context only to have the right type.
IGNORE_THEIR_CONTEXT = re.compile(r"ToolkitApp|ExtensionLoadFunc|jseDestroyCodeTokenBuffer")
DECLARATION = re.compile(r"^(?!typedef)\w[\w* ]* (\w+)\((\w+)", re.MULTILINE)


def names_in(*paths: Path) -> set[str]:
    code = "".join(path.read_text(encoding="utf-8") for path in paths)
    return set(re.findall(r"\w+", re.sub(r'//.*|"(\\.|[^"\\\n])*"', "", code)))


def main() -> int:
    first_parameters = {
        name: parameter
        for header in (ROOT / "include" / "jse").glob("*.h")
        if header.name not in OTHER_HEADERS
        for name, parameter in DECLARATION.findall(header.read_text(encoding="utf-8"))
    }
    functions = set(first_parameters)
    with_context = {
        name
        for name, parameter in first_parameters.items()
        if parameter == "jseContext" and not IGNORE_THEIR_CONTEXT.match(name)
    }
    misuse = HERE / "misuse_test.cpp"
    tests = [path for path in HERE.iterdir() if path.suffix in {".c", ".cpp", ".h"}]
    tests.remove(misuse)
    gaps = {
        "has no test of its behaviour": functions - names_in(*tests),
        f"is not in {misuse.name}": with_context - names_in(misuse),
        "is not in the reference": functions - names_in(ROOT / "docs" / "api-reference.md"),
    }
    for gap, names in gaps.items():
        for name in sorted(names):
            print(name, gap)
    print(f"the headers declare {len(functions)} functions")
    return 0 if "jseInterpret" in functions and not any(gaps.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
