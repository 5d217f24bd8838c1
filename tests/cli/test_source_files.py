"""However an editor has saved a text, it gives the same program."""

import codecs
from collections.abc import Callable

from tests.cli.case import CommandTest

TEXT = 'var größe = "naïve €\\t|";\n\nprint(größe,\n  new Error().stack.split(":")[1]);\n'
PRINTED = "naïve €\t| 4\n"

SAVINGS: dict[str, Callable[[str], bytes]] = {
    "UTF-8 with a mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "UTF-16LE": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "UTF-16BE": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16LE without a mark": lambda text: text.encode("utf-16-le"),
    "UTF-16BE without a mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "Ctrl-Z": lambda text: text.encode() + b"\x1a",
    "all at once": lambda text: (text.replace("\n", "\r\n") + "\x1a").encode("utf-16"),
}


class SourceFileTest(CommandTest):
    def tokens_of(self, name: str, content: bytes, *flags: str) -> bytes:
        self.write(name, content)
        self.assert_prints(self.sec("compile", "--keep-source", *flags, name, "-o", "out.jsb"), "")
        return (self.folder / "out.jsb").read_bytes()

    def test_each_saving_gives_the_same_tokens(self) -> None:
        for name, text in {
            "app.js": TEXT,
            "app.jse": TEXT + "#define A \\\n 1\nvar b = `\n`;",
        }.items():
            expected = self.tokens_of(name, text.encode())
            self.assert_prints(self.serun("out.jsb"), PRINTED)
            for saving, save in SAVINGS.items():
                with self.subTest(name=name, saving=saving):
                    self.assertEqual(self.tokens_of(name, save(text)), expected)

    def test_an_included_file_has_a_saving_of_its_own(self) -> None:
        self.write("mön dossier/app.jse", '#!/usr/bin/env sec\n#include "My Lib\\PART.JSH"\n')
        for saving, save in SAVINGS.items():
            with self.subTest(saving):
                self.write("mön dossier/my lib/part.jsh", save(TEXT))
                self.assert_prints(self.sec("run", "mön dossier/app.jse"), PRINTED)

    def test_a_named_encoding(self) -> None:
        # In Shift-JIS, the second byte of 表 is a backslash.
        for encoding, text in {"Windows-1252": TEXT, "Shift-JIS": 'print("表\\t~");'}.items():
            with self.subTest(encoding):
                expected = self.tokens_of("app.js", text.encode())
                for content in [text.encode(encoding), codecs.BOM_UTF8 + text.encode()]:
                    tokens = self.tokens_of("app.js", content, "--encoding", encoding)
                    self.assertEqual(tokens, expected)

    def test_the_backslash_and_the_tilde_stay_under_any_name(self) -> None:
        cases = [
            *[(name, "cp932", "表①") for name in ["MS_KANJI", "csShiftJIS", "sjis", "Windows-31J"]],
            ("Shift_JISX0213", "shift_jisx0213", "表か゚"),
            ("JOHAB", "johab", "한"),
        ]
        for name, codec, letters in cases:
            with self.subTest(name):
                self.write("app.js", b'print("' + letters.encode(codec) + rb'\t\\", ~1);')
                outcome = self.sec("run", "--encoding", name, "app.js")
                self.assert_prints(outcome, f"{letters}\t\\ -2\n")

    def test_a_blank_name_is_not_the_encoding_of_the_locale(self) -> None:
        self.write("app.js", "print(1)")
        outcome = self.sec("run", "--encoding", " ", "app.js")
        self.assertEqual((outcome.status, outcome.stdout), (2, ""))
        self.assertIn("encoding", outcome.stderr)

    def test_a_long_file_is_converted_whole(self) -> None:
        self.write("app.js", f'print("{"é😀" * 9000}".length);'.encode("utf-16"))
        self.assert_prints(self.sec("run", "app.js"), "27000\n")

    def test_bad_bytes_are_placed_and_the_option_is_named(self) -> None:
        cases: list[tuple[bytes, list[str], str]] = [
            (b"\r\n// caf\xe9", [], "2:7: error: byte 0xE9 is not valid UTF-8"),
            (b"\n\xe9\x81", ["--encoding=Windows-1252"], "2:2: .* 0x81 is not valid Windows-1252"),
            ("a\nb".encode("utf-16-le") + b"\x00\xd8c\x00", [], "2:2: .* is not valid UTF-16LE"),
            ("a".encode("utf-16") + b"b", [], "1:2: .* is not valid UTF-16"),
        ]
        for content, flags, place_and_cause in cases:
            with self.subTest(content):
                self.write("app.js", content)
                outcome = self.sec("compile", *flags, "app.js")
                self.assert_fails(outcome, 1, f"app.js:{place_and_cause}.*--encoding")
                self.assertEqual(self.files(), ["app.js"])

    def test_an_unknown_encoding_is_wrong_usage(self) -> None:
        self.write("app.js", "")
        for name in ["Klingon", "UTF-8//IGNORE"]:
            self.assert_fails(self.sec("compile", "--encoding", name, "app.js"), 2, name)
