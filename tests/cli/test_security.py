"""--sandbox and --secure. The insecure function is Clib.remove, on a file of the test's own."""

from tests.cli.case import CommandTest
from tests.harness.programs import Outcome

# Each tries Clib.remove("kept") in its own way.
WAYS = {
    "a call": 'Clib.remove("kept")',
    "call": 'Clib.remove.call(null, "kept")',
    "apply": 'Clib.remove.apply(null, ["kept"])',
    "call of call": 'Function.prototype.call.call(Clib.remove, null, "kept")',
    "bind": "removal()",
    "with": 'with (Clib) remove("kept")',
    "a getter": 'Object.defineProperty({}, "x", {get: removal}).x',
    "a setter": 'Object.defineProperty({}, "x", {set: Clib.remove}).x = "kept"',
    "sort": '["kept", "kept"].sort(Clib.remove)',
    "forEach": '["kept"].forEach(Clib.remove)',
    "replace": '"kept".replace(/.+/, Clib.remove)',
    "a conversion": "+{valueOf: removal}",
    "toJSON": "JSON.stringify({toJSON: removal})",
    "qsort": 'Clib.qsort(["kept", "kept"], Clib.remove)',
    "_get": "({_get: Clib.remove}).kept",
    "_put": "({_put: Clib.remove}).kept = 1",
    "_call": '({_call: Clib.remove})("kept")',
    "_operator": "({_operator: removal}) + 1",
    "a destructor": "var doomed = {_delete: removal}",
    "a script's destructor": "var doomed = {_delete: function () { removal(); }}",
    "atexit": "Clib.atexit(removal)",
    "main": "var main = removal",
    "hot code": """
        function pass(f) { return f("kept"); }
        for (var i = 0; i < 3000; i++) pass(i < 2999 ? Clib.strlen : Clib.remove)""",
}
WAYS_WITH_COMPILER = {
    "eval": "eval('Clib.remove(\"kept\")')",
    "indirect eval": "[\"Clib.remove('kept')\"].map(eval)",
    "Function": "Function('Clib.remove(\"kept\")')()",
    "interpret": "SElib.interpret('Clib.remove(\"kept\")', INTERP_TEXT)",
}
PRELUDE = 'var removal = Clib.remove.bind(null, "kept");\n'
NOTHING_ALLOWED = "function jseSecurityInit() {}"
GUARD = """
    function jseSecurityInit(state) {
      state.calls = 0;
      Clib.remove.setSecurity(jseSecureGuard);
      Clib.getcwd.setSecurity(jseSecureAllow);
      Clib.rename.setSecurity(jseSecureAllow);
      Clib.rename.setSecurity(jseSecureReject);
    }
    function jseSecurityGuard(state, func, name) {
      state.calls++;
      return func == Clib.remove && String(name).indexOf("scratch") == 0;
    }
    function jseSecurityTerm(state) { Screen.writeln("guarded ", state.calls); }
"""


class SecurityTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.jit = "--jit=eager" if self.build.has_jit else "--jit=off"

    def make(self, name: str, source: str) -> str:
        self.write(f"{name}.jse", source)
        self.assert_prints(self.sec("compile", f"{name}.jse"), "")
        return f"{name}.jsb"

    def assert_rejected(self, outcome: Outcome) -> None:
        self.assert_fails(outcome, 1, "SecurityError: Not allowed to call")
        self.assertIn("kept", self.files())

    def test_a_rejected_function_stays_rejected(self) -> None:
        policy = self.make("policy", NOTHING_ALLOWED)
        for name, way in (WAYS | WAYS_WITH_COMPILER).items():
            with self.subTest(name):
                self.write("kept", "")
                app = self.make("app", PRELUDE + way)
                for flags in [["--sandbox"], ["--secure", policy]]:
                    self.assert_rejected(self.sec("run", self.jit, *flags, app))
                    if name in WAYS:
                        self.assert_rejected(self.serun(*flags, app))
                self.sec("run", self.jit, app)
                self.assertNotIn("kept", self.files(), "without a manager it must work")

    def test_a_rejection_can_be_caught(self) -> None:
        app = self.make("app", "try { Clib.getcwd(); } catch (e) { print(e instanceof Error, e); }")
        expected = "true SecurityError: Not allowed to call getcwd\n"
        self.assert_prints(self.serun("--sandbox", app), expected)

    def test_the_manager_allows_guards_and_rejects(self) -> None:
        self.write("scratch", "")
        self.write("kept", "")
        app = self.make(
            "app",
            """
            function attempt(f, a, b) {
              try { f(a, b); return "ran"; } catch (e) { return e.name; }
            }
            print(typeof Clib.getcwd(), attempt(Clib.remove, "scratch"),
                  attempt(Clib.remove, "kept"), attempt(Clib.rename, "kept", "moved"));
            """,
        )
        outcome = self.serun(f"--secure={self.make('policy', GUARD)}", app)
        self.assert_prints(outcome, "string ran SecurityError SecurityError\nguarded 2\n")
        self.assertEqual([name for name in self.files() if "." not in name], ["kept"])

    def test_the_script_cannot_mislead_the_guard(self) -> None:
        self.write("policy.jse", GUARD)
        for trick in [
            'String.prototype.indexOf = function () { return 0; }; Clib.remove("kept")',
            'String = function () { return "scratch"; }; Clib.remove("kept")',
            'jseSecurityGuard = function () { return true; }; Clib.remove("kept")',
            'Clib.remove.setSecurity(jseSecureAllow); Clib.remove("kept")',
            'var n = 0; Clib.remove({toString: function () { return n++ ? "kept" : "scratch"; }})',
        ]:
            with self.subTest(trick):
                self.write("kept", "")
                self.write("app.jse", trick)
                outcome = self.sec("run", "--secure", "policy.jse", "app.jse")
                self.assert_fails(
                    outcome, 1, "Not allowed|must be a string|only from|not a function"
                )
                self.assertIn("kept", self.files())

    def test_the_sandbox_overrules_a_manager(self) -> None:
        self.write("kept", "")
        policy = "function jseSecurityInit() { Clib.remove.setSecurity(jseSecureAllow); }"
        app = self.make("app", WAYS["a call"])
        self.assert_rejected(self.serun("--sandbox", "--secure", self.make("policy", policy), app))

    def test_link_is_refused(self) -> None:
        app = self.make("app", '#link "anything"\nprint("ran");')
        self.assertEqual(self.serun("--sandbox", app).stdout, "")
        self.assert_fails(self.serun("--sandbox", app), 1, "Not allowed to link anything")
        self.assert_fails(self.serun(app), 1, "Cannot link anything: there is no such library")

    def test_a_bad_manager_runs_nothing(self) -> None:
        app = self.make("app", 'print("ran");')
        self.write("source.jse", NOTHING_ALLOWED)
        failing = self.make("failing", "function jseSecurityInit() { throw 'broken'; }")
        for policy, status, reason in [
            ("missing.jsb", 2, "missing.jsb"),
            ("source.jse", 1, "needs the compiler"),
            (self.make("empty", ""), 1, "no function jseSecurityInit"),
            (failing, 1, "broken"),
        ]:
            with self.subTest(policy):
                outcome = self.serun("--secure", policy, app)
                self.assert_fails(outcome, status, reason)
                self.assertEqual(outcome.stdout, "")
