"""The parts of SElib that need files, other programs, threads or the command line."""

import errno
import json
import os

from tests.cli.case import CommandTest
from tests.harness.programs import Outcome


class SElibTest(CommandTest):
    def tokens(self, name: str, source: str) -> str:
        self.write(f"{name}.jse", source)
        self.assert_prints(self.sec("compile", f"{name}.jse"), "")
        return f"{name}.jsb"

    def run_tokens(self, source: str, *flags: str) -> Outcome:
        return self.serun(*flags, self.tokens("app", source))

    def run_source(self, source: str, *flags: str) -> Outcome:
        self.write("app.jse", source)
        return self.sec("run", *flags, "app.jse")


class Directory(SElibTest):
    def setUp(self) -> None:
        super().setUp()
        for name in ["b.txt", "a.txt", "plain", ".hidden.txt", "sub/c.txt", ".git/d.txt"]:
            self.write(f"top/{name}", "12345")
        (self.folder / "top/b.txt").chmod(0o444)
        (self.folder / "top/sub/loop").symlink_to("..")

    def names(self, arguments: str) -> list[str] | None:
        outcome = self.run_tokens(
            f"var found = SElib.directory({arguments});"
            "print(JSON.stringify(found && found.map(function (file) { return file.name; })));"
        )
        self.assertEqual(outcome.status, 0, outcome.stderr)
        found = json.loads(outcome.stdout)
        return found and [name.removeprefix("top/") for name in found]

    def test_patterns_and_attributes(self) -> None:
        everything = ["a.txt", "b.txt", "plain", "sub"]
        for arguments, expected in {
            "": ["app.jsb", "app.jse", "top"],
            '"top/"': everything,
            '"top/*.*"': everything,
            '"top/?.txt"': ["a.txt", "b.txt"],
            '"top/*.txt", true': ["a.txt", "b.txt", "sub/c.txt"],
            '"top/*.txt", true, FATTR_HIDDEN': [".git/d.txt", ".hidden.txt", "a.txt", "sub/c.txt"],
            '"top/*", false, 0': ["a.txt", "plain"],
            '"top/*", false, ~FATTR_SUBDIR': [".hidden.txt", "a.txt", "b.txt", "plain"],
            '"top/*", true, FATTR_SUBDIR, FATTR_SUBDIR': ["sub", "sub/loop"],
            '"top/*", false, ~0, FATTR_RDONLY | FATTR_ARCHIVE': ["b.txt"],
            '"top/*.none"': None,
            '"nowhere/*"': None,
        }.items():
            with self.subTest(arguments):
                self.assertEqual(self.names(arguments), expected)

    def test_describes_a_file(self) -> None:
        os.utime(self.folder / "top/b.txt", (1000, 2000))
        created = int((self.folder / "top/b.txt").stat().st_ctime)
        outcome = self.run_tokens(
            'with (SElib.directory("top/b.txt")[0])'
            "  print(name, attrib == FATTR_RDONLY, size, access, write, create);"
        )
        self.assert_prints(outcome, f"top/b.txt true 5 1000 2000 {created}\n")

    def test_fullpath_sees_through_links(self) -> None:
        (self.folder / "dangling").symlink_to("nowhere")
        outcome = self.run_tokens(
            'print(SElib.fullpath("top/sub/loop/../new"), SElib.fullpath("dangling"));'
        )
        self.assert_prints(outcome, f"{self.folder.resolve()}/new null\n")


class Interpret(SElibTest):
    CHILD = "function main(argc, argv) { print(argv.join('|'), typeof parents); return argc; }"

    def test_a_token_file_needs_no_compiler(self) -> None:
        self.tokens("child", self.CHILD)
        outcome = self.run_tokens(
            """var parents = 1;
            print(SElib.interpret('child.jsb one "two words"'));
            SElib.interpret("child.jsb", INTERP_FILE | INTERP_NOINHERIT_GLOBAL);
            print(defined(main), _argc);"""
        )
        self.assert_prints(
            outcome, "child.jsb|one|two words number\n3\nchild.jsb undefined\nfalse 1\n"
        )

    def test_an_exit_ends_only_the_child(self) -> None:
        self.tokens("child", 'Clib.atexit(function () { print("ended"); }); Clib.exit(3);')
        self.assert_prints(self.run_tokens('print(SElib.interpret("child.jsb"));'), "ended\n3\n")

    def test_source_needs_the_compiler(self) -> None:
        for call in ['interpret("1")', 'interpret("app.jse")', 'interpretInNewThread(null, "1")']:
            self.assert_fails(self.run_tokens(f"SElib.{call};"), 1, "needs the compiler")

    def test_a_damaged_token_file_is_an_error(self) -> None:
        child = self.folder / self.tokens("child", self.CHILD)
        child.write_bytes(child.read_bytes()[:-1])
        self.assert_fails(self.run_tokens('SElib.interpret("child.jsb");'), 1, "were refused")

    def test_a_source_file_is_loaded_from_a_function(self) -> None:
        self.write("two.jsh", "#define TWO 2\n")
        self.write("library", '#include "two.jsh"\nfunction twice(n) { return n * TWO; }')
        outcome = self.run_source(
            """function main(argc) {
              SElib.interpret("library", INTERP_FILE | INTERP_LOAD);
              print(twice(4));
            }"""
        )
        self.assert_prints(outcome, "8\n")

    def test_a_security_script_guards_the_child(self) -> None:
        self.write(
            "guard.jse",
            """function jseSecurityInit() { SElib.interpret.setSecurity(jseSecureGuard); }
            function jseSecurityGuard(state, called, file) { return file == "good.jse"; }
            function jseSecurityTerm() { print("ended"); }""",
        )
        self.write("good.jse", "try { SElib.directory(); } catch (error) { print(error.name); }")
        self.write("child.jse", 'SElib.interpret("good.jse"); SElib.interpret("bad.jse");')
        outcome = self.run_source('SElib.interpret("child.jse", INTERP_FILE, "guard.jse");')
        self.assert_fails(outcome, 1, "SecurityError: Not allowed to call interpret")
        self.assertEqual(outcome.stdout, "SecurityError\nended\n")


class Threads(SElibTest):
    def test_threads_have_their_own_globals_and_are_waited_for(self) -> None:
        self.tokens(
            "worker",
            """function main(argc, argv) {
              SElib.suspend(50);
              var kept = [];
              for (var i = 0; i < 200000; i++) kept[i % 1000] = {text: "n" + i};
              print(argv[1], typeof parents, kept[999].text);
            }""",
        )
        heaps: list[list[str]] = [[], ["--heap", "16M"]]
        for flags in heaps:
            outcome = self.run_tokens(
                """var parents = 1;
                for (var i = 0; i < 3; i++)
                  Test.assert(SElib.interpretInNewThread("worker.jsb", "w" + i) == i + 1);""",
                *flags,
            )
            self.assertEqual((outcome.status, outcome.stderr), (0, ""))
            self.assertEqual(
                sorted(outcome.stdout.splitlines()), [f"w{i} undefined n199999" for i in range(3)]
            )

    def test_text_may_start_another_thread(self) -> None:
        outcome = self.run_source(
            """SElib.interpretInNewThread(null, "SElib.interpretInNewThread(null, 'print(1)')");"""
        )
        self.assert_prints(outcome, "1\n")

    def test_an_error_in_a_thread_fails_the_run(self) -> None:
        self.assert_fails(self.run_tokens('SElib.interpretInNewThread("no.jsb");'), 1, "no.jsb")
        self.assert_fails(self.run_tokens("SElib.interpretInNewThread(null);"), 1, "TypeError")


class Spawn(SElibTest):
    def test_arguments_in_every_form(self) -> None:
        outcome = self.run_tokens(
            """print("first");
            var list; list[0] = "c d"; list[1] = 5;
            SElib.spawn(P_WAIT, 'printf %s| "a b"', 1.5, list, [], ["e"]);"""
        )
        self.assert_prints(outcome, "first\na b|1.5|c d|5|e|")

    def test_statuses(self) -> None:
        self.write("my tool", "#!/bin/sh\nexit 4\n").chmod(0o755)
        outcome = self.run_tokens(
            """print(SElib.spawn(P_WAIT, "sh", "-c", "exit 3"), SElib.spawn(P_SWAP, "my tool"),
                  SElib.spawn(P_WAIT, "sh", "-c", "kill -PIPE $$"),
                  SElib.spawn(P_WAIT, "no-such-program"), SElib.spawn(P_NOWAIT, "no-such-program"),
                  SElib.spawn(P_OVERLAY, "no-such-program"));"""
        )
        self.assert_prints(outcome, "3 4 141 -1 -1 -1\n")

    def test_a_failure_sets_errno(self) -> None:
        self.write("plain", "")
        outcome = self.run_tokens(
            """print(SElib.spawn(P_WAIT, "no-such-program"), Clib.errno);
            print(SElib.spawn(P_OVERLAY, "./plain"), Clib.errno);"""
        )
        self.assert_prints(outcome, f"-1 {errno.ENOENT}\n-1 {errno.EACCES}\n")

    def test_without_waiting(self) -> None:
        outcome = self.run_tokens(
            """var id = SElib.spawn(P_NOWAIT, "sh", "-c", "until [ -e go ]; do :; done; : >$$.pid");
            SElib.spawn(P_WAIT, "touch go");
            while (SElib.directory("*.pid") == null) SElib.suspend(5);
            print(SElib.directory("*.pid")[0].name == id + ".pid");"""
        )
        self.assert_prints(outcome, "true\n")

    def test_overlay(self) -> None:
        outcome = self.run_tokens(
            'print(1); SElib.spawn(P_OVERLAY, "sh", "-c", "exit 9"); print(2);'
        )
        self.assertEqual(outcome, Outcome(9, "1\n", ""))

    def test_a_script(self) -> None:
        self.tokens("child", Interpret.CHILD)
        outcome = self.run_tokens('var parents; print(SElib.spawn(P_WAIT, "child.jsb", "a b"));')
        self.assert_prints(outcome, "child.jsb|a b undefined\n2\n")

    def test_bad_calls(self) -> None:
        self.assert_fails(self.run_tokens('SElib.spawn(7, "true");'), 1, "7 is not P_WAIT")
        self.assert_fails(self.run_tokens('SElib.spawn(P_WAIT, " ");'), 1, "name is empty")


class DynamicLink(SElibTest):
    def link(self, source: str) -> Outcome:
        outcome = self.run_tokens(f"var link = SElib.dynamicLink;\n{source}")
        if "dynamicLink needs" in outcome.stderr:
            self.skipTest(outcome.stderr)
        return outcome

    def test_numbers_and_strings(self) -> None:
        outcome = self.link(
            """print(link("libc.so.6", "strlen", CDECL, "h\\u00e9"),
                  link("c", "atoi", STDCALL, "-7"),
                  link(null, "abs", -3), link("c", "abs", UWORD8, PASCAL, 511),
                  link("m", "pow", FLOAT64, CDECL, 2, 10), link("m", "sqrtf", FLOAT32, CDECL, 2.25),
                  link("m", "ldexp", FLOAT64, CDECL, 3, [SWORD32, 2]), link("m", "lround", 2.5),
                  link("c", "strtoll", SWORD64, CDECL, "-5000000000", null, 10));"""
        )
        self.assert_prints(outcome, "3 -7 3 255 1024 1.5 12 3 -5000000000\n")

    def test_what_the_function_writes_comes_back(self) -> None:
        outcome = self.link(
            """var bytes = Buffer(3), number, record, copy = {kept: 1};
            link("c", "memset", CDECL, bytes, 65, 2);
            link("c", "sscanf", CDECL, "-12 word", "%d %s", number, {text: STRINGHOLDER}, record);
            var pair = {a: SWORD16, b: UWORD8};
            link("c", "memcpy", CDECL, pair, copy, pair, {a: -1, b: 2}, 3);
            print(JSON.stringify([ToString(bytes), number, record, copy]));"""
        )
        self.assert_prints(outcome, '["AA\\u0000",-12,{"text":"word"},{"kept":1,"a":-1,"b":2}]\n')

    def test_bad_calls(self) -> None:
        for arguments, message in {
            '"no-such-library", "f"': "Cannot link f: no-such-library",
            '"libc.so.6", "no_such_function"': "Cannot link no_such_function",
            '"c", "abs", UWORD24, CDECL, 1': "not one of the types that C has",
            '"c", "abs", CDECL, {a: UWORD8}': "needs a variable after it",
            '"c", "abs"' + ", 1" * 33: "more than 32 arguments",
        }.items():
            self.assert_fails(self.link(f"link({arguments});"), 1, message)


class Sandbox(SElibTest):
    def test_which_functions_it_rejects(self) -> None:
        # The manager is asked before the arguments are looked at.
        outcome = self.run_tokens(
            """var verdicts = {rejected: [], allowed: []};
            function judge(holder, name) {
              var verdict = "allowed";
              try { holder[name](); } catch (error) {
                if (error instanceof SecurityError) verdict = "rejected";
              }
              verdicts[verdict].push(name);
            }
            [SElib, Blob, Test].forEach(function (library) {
              Object.getOwnPropertyNames(library).forEach(judge.bind(null, library));
            });
            Object.getOwnPropertyNames(global).filter(function (name) {
              return /^To[A-Z]|^defined|define$|ArrayLength$|Attributes$|^Buffer$|^blob/.test(name);
            }).forEach(judge.bind(null, global));
            judge(Date, "fromSystem");
            print(JSON.stringify(verdicts));""",
            "--sandbox",
        )
        self.assertEqual(outcome.status, 0, outcome.stderr)
        verdicts = json.loads(outcome.stdout)
        rejected = "directory dynamicLink fullpath interpretInNewThread peek pointer poke spawn"
        allowed = """Buffer ToBoolean ToBuffer ToBytes ToInt32 ToInteger ToNumber ToObject
            ToPrimitive ToString ToUint16 ToUint32 assert assertNumEqual blobDescriptor defined
            fromSystem get getArrayLength getAttributes getObjectProperties inSecurity interpret put
            setArrayLength setAttributes size splitFilename suspend undefine"""
        self.assertEqual(sorted(verdicts["rejected"]), rejected.split())
        self.assertEqual(sorted(verdicts["allowed"]), allowed.split())

    def test_interpret_reads_no_file_and_sheds_nothing(self) -> None:
        self.write("child.jse", "print('read');")
        for code, message in {
            '"child.jse"': "SecurityError",
            "'#include \"child.jse\"'": "SyntaxError",
            '"SElib.directory()", INTERP_NOINHERIT_GLOBAL': "SecurityError",
        }.items():
            outcome = self.run_source(f"SElib.interpret({code});", "--sandbox")
            self.assert_fails(outcome, 1, message)
            self.assertEqual(outcome.stdout, "")
