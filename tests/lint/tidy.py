"""Runs clang-tidy on every file of some builds, and remembers what has passed.

A file or unity group is checked again only if its preprocessed text, its flags, the
configuration or clang-tidy itself has changed.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PASSED = Path.home() / ".cache" / "sec" / "tidy"

# The compile commands are GCC's, and may have options that Clang does not.
TIDY = [
    "clang-tidy-19",
    "--quiet",
    "--extra-arg=-Wno-unknown-warning-option",
    "--extra-arg=-Wno-ignored-optimization-argument",
]


def command_of(entry: dict[str, str]) -> list[str]:
    """Without its output, and without what Clang would refuse."""
    words = shlex.split(entry["command"])
    output = words.index("-o")
    del words[output : output + 2]
    return [word for word in words if word != "-fconserve-stack"]


def fingerprint(entry: dict[str, str], settings: bytes) -> str:
    words = command_of(entry)
    # Comments stay, since they can silence a check; so do macros, which are checked too.
    text = subprocess.check_output([*words, "-E", "-P", "-C", "-dD"], cwd=entry["directory"])
    everything = settings + shlex.join(words).encode() + Path(entry["file"]).read_bytes() + text
    return hashlib.sha256(everything.replace(bytes(ROOT), b"")).hexdigest()


def passes(entry: dict[str, str], settings: bytes) -> bool:
    mark = PASSED / fingerprint(entry, settings)
    if mark.exists():
        return True
    flags = [word for word in command_of(entry)[1:] if word not in ("-c", entry["file"])]
    command = [*TIDY, entry["file"], "--", *flags]
    done = subprocess.run(command, cwd=entry["directory"], capture_output=True, check=False)
    if done.returncode != 0:
        print((done.stdout or done.stderr).decode(errors="replace"), flush=True)
        return False
    mark.touch()
    return True


def sources_of(entry: dict[str, str]) -> set[str]:
    """More than one, if it is a unity group."""
    file = Path(entry["file"])
    if file.parent.name != "Unity":
        return {str(file)}
    return set(re.findall(r'^#include "(.*)"', file.read_text(encoding="utf-8"), re.MULTILINE))


def entries_of(builds: list[str]) -> list[dict[str, str]]:
    """Those that have a source which no earlier one has."""
    entries = []
    seen: set[str] = set()
    for build in builds:
        for entry in json.loads(Path(build, "compile_commands.json").read_text(encoding="utf-8")):
            if not sources_of(entry) <= seen:
                entries.append(entry)
                seen |= sources_of(entry)
    return entries


def main() -> int:
    entries = entries_of(sys.argv[1:])
    configurations = [ROOT / ".clang-tidy", *sorted(ROOT.glob("[!b]*/**/.clang-tidy"))]
    settings = subprocess.check_output([*TIDY, "--version"])
    settings += b"".join(path.read_bytes() for path in configurations)
    PASSED.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        verdicts = list(pool.map(lambda entry: passes(entry, settings), entries))
    print(f"clang-tidy has findings in {verdicts.count(False)} of {len(verdicts)} files")
    return 0 if verdicts and all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
