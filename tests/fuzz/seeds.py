"""Gives a fuzz target a start: inputs that are cut from our script tests, and a dictionary."""

import argparse
import dataclasses
import re
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from tests.compat.test_wml import CASES, VARIABLES
from tests.harness.programs import Build, run
from tests.jit.generator import PRELUDE, SMALL, generate

ROOT = Path(__file__).parents[2]
COMMON_WORDS = 200
JIT_PROGRAMS = 200
REGEXP_LITERAL = re.compile(r"[(=,] ?/((?:\\.|[^/\n])+)/([gimuy]*)")
STRING_LITERAL = re.compile(r"""'([^'\n]*)'|"([^"\n]*)\"""")


def paragraphs(suffix: str, stem: str = "*") -> list[str]:
    scripts = sorted((ROOT / "tests/ecma").glob(f"*/**/{stem}{suffix}"))
    texts = (script.read_text(encoding="utf-8") for script in scripts)
    return [part for text in texts for part in re.split(r"\n\n(?=\S)", text)]


def cmm_programs() -> list[str]:
    """Each function of the tests that takes no arguments, with those that do, and a call of it."""
    programs = []
    for script in sorted((ROOT / "tests/dialects/cmm").glob("*.cmm")):
        parts = script.read_text(encoding="utf-8").split("\n\n")[1:-1]
        helpers = "\n".join(part for part in parts if not re.match(r"\w+\(\)\n", part))
        helpers += "\nCheck(c) {} IsByte(v) { return 1; } IsFloat(v) { return 1; }"
        helpers += " IsInteger(v) { return 1; }\n"
        for part in parts:
            if name := re.match(r"\w+\(\)(?=\n)", part):
                programs.append(f"{helpers}{part}\n{name[0]};")
    return programs


def wml_programs() -> list[str]:
    return [f"extern function main() {{ {VARIABLES} return {case[0]}; }}" for case in CASES]


def jit_programs() -> list[str]:
    """Generated ones, less what the target adds, and with a loop for each repeated line."""
    size = dataclasses.replace(SMALL, chance_of_collecting=0)
    prelude = PRELUDE.read_text(encoding="utf-8")
    loop = rf"for (var turn = 0; turn < {size.calls_per_phase}; turn++) \1"
    bodies = (
        generate(seed, size).removeprefix(prelude).removesuffix("report();\n")
        for seed in range(JIT_PROGRAMS)
    )
    return [re.sub(r"(?m)^(try .*\n)\1+", loop, body) for body in bodies]


def compiled(build: Build, suffix: str, texts: list[str]) -> Iterator[bytes]:
    with tempfile.TemporaryDirectory() as scratch:
        for number, text in enumerate(texts):
            source, output = Path(scratch) / f"source{suffix}", Path(scratch) / "output"
            source.write_text(text, encoding="utf-8")
            flags = ["--strip"] if number % 4 else ["--keep-source"]
            if run([build.sec, "compile", *flags, source, "-o", output]).status == 0:
                yield output.read_bytes()


def strings_in(text: str) -> list[str]:
    return [single or double for single, double in STRING_LITERAL.findall(text)]


def texts_for(target: str) -> list[str]:
    standard = paragraphs(".js")
    everything = "\n".join(standard + paragraphs(".jse"))
    if target == "regexp":
        return [
            f"{pattern}\n{flags}\n$1$&\n{''.join(strings_in(line))}"
            for line in everything.splitlines()
            for pattern, flags in REGEXP_LITERAL.findall(line)
        ]
    if target == "jit":
        return jit_programs() + paragraphs(".js", "hot_*")
    if target == "json":
        return [text for text in strings_in(everything) if text.startswith(("{", "["))]
    if target == "formats":
        return [f"{text}\n12 ab\n1e9" for text in strings_in(everything) if "%" in text]
    sources = {"js": standard, "scriptease": paragraphs(".jse")}
    return {**sources, "cmm": cmm_programs(), "wml": wml_programs()}.get(target, [])


def words_for(target: str) -> set[str]:
    if target not in {"js", "jit", "scriptease", "cmm", "wml"}:
        return set()
    library = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("runtime/**/*.cpp"))
    names = re.findall(r'(?:builtin::\w+|secure)\("(\w+)"', library)
    common = Counter(re.findall(r"(?a)#?[A-Za-z_]\w+", "\n".join(texts_for(target))))
    return {*names, *(word for word, _ in common.most_common(COMMON_WORDS))}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m tests.fuzz.seeds", description=__doc__)
    parser.add_argument("--bin", type=Build.at, default="build/release/bin", dest="build")
    parser.add_argument("target")
    parser.add_argument("folder", type=Path, help="the dictionary goes beside it, as FOLDER.dict")
    options = parser.parse_args()

    inputs = [text.encode() for text in texts_for(options.target)]
    if options.target == "tokens":
        for suffix, dialect in [(".js", "js"), (".jse", "scriptease"), (".cmm", "cmm")]:
            inputs += compiled(options.build, suffix, texts_for(dialect))
    if options.target == "wml-bytecode":
        inputs += compiled(options.build, ".wmls", wml_programs())
    options.folder.mkdir(parents=True, exist_ok=True)
    for number, content in enumerate(inputs):
        (options.folder / f"seed-{number}").write_bytes(content)
    words = sorted(words_for(options.target) | {"4294967295", "2147483648", "1e308"})
    options.folder.with_suffix(".dict").write_text(
        "".join(f'"{word}"\n' for word in words), encoding="utf-8"
    )


if __name__ == "__main__":
    main()
