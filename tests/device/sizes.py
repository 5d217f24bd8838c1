"""Prints the Cortex-M3's flash and RAM by feature. It makes a build for each, which takes a while.

Run `./dev test cortex-m3` first.
"""

import subprocess
import tempfile
from pathlib import Path

from tests.device import board
from tests.device.main import FULL, HOST, SMALL, firmware_of

# Each option, and a script that uses what it adds.
FEATURES = {
    "JSE_ECMA_REGEXP": "print(/(b+)c/.exec('abbc')[1])",
    "JSE_ECMA_TRANSCENDENTAL": "print(Math.sin(1))",
    "JSE_ECMA_DATE": "print(new Date(0).toISOString())",
    "JSE_ECMA_TYPEDARRAY": "print(new Uint8Array(16).length)",
    "JSE_ECMA_JSON": "print(JSON.stringify(JSON.parse('{\"a\":[1]}')))",
}


def heap_for(source: str) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        script = Path(scratch) / "app.js"
        script.write_text(source, encoding="utf-8")
        subprocess.run([HOST.sec, "compile", script], check=True)
        return board.smallest_heap(FULL, script.with_suffix(".jsb"))


def flash_with(option: str) -> int:
    build = board.ROOT / "build" / "cortex-m3-sizes" / option
    configure = ["cmake", "--preset", "cortex-m3-small", "-B", str(build), f"-D{option}=ON"]
    for command in [configure, ["cmake", "--build", str(build), "--target", "firmware"]]:
        subprocess.run(command, cwd=board.ROOT, check=True, capture_output=True)
    return board.flash_size(firmware_of(build))


def main() -> None:
    least = board.flash_size(firmware_of(SMALL))
    print("| Build | Flash (bytes) | Smallest heap for a one-line use |\n|---|---|---|")
    print(f"| `cortex-m3-small` | {least:,} | {heap_for('print(42)'):,} |")
    for option, source in FEATURES.items():
        print(f"| with `{option}` | +{flash_with(option) - least:,} | {heap_for(source):,} |")
    print(f"| `cortex-m3`, with all five | {board.flash_size(firmware_of(FULL)):,} | |")


if __name__ == "__main__":
    main()
