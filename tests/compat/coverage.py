"""Checks that the tests call every function, and use every macro, of the sister systems' headers.

The dynamic linker binds a function when it is first called, and can say so. One whose address a
test takes, for a table of methods, is bound at the start, and counts too.
"""

import argparse
import re
import sys
import tempfile
from pathlib import Path

from tests.harness.programs import Build, run

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
# For each header: its test program, and its calls.
SYSTEMS = {
    "wmlscript.h": ("wml-test", r"\b(ws[A-Z]\w+)\("),
    "ej.h": ("ej-test", r"\b((?:ej[A-Z]|sym|bfree)\w*)\("),
    "see/see.h": ("see-test", r"\b(SEE_(?:no|native|OBJECT)_\w+|SEE_\w+(?=\())"),
}
# Only other macros use the first, and the rest are not calls.
OTHER_NAMES = re.compile(r"SEE_(try_\w+|throw|malloc\w*|\w+_fn)$")
COMMENT_OR_STRING = re.compile(r'//.*|/\*(?s:.*?)\*/|"(\\.|[^"\\\n])*"')


def code_of(*paths: Path) -> str:
    return COMMENT_OR_STRING.sub("", "".join(path.read_text(encoding="utf-8") for path in paths))


def functions_bound_by(program: Path) -> set[str]:
    with tempfile.TemporaryDirectory() as folder:
        env = {"LD_DEBUG": "bindings", "LD_DEBUG_OUTPUT": f"{folder}/log", "LD_BIND_NOW": ""}
        outcome = run([program], env=env)
        if outcome.status != 0:
            sys.exit(f"{program} failed:\n{outcome.stdout}{outcome.stderr}")
        log = "".join(path.read_text(encoding="utf-8") for path in Path(folder).iterdir())
    return set(re.findall(rf"binding file {re.escape(str(program))} .* symbol `(\w+)'", log))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bin", type=Build.at, default="build/release/bin", dest="build")
    programs = parser.parse_args().build.folder.parent / "tests"
    named = set(re.findall(r"\w+", code_of(*HERE.glob("*.cpp"), *HERE.glob("*.h"))))
    has_gaps = False
    for header, (program, pattern) in SYSTEMS.items():
        code = code_of(ROOT / "include" / header)
        calls = {name for name in re.findall(pattern, code) if not OTHER_NAMES.match(name)}
        macros = calls & set(re.findall(r"^# *define (\w+)", code, re.MULTILINE))
        untested = (macros - named) | (calls - macros - functions_bound_by(programs / program))
        print(f"{header} has {len(calls)}; without a test: {sorted(untested)}")
        has_gaps |= not calls or bool(untested)
    return 1 if has_gaps else 0


if __name__ == "__main__":
    sys.exit(main())
