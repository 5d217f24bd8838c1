"""sec compile --emit c."""

from tests.cli.case import CommandTest

HELLO = "print('hello');\n"

PRINT_ARRAY = """
#include <stdio.h>
#include "out/2nd-app.h"
#include "out/2nd-app.h"
int main(void) { return fwrite(_2nd_app_jsb, sizeof _2nd_app_jsb, 1, stdout) != 1; }
"""


class CArrayTest(CommandTest):
    def test_the_array_is_the_token_file_in_c_and_in_cpp(self) -> None:
        tokens = self.compile(HELLO).read_bytes()
        self.write("out/main.c", PRINT_ARRAY)
        self.assert_prints(self.sec("compile", "--emit", "c", "-o", "out/2nd-app.c", "app.js"), "")
        for main, array in [("c", "c"), ("c++", "c"), ("c", "c++")]:
            sources = f"-x {main} out/main.c -x {array} out/2nd-app.c"
            script = f"cc -Wall -Wextra -pedantic -I. {sources} -o main && ./main >copy"
            self.assert_prints(self.shell(script), "")
            self.assertEqual((self.folder / "copy").read_bytes(), tokens)

    def test_the_default_name_is_that_of_the_source(self) -> None:
        self.write("src/app.js", HELLO)
        self.assert_prints(self.sec("compile", "--emit=c", "src/app.js"), "")
        self.assertEqual(self.files(), ["src/app.c", "src/app.h", "src/app.js"])
        header = (self.folder / "src/app.h").read_text(encoding="utf-8")
        self.assertRegex(header, r"extern const unsigned char app_jsb\[\d+\];")

    def test_neither_file_changes_unless_both_can(self) -> None:
        self.write("app.js", HELLO)
        old = self.write("app.c", "old")
        (self.folder / "app.h").mkdir()
        self.assert_fails(self.sec("compile", "--emit", "c", "app.js"), 2, "cannot write app.h")
        self.assertEqual(old.read_bytes(), b"old")
        self.assertEqual(self.files(), ["app.c", "app.js"])

    def test_wrong_usage_writes_nothing(self) -> None:
        self.write("app.h", HELLO)
        for words, pattern in [
            ("--emit c app.h", "would overwrite the source"),
            ("--emit c -o other.h app.h", "is the header's name"),
            ("--emit rust app.h", "--emit"),
        ]:
            self.assert_fails(self.sec("compile", *words.split()), 2, pattern)
        self.assertEqual(self.files(), ["app.h"])
