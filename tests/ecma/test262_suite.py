"""Reads a checkout of test262. Each case's front matter says how to run it (INTERPRETING.md)."""

import enum
import functools
import re
from dataclasses import dataclass
from pathlib import Path

# The cases of ECMA-262. The other folders test Intl, the harness, and what is not yet reviewed.
STANDARD_FOLDERS = ("annexB", "built-ins", "language")

FRONT_MATTER = re.compile(r"/\*---(.*?)---\*/", re.DOTALL)
# Only those that start a line, which are seldom inside a string.
COMMENT = re.compile(r"^[ \t]*(//[^\n]*|/\*.*?\*/)", re.MULTILINE | re.DOTALL)
# Any mention counts, since a case may call these by another name or catch what they throw.
COMPILER_ENTRY = re.compile(
    r"\b(eval|evalScript|(Async)?(Generator)?Function(?!\.prototype\b(?!\.constructor)))\b"
)


class SuiteError(Exception):
    pass


class Mode(enum.StrEnum):
    SLOPPY = "sloppy"
    STRICT = "strict"
    RAW = "raw"
    MODULE = "module"


class Phase(enum.StrEnum):
    PARSE = "parse"
    RESOLUTION = "resolution"
    RUNTIME = "runtime"


@dataclass(frozen=True)
class Negative:
    """The error that a case must end with."""

    phase: Phase
    error: str


@dataclass(frozen=True)
class Case:
    path: str  # under test/
    modes: list[Mode]  # it must pass in each
    negative: Negative | None
    harness: list[str]  # the files that go before it
    is_async: bool
    is_es5: bool
    needs_compiler: bool


class FrontMatter:
    """As much of YAML as the keys that we read are written in."""

    def __init__(self, text: str) -> None:
        # A value goes on until the next line that is not indented or an item of a list.
        entries = re.findall(r"^(\w+):(.*(?:\n(?:[ \t-].*)?$)*)", text, re.MULTILINE)
        self.values: dict[str, str] = dict(entries)

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def words(self, key: str) -> list[str]:
        """The items of a list in either style, or the keys and values of a mapping in turn."""
        return re.findall(r"\w[\w.$/-]*", re.sub(r"#.*", "", self.values.get(key, "")))


def modes_of(flags: list[str]) -> list[Mode]:
    for flag, mode in [
        ("module", Mode.MODULE),
        ("raw", Mode.RAW),
        ("onlyStrict", Mode.STRICT),
        ("noStrict", Mode.SLOPPY),
    ]:
        if flag in flags:
            return [mode]
    return [Mode.SLOPPY, Mode.STRICT]


def negative_of(path: str, front: FrontMatter) -> Negative | None:
    if "negative" not in front:
        return None
    words = front.words("negative")
    fields = dict(zip(words[::2], words[1::2], strict=False))
    try:
        return Negative(Phase(fields["phase"]), fields["type"])
    except (KeyError, ValueError):
        raise SuiteError(f"{path}: `negative` needs a known phase and a type") from None


def harness_of(front: FrontMatter) -> list[str]:
    flags = front.words("flags")
    if "raw" in flags:
        return []
    for_async = ["doneprintHandle.js"] if "async" in flags else []
    return ["assert.js", "sta.js", *for_async, *front.words("includes")]


def read_text(file: Path) -> str:
    try:
        return file.read_text(encoding="utf-8", errors="replace")
    except OSError as error:
        raise SuiteError(f"cannot read {file}: {error.strerror}") from None


def mentions_compiler(source: str) -> bool:
    if "eval" not in source and "Function" not in source:
        return False
    return COMPILER_ENTRY.search(COMMENT.sub("", source)) is not None


@functools.cache
def harness_needs_compiler(suite: Path, name: str) -> bool:
    return mentions_compiler(read_text(suite / "harness" / name))


@functools.cache
def harness_source(suite: Path, name: str) -> bytes:
    return (suite / "harness" / name).read_bytes()


def read_case(suite: Path, path: str) -> Case:
    source = read_text(suite / "test" / path)
    found = FRONT_MATTER.search(source)
    if found is None:
        raise SuiteError(f"{path} has no front matter")
    front = FrontMatter(found[1])
    flags = front.words("flags")
    negative = negative_of(path, front)
    # What never runs gets no harness, so that an error there cannot be taken for the case's.
    runs = negative is None or negative.phase == Phase.RUNTIME
    harness = harness_of(front) if runs else []
    needs = [mentions_compiler(source), *(harness_needs_compiler(suite, name) for name in harness)]
    return Case(
        path=path,
        modes=modes_of(flags),
        negative=negative,
        harness=harness,
        is_async="async" in flags,
        is_es5="es5id" in front,
        needs_compiler=runs and any(needs),
    )


def standard_paths(suite: Path) -> list[str]:
    root = suite / "test"
    files = (file for folder in STANDARD_FOLDERS for file in (root / folder).rglob("*.js"))
    return sorted(str(file.relative_to(root)) for file in files if "_FIXTURE" not in file.name)


def listed_paths(listing: Path) -> list[str]:
    """Each line starts with a path under test/. What follows a tab is ignored."""
    lines = read_text(listing).splitlines()
    return [line.partition("\t")[0] for line in lines if line and not line.startswith("#")]
