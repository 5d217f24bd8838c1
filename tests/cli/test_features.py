"""Which features a token file is said to need."""

import re

from tests.cli.case import CommandTest

TYPED_ARRAYS = "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64"
TRANSCENDENTAL = "sin cos tan asin acos atan atan2 exp log pow"


class FeaturesTest(CommandTest):
    def assert_needs(self, features: str, *sources: str) -> None:
        for source in sources:
            with self.subTest(source):
                dump = self.sec("dump", self.compile(source)).stdout
                self.assertEqual(re.findall(r"^features: (.*)$", dump, re.MULTILINE), [features])

    def test_a_global_that_is_read(self) -> None:
        self.assert_needs("RegExp", "/a/.test(s)", "new RegExp(s)")
        self.assert_needs("Date", "function f() { return Date.now(); }", "print(typeof Date.now)")
        self.assert_needs("JSON", "JSON.parse(s)", "typeof Date; JSON.parse(s)")
        self.assert_needs("TypedArrays", "new ArrayBuffer(1)", "new DataView(b)")
        self.assert_needs("TypedArrays", *(f"new {kind}Array(1)" for kind in TYPED_ARRAYS.split()))
        self.assert_needs("RegExp Date JSON", "JSON.stringify([new Date(), /a/])")

    def test_a_function_of_math(self) -> None:
        self.assert_needs(
            "TranscendentalMath",
            *(f"Math.{name}(x, y)" for name in TRANSCENDENTAL.split()),
            "var sine = Math.sin",
            "Math['cos'](x)",
            "Math.pow(a ? f(b) : Math.abs(c), 2)",
            "function f(x) { var m = Math; return m.exp(x); }",
        )
        self.assert_needs(
            "none",
            "Math.sqrt(Math.PI)",
            "Math.floor(x); console.log(x)",
            "function f(m) { m = Math; g(m); m = console; m.log(1); }",
        )

    def test_a_name_that_the_file_looks_after(self) -> None:
        self.assert_needs(
            "none",
            "if (typeof Date !== 'undefined') new Date()",
            "var JSON; JSON.parse(s)",
            "function Date() {} new Date()",
            "function f() { RegExp = g; } RegExp(s)",
            "function f(Date) { return new Date(); }",
            "if (typeof Math.sin === 'function') Math.sin(x)",
            "Math.pow = f; Math.pow(x, y)",
            "var Math = m; Math.log(x)",
            "o.Date; o.JSON()",
        )

    def test_a_literal_needs_regexp_in_any_case(self) -> None:
        self.assert_needs("RegExp", "if (typeof RegExp === 'function') /a/.test(s)")
