"""Usage, and the commands that do not run a script: compile, verify and dump."""

import struct
import zlib

from tests.cli.case import CommandTest

HELLO = "print('hello');\n"


def with_right_checksum(tokens: bytes) -> bytes:
    return tokens[:12] + struct.pack("<I", zlib.crc32(tokens[:12] + tokens[16:])) + tokens[16:]


class UsageTest(CommandTest):
    def test_help_names_the_commands_and_options(self) -> None:
        for outcome, words in [
            (self.sec("--help"), ["compile", "run", "verify", "dump"]),
            (self.sec("compile", "--help"), ["--strip", "--keep-source", "-o"]),
            (self.sec("run", "--help"), ["--jit", "--jit-log"]),
            (self.serun("--help"), ["FILE.jsb"]),
        ]:
            self.assertEqual(outcome.status, 0)
            for word in words:
                self.assertIn(word, outcome.stdout)

    def test_version(self) -> None:
        self.assertRegex(self.sec("--version").stdout, r"^sec \d+\.\d+\.\d+\n$")
        self.assertRegex(self.serun("--version").stdout, r"^serun \d+\.\d+\.\d+\n$")

    def test_wrong_usage_is_status_2(self) -> None:
        self.write("app.js", HELLO)
        self.assert_fails(self.sec(), 2, "--help")
        self.assert_fails(self.sec("launch"), 2, "unknown command launch")
        self.assert_fails(self.sec("compile"), 2, "FILE is required")
        self.assert_fails(self.sec("compile", "--fast", "app.js"), 2, "--fast")
        self.assert_fails(self.sec("run", "--fast", "app.js"), 2, "--fast")
        self.assert_fails(self.sec("run", "--jit=maybe", "app.js"), 2, "maybe")
        self.assert_fails(self.serun(), 2, "token file is required")
        self.assert_fails(self.serun("--fast", "app.jsb"), 2, "unknown option --fast")

    def test_an_unreadable_file_is_status_2(self) -> None:
        for command in ["compile", "run", "verify", "dump"]:
            self.assert_fails(self.sec(command, "gone.js"), 2, "gone.js: No such file")
        self.assert_fails(self.serun("gone.jsb"), 2, "gone.jsb: No such file")
        self.assert_fails(self.serun("."), 2, "Is a directory")


class CompileTest(CommandTest):
    def test_each_output_goes_beside_its_source(self) -> None:
        self.write("a.js", "print('a')")
        self.write("sub folder/b.min.js", "print('b')")
        self.assert_prints(self.sec("compile", "a.js", "sub folder/b.min.js"), "")
        self.assert_prints(self.serun("a.jsb"), "a\n")
        self.assert_prints(self.serun("sub folder/b.min.jsb"), "b\n")

    def test_output_may_be_a_file_or_a_folder(self) -> None:
        self.write("a.js", HELLO)
        self.write("b.js", HELLO)
        (self.folder / "out").mkdir()
        self.assert_prints(self.sec("compile", "a.js", "-o", "named"), "")
        self.assert_prints(self.sec("compile", "-o", "out", "a.js", "b.js"), "")
        self.assertEqual(self.files(), ["a.js", "b.js", "named", "out/a.jsb", "out/b.jsb"])

    def test_two_sources_cannot_share_an_output(self) -> None:
        self.write("a.js", HELLO)
        self.write("b.js", HELLO)
        self.assert_fails(self.sec("compile", "a.js", "b.js", "-o", "c.jsb"), 2, "both be written")
        self.assertEqual(self.files(), ["a.js", "b.js"])

    def test_the_source_is_never_overwritten(self) -> None:
        source = self.write("a.js", HELLO)
        self.assert_fails(self.sec("compile", "a.js", "-o", "./a.js"), 2, "overwrite the source")
        self.assertEqual(source.read_text(), HELLO)

    def test_a_token_file_is_not_compiled_again(self) -> None:
        self.assert_fails(self.sec("compile", self.compile(HELLO)), 2, "a token file already")

    def test_a_syntax_error_shows_its_place(self) -> None:
        self.write("sub/bad.js", "var a;\nvar b = ;\n")
        for command in ["compile", "run"]:
            pattern = r"^sub/bad\.js:2:9: error: .+\nvar b = ;\n {8}\^\n$"
            self.assert_fails(self.sec(command, "sub/bad.js"), 1, pattern)

    def test_newer_syntax_says_what_to_do(self) -> None:
        self.write("new.js", "var f = x => x;")
        self.assert_fails(self.sec("compile", "new.js"), 1, r"(?i)arrow.*transpile.*ES5")

    def test_a_failed_compile_leaves_the_old_file_and_goes_on(self) -> None:
        old = self.compile(HELLO).read_bytes()
        self.write("app.js", "(")
        self.write("good.js", HELLO)
        self.assert_fails(self.sec("compile", "app.js", "good.js"), 1, "app.js:1")
        self.assertEqual((self.folder / "app.jsb").read_bytes(), old)
        self.assertEqual(self.files(), ["app.js", "app.jsb", "good.js", "good.jsb"])

    def test_a_failed_write_leaves_the_old_file_and_no_other(self) -> None:
        old = self.compile(HELLO).read_bytes()
        self.write("app.js", f"print('{'x' * 5000}')")
        outcome = self.shell('ulimit -f 1; "$SEC" compile app.js')
        self.assert_fails(outcome, 2, "cannot write app.jsb: File too large")
        self.assertEqual((self.folder / "app.jsb").read_bytes(), old)
        self.assertEqual(self.files(), ["app.js", "app.jsb"])

    def test_a_reader_of_the_old_file_keeps_it_whole(self) -> None:
        tokens = self.compile(HELLO)
        old = tokens.read_bytes()
        with tokens.open("rb") as reader:
            self.assertNotEqual(self.compile("print('changed')").read_bytes(), old)
            self.assertEqual(reader.read(), old)

    def test_a_missing_folder_is_named(self) -> None:
        self.write("a.js", HELLO)
        self.assert_fails(self.sec("compile", "a.js", "-o", "no/a.jsb"), 2, "no/a.jsb: No such")

    def test_a_link_is_followed_and_the_mode_is_kept(self) -> None:
        target = self.write("target", "old")
        target.chmod(0o640)
        (self.folder / "app.jsb").symlink_to(target)
        self.assertTrue(self.compile(HELLO).is_symlink())
        self.assertEqual(target.stat().st_mode & 0o777, 0o640)
        self.assert_prints(self.serun(target), "hello\n")

    def test_pipes_work_as_files(self) -> None:
        self.write("a.js", HELLO)
        pipeline = 'cat a.js | "$SEC" compile /dev/stdin -o /dev/stdout | "$SERUN" /dev/stdin'
        self.assert_prints(self.shell(pipeline), "hello\n")

    def test_the_bytes_do_not_depend_on_the_folder(self) -> None:
        source = "function f(a) { return function () { return [a, {b: /c/}, 0.5]; }; } f(1)();"
        one = self.write("one/app.js", source)
        other = self.write("other/deeper/app.js", source)
        for flags in [(), ("--keep-source",), ("--strip",)]:
            self.assert_prints(self.sec("compile", *flags, "one/app.js"), "")
            self.assert_prints(self.sec("compile", *flags, other), "")
            self.assertEqual(
                one.with_suffix(".jsb").read_bytes(), other.with_suffix(".jsb").read_bytes()
            )

    def test_source_text_and_file_name_are_kept_only_as_asked(self) -> None:
        source = "function f() { /* secret */ }\nprint(f);"
        self.assertNotIn(b"secret", self.compile(source).read_bytes())
        self.assertIn(b"app.js", self.compile(source).read_bytes())
        self.assertNotIn(b"app.js", self.compile(source, "--strip").read_bytes())
        kept = self.compile(source, "--keep-source")
        self.assert_prints(self.serun(kept), "function f() { /* secret */ }\n")


class TokenFileTest(CommandTest):
    def assert_all_refuse(self, tokens: bytes, pattern: str) -> None:
        path = self.write("bad.jsb", tokens)
        outcomes = [self.sec(command, path) for command in ["verify", "dump", "run"]]
        for outcome in [*outcomes, self.serun(path)]:
            self.assert_fails(outcome, 3, f"bad.jsb: .*{pattern}")
            self.assertEqual(outcome.stdout, "")

    def test_verify_accepts_a_good_file(self) -> None:
        self.compile(HELLO)
        self.assert_prints(self.sec("verify", "app.jsb"), "app.jsb: ok\n")

    def test_dump_lists_features_functions_and_lines(self) -> None:
        outcome = self.sec("dump", self.compile("function twice(x) {\n  return /a/.test(x);\n}"))
        self.assertEqual(outcome.status, 0)
        for text in ["features: RegExp", '"twice": 1 parameters', "NewRegExp", "app.js:2:"]:
            self.assertIn(text, outcome.stdout)

    def test_damage_is_status_3_with_its_cause(self) -> None:
        good = self.compile(HELLO, "--strip").read_bytes()
        self.assert_all_refuse(b"", "truncated")
        self.assert_all_refuse(good[:-1], "truncated")
        self.assert_all_refuse(good.replace(b"hello", b"jello"), "checksum")
        self.assert_all_refuse(b"?" + good[1:], "not a token file\n")
        self.assert_all_refuse(good[:4] + b"\x09" + good[5:], "version 9.*version 1")
        self.assert_all_refuse(with_right_checksum(good.replace(b"hello", b"\xffello")), "WTF-8")

    def test_every_truncation_and_every_changed_byte_is_refused(self) -> None:
        good = self.compile("function f(x) { return /a/.test(x); } print(f(1.5));").read_bytes()
        for at, byte in enumerate(good):
            changed = good[:at] + bytes([byte ^ 1 << at % 8]) + good[at + 1 :]
            for tokens in [good[:at], changed]:
                outcome = self.serun(self.write("bad.jsb", tokens))
                self.assert_fails(
                    outcome,
                    3,
                    "bad.jsb: .*(truncated|checksum|version|token file|length|header says)",
                )
                self.assertEqual(outcome.stdout, "")

    def test_source_text_is_called_that(self) -> None:
        self.assert_all_refuse(HELLO.encode(), "source text.*sec compile")
