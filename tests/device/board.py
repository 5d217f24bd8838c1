"""Runs a token file on QEMU's Cortex-M3 board, as a stand-in for serun."""

import re
import struct
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from tests.harness.programs import run

ROOT = Path(__file__).resolve().parents[2]
QEMU = ["qemu-system-arm", "-M", "mps2-an385", "-nographic", "-nic", "none", "-semihosting"]

# As in runner.c.
JOB_ADDRESS = 0x00200000
LARGEST_HEAP = 3 << 20
RUNNER_STACK = 16384


@dataclass(frozen=True)
class BoardRun:
    status: int | None
    console: str
    stack_used: int


def run_firmware(image: Path, *options: str) -> BoardRun:
    outcome = run([*QEMU, "-kernel", image, *options], timeout=300)
    text = re.sub(r"^qemu-system-arm: warning: .*\n", "", outcome.stdout + outcome.stderr)
    console, _, stack = text.partition("C stack used: ")
    return BoardRun(outcome.status, console, int(stack.split()[0]) if stack else 0)


def run_tokens(build: Path, tokens: Path, heap: int = LARGEST_HEAP) -> BoardRun:
    data = tokens.read_bytes()
    with tempfile.NamedTemporaryFile() as job:
        job.write(struct.pack("<II", heap, len(data)) + data)
        job.flush()
        loader = f"loader,file={job.name},addr={JOB_ADDRESS},force-raw=on"
        return run_firmware(build / "bin" / "runner.elf", "-device", loader)


def smallest_heap(build: Path, tokens: Path) -> int:
    """To within 64 bytes."""
    too_small, enough = 0, 32 << 10
    if run_tokens(build, tokens, enough).status != 0:
        raise RuntimeError(f"{tokens.name} does not run in {enough} bytes")
    while enough - too_small > 64:
        middle = (too_small + enough) // 2
        if run_tokens(build, tokens, middle).status == 0:
            enough = middle
        else:
            too_small = middle
    return enough


def text_and_data(image: Path) -> tuple[int, int]:
    text, data = run(["arm-none-eabi-size", image]).stdout.splitlines()[1].split()[:2]
    return int(text), int(data)


def flash_size(image: Path) -> int:
    return sum(text_and_data(image))


def main() -> int:
    done = run_tokens(ROOT / "build" / "cortex-m3", Path(sys.argv[1]))
    if done.status == 0:
        sys.stdout.write(done.console)
    else:
        sys.stderr.write(f"Uncaught {done.console}")
    return 1 if done.status is None else done.status


if __name__ == "__main__":
    sys.exit(main())
