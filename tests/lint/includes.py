"""Checks that includes between folders go one way, as docs/architecture.md describes them."""

import graphlib
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

ROOT = Path(__file__).resolve().parents[2]
SCRIPTEASE = "runtime/dialects/scriptease"

# What each part may include, beside itself and all that those may. A file belongs to the longest
# entry that it is in.
USES: dict[str, list[str]] = {
    "support": [],
    "tokfmt": ["support"],
    "compiler/source": ["tokfmt"],
    "compiler/syntax": ["compiler/source"],
    "compiler/preprocessor": ["compiler/syntax"],
    "compiler/scopes": ["compiler/syntax"],
    "compiler/codegen": ["compiler/scopes"],
    "compiler/passes": ["compiler/codegen"],
    "compiler/dialects/scriptease": ["compiler/codegen"],
    "compiler/dialects/cmm": ["compiler/dialects/scriptease"],
    "compiler": ["compiler/preprocessor", "compiler/passes", "compiler/dialects/cmm"],
    "runtime/platform": ["support"],
    "runtime/heap": ["support"],
    "runtime/core": ["runtime/heap", "runtime/platform", "tokfmt"],
    "runtime/heap/collectors": ["runtime/core"],
    "runtime/vm": ["runtime/core"],
    "runtime/ecma": ["runtime/vm"],
    "runtime": ["runtime/ecma", "runtime/heap/collectors"],
    "runtime/host": ["runtime"],
    f"{SCRIPTEASE}/core": ["runtime/ecma"],
    f"{SCRIPTEASE}/vm": [f"{SCRIPTEASE}/core"],
    "runtime/vm/handlers": [f"{SCRIPTEASE}/vm"],
    "runtime/api": ["runtime", f"{SCRIPTEASE}/vm"],
    "runtime/shared": ["runtime/api"],
    "runtime/debug": ["runtime/api"],
    f"{SCRIPTEASE}/libs": ["runtime/api"],
    "runtime/dialects/cmm": [f"{SCRIPTEASE}/libs"],
    "jit/ir": ["runtime/core"],
    "jit/passes": ["jit/ir"],
    "jit/profile": ["jit/ir", "runtime/vm/handlers"],
    "jit/frontend": ["jit/profile"],
    "jit": ["jit/frontend", "jit/passes"],
    "jit/llvm": ["jit"],
    "with_compiler": ["compiler", "jit", "runtime/shared"],
    "compat/ej": ["support"],
    "compat/see": ["with_compiler"],
    "compat/wml/format": ["support"],
    "compat/wml/compiler": ["compat/wml/format"],
    "compat/wml/core": ["compat/wml/format"],
    "compat/wml/libraries": ["compat/wml/core"],
    "compat/wml/machine": ["compat/wml/libraries"],
    "compat/wml/api": ["compat/wml/machine", "compat/wml/compiler"],
    "tools/common": ["runtime/api", "runtime/host"],
    "tools/serun": ["tools/common"],
    "tools/sec": ["tools/common", "with_compiler", "compat/wml/api"],
    "tools/sec/debug": ["tools/sec", "runtime/debug"],
    "tools/sec/repl": ["tools/sec"],
    "tools/sec/main.cpp": ["tools/sec/debug", "tools/sec/repl"],
}


def part_of(file: str) -> str | None:
    path = PurePosixPath(file)
    return next((str(each) for each in (path, *path.parents) if str(each) in USES), None)


def reach() -> dict[str, set[str]]:
    """Raises graphlib.CycleError if USES itself goes both ways."""
    reached: dict[str, set[str]] = {}
    for part in graphlib.TopologicalSorter(USES).static_order():
        reached[part] = {part}.union(*(reached[used] for used in USES[part]))
    return reached


def violations(texts: dict[str, str]) -> Iterator[str]:
    allowed = reach()
    for file, text in texts.items():
        part = part_of(file)
        if part is None:
            yield f"{file}: its folder is not listed in tests/lint/includes.py"
            continue
        for included in re.findall(r'^#\s*include "(.*)"', text, re.MULTILINE):
            other = "tests" if included.startswith("tests/") else part_of(included)
            if other is not None and other not in allowed[part]:
                yield f"{file}: {part} may not include {included}"


def main() -> int:
    command = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    patterns = ["*.h", "*.cpp", ":!tests", ":!examples", ":!include"]
    names = subprocess.check_output([*command, *patterns], cwd=ROOT, text=True).split("\0")
    texts = {
        name: (ROOT / name).read_text(encoding="utf-8") for name in names if (ROOT / name).is_file()
    }
    found = list(violations(texts))
    print(*found, f"{len(found)} includes go the wrong way in {len(texts)} files", sep="\n")
    return 1 if found or not texts else 0


if __name__ == "__main__":
    sys.exit(main())
