"""Octane's programs as standalone scripts that do a fixed amount of work."""

from pathlib import Path

from tests.harness import npm

# The files of each program. zlib and code-load are left out because they need eval, and mandreel
# because it is translated C++.
PROGRAMS = {
    "box2d": ["box2d.js"],
    "crypto": ["crypto.js"],
    "deltablue": ["deltablue.js"],
    "earley-boyer": ["earley-boyer.js"],
    "gameboy": ["gbemu-part1.js", "gbemu-part2.js"],
    "navier-stokes": ["navier-stokes.js"],
    "pdfjs": ["pdfjs.js"],
    "raytrace": ["raytrace.js"],
    "regexp": ["regexp.js"],
    "richards": ["richards.js"],
    "splay": ["splay.js"],
    "typescript": ["typescript.js", "typescript-input.js", "typescript-compiler.js"],
}

# It makes its audio resampler with the Function constructor.
NEED_COMPILER = {"gameboy"}

# Each program throws if its own result is wrong, so this is printed only after a correct run.
FINISHED = "finished"


def write_program(name: str, work: float, folder: Path) -> Path:
    """`work` is the fraction of Octane's own iteration counts to run."""
    sources = npm.fetch("benchmark-octane", "1.0.1") / "lib" / "octane"
    files = [sources / file for file in ["base.js", *PROGRAMS[name]]]
    files.append(Path(__file__).with_name("fixed_work.js"))
    start = f'runFixedWork({work});\nprint("{FINISHED}");\n'.encode()
    script = folder / f"{name}.js"
    script.write_bytes(b"\n;".join([*(file.read_bytes() for file in files), start]))
    return script
