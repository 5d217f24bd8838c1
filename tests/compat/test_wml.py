"""WMLScript through `sec`, and beside Kannel's compiler and disassembler."""

import http.server
import re
import threading
from pathlib import Path
from typing import ClassVar

from tests.cli.case import CommandTest
from tests.harness import kannel
from tests.harness.npm import UnavailableError
from tests.harness.programs import run

ROOT = Path(__file__).parents[2]
LINES = Path(__file__).with_name("wml_cases.tsv").read_text(encoding="utf-8").splitlines()
CASES = [line.split("\t") for line in LINES if not line.startswith("#")]
VARIABLES = 'var i = 7, f = 2.5, s = "12", t = true, x = invalid, e = "";'

SHOW = """
function show(value) {
  var type = String.elementAt("int,float,string,bool", typeof value, ",");
  Dialogs.alert(isvalid value ? type + " " + value : "invalid");
}"""
OTHER = """
use meta user agent "name" "content" "scheme";
use meta http equiv "name" "content";
extern function twice(n) { return n * 2; }
extern function caller() { return URL.getReferer(); }"""


def cases_source() -> str:
    functions = [f"function c{n}() {{ {VARIABLES} return {c[0]}; }}" for n, c in enumerate(CASES)]
    calls = "".join(f"show(c{n}());" for n in range(len(CASES)))
    return "\n".join(
        ['use url other "other.wmlsc";', SHOW, *functions, f"extern function main() {{ {calls} }}"]
    )


def long_source() -> str:
    """It needs the long form of every instruction, and gives its last value to Lang.exit."""
    variables = "".join(f"var v{n} = {n + 2};" for n in range(40))
    constants = "".join(f"sum += {n + 1000};" for n in range(300))
    loops = ""
    for size in [1, 20, 150]:
        body = "sum -= v39;" * size
        loops += f"""
          for (k = 0; k < 9; k++) {{
            if (k % 2) continue; else if (k > 5) break; else {{ {body} }}
          }}
          k = 0;
          while (k++ < 4) {{ {body} if (k == 2) {{ sum += 1; }} }}
          if (sum) {{ sum++; }} else {{ {body} }}
          if (!sum) {{ sum++; }} else {{ {body} }}"""
    return f"""
      use url other "other.wmlsc";
      function nothing() {{ return; }}
      function stop(reason) {{ Lang.abort(reason); }}
      extern function ask() {{
        return Dialogs.prompt("Who?", "me") + Dialogs.confirm("Go?", "", "");
      }}
      extern function main() {{
        var sum = 0, k; {variables} {constants} {loops}
        v39++; v38--; v37 = other#twice(v39);
        if (sum < 0) stop("negative");
        Lang.exit(sum + nothing() + " " + v37 + v38);
      }}"""


LONG_RESULT = f"{sum(range(1000, 1300)) - 171 * 8 * 41 + 6} 8439\n"


def multibyte(number: int) -> bytes:
    return bytes([number]) if number < 0x80 else bytes([0x80 | number >> 7, number & 0x7F])


def assemble(code: bytes, constants: bytes = b"\x00\x6a", pragmas: bytes = b"\x00") -> bytes:
    """A unit whose one function is `main`, with one variable."""
    body = constants + pragmas + b"\x01\x01\x00\x04main\x00\x01" + multibyte(len(code)) + code
    return b"\x01" + multibyte(len(body)) + body


# Counts down from 1 + 1 with each backward form of TJUMP, and has what no compiler emits.
RARE_CODE = (
    b"\x15\x1b\x40" + b"\x11\x00\xe0\x14\x2d\x07\x05"
    b"\x15\x1b\x1b\x1c\x40" + b"\x11\x00\xe0\x14\x2d\x08\x00\x05"
    b"\x3c\xe0\x16\x20\x0b\x00\x00\x00\x3a"
)


class WmlTest(CommandTest):
    def compile_wml(self, name: str, source: str) -> None:
        self.assert_prints(self.sec("compile", self.write(name, source)), "")

    def run_source(self, source: str, *options: str) -> str:
        outcome = self.sec("run", *options, self.write("app.wmls", source))
        return outcome.stdout + outcome.stderr


class ProgramTest(WmlTest):
    """What each compiler makes must give the same."""

    def setUp(self) -> None:
        super().setUp()
        self.write("note.txt", "a note")
        for name, source in [("other", OTHER), ("cases", cases_source()), ("long", long_source())]:
            self.compile_wml(f"{name}.wmls", source)

    def test_every_operator_and_library_function(self) -> None:
        outcome = self.sec("run", "cases.wmlsc#main()")
        self.assertEqual((outcome.status, outcome.stderr), (0, ""))
        results = outcome.stdout.splitlines()[:-1]
        self.assertEqual(len(results), len(CASES))
        wrong = [(*case, got) for case, got in zip(CASES, results, strict=True) if case[1] != got]
        self.assertEqual(wrong, [])

    def test_long_forms(self) -> None:
        self.assert_prints(self.sec("run", "long.wmlsc"), LONG_RESULT)

    def test_dialogs(self) -> None:
        outcome = self.shell("printf '\\ny\\n' | $SEC run 'long.wmlsc#ask()'")
        self.assert_prints(outcome, "Who? [me] Go? [y: , n: ] metrue\n")


class KannelTest(ProgramTest):
    tools: ClassVar[Path]

    def setUp(self) -> None:
        try:
            KannelTest.tools = kannel.fetch()
        except UnavailableError as error:
            self.skipTest(str(error))
        super().setUp()

    def compile_wml(self, name: str, source: str) -> None:
        self.assert_prints(run([self.tools / "wmlsc", self.write(name, source)]), "")

    def listing_of(self, name: str) -> str:
        outcome = run([self.tools / "wmlsdasm", "-c", "-f", "-n", self.folder / name])
        self.assertEqual((outcome.status, outcome.stderr), (0, ""))
        return outcome.stdout

    def test_the_programs_have_every_instruction_and_function(self) -> None:
        self.write("rare.wmlsc", assemble(RARE_CODE))
        self.assert_prints(self.sec("run", "rare.wmlsc"), "1\n")
        listing = "".join(self.listing_of(f"{name}.wmlsc") for name in ["cases", "long", "rare"])
        self.assertEqual(len(set(re.findall(r"^ *\w+:\t([a-z_0-9]+) ", listing, re.MULTILINE))), 69)
        self.assertEqual(len(set(re.findall(r"call_lib\w* +(\w+\.\w+)", listing))), 63)

    def test_wmlsdasm_reads_our_files(self) -> None:
        for name in ["cases", "long", "other"]:
            theirs = self.listing_of(f"{name}.wmlsc")
            self.assert_prints(self.sec("compile", f"{name}.wmls"), "")
            ours = self.listing_of(f"{name}.wmlsc")
            for pattern in [r"call_lib\w* +(\S+)", r"Function \d+ <(\w+)>"]:
                self.assertTrue(re.findall(pattern, ours))
                self.assertEqual(set(re.findall(pattern, ours)), set(re.findall(pattern, theirs)))


class CommandLineTest(WmlTest):
    def test_the_example(self) -> None:
        outcome = self.sec("run", f"{ROOT}/examples/currency.wmls#convert(12.5, 'EUR')")
        self.assert_prints(outcome, "11.50 EUR\n")

    def test_arguments_and_names(self) -> None:
        self.compile_wml(
            "a #1 é.ws", "extern function main(a, b) { return typeof b + ':' + a + b; }"
        )
        for call, result in [
            ("1,2", "0:12"),
            (" -1 , +2.5e1 ", "1:-125.0"),
            ("'a,b)%20', \"é\"", "2:a,b) é"),
            ("'',true", "3:true"),
            ("1,invalid", "invalid"),
        ]:
            self.assert_prints(self.sec("run", f"a #1 é.wsb#main({call})"), f"{result}\n")
        for call in ["main(1", "main(1,)", "main(a,b)", "main(1)", "main('a' 'b')", "(1,2)"]:
            self.assert_fails(self.sec("run", f"a #1 é.wsb#{call}"), 1, "^sec: 103: ")
        self.assert_fails(
            self.sec("run", "a #1 é.wsb#other()"), 1, "104: .* no extern function other"
        )
        self.assert_fails(self.sec("run", "missing.wmlsc#main()"), 2, "missing.wmlsc")
        self.assert_fails(self.sec("run", "a #1 é.wsb", "1"), 2, "FILE#main")
        self.assert_fails(self.sec("build", "a #1 é.ws", "-o", "a"), 1, "only for `sec compile`")

    def test_source_as_people_save_it(self) -> None:
        source = '// é\r\nextern function main() {\r\n  return "é€" + String.length("😀");\r\n}\r\n'
        for encoding in ["utf-8", "utf-8-sig", "utf-16"]:
            path = self.write("app.txt", source.encode(encoding))
            self.assert_prints(self.sec("run", "--dialect", "wml", path), "é€1\n")
        path = self.write("app.WMLS", source.replace("😀", "x").encode("cp1252"))
        self.assert_fails(self.sec("run", path), 1, r"app.WMLS:1:4: .*--encoding")
        self.assert_prints(self.sec("run", "--encoding", "windows-1252", path), "é€1\n")

    def test_compile_errors(self) -> None:
        for body, message in [
            ("return a", "expected ';' but found '}'"),
            ("b = 1; var b;", "'b' is not declared"),
            ("var a;", "'a' is already declared"),
            ("var while;", "expected a name but found the keyword 'while'"),
            ("f();", "f takes 1 arguments, not 0"),
            ("g();", "'g' is not a function of this script"),
            ("Lang.abs();", "abs takes 1 arguments, not 0"),
            ("Lang.sin(1);", "'sin' is not a function of Lang"),
            ("Math.sin(1);", "'Math' is not a standard library"),
            ("other#f();", "'other' is not declared by a 'use url'"),
            ("break;", "break must be inside a loop"),
            ("2147483648;", "too large for an integer"),
            ("1e39;", "too large for a float"),
            ("a @ a;", "unexpected character '@'"),
            ("a\u00a0;", "unexpected character U+00A0"),
            ("09;", "malformed number"),
            ("1e;", "malformed number"),
            ("'\\q';", "unknown escape"),
            ("'open;", "string not terminated"),
            ("/* open", "comment not terminated"),
            ("(" * 5000, "nested too deeply"),
            ("".join(f"var v{n};" for n in range(256)), "at most 255"),
            ("while (a) {" + "a = a + a;" * 20000 + "}", "longer than 65535 bytes"),
        ]:
            with self.subTest(message):
                outcome = self.sec("compile", self.write("a.wmls", f"\nfunction f(a) {{ {body} }}"))
                self.assert_fails(outcome, 1, rf"a.wmls:2:\d+: error: .*{re.escape(message)}")
                self.assertEqual(self.files(), ["a.wmls"])

    def test_limits(self) -> None:
        main = "extern function main() {{ var s = 'x'; {} }}".format
        self.assertIn("109: ", self.run_source(main("main();")))
        self.assertIn("110: a string cannot be", self.run_source(main("for (;;) s += s;")))
        hoard = main("f(String.format('%9999s', s));") + "function f(s) { f(s + 1); }"
        self.assertIn("110: out of memory", self.run_source(hoard, "--heap", "1M"))
        self.assertIn("--timeout 0.1", self.run_source(main("for (;;);"), "--timeout", "0.1"))
        self.assertIn("108: the script has aborted: x", self.run_source(main("Lang.abort(s);")))
        load = main("return URL.loadString('other.txt', 'text/plain');")
        self.assertEqual(self.run_source(load, "--sandbox"), "403\n")


class DamageTest(WmlTest):
    def test_every_truncation_is_refused(self) -> None:
        self.compile_wml("other.wmls", OTHER)
        self.assert_prints(self.sec("verify", "other.wmlsc"), "other.wmlsc: ok\n")
        whole = (self.folder / "other.wmlsc").read_bytes()
        for content in [*(whole[:size] for size in range(len(whole))), whole + b"\0"]:
            self.assert_fails(self.sec("verify", self.write("cut.wmlsc", content)), 3, "is refused")

    def test_each_rule_of_the_verifier(self) -> None:
        number = b"\x01\x6a\x00\x05"
        for content, cause in [
            (b"extern function main() {}", "not WMLScript bytecode"),
            (assemble(b"\x3d"), "instruction is unknown"),
            (assemble(b"\x12"), "cut short"),
            (assemble(b"\x81"), "jump does not lead"),
            (assemble(b"\xa1"), "jump does not lead"),
            (assemble(b"\x81\x0e\x00"), "jump does not lead"),
            (assemble(b"\xe1"), "variable is out of range"),
            (assemble(b"\x50"), "constant is out of range"),
            (assemble(b"\x61"), "function that it does not have"),
            (assemble(b"\x68\x06"), "library function that is unknown"),
            (assemble(b"\x0a\x0f\x00"), "library function that is unknown"),
            (assemble(b"\x0c\x00\x00\x00", number), "must be a string"),
            (assemble(b"", number, b"\x01\x00\x00"), "must be a string"),
            (assemble(b"", b"\x01\x6a\x05", b"\x02\x01\x00\x01\x00"), "more than one access"),
            (assemble(b"", pragmas=b"\x01\x04"), "pragma is of an unknown type"),
            (assemble(b"", b"\x01\x6a\x07"), "constant is of an unknown type"),
            (assemble(b"", b"\x01\x6a\x04\x01\xff"), "not UTF-8"),
            (assemble(b"", b"\x01\x11\x06\x01a"), "character set"),
        ]:
            with self.subTest(cause):
                self.assert_fails(self.sec("run", self.write("a.wmlsc", content)), 3, cause)

    def test_character_sets(self) -> None:
        for charset, text in [(4, b"\xe9"), (106, b"\xc3\xa9"), (1000, b"\x00\xe9")]:
            constants = b"\x01" + multibyte(charset) + bytes([6, len(text)]) + text
            self.write("a.wmlsc", assemble(b"\x50\x3a", constants))
            self.assert_prints(self.sec("run", "a.wmlsc"), "é\n")

    def test_what_only_running_shows(self) -> None:
        self.assert_fails(self.sec("run", self.write("a.wmlsc", assemble(b"\x37"))), 1, "107: ")
        not_a_number = b"\x01\x6a\x03\x7f\xc0\x00\x00"
        self.write("a.wmlsc", assemble(b"\x50\x3a", not_a_number))
        self.assert_prints(self.sec("run", "a.wmlsc"), "invalid\n")


class HttpTest(WmlTest):
    def setUp(self) -> None:
        super().setUp()
        folder = self.folder
        types: dict[str, str] = {}
        self.content_types = types

        class Handler(http.server.BaseHTTPRequestHandler):
            def do_GET(self) -> None:
                path = folder / "site" / self.path.lstrip("/")
                moves = {"/old.wmlsc": "/a/remote.wmlsc", "/escape": f"file://{folder}/secret.txt"}
                self.send_response(302 if self.path in moves else 200 if path.exists() else 404)
                self.send_header("Location", moves.get(self.path, "/"))
                self.send_header(
                    "Content-Type", types.get(path.name, "text/plain; charset=ISO-8859-1")
                )
                self.end_headers()
                self.wfile.write(path.read_bytes() if path.exists() else b"")

            def log_message(self, *_: object) -> None:
                pass

        server = self.enterContext(http.server.HTTPServer(("127.0.0.1", 0), Handler))
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        self.addCleanup(server.shutdown)
        self.site = f"http://127.0.0.1:{server.server_port}"

    def call(self, url: str, function: str, options: str = "--http") -> str:
        source = f'use url remote "{url}"; extern function main() {{ return remote#{function}; }}'
        self.write("app.wmls", source)
        outcome = self.shell(f"no_proxy=127.0.0.1 $SEC run {options} app.wmls")
        if "needs libcurl" in outcome.stderr:
            self.skipTest("no libcurl")
        return outcome.stdout + outcome.stderr

    def evaluate(self, expression: str) -> str:
        self.compile_wml("site/code.wmls", f"extern function f() {{ return {expression}; }}")
        return self.call(f"{self.site}/code.wmlsc", "f()")

    def test_text_is_read_in_its_charset(self) -> None:
        cases = [
            ("; charset=ISO-8859-15", b"\xa4", "€"),
            (";CHARSET=iso-8859-1", b"\xa4", "¤"),
            ("; charset=latin1", b"\xe9", "é"),
            ('\t; a="b;charset=iso-8859-1"; charset="windows-1252"', b"\x80", "€"),
            ("; name=iso-8859-1", "é".encode(), "é"),
            ("; charset=UTF-16BE", "hi".encode("utf-16-be"), "hi"),
            ("; charset=UTF-16LE", "é😀".encode("utf-16-le"), "é😀"),
            ("; charset=UTF-16", "hi".encode("utf-16-be"), "hi"),
            ("; charset=UTF-16", "\ufeffhi".encode("utf-16-le"), "hi"),
            ("", "\ufeffhi".encode("utf-16-be"), "hi"),
            ("", "\ufeffhi".encode(), "hi"),
            ("; charset=Shift_JIS", "表\\".encode("cp932"), "表\\"),
            ("; charset=unheard-of", "é".encode(), "é"),
            ("; charset=unheard-of", b"\xe9", "415"),
            ("; charset=UTF-16BE", b"\0h\0", "415"),
            ("; charset=ASCII//IGNORE", b"a\xe9", "415"),
        ]
        for parameters, content, text in cases:
            with self.subTest(parameters=parameters, content=content):
                self.write("site/text", content)
                self.content_types["text"] = "text/plain" + parameters
                self.assertEqual(self.evaluate('URL.loadString("text", "text/plain")'), f"{text}\n")

    def test_a_url_is_not_cut_at_a_nul(self) -> None:
        self.write("site/text", "whole")
        self.compile_wml("site/other.wmls", OTHER)
        for site in [self.site, f"file://{self.folder}/site"]:
            for tail, result in [("", "whole"), (r"\x00.txt", "404"), (r"?\x00", "404")]:
                load = f'URL.loadString("{site}/text{tail}", "text/plain")'
                self.compile_wml("load.wmls", f"extern function f() {{ return {load}; }}")
                self.assertEqual(self.call("load.wmlsc", "f()"), f"{result}\n")
            error = self.call(rf"{site}/other.wmlsc\x00.txt", "twice(1)")
            self.assertRegex(error, r"105: .*other.wmlsc\\x00.txt: .*NUL")

    def test_scripts_and_text_over_http(self) -> None:
        self.write("secret.txt", "secret")
        self.write("site/a/note.txt", b"caf\xe9")
        self.compile_wml("site/a/inner.wmls", 'use access path "/a";' + OTHER)
        self.compile_wml(
            "site/a/remote.wmls",
            """use url inner "inner.wmlsc";
               extern function f() { return inner#twice(21) + inner#caller(); }
               extern function load(place, type) { return URL.loadString(place, type); }""",
        )
        remote = f"{self.site}/a/remote.wmlsc"
        self.assertEqual(self.call(remote, "f()"), "42remote.wmlsc\n")
        self.assertEqual(self.call(f"{self.site}/old.wmlsc", "f()"), "42remote.wmlsc\n")
        for place, kind, result in [
            ("note.txt", "plain", "café"),
            ("note.txt", "x-vcard", "415"),
            ("none.txt", "plain", "404"),
            (f"file://{self.folder}/secret.txt", "plain", "403"),
            ("/escape", "plain", "503"),
        ]:
            self.assertEqual(self.call(remote, f"load('{place}', 'text/{kind}')"), f"{result}\n")
        self.assertRegex(self.call(f"{self.site}/a/inner.wmlsc", "caller()"), "106: .*access")
        self.assertRegex(self.call(f"{self.site}/none.wmlsc", "f()"), "105: .* answers 404")
        outcome = self.shell(f"no_proxy=127.0.0.1 $SEC run --http '{remote}#f()'")
        self.assert_prints(outcome, "42remote.wmlsc\n")
        self.assertRegex(self.call(remote, "f()", options=""), "105: .*not turned on")
