"""What the scripts of tests/dialects/cmm cannot show of Cmm: errors, files and the commands."""

import re
from pathlib import Path

from tests.cli.case import CommandTest
from tests.harness.programs import Outcome

ROOT = Path(__file__).parents[2]

LIBRARY = """
:square square(a) { return a * a; }
:squareRoot this is not Cmm
:cube cube(a) {
  :cube return a * a * missing; }
//BEGIN HALF
half(a) { return a / 2; }
//END HALF
nor is this
"""


class CmmTest(CommandTest):
    def run_cmm(self, source: str | bytes, *arguments: str) -> Outcome:
        return self.sec("run", self.write("app.cmm", source).name, *arguments)

    def test_the_example_as_a_token_file(self) -> None:
        self.assert_prints(self.sec("compile", ROOT / "examples/words.cmm", "-o", "words.jsb"), "")
        self.assertRegex(self.sec("dump", "words.jsb").stdout, r"features: ScriptEase Cmm\n")
        outcome = self.serun("words.jsb", "the cat and", "THE hat")
        self.assert_prints(outcome, "  2 the\n  1 and\n  1 cat\n  1 hat\n")

    def test_main_gets_the_arguments_and_gives_the_status(self) -> None:
        source = 'atexit("Bye"); bye() { puts("bye"); } MAIN(c, v) { puts(v[2] + 1); return c; }'
        self.assertEqual(self.run_cmm(source, "a", "bé"), Outcome(3, "é\nbye\n", ""))

    def test_screen(self) -> None:
        self.assert_prints(self.run_cmm('Screen.write("é", 1); screen.WriteLn(2.5);'), "é12.5\n")

    def test_a_file_that_calls_a_method_says_so(self) -> None:
        self.assert_prints(self.sec("compile", self.write("a.cmm", "Screen.write(1);").name), "")
        self.assertRegex(self.sec("dump", "a.jsb").stdout, r"features: ScriptEase Cmm CmmMethods\n")

    def test_the_byte_order_of_a_blob(self) -> None:
        source = """_BigEndianMode = TRUE; Blob.put(b, 0x6162, UWORD16);
                    _BigEndianMode = FALSE; Blob.put(b, 0x6162, UWORD16); puts(b);"""
        self.assert_prints(self.run_cmm(source), "abba\n")
        self.assert_prints(self.run_cmm('printf("%d", defined(_BigEndianMode));'), "1")

    def test_other_programs(self) -> None:
        self.write("child.cmm", "main(argc, argv) { return strlen(argv[1]); }")
        source = """printf("%d %d %d", SElib.interpret("child.cmm four", INTERP_FILE),
                           SElib.interpret("6 * 7"),
                           SElib.spawn(P_WAIT, "sh", {"-c", "exit 3"}));"""
        self.assert_prints(self.run_cmm(source), "4 42 3")

    def test_the_sandbox_holds_for_objects_and_callbacks(self) -> None:
        for source in ["SElib.directory();", 'qsort({"a", "b"}, "rename");', 'atexit("tmpfile");']:
            with self.subTest(source):
                self.write("app.cmm", source)
                self.assert_fails(self.sec("run", "--sandbox", "app.cmm"), 1, "SecurityError")

    def test_a_failed_check_of_the_script_tests_fails(self) -> None:
        source = f'#include "{ROOT}/tests/dialects/cmm/assertions.hmm"\nCheck(1 == 2); Done();'
        self.assert_fails(self.run_cmm(source), 1, "assertion 1 has failed")

    def test_errors_while_running(self) -> None:
        for source, message in [
            ("x = Total + 1;", "ReferenceError: The variable 'total' has no value"),
            ("f() { local = 1; } f(); g() { return local; } g();", "'local' has no value"),
            ('printf("%d", typo);', "Argument 2 of printf() has no value"),
            ('Error("x");', "There is no function error()"),
            ("x = 1 / 0;", "RangeError: Division by zero"),
            ("x = 1.5 & 1;", "cannot take a float and an integer"),
            ('x = "a" + "b";', "cannot take an array and an array"),
            ("s.a = 1; s++;", "cannot take a structure and an integer"),
            ("s.a = 1; x = s.b;", "The member 'b' has no value"),
            ("x = 1; x[0] = 1;", "Only an array has elements, and this is an integer"),
            ("x = NULL; y = x.a;", "member 'a', and this is NULL"),
            ('x = {1, "a"};', "An array of numbers cannot take an array"),
            ("x[0] = 1; x[-2000000000] = 1;", "cannot span more than"),
            ("x = 1; setArrayLength(x, 1);", "Only an array has a length, and this is an integer"),
            ("setArrayLength(x, 1, 2);", "first index must be 0 or less"),
            ("setArrayLength(x, typo);", "setArrayLength() needs a number, and got no value"),
            ("setArrayLength(x, 1e10);", "a number that fits an integer"),
            ("setArrayLength(x, 2000000000);", "cannot span more than"),
            ("setArrayLength(x);", "Too few arguments for setArrayLength"),
            ("setAttributes(x[0], READ_ONLY);", "An element of an array cannot have attributes"),
            ('qsort({2, 1}, "Missing");', "There is no function missing()"),
            ("Blob.missing();", "There is no function blob.missing()"),
            ("s.f = 1; s.f();", "There is no function s.f()"),
            ("f() {} if (f()) x = 1;", "returns no value"),
            ("f() { f(); } f();", "RangeError: Maximum call stack"),
        ]:
            with self.subTest(source):
                self.assert_fails(
                    self.run_cmm(f"\n{source}"), 1, f"(?s){re.escape(message)}.*app.cmm:2"
                )

    def test_errors_while_compiling(self) -> None:
        for source, message in [
            ("var x = 1;", "expected ';' but found 'x'"),
            ("x = 1 === 1;", "Cmm has no operator '==='"),
            ("x = 4294967296;", "at most 32 bits"),
            ("x = 08;", "octal"),
            ("f() = 1;", "only a variable"),
            ("x = [1];", "expected an expression"),
            ("goto nowhere;", "no label 'nowhere'"),
            ("x = " + "{" * 5000, "nested too deeply"),
            ("#option DefaultLocalVars", "unknown directive"),
        ]:
            with self.subTest(message):
                self.assert_fails(
                    self.run_cmm(source), 1, rf"app.cmm:1:\d+: .*{re.escape(message)}"
                )

    def test_long_code(self) -> None:
        self.skip_if_sanitized("it is slow there")
        count = 100_000
        source = f"""a = {{{"'x'," * count}}}; n = 0{" + 1" * count}; {"n++;" * count}
                     printf("%d %d", strlen(a), n);"""
        self.assert_prints(self.run_cmm(source), f"{count} {count * 2}")

    def test_the_long_form_of_include(self) -> None:
        start = """#include <Math, .hmm, :square>
                   #include <math.hmm, NULL, :square>
                   #include "math, hmm, :cube"
                   #include <math.hmm, NULL, NULL, //BEGIN HALF, //END HALF>\n"""
        for line_end in ["\n", "\r\n", "\r"]:
            self.write("math.hmm", LIBRARY.replace("\n", line_end))
            self.assert_prints(self.run_cmm(start + 'printf("%d", half(square(6)));'), "18")
            self.assert_fails(self.run_cmm(start + "cube(2);"), 1, r"math.hmm:5:24")
        for fields, message in [
            (",, :sphere", "math.hmm has no line that begins with :sphere"),
            (",,, //BEGIN ALL", "no line that begins with //BEGIN ALL"),
            (",,,,, more", "takes at most"),
        ]:
            self.assert_fails(self.run_cmm(f"#include <math.hmm{fields}>"), 1, message)

    def test_options(self) -> None:
        self.write("app.txt", 'printf("%d é", Size / 2)'.encode("cp1252"))
        options = ["--dialect", "cmm", "--encoding", "cp1252", "-D", "SIZE=7"]
        self.assert_prints(self.sec("run", *options, "app.txt"), "3 é")
        self.assert_fails(self.sec("repl", "--dialect", "cmm"), 2, "whole program")
        self.write("app.cmm", 'fopen("a", "w");')
        self.assert_fails(self.sec("run", "--sandbox", "app.cmm"), 1, "SecurityError")
        self.write("app.cmm", "again: goto again;")
        self.assert_fails(self.sec("run", "--timeout", "0.1", "app.cmm"), 1, "--timeout")
