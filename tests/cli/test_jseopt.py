"""A host's own switches, and `sec options`, which must say what such a host then gets."""

import re
import sys
from pathlib import Path

from tests.cli.case import CommandTest
from tests.harness.programs import Outcome, run

ROOT = Path(__file__).resolve().parents[2]
LIBRARIES = ["Lang", "Ecma", "Test", "DSP", "Clib", "SElib", "Screen"]
STRICT = ["-Wall", "-Wextra", "-Wundef", "-Werror", "-pedantic"]
C99 = ["cc", "-std=c99", *STRICT]
CXX = ["c++", "-xc++", "-std=c++11", *STRICT]

HOST = """
#include <stdio.h>
#include "jseopt.h"
#ifndef LOAD
#define LOAD LoadLibrary_All
#endif
static void show(jseContext context, const char* source) {
  jseVariable result;
  if (jseInterpret(context, NULL, source, NULL, jseNewNone, 0, NULL, &result)) {
    puts(jseGetString(context, result, NULL));
    jseDestroyVariable(context, result);
  }
}
int main(int argc, char** argv) {
  jsebool (*load)(jseContext) = LOAD;
  jseContext context;
  jseInitializeEngine();
  context = jseInitializeExternalLink(NULL, NULL, "global", "");
  show(context, argv[1]);
  if (!load(context)) return 1;
  show(context, argv[argc - 1]);
  jseTerminateExternalLink(context);
  jseTerminateEngine();
  return 0;
}
"""
# The functions and classes that a script sees, without the constants.
NAMES = """(function () {
  var names = [], holders = ['Blob', 'Clib', 'SElib', 'Screen', 'Test'];
  Object.getOwnPropertyNames(global).forEach(function (name) {
    if (holders.indexOf(name) >= 0) {
      Object.getOwnPropertyNames(global[name]).forEach(function (member) {
        names.push(name + '.' + member);
      });
    } else if (typeof global[name] == 'function' || name == 'Math' || name == 'JSON') {
      names.push(name);
    }
  });
  if (typeof Date == 'function' && 'fromSystem' in Date) names.push('Date.fromSystem');
  if (typeof Date == 'function' && 'toSystem' in Date.prototype)
    names.push('Date.prototype.toSystem');
  return names.join(' ');
})()"""
DSP_TRANSPORTS = {"iDSP", "iDSPServer", "fileDSP"}


def members(names: set[str], holder: str) -> set[str]:
    return {name for name in names if name.startswith(f"{holder}.")}


class SwitchTest(CommandTest):
    def write_options(self, switches: str) -> None:
        """They are separated by commas, and lack their `JSE_`."""
        lines = [f"#define JSE_{each.strip()}\n" for each in switches.split(",") if each]
        self.write("jseopt.h", "".join(lines) + '#include "seall.h"\n')

    def compile_host(self, *flags: str, compiler: list[str] = C99, source: str = HOST) -> Outcome:
        self.write("host.c", source)
        folders = [f"-I{ROOT}/include", f"-I{self.build.folder.parent}/include"]
        linking = [f"-L{self.build.libraries}", f"-Wl,-rpath,{self.build.libraries}", "-ljse"]
        return run([*compiler, *flags, *folders, "host.c", *linking], cwd=self.folder)

    def answers(self, before: str, after: str) -> list[str]:
        outcome = run([self.folder / "a.out", before, after])
        self.assertEqual((outcome.status, outcome.stderr), (0, ""))
        return outcome.stdout.splitlines()

    def changes(self, *flags: str, compiler: list[str] = C99) -> tuple[set[str], set[str]]:
        """The names that loading adds, and those that it removes."""
        self.assert_prints(self.compile_host(*flags, compiler=compiler), "")
        before, after = (set(line.split()) for line in self.answers(NAMES, NAMES))
        return after - before - DSP_TRANSPORTS, before - after

    def added_by(self, switches: str, *flags: str) -> set[str]:
        self.write_options(switches)
        return self.changes(*flags)[0]

    def report(self, *flags: str) -> dict[str, list[str]]:
        outcome = self.sec("options", *flags, "jseopt.h")
        self.assertEqual((outcome.status, outcome.stderr), (0, ""))
        sections = re.findall(r"^(\S.*):\n((?:  .*\n)+)", outcome.stdout, re.MULTILINE)
        return {title: [line.strip() for line in body.splitlines()] for title, body in sections}


class HostTest(SwitchTest):
    def test_one_function_is_all_that_scripts_get(self) -> None:
        self.write_options("ECMA_ALL, ECMA_DATE 0, ECMA_BUFFER 0, CLIB_PRINTF 1")
        errors = {"ArrayLengthError", "ConversionError", "RegExpError", "SecurityError"}
        for compiler in [C99, CXX]:
            with self.subTest(compiler[0]):
                changes = self.changes(compiler=compiler)
                self.assertEqual(changes, ({"Clib.printf", *errors}, {"Date"}))
        kinds = "[typeof SElib, typeof SEEK_SET, typeof UWORD8, typeof iDSP].join()"
        self.assertEqual(self.answers("''", kinds)[1], "undefined,number,undefined,undefined")

    def test_every_switch_together_is_the_same_as_none(self) -> None:
        everything = self.added_by("")
        self.assertLessEqual({"Clib.system", "SElib.poke", "defined", "Buffer"}, everything)
        switches = ",".join(f"{library.upper()}_ALL" for library in LIBRARIES)
        self.assertEqual(self.added_by(switches), everything)

    def test_a_library_without_some_functions(self) -> None:
        clib = members(self.added_by(""), "Clib")
        added = self.added_by("CLIB_ALL, CLIB_SYSTEM 0, CLIB_ERRNO 0, CLIB_PUTEN 0")
        self.assertEqual(added, clib - {"Clib.system", "Clib.errno", "Clib.putenv"})

    def test_a_value_is_nothing_or_an_expression(self) -> None:
        switches = "CLIB_ABS, CLIB_COS (2 > 1), CLIB_EXP -1, CLIB_LOG 1 && 0, CLIB_POW 0 || 0"
        added = self.added_by(f"{switches}, LANG_ALL 0")
        self.assertEqual(added, {"Clib.abs", "Clib.cos", "Clib.exp"})
        self.assertEqual(self.added_by("CLIB_SYSTEM 0"), set())

    def test_switches_on_the_command_line(self) -> None:
        flags = ["-DJSE_TEST_ALL", "-DJSE_TEST_ASSERT=0", "-DJSE_SELIB_BLOB_GET"]
        self.assertEqual(self.added_by("", *flags), {"Test.assertNumEqual", "Blob.get"})

    def test_switches_after_an_earlier_seall(self) -> None:
        self.assertEqual(self.added_by("CLIB_PUTS 1", "-include", "dspapi.h"), {"Clib.puts"})

    def test_each_call_loads_its_own_library(self) -> None:
        expected = {
            "Lang": ("LANG_DEFINED", "defined"),
            "ECMA": ("ECMA_BUFFER", "Buffer"),
            "Test": ("TEST_ASSERT", "Test.assert"),
            "Clib": ("CLIB_ERRNO", "Clib.errno"),
            "SElib": ("SELIB_BLOBDESCRIPTOR", "blobDescriptor"),
            "Screen": ("SCREEN_WRITE", "Screen.write"),
        }
        switches = ",".join(switch for switch, _ in expected.values())
        for library, (_, name) in expected.items():
            with self.subTest(library):
                self.assertEqual(self.added_by(switches, f"-DLOAD=LoadLibrary_{library}"), {name})

    def test_the_standard_library_stays_unless_a_switch_is_about_it(self) -> None:
        self.write_options("CLIB_PUTS 1")
        self.assertEqual(self.changes()[1], set())
        self.write_options("ECMA_MATH 1")
        removed = self.changes()[1]
        self.assertLessEqual({"Date", "JSON", "RegExp", "Uint8Array", "encodeURI"}, removed)
        self.assertNotIn("Math", removed)

    def test_a_child_script_gets_no_more(self) -> None:
        self.write_options(
            "ECMA_ALL, ECMA_DATE 0, CLIB_PUTS, SELIB_INTERPRET, SELIB_INTERPRETINNEWTHREAD"
        )
        self.assert_prints(self.compile_host(), "")
        child = '"Clib.puts([typeof Clib.system, typeof Date].join())"'
        for start in [
            f"SElib.interpret({child}, INTERP_TEXT | INTERP_NOINHERIT_GLOBAL)",
            f"SElib.interpretInNewThread(null, {child})",
        ]:
            with self.subTest(start):
                self.assertIn("undefined,undefined", self.answers("''", f"{start}; ''"))

    def test_afterwards_only_the_switches_that_are_on_are_defined(self) -> None:
        self.write_options("CLIB_ALL, CLIB_PUTS 0")
        source = """#include "jseopt.h"
            #include "dspapi.h"
            #if !defined(JSE_CLIB_PRINTF) || defined(JSE_CLIB_PUTS) || defined(JSE_SELIB_PEEK)
            #error
            #endif
            int main(void) { return 0; }"""
        for compiler in [C99, CXX]:
            self.assert_prints(self.compile_host(compiler=compiler, source=source), "")

    def test_a_switch_with_no_value_is_no_empty_argument_in_c89(self) -> None:
        self.write_options("CLIB_ALL, ECMA_ALL, ECMA_TRANSCENDENTAL, CLIB_PUTS")
        outcome = self.compile_host(compiler=["cc", "-std=gnu89", "-pedantic"])
        self.assertEqual(outcome.status, 0, outcome.stderr)
        self.assertNotRegex(outcome.stderr, r"(selibdef|switches)[\w/]*\.h:\d+:\d+: warning")

    def test_a_switch_that_cannot_be_honoured_is_a_message(self) -> None:
        for switch in ["LINK 0", "FLOATING_POINT 0", "ECMA_STRING 0", "MIN_MEMORY 1", "GD_ALL"]:
            with self.subTest(switch):
                self.write_options(switch)
                outcome = self.compile_host()
                self.assertEqual(outcome.status, 0, outcome.stderr)
                [message] = self.report()["Switches that the library cannot honour"]
                self.assertIn(f"JSE_{switch.split()[0]} cannot be", message)
                self.assertIn(message, outcome.stderr)
        self.write_options("LINK 1, FLOATING_POINT 1, FAST_MEMPOOL 0")
        self.assert_prints(self.compile_host(), "")

    def test_the_headers_have_a_switch_for_every_function(self) -> None:
        self.assert_prints(
            run([sys.executable, ROOT / "tools/switches/generate.py", "--check"]), ""
        )


class OptionsCommandTest(SwitchTest):
    def test_it_agrees_with_a_host(self) -> None:
        cases: list[tuple[str, list[str]]] = [
            ("", []),
            ("CLIB_SYSTEM 0", []),
            ("ECMA_ALL, ECMA_DATE 0, ECMA_BUFFER 0, CLIB_PRINTF 1", []),
            ("TEST_ALL, CLIB_ALL, CLIB_FREOPEN 0, LANG_ALL, SELIB_INTERPRET 1", []),
            ("SELIB_ALL, ECMA_DATE 1", ["-DJSE_SELIB_POKE=0", "-DJSE_SCREEN_ALL"]),
        ]
        for switches, flags in cases:
            with self.subTest(switches):
                self.write_options(switches)
                report = self.report(*flags)
                lists = {each: report.get(f"{each} library", []) for each in LIBRARIES}
                added = {name for names in lists.values() for name in names}
                removed = set(report.get("Standard globals that any load call removes", []))
                self.assertEqual((added, removed), self.changes(*flags))
                self.assertEqual(
                    report.get("Load calls, all of which LoadLibrary_All makes", []),
                    [f"LoadLibrary_{each}" for each, names in lists.items() if names],
                )

    def test_conditionals_includes_and_a_misspelt_switch(self) -> None:
        self.write("my board/board.h", "#define JSE_CLIB_PRINFT 1\n#define JSE_LANG_DEFINED 1\n")
        self.write("jseopt.h", '#if BOARD == 2\n#include "board.h"\n#endif\n')
        self.assert_prints(
            self.sec("options", "jseopt.h", "-I", "my board", "-D", "BOARD=2"),
            "Load calls, all of which LoadLibrary_All makes:\n  LoadLibrary_Lang\n"
            "Lang library:\n  defined\n"
            "Unknown switches, which do nothing:\n  JSE_CLIB_PRINFT\n",
        )

    def test_failures_name_the_cause(self) -> None:
        self.assert_fails(self.sec("options", "missing.h"), 2, "missing.h")
        self.write("jseopt.h", "#error wrong board\n")
        self.assert_fails(self.sec("options", "jseopt.h"), 2, "wrong board")
        self.assert_fails(self.shell("CC=./absent $SEC options jseopt.h"), 2, "cannot run ./absent")
