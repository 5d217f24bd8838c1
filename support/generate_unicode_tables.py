#!/usr/bin/env python3
"""Writes unicode_tables.cpp from the Unicode Character Database.

Usage: generate_unicode_tables.py [FOLDER]

FOLDER defaults to where Debian's unicode-data package puts the database.
unicode_tables.h describes the encodings.
"""

import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

MAX_RUN_COUNT = 127
MAX_DELTAS = 128
MAX_EXPANSION_COUNT = 15
LINE_WIDTH = 100
# Each set's property, and the bits in a group of its encoding.
PROPERTIES = {
    "kIdentifierStart": ("ID_Start", 8),
    "kIdentifierContinue": ("ID_Continue", 8),
    "kCased": ("Cased", 4),
    "kCaseIgnorable": ("Case_Ignorable", 4),
}


@dataclass
class CaseRun:
    first: int
    delta: int
    count: int = 1
    stride: int = 1

    def extend(self, code_point: int, delta: int) -> bool:
        gap = code_point - (self.first + (self.count - 1) * self.stride)
        allowed_gaps = (1, 2) if self.count == 1 else (self.stride,)
        if delta != self.delta or gap not in allowed_gaps:
            return False
        if self.count == MAX_RUN_COUNT:
            return False
        self.stride = gap
        self.count += 1
        return True


@dataclass
class CaseExpansion:
    first: int
    target: list[int]
    count: int = 1

    def extend(self, code_point: int, target: list[int]) -> bool:
        expected = (self.first + self.count, [self.target[0] + self.count, *self.target[1:]])
        if (code_point, target) != expected or self.count == MAX_EXPANSION_COUNT:
            return False
        self.count += 1
        return True


def read_records(path: Path) -> Iterator[list[str]]:
    for line in path.read_text(encoding="utf-8").splitlines():
        content = line.partition("#")[0].strip()
        if content:
            yield [field.strip() for field in content.split(";")]


def read_property(folder: Path, name: str) -> set[int]:
    members: set[int] = set()
    for fields in read_records(folder / "DerivedCoreProperties.txt"):
        if fields[1] == name:
            first, _, last = fields[0].partition("..")
            members.update(range(int(first, 16), int(last or first, 16) + 1))
    return members


def read_mapping(folder: Path, simple_field: int, special_field: int) -> dict[int, list[int]]:
    """Returns a full case mapping, without the conditional entries."""
    texts = {fields[0]: fields[simple_field] for fields in read_records(folder / "UnicodeData.txt")}
    for fields in read_records(folder / "SpecialCasing.txt"):
        if not fields[4]:
            texts[fields[0]] = fields[special_field]
    return {
        int(source, 16): [int(part, 16) for part in target.split()]
        for source, target in texts.items()
        if target not in ("", source)
    }


def encode_set(members: set[int], group_bits: int) -> list[int]:
    boundaries = sorted(members ^ {member + 1 for member in members})
    more = 1 << (group_bits - 1)
    groups: list[int] = []
    for previous, boundary in zip([0, *boundaries], boundaries, strict=False):
        length = boundary - previous - 1
        while length >= more:
            groups.append(more | length % more)
            length //= more
        groups.append(length)
    packed = sum(group << (place * group_bits) for place, group in enumerate(groups))
    return list(packed.to_bytes((len(groups) * group_bits + 7) // 8, "little"))


def find_runs(mapping: dict[int, list[int]]) -> list[CaseRun]:
    runs: list[CaseRun] = []
    for source, target in sorted(mapping.items()):
        if len(target) > 1:
            continue
        if source >> 16 != target[0] >> 16:
            raise ValueError(f"U+{source:04X} maps to another plane")
        delta = (target[0] - source) & 0xFFFF
        if not runs or not runs[-1].extend(source, delta):
            runs.append(CaseRun(source, delta))
    return runs


def find_lower_exceptions(
    upper: dict[int, list[int]], lower: dict[int, list[int]]
) -> dict[int, list[int]]:
    """Returns what `lower` has beyond `upper` read backwards, in which the first entry wins."""
    inverse: dict[int, list[int]] = {}
    for source, target in sorted(upper.items()):
        if len(target) == 1:
            inverse.setdefault(target[0], [source])
    return {
        code_point: lower.get(code_point, [code_point])
        for code_point in inverse.keys() | lower.keys()
        if inverse.get(code_point) != lower.get(code_point)
    }


def find_expansions(mapping: dict[int, list[int]]) -> list[CaseExpansion]:
    expansions: list[CaseExpansion] = []
    for source, target in sorted(mapping.items()):
        if len(target) > 1 and not (expansions and expansions[-1].extend(source, target)):
            expansions.append(CaseExpansion(source, target))
    return expansions


def format_array(element_type: str, name: str, items: Iterable[str]) -> str:
    lines = ["   "]
    for item in items:
        if len(lines[-1]) + len(item) + 2 > LINE_WIDTH:
            lines.append("   ")
        lines[-1] += f" {item},"
    body = "\n".join(lines)
    return f"static constexpr {element_type} {name}[] = {{\n{body}\n}};\n"


def format_set(name: str, members: set[int], group_bits: int) -> str:
    array = format_array("uint8_t", f"{name}Runs", map(str, encode_set(members, group_bits)))
    return f"{array}constinit const CodePointSet<{group_bits}> {name}{{{name}Runs}};\n"


def format_mapping(name: str, mapping: dict[int, list[int]]) -> str:
    runs = find_runs(mapping)
    deltas = sorted({run.delta for run in runs})
    if len(deltas) > MAX_DELTAS:
        raise ValueError(f"{name} has more deltas than CaseRun can index")
    run_items = (
        f"{{{run.first:#x}, {run.count}, {run.stride - 1}, {deltas.index(run.delta)}}}"
        for run in runs
    )
    expansion_items = (
        f"{{{run.first:#x}, {run.count}, {', '.join(map(hex, [*run.target, 0][:3]))}}}"
        for run in find_expansions(mapping)
    )
    return (
        format_array("CaseRun", f"{name}Runs", run_items)
        + format_array("uint16_t", f"{name}Deltas", map(hex, deltas))
        + format_array("CaseExpansion", f"{name}Expansions", expansion_items)
        + f"constinit const CaseMapping {name}"
        + f"{{{name}Runs, {name}Deltas, {name}Expansions}};\n"
    )


def format_span(element_type: str, name: str, items: Iterable[str]) -> str:
    array = format_array(element_type, f"{name}Items", items)
    return f"{array}constinit const std::span<const {element_type}> {name}{{{name}Items}};\n"


def format_decompositions(folder: Path) -> str:
    items: list[str] = []
    for fields in read_records(folder / "UnicodeData.txt"):
        if fields[5] and not fields[5].startswith("<"):
            parts = [fields[0], *fields[5].split(), "0"][:3]
            items.append("{" + ", ".join(f"0x{part.lower()}" for part in parts) + "}")
    return format_span("Decomposition", "kDecompositions", items)


def format_combining_runs(folder: Path) -> str:
    runs: list[tuple[int, int, int]] = []
    for fields in read_records(folder / "UnicodeData.txt"):
        code_point, combining_class = int(fields[0], 16), int(fields[3])
        if combining_class == 0:
            continue
        first, count, previous_class = runs[-1] if runs else (0, 0, 0)
        if (first + count, previous_class) == (code_point, combining_class):
            runs[-1] = (first, count + 1, combining_class)
        else:
            runs.append((code_point, 1, combining_class))
    items = (f"{{{first:#x}, {count}, {order}}}" for first, count, order in runs)
    return format_span("CombiningRun", "kCombiningRuns", items)


def format_preamble(folder: Path) -> str:
    title = (folder / "SpecialCasing.txt").read_text(encoding="utf-8").splitlines()[0]
    version = title.removeprefix("# SpecialCasing-").removesuffix(".txt")
    return (
        "// Generated by generate_unicode_tables.py; do not edit.\n"
        f"// Derived from the Unicode Character Database {version}, "
        "copyright Unicode, Inc., and used under\n"
        "// its licence: https://www.unicode.org/license.txt\n\n"
        '#include "support/unicode_tables.h"\n\n'
        "// clang-format off\n"
        "namespace jse::unicode {\n"
    )


def main() -> None:
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/unicode")
    parts = [format_preamble(folder)]
    for name, (property_name, group_bits) in PROPERTIES.items():
        parts.append(format_set(name, read_property(folder, property_name), group_bits))
    upper, lower = read_mapping(folder, 12, 3), read_mapping(folder, 13, 1)
    parts.append(format_mapping("kUpper", upper))
    parts.append(format_mapping("kLower", lower))
    parts.append(format_mapping("kLowerExceptions", find_lower_exceptions(upper, lower)))
    parts.append(format_decompositions(folder))
    parts.append(format_combining_runs(folder))
    parts.append("}  // namespace jse::unicode\n")
    output = Path(__file__).with_name("unicode_tables.cpp")
    output.write_text("\n".join(parts), encoding="utf-8")


if __name__ == "__main__":
    main()
