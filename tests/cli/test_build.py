"""`sec build`, and the programs that it makes."""

import shutil
import stat

from tests.cli.case import CommandTest
from tests.harness.programs import Outcome, run

ECHO = "print(JSON.stringify(scriptArgs));\n"


class BuildTest(CommandTest):
    def make_app(self, source: str = ECHO, *flags: str) -> bytes:
        self.write("app.js", source)
        self.assert_prints(self.sec("build", *flags, "app.js", "-o", "app"), "")
        return (self.folder / "app").read_bytes()

    def app(self, *arguments: str) -> Outcome:
        return run([self.folder / "app", *arguments], cwd=self.folder)

    def test_every_argument_goes_to_the_script(self) -> None:
        self.make_app()
        self.assert_prints(self.app(), "[]\n")
        outcome = self.app("--help", "--heap", "1", "--", "", "é")
        self.assert_prints(outcome, '["--help","--heap","1","--","","é"]\n')

    def test_it_runs_under_any_name_and_from_anywhere(self) -> None:
        self.make_app()
        script = """mkdir bin && mv app bin/tool && rm app.js && ln -s bin/tool link &&
            bin/tool 1 && ./link 2 && PATH=$PWD/bin:$PATH && cd / && tool 3 &&
            (exec -a other tool 4)"""
        self.assert_prints(self.shell(script), '["1"]\n["2"]\n["3"]\n["4"]\n')

    def test_a_token_file_gives_the_same_program_as_its_source(self) -> None:
        from_source = self.make_app()
        self.compile(ECHO)
        self.assert_prints(self.sec("build", "app.jsb", "-o", "app"), "")
        self.assertEqual((self.folder / "app").read_bytes(), from_source)
        self.assert_fails(self.sec("build", "--strip", "app.jsb", "-o", "app"), 2, "token file")

    def test_compile_options(self) -> None:
        source = "function f() { /* kept */ throw Error('x'); } print(f); f();"
        self.make_app(source, "--keep-source")
        self.assertIn("kept", self.app().stdout)
        self.assert_fails(self.app(), 1, r"^Uncaught Error: x\n +at f \(app.js:1:")
        self.make_app(source, "--strip")
        self.assertNotIn("kept", self.app().stdout)
        self.assertNotIn("app.js", self.app().stderr)

    def test_source_options(self) -> None:
        header = self.write("include/a.jsh", "#define A 6\n")
        flags = ["--dialect", "scriptease", "-I", "include", "-D", "B=7"]
        self.make_app("#include <a.jsh>\nprint(A * B);", *flags)
        self.assert_prints(self.app(), "42\n")
        self.assert_fails(self.sec("build", *flags, "app.js", "-o", header), 2, "would overwrite")

    def test_errors_carry_the_name_of_the_program(self) -> None:
        self.make_app()
        self.assert_fails(self.shell("mv app tool; ./tool >/dev/full"), 2, "^tool: cannot write")

    def test_damaged_tokens_are_refused(self) -> None:
        program = self.make_app()
        self.write("app", program[:-1] + bytes([program[-1] ^ 1]))
        self.assert_fails(self.app(), 3, "^app: the attached tokens: .*damaged")
        self.write("app", program[:-1])
        self.assert_fails(self.app(), 3, "^app: .*cut short")

    def test_bytes_after_the_tokens_are_ignored(self) -> None:
        self.write("app", self.make_app() + b"a signature")
        self.assert_prints(self.app(), "[]\n")

    def test_a_stripped_program_says_so_and_a_stripped_runtime_works(self) -> None:
        self.make_app()
        self.assert_fails(self.shell("strip app && ./app"), 3, "^app: .*stripped")
        self.assert_prints(self.shell('strip -o small "$SERUN"'), "")
        program = self.make_app(ECHO, "--runtime", "small")
        self.assertLess(len(program), self.build.serun.stat().st_size)
        self.assert_prints(self.app("a"), '["a"]\n')
        self.assert_fails(self.shell("strip app && ./app"), 3, "^app: .*stripped")

    def test_permissions_follow_the_umask_even_over_an_old_file(self) -> None:
        self.write("app.js", ECHO)
        for umask, mode in [("027", 0o750), ("022", 0o755)]:
            self.assert_prints(self.shell(f'umask {umask}; "$SEC" build app.js -o app'), "")
            self.assertEqual(stat.S_IMODE((self.folder / "app").stat().st_mode), mode)

    def test_a_failure_leaves_the_old_program(self) -> None:
        program = self.make_app()
        self.write("bad.js", "var;")
        self.write("bad.jsb", self.compile(ECHO).read_bytes()[:-1])
        self.assert_fails(self.sec("build", "bad.js", "-o", "app"), 1, "^bad.js:1:4: error")
        self.assert_fails(self.sec("build", "bad.jsb", "-o", "app"), 3, "^sec: bad.jsb: ")
        self.assert_fails(self.sec("build", "gone.js", "-o", "app"), 2, "gone.js: No such file")
        self.assert_fails(self.shell('ulimit -f 8; "$SEC" build app.js -o app'), 2, "cannot write")
        self.assertEqual((self.folder / "app").read_bytes(), program)
        self.assertEqual(self.files(), ["app", "app.js", "app.jsb", "bad.js", "bad.jsb"])

    def test_no_input_is_overwritten(self) -> None:
        source = self.write("app.js", ECHO)
        (self.folder / "link").symlink_to("app.js")
        runtime = self.write("runtime", self.build.serun.read_bytes())
        for output in ["app.js", "link", "./runtime"]:
            outcome = self.sec("build", "app.js", "--runtime", "runtime", "-o", output)
            self.assert_fails(outcome, 2, "would overwrite")
        self.assertEqual(source.read_text(), ECHO)
        self.assertEqual(runtime.read_bytes(), self.build.serun.read_bytes())

    def test_the_runtime_must_be_a_plain_serun(self) -> None:
        self.make_app()
        for runtime in ["app", "app.js", str(self.build.sec)]:
            outcome = self.sec("build", "app.js", "--runtime", runtime, "-o", "other")
            self.assert_fails(outcome, 2, "is not a plain serun")
        shutil.copy(self.build.sec, self.folder / "sec")
        self.assert_fails(self.shell("./sec build app.js -o other"), 2, "/serun: No such file")
