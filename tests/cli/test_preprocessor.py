"""The flags for ScriptEase source, how included files are found, and depfiles."""

from tests.cli.case import CommandTest

DEFINES = "#define N 7\nprint(N);\n"


class DialectTest(CommandTest):
    def test_the_extension_chooses(self) -> None:
        for name in ["a.jse", "b.jsh", "C.JSE"]:
            self.assert_prints(self.sec("run", self.write(name, DEFINES)), "7\n")
        self.assert_fails(self.sec("run", self.write("a.js", DEFINES)), 1, "character '#'")

    def test_the_flag_overrides_it(self) -> None:
        self.assert_prints(self.serun(self.compile(DEFINES, "--dialect", "scriptease")), "7\n")
        self.write("a.jse", DEFINES)
        self.assert_fails(self.sec("run", "--dialect", "js", "a.jse"), 1, "character '#'")
        self.assert_fails(self.sec("run", "--dialect=c", "a.jse"), 2, "--dialect")

    def test_definitions_override_the_script(self) -> None:
        self.write("a.jse", "#define N 7\nprint(N, ON, LIST.length, EMPTY scriptArgs);")
        flags = ["-D", "N=1==1", "-DON", "-D", "LIST=[1,2]", "-D", "EMPTY="]
        self.assert_prints(self.sec("run", *flags, "a.jse", "-DX"), "true 1 2 -DX\n")
        self.assert_fails(self.sec("run", "-D", "1=2", "a.jse"), 2, "expected NAME or NAME=VALUE")

    def test_standard_code_ignores_the_flags(self) -> None:
        plain = self.compile("print(N);").read_bytes()
        self.assertEqual(self.compile("print(N);", "-D", "N", "-I", "none").read_bytes(), plain)


class IncludeTest(CommandTest):
    def write_printing(self, *names: str) -> None:
        for name in names:
            self.write(name, f"print('{name}');")

    def test_looks_beside_the_file_and_then_on_each_path(self) -> None:
        self.write_printing("src/a", "one/a", "one/b", "two/b", "one/d", "two/d", "b")
        self.write("two/c", "#include 'd'")
        self.write("src/app.jse", '#include <a>\n#include "b"\n#include <c>')
        outcome = self.sec("run", "-I", "one", "-Itwo", "src/app.jse")
        self.assert_prints(outcome, "src/a\none/b\ntwo/d\n")

    def test_accepts_dos_names_but_prefers_an_exact_match(self) -> None:
        self.write_printing("Lib/Util.jsh", "X.JSH", "inc/x.jsh")
        self.write("app.jse", "#include <LIB\\util.JSH>\n#include <x.jsh>")
        self.assert_prints(self.sec("run", "-I", "inc", "app.jse"), "Lib/Util.jsh\ninc/x.jsh\n")

    def test_knows_a_file_by_any_name(self) -> None:
        self.write_printing("lib/a")
        (self.folder / "link").symlink_to("lib/a")
        names = ["lib/a", "./lib/../lib/A", "link", f"{self.folder}/lib/a", "./app.jse"]
        self.write("app.jse", "".join(f"#include <{name}>\n" for name in names) + "print('app');")
        self.assert_prints(self.sec("run", "app.jse"), "lib/a\napp\n")

    def test_says_where_it_looked(self) -> None:
        self.write("app.jse", "#include <lib>")
        (self.folder / "lib").mkdir()
        message = r"^app.jse:1:10: error: cannot include lib: there is no such file in \. or inc\n"
        self.assert_fails(self.sec("compile", "-I", "inc", "app.jse"), 1, message)

    def test_a_stack_trace_names_the_original_places(self) -> None:
        self.write("lib/a.jsh", "#define LONG 1 + 2 + 3\r\nfunction f() { LONG; throw Error(); }")
        self.write("app.jse", "#include <lib/a.jsh>\nLONG; f();")
        trace = r"at f \(a.jsh:2:\d+\)\n +at <script> \(app.jse:2:7\)"
        self.assert_fails(self.sec("run", "app.jse"), 1, trace)

    def test_the_bytes_do_not_depend_on_the_paths(self) -> None:
        self.write_printing("lib/a.jsh")
        source = self.write("app.jse", "#include <a.jsh>")
        self.assert_prints(self.sec("compile", "-I", "lib", "app.jse", "-o", "near.jsb"), "")
        self.assert_prints(self.sec("compile", "-I", self.folder / "lib", source), "")
        tokens = (self.folder / "app.jsb").read_bytes()
        self.assertEqual(tokens, (self.folder / "near.jsb").read_bytes())

    def test_no_output_overwrites_an_included_file(self) -> None:
        header = self.write("a.jsh", "var a;")
        self.write("app.jse", "#include <a.jsh>")
        for flag in ["-o", "--depfile"]:
            self.assert_fails(self.sec("compile", "app.jse", flag, "a.jsh"), 2, "would overwrite")
        self.assertEqual(header.read_text(), "var a;")


class DepfileTest(CommandTest):
    def test_has_a_rule_for_each_source(self) -> None:
        self.write("my lib/#$.jsh", "")
        self.write("a.jse", "#include <my lib/#$.jsh>\n#if 0\n#include <none>\n#endif")
        self.write("b.js", "")
        self.assert_prints(self.sec("compile", "--depfile", "all.d", "a.jse", "b.js"), "")
        header = r"my\ lib/\#$$.jsh"
        self.assertEqual(
            (self.folder / "all.d").read_text(),
            f"a.jsb: a.jse \\\n  {header}\nb.jsb: b.js\n{header}:\n",
        )

    def test_is_not_written_after_an_error(self) -> None:
        self.write("a.jse", "(")
        self.assert_fails(self.sec("compile", "--depfile", "a.d", "a.jse"), 1, "error")
        self.assertEqual(self.files(), ["a.jse"])

    def test_reports_that_it_cannot_be_written(self) -> None:
        self.write("a.js", "")
        self.assert_fails(self.sec("compile", "--depfile", "no/a.d", "a.js"), 2, "cannot write")
