"""Checks that the tests use every call and macro that the sister systems' headers have."""

import re
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
CALLS = {
    "wmlscript.h": r"\b(ws[A-Z]\w+)\(",
    "ej.h": r"\b((?:ej[A-Z]|sym|bfree)\w*)\(",
    "see/see.h": r"\b(SEE_(?:no|native|OBJECT)_\w+|SEE_\w+(?=\())",
}
# Only other macros use the first, and the rest are not calls.
OTHER_NAMES = re.compile(r"SEE_(try_\w+|throw|malloc\w*|\w+_fn)$")


def names_in(*paths: Path) -> set[str]:
    code = "".join(path.read_text(encoding="utf-8") for path in paths)
    return set(re.findall(r"\w+", re.sub(r'//.*|"(\\.|[^"\\\n])*"', "", code)))


def main() -> int:
    used = names_in(*HERE.glob("*.cpp"), *HERE.glob("*.h"))
    has_gaps = False
    for header, pattern in CALLS.items():
        code = re.sub(r"//.*", "", (ROOT / "include" / header).read_text(encoding="utf-8"))
        calls = {name for name in re.findall(pattern, code) if not OTHER_NAMES.match(name)}
        print(f"{header} has {len(calls)}; without a test: {sorted(calls - used)}")
        has_gaps |= not calls or not calls <= used
    return 1 if has_gaps else 0


if __name__ == "__main__":
    sys.exit(main())
