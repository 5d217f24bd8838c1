"""The test262 runner, on a made-up checkout."""

import re
import sys

from tests.cli.case import CommandTest
from tests.ecma.test262_suite import read_case
from tests.harness.programs import Outcome, run

HARNESS = {
    "assert.js": "function assert(holds) { if (!holds) throw new Test262Error(); }",
    "sta.js": """function Test262Error() {}
        Test262Error.prototype.toString = function () { return 'Test262Error: failed'; };""",
    "doneprintHandle.js": """function $DONE(error) {
        print(error ? 'Test262:AsyncTestFailure:' + error : 'Test262:AsyncTestComplete'); }""",
    "one.js": "/**\n * @type {Function}\n */\nfunction one() { return 1; }",
    "two.js": "function two() { return 2; }",
    "global.js": "var global = Function('return this')();",
    "broken.js": "var = ;",
}
IS_STRICT = "(function () { return !this; })()"


def negative(phase: str, error: str = "SyntaxError") -> str:
    return f"negative:\n  phase: {phase}\n  type: {error}"


class Test262RunnerTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        for name, text in HARNESS.items():
            self.write(f"harness/{name}", text)

    def add(self, name: str, front_matter: str, code: str, folder: str = "language") -> None:
        self.write(f"test/{folder}/{name}.js", f"/*---\n{front_matter}\n---*/\n{code}\n")

    def runner(self, *options: str) -> Outcome:
        command = [sys.executable, "-B", "-m", "tests.ecma.test262", "--jobs", "1"]
        return run([*command, "--bin", self.build.folder, "--suite", self.folder, *options])

    def assert_results(self, passes: int, failures: dict[str, str], *options: str) -> None:
        """`failures` has a pattern for the reason of each case that must fail."""
        outcome = self.runner(*options)
        reasons = dict(re.findall(r"^FAIL language/(\S+)\.js (.*)", outcome.stdout, re.MULTILINE))
        self.assertEqual(reasons.keys(), failures.keys(), outcome)
        for name, pattern in failures.items():
            self.assertRegex(reasons[name], pattern)
        self.assertIn(f": {passes} of {passes + len(failures)} cases pass", outcome.stdout)
        self.assertEqual(outcome.status, 1 if failures else 0)

    def test_flags_choose_the_modes(self) -> None:
        self.add("strict", "flags: [onlyStrict]", f"assert({IS_STRICT});")
        self.add("sloppy", "flags: [generated, noStrict]", f"assert(!{IS_STRICT});")
        self.add("raw", "flags: [raw]", f"if ({IS_STRICT} || this.assert) throw 1;")
        self.add("wants-strict", "info: |\n  flags: [onlyStrict]", f"assert({IS_STRICT});")
        self.add("wants-sloppy", "flags: []", f"assert(!{IS_STRICT});")
        failures = {"wants-strict": r"^\(sloppy\)", "wants-sloppy": r"^\(strict\)"}
        self.assert_results(3, failures, "--all")

    def test_includes_come_first_in_either_style_of_list(self) -> None:
        code = "assert(one() + two() === 3);"
        self.add("flow", "includes: [one.js,\n  two.js]  # not three.js", code)
        self.add("block", "includes:\n  - one.js\n\n  - two.js\ndescription: three.js", code)
        self.add("crlf", "includes:\r\n- one.js\r\n- two.js\r", code)
        self.add("lacking", "includes: [one.js]", code)
        self.assert_results(3, {"lacking": "ReferenceError"}, "--all")

    def test_only_a_real_syntax_error_is_a_rejection(self) -> None:
        parse = negative("parse")
        self.add("real", parse, "var = 1;")
        self.add("real-pattern", parse, "/(/;")
        self.add("real-flags", parse, "/a/gg;")
        self.add("valid", f"{parse}\nincludes: [broken.js]", "var a;")
        self.add("newer", parse, "async function f() { var = 1; }")
        self.add("newer-pattern", parse, "/(?<=a)(/;")
        self.add("deep", parse, "(" * 2000)
        self.add("wide", parse, "f(" + "0," * 70_000 + "0);")
        self.add("unexpected", "", "var = 1;")
        refused = ["newer", "newer-pattern", "deep", "wide"]
        failures = dict.fromkeys(refused, "only as unsupported")
        failures |= {"valid": "must be rejected", "unexpected": "did not compile"}
        self.assert_results(3, failures, "--all")

    def test_a_runtime_error_must_be_of_its_type_and_phase(self) -> None:
        self.add("right", negative("runtime", "TypeError"), "null.a;")
        self.add("own", negative("runtime", "Test262Error"), "assert(false);")
        self.add("other", negative("runtime", "RangeError"), "null.a;")
        self.add("none", negative("runtime", "TypeError"), "")
        self.add("early", negative("runtime"), "var = 1;")
        self.add("newer", negative("runtime"), "eval('async function f() {}');")
        failures = dict.fromkeys(["other", "none", "newer"], "must throw")
        self.assert_results(2, failures | {"early": "did not compile"}, "--all")

    def test_an_async_case_must_report_success(self) -> None:
        self.add("done", "flags: [async]", "$DONE();")
        self.add("silent", "flags: [async]", "")
        self.add("failed", "flags: [async]", "$DONE(); $DONE('late');")
        self.assert_results(1, {"silent": "never called", "failed": "Failure:late"}, "--all")

    def test_a_module_does_not_pass_as_a_script(self) -> None:
        self.add("plain", "flags: [module]", "")
        self.add("rejected", f"flags: [module]\n{negative('parse')}", "var = 1;")
        self.assert_results(0, {"plain": "module", "rejected": "module"}, "--all")

    def test_a_case_that_names_the_compiler_gets_it(self) -> None:
        cases = {
            "direct": ("", "assert(eval('1') === 1);", True),
            "alias": ("", "var F = Function; assert(F('return 1')() === 1);", True),
            "included": ("includes: [global.js]", "assert(global === this);", True),
            "comments": ("description: eval\nincludes: [one.js]", "// eval\none();", False),
            "prototype": ("", "assert(Function.prototype.call);", False),
            "never-runs": (f"flags: [onlyStrict]\n{negative('parse')}", "var eval;", False),
        }
        for name, (front_matter, code, needs) in cases.items():
            self.add(name, front_matter, code)
            case = read_case(self.folder, f"language/{name}.js")
            self.assertEqual(case.needs_compiler, needs, name)
        self.assert_results(6, {}, "--all")
        self.assert_results(3, {}, "--all", "--runtime", str(self.build.serun))

    def test_selection(self) -> None:
        self.add("old", "es5id: 1.1", "throw 1;")
        self.add("new", "esid: sec-new", "throw 1;")
        self.add("other", "es5id: 1.2", "", folder="built-ins")
        self.add("intl", "es5id: 1.3", "throw 1;", folder="intl402")
        self.write("test/language/import_FIXTURE.js", "throw 1;")
        self.assert_results(1, {"old": "Uncaught"})
        self.assert_results(1, {"old": "Uncaught", "new": "Uncaught"}, "--all")
        self.assert_results(1, {}, "--all", "built-ins/")
        self.assert_results(1, {"old": "Uncaught"}, "--all", "--every", "2")

        chosen = self.write("chosen.txt", "# A comment\nbuilt-ins/other.js\n")
        self.write("cases.tsv", "language/new.js\tsloppy\treject\n")
        self.assert_results(0, {"new": "Uncaught"})
        self.assert_results(1, {"old": "Uncaught"}, "--es5")
        self.assert_results(1, {}, "--list", str(chosen))

    def test_a_bad_checkout_is_explained(self) -> None:
        self.assert_fails(self.runner(), 1, "is no checkout of test262")
        self.add("a", "includes: [absent.js]", "")
        self.assert_fails(self.runner("--all"), 1, "cannot read .*absent.js")
        self.add("a", negative("someday"), "")
        self.assert_fails(self.runner("--all"), 1, "a.js: `negative` needs a known phase")
        self.write("test/language/a.js", "")
        self.assert_fails(self.runner("--all"), 1, "a.js has no front matter")
