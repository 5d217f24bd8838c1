"""What configuring makes of the build options. Nothing is compiled."""

import re
from pathlib import Path

from tests.cli.case import CommandTest
from tests.harness.programs import Outcome, run

ROOT = Path(__file__).resolve().parents[2]
PARTS = {"ANNEXB", "DATE", "JSON", "MATH", "REGEXP", "TRANSCENDENTAL", "TYPEDARRAY", "URI"}
BARE_METAL = "CMAKE_SYSTEM_NAME=Generic"

# The options alone, which spares each test the search for compilers and libraries.
PROJECT = f"""
cmake_minimum_required(VERSION 3.25)
project(options LANGUAGES NONE)
set(CMAKE_C_COMPILER cc)
include("{ROOT}/cmake/Options.cmake")
if(JSE_JIT)
  add_custom_target(jse-jit)
endif()
jse_print_build()
"""


class BuildOptionsTest(CommandTest):
    def configure(self, *settings: str, header: str | None = None, fresh: bool = True) -> Outcome:
        self.write("CMakeLists.txt", PROJECT)
        if header is not None:
            self.write("my options/jseopt.h", header)
            settings += ("JSE_OPTIONS_FILE=my options/jseopt.h",)
        flags = [f"-D{setting}" for setting in settings] + (["--fresh"] if fresh else [])
        return run(["cmake", "-B", "build", *flags], cwd=self.folder)

    def library(self, outcome: Outcome) -> set[str]:
        self.assertEqual(outcome.status, 0, outcome.stderr)
        config = (self.folder / "build/include/jse/config.h").read_text(encoding="utf-8")
        return set(re.findall(r"#define JSE_BUILT_ECMA_(\w+) 1", config))

    def engine(self, outcome: Outcome) -> set[str]:
        self.assertEqual(outcome.status, 0, outcome.stderr)
        return set(" ".join(re.findall(r"Engine with:(.*)", outcome.stderr)).split())

    def assert_refused(self, outcome: Outcome, reason: str) -> None:
        self.assertEqual(outcome.status, 1)
        self.assertIn(reason, " ".join(outcome.stderr.split()))

    def test_everything_is_on_by_default(self) -> None:
        outcome = self.configure()
        self.assertEqual(self.library(outcome), PARTS)
        self.assertLessEqual({"COMPILER", "JIT", "BOEHM_GC"}, self.engine(outcome))

    def test_defaults_adapt(self) -> None:
        self.assertNotIn("JIT", self.engine(self.configure("JSE_MIN_MEMORY=ON")))
        self.assertNotIn("JIT", self.engine(self.configure("JSE_COMPILER=0")))
        self.assertEqual(
            self.engine(self.configure(BARE_METAL)), {"API_ASSERTNAMES", "HOST_CONTROL"}
        )
        outcome = self.configure("JSE_ECMA_MATH=OFF")
        self.assertEqual(self.library(outcome), PARTS - {"MATH", "TRANSCENDENTAL"})
        self.assertIn("Library without: ECMA_MATH ECMA_TRANSCENDENTAL\n", outcome.stderr)

    def test_an_earlier_default_is_not_taken_for_a_request(self) -> None:
        self.assertIn("JIT", self.engine(self.configure()))
        self.assertNotIn("JIT", self.engine(self.configure("JSE_COMPILER=OFF", fresh=False)))

    def test_the_file_chooses_the_library(self) -> None:
        for header, expected in {
            "#define JSE_FAST_MEMPOOL 1\n#define JSE_LINK 0\n#define _FAR_\n": PARTS,
            "#define JSE_ECMA_ALL\n#define JSE_ECMA_DATE 0 /* no */\n#define JSE_ECMA_BUFFER 0\n"
            '#include "seall.h"\n': PARTS - {"DATE"},
            "#define YES (2 > 1)\n#if !NO\n#define JSE_ECMA_JSON YES\n#endif\n": {"JSON"},
            "#define JSE_ECMA_TRANSCENDENTAL 1\n": {"MATH", "TRANSCENDENTAL"},
        }.items():
            with self.subTest(header):
                self.assertEqual(self.library(self.configure(header=header)), expected)

    def test_a_part_of_scriptease_brings_the_dialect_to_a_device(self) -> None:
        self.assertNotIn("Dialect with:", self.configure(BARE_METAL).stderr)
        outcome = self.configure(BARE_METAL, header="#define JSE_C_EXTENSIONS 1\n")
        self.assertIn("Dialect with: SCRIPTEASE C_EXTENSIONS", outcome.stderr)

    def test_the_file_chooses_functions_of_scripteases_libraries(self) -> None:
        header = "#define JSE_CLIB_ALL\n#define JSE_CLIB_GETENV 0\n#define JSE_SELIB_PEEK 1\n"
        self.assertEqual(self.configure(header=header).status, 0)
        switches = (self.folder / "build/include/jse/library_switches.h").read_text()
        self.assertLessEqual(
            {"CLIB_ALL=1", "CLIB_GETENV=0", "SELIB_ALL=0", "SELIB_PEEK=1", "LANG_ALL=0"},
            set(re.findall(r"(\w+=\d);", switches)),
        )

    def test_a_host_is_told_of_the_switches_that_the_build_lacks(self) -> None:
        def messages(*switches: str) -> list[str]:
            flags = [f"-DJSE_{switch}" for switch in switches]
            command = ["cc", "-E", "-Ibuild/include", *flags, f"{ROOT}/include/seall.h"]
            outcome = run(command, cwd=self.folder)
            self.assertEqual(outcome.status, 0, outcome.stderr)
            self.assertNotIn('"Clib.system"', outcome.stdout)
            return re.findall(r"JSE_(\w+) cannot be on", outcome.stdout)

        lacking = ["CLIB_SYSTEM", "SELIB_ALL", "ECMA_DATE", "LINK"]
        self.assertEqual(self.configure(*(f"JSE_{name}=OFF" for name in lacking)).status, 0)
        for name in [*lacking, "SELIB_PEEK"]:
            self.assertEqual(messages(name), [name])
        self.assertEqual(messages("CLIB_ALL"), ["CLIB_SYSTEM"])
        self.assertEqual(messages("CLIB_ALL", "CLIB_SYSTEM=0", "LINK=0"), [])

    def test_a_change_to_what_the_file_includes_configures_again(self) -> None:
        self.write("my options/board.h", "#define JSE_ECMA_URI 1\n")
        self.assertEqual(self.library(self.configure(header='#include "board.h"\n')), {"URI"})
        self.write("my options/board.h", "#define JSE_ECMA_DATE 1\n")
        self.assertEqual(self.library(run(["cmake", "--build", self.folder / "build"])), {"DATE"})

    def test_contradictions_are_refused_with_the_reason(self) -> None:
        for settings, reason in {
            "JSE_JIT=ON JSE_COMPILER=OFF": "JSE_JIT needs JSE_COMPILER",
            "JSE_JIT=ON JSE_MIN_MEMORY=ON": "JSE_JIT contradicts JSE_MIN_MEMORY",
            "JSE_TOKENSRC=1 JSE_COMPILER=0": "JSE_TOKENSRC needs JSE_COMPILER",
            "JSE_TOKENDST=0 JSE_COMPILER=0": "could run nothing",
            "JSE_ECMA_TRANSCENDENTAL=ON JSE_ECMA_MATH=OFF": "needs JSE_ECMA_MATH",
            "JSE_BUILD_TESTS=ON JSE_COMPILER=OFF": "JSE_BUILD_TESTS needs JSE_COMPILER",
            f"JSE_BOEHM_GC=ON {BARE_METAL}": "JSE_BOEHM_GC needs an operating system",
            f"JSE_SHARED_LIBS=ON {BARE_METAL}": "JSE_SHARED_LIBS needs an operating system",
            "JSE_ECMA_DAET=OFF": "JSE_ECMA_DAET is not an option",
            "JSE_SECUREJSE=1 JSE_SCRIPTEASE=0": "JSE_SECUREJSE needs JSE_SCRIPTEASE",
            "JSE_LANG_DEFINED=1 JSE_SCRIPTEASE=0": "JSE_LANG_DEFINED needs JSE_SCRIPTEASE",
            f"JSE_CLIB_PUTS=1 JSE_SCRIPTEASE=1 {BARE_METAL}": "needs an operating system",
            "JSE_JIT=maybe": "must be ON, OFF or AUTO",
            "JSE_OPTIONS_FILE=missing.h": "there is no such file",
        }.items():
            with self.subTest(settings):
                self.assert_refused(self.configure(*settings.split()), reason)

    def test_a_bad_file_is_refused_with_the_reason(self) -> None:
        for header, reason in {
            "#define JSE_FLOATING_POINT 0": "JSE_FLOATING_POINT cannot be OFF",
            "#define JSE_PROTOTYPES 0": "JSE_PROTOTYPES cannot be OFF",
            "#define JSE_ECMA_STRING 0": "is in every build",
            "#define JSE_ECMA_REGEX 0": "JSE_ECMA_REGEX is not an option",
            "#define JSE_COMPILER ON": "is not defined",
            "#error wrong board": "wrong board",
        }.items():
            with self.subTest(header):
                self.assert_refused(self.configure(header=header + "\n"), reason)

    def test_cmake_and_the_file_must_agree(self) -> None:
        header = "#define JSE_COMPILER 0\n"
        self.assertNotIn("COMPILER", self.engine(self.configure("JSE_COMPILER=OFF", header=header)))
        self.assert_refused(
            self.configure("JSE_COMPILER=ON", header=header), "is ON in CMake but OFF in"
        )
