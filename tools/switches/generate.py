"""Writes include/jse/switches/ from the tables of ScriptEase's libraries.

Run it after adding a function.
"""

import argparse
import re
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / "include/jse/switches"

# By the name in their switches, and in the order in which LoadLibrary_All loads them.
LIBRARIES = {
    "LANG": "Lang",
    "ECMA": "Ecma",
    "TEST": "Test",
    "DSP": "DSP",
    "CLIB": "Clib",
    "SELIB": "SElib",
    "SCREEN": "Screen",
}
# What scripts write before the name of a function, by the group of its table.
HOLDERS = {
    "LANG": "",
    "TEST": "Test.",
    "CLIB": "Clib.",
    "SELIB": "SElib.",
    "SELIB_BLOB": "Blob.",
    "SCREEN": "Screen.",
}
# What is in no table of functions.
OTHER_NAMES = {
    "JSE_CLIB_ERRNO": ["Clib.errno"],
    "JSE_DSP_ALL": ["DSP"],
    "JSE_ECMA_ALL": ["ArrayLengthError", "ConversionError", "RegExpError", "SecurityError"],
    "JSE_ECMA_BUFFER": ["Buffer"],
    "JSE_ECMA_DATE": ["Date.fromSystem", "Date.prototype.toSystem"],
    "JSE_SELIB_BLOBDESCRIPTOR": ["blobDescriptor"],
}
ELEMENTS = "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64"
# A context starts with these globals, and loses them if their switch is off.
STANDARD_NAMES = {
    "JSE_ECMA_DATE": ["Date"],
    "JSE_ECMA_JSON": ["JSON"],
    "JSE_ECMA_MATH": ["Math"],
    "JSE_ECMA_REGEXP": ["RegExp"],
    "JSE_ECMA_TYPEDARRAY": ["ArrayBuffer", "DataView", *(f"{e}Array" for e in ELEMENTS.split())],
    "JSE_ECMA_URI": ["decodeURI", "decodeURIComponent", "encodeURI", "encodeURIComponent"],
}
# These load nothing, but a host that defines one has chosen among the libraries.
FIXED_STANDARD_PARTS = (
    "ANNEXB ARRAY BOOLEAN ESCAPE EVAL FUNCTION ISFINITE ISNAN NUMBER OBJECT PARSEFLOAT PARSEINT "
    "STRING TRANSCENDENTAL UNESCAPE"
)
ABSENT_LIBRARIES = "COM DOS GD MAC MD5 NLM ODBC OS2 SOCKET UNIX UUCODE WIN"
OTHER_SPELLINGS = ["JSE_CLIB_PUTEN"]


@dataclass(frozen=True)
class Header:
    name: str
    purpose: str
    lines: list[str]

    def text(self) -> str:
        head = f"/* {self.purpose}\n * A part of selibdef.h, made by tools/switches/generate.py. */"
        return "\n".join([head, "", "/* clang-format off */", *self.lines, ""])


def names_by_switch() -> dict[str, list[str]]:
    names = dict(OTHER_NAMES)
    for path in (ROOT / "runtime/dialects/scriptease/libs").rglob("*.cpp"):
        source = path.read_text(encoding="utf-8")
        if table := re.search(r'builtIn\("(\w+)"', source):
            for name in re.findall(r'\b(?:in)?secure\("(\w+)"', source):
                names[f"JSE_{table[1]}_{name.upper()}"] = [HOLDERS[table[1]] + name]
    return dict(sorted(names.items()))


def library_of(switch: str) -> str:
    return switch.split("_")[1]


def define_if_any(macro: str, switches: list[str]) -> list[str]:
    lines = []
    # C89 promises only 509 characters in a line.
    for start in range(0, len(switches), 9):
        tests = [f"defined({switch})" for switch in switches[start : start + 9]]
        rows = [" || ".join(tests[first : first + 3]) for first in range(0, len(tests), 3)]
        lines += ["#if " + " || \\\n    ".join(rows), f"#define {macro}", "#endif"]
    return lines


def detect(switches: list[str]) -> Header:
    standard = [switch for switch in switches if library_of(switch) == "ECMA"]
    others = [switch for switch in switches if switch not in standard] + OTHER_SPELLINGS
    standard += [f"JSE_ECMA_{part}" for part in FIXED_STANDARD_PARTS.split()]
    others += [f"JSE_{library}_ALL" for library in ABSENT_LIBRARIES.split()]
    lines = define_if_any("JSE_HAS_ECMA_SWITCHES", standard)
    lines += define_if_any("JSE_HAS_LIBRARY_SWITCHES", ["JSE_HAS_ECMA_SWITCHES", *others])
    return Header("detect.h", "Finds out whether the host has switches for the libraries.", lines)


def settle(switches: list[str]) -> Header:
    lines = ["#ifdef JSE_SWITCHES_APPLIED"]
    for switch in switches:
        lines += [f"#if defined({switch}) && !JSE_IS_ON({switch} +)", f"#undef {switch}"]
        if not switch.endswith("_ALL"):
            default = f"JSE_{library_of(switch)}_ALL"
            lines += [f"#elif !defined({switch}) && defined({default})", f"#define {switch} 1"]
        lines.append("#endif")
    return Header("settle.h", "Leaves defined just the switches that are on.", [*lines, "#endif"])


def name_list(variable: str, directive: str, names: dict[str, list[str]]) -> list[str]:
    lines = [f"  static const char* const {variable}[] = {{"]
    for switch, its_names in names.items():
        lines += [f"{directive} {switch}", *(f'    "{name}",' for name in its_names), "#endif"]
    return [*lines, "    NULL};"]


def loaders(names: dict[str, list[str]]) -> Header:
    lines = [
        "#ifdef JSE_LOADER",
        "JSE_LOADER jseLoadChosen(jseContext jsecontext, const char* const* names) {",
        "#ifdef JSE_HAS_ECMA_SWITCHES",
        *name_list("jseRemovedNames", "#ifndef", STANDARD_NAMES),
        "  if (!jseRemoveStandardNames(jsecontext, jseRemovedNames)) {",
        "    return False;",
        "  }",
        "#endif",
        "  return jseLoadLibraryNames(jsecontext, names);",
        "}",
    ]
    for group, library in LIBRARIES.items():
        own = {switch: each for switch, each in names.items() if library_of(switch) == group}
        lines += [
            "",
            f"#define LoadLibrary_{library} jseLoadChosen_{library}",
            f"JSE_LOADER LoadLibrary_{library}(jseContext jsecontext) {{",
            *name_list(f"jseNamesOf{library}", "#ifdef", own),
            f"  return jseLoadChosen(jsecontext, jseNamesOf{library});",
            "}",
        ]
    calls = " &&\n         ".join(f"LoadLibrary_{each}(jsecontext)" for each in LIBRARIES.values())
    lines += [
        "",
        "#define LoadLibrary_All jseLoadChosen_All",
        "JSE_LOADER LoadLibrary_All(jseContext jsecontext) {",
        f"  return {calls};",
        "}",
        "#endif",
    ]
    return Header("loaders.h", "The LoadLibrary_ calls of a host that has switches.", lines)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="only fail if they are out of date")
    only_checks = parser.parse_args().check

    names = names_by_switch()
    # A library's _ALL is settled before the switches that follow it.
    switches = [f"JSE_{group}_ALL" for group in LIBRARIES]
    switches += sorted({*names, *STANDARD_NAMES} - set(switches))
    for header in [detect(switches), settle(switches), loaders(names)]:
        path = FOLDER / header.name
        if not only_checks:
            path.write_text(header.text(), encoding="utf-8")
        elif path.read_text(encoding="utf-8") != header.text():
            sys.exit(f"{path} is out of date: run {Path(__file__).relative_to(ROOT)}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
