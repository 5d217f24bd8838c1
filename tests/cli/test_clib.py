"""Clib and Screen where they meet the process: its streams, its status and --sandbox."""

import json

from tests.cli.case import CommandTest
from tests.cli.terminal import Terminal
from tests.harness.programs import Outcome

INSECURE = """
    chdir clearerr fclose feof ferror fflush fgetc fgetpos fgets flock fopen fprintf fputc fputs
    fread freopen fscanf fseek fsetpos ftell fwrite getc getcwd getenv mkdir putc putenv remove
    rename rewind rmdir system tmpfile tmpnam ungetc vfprintf vfscanf
"""
SECURE = """
    abort abs acos asctime asin assert atan atan2 atexit atof atoi atol bsearch ceil clock cos cosh
    ctime difftime div exit exp fabs floor fmod frexp getch getchar getche gets gmtime isalnum
    isalpha isascii iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit kbhit
    labs ldexp ldiv localtime log log10 max memchr memcmp memcpy memmove memset min mktime modf
    perror pow printf putchar puts qsort rand rsprintf rvsprintf scanf sin sinh sprintf sqrt srand
    sscanf strcat strchr strcmp strcmpi strcpy strcspn strerror strftime stricmp strlen strlwr
    strncat strncmp strncmpi strncpy strnicmp strpbrk strrchr strspn strstr strstri strtod strtok
    strtol strtoul strupr tan tanh time toascii tolower toupper va_arg va_end va_start vprintf
    vscanf vsprintf vsscanf
"""


class ClibTest(CommandTest):
    def script(self, source: str, *flags: str, stdin: str = "") -> Outcome:
        self.write("app.jse", source)
        self.write("input", stdin)
        return self.shell(f"$SEC run {' '.join(flags)} app.jse < input")

    def terminal(self, source: str) -> Terminal:
        terminal = Terminal([self.build.sec, "run", self.write("app.jse", source)], {})
        self.addCleanup(terminal.close)
        return terminal

    def test_all_output_keeps_its_order(self) -> None:
        source = """
            function say(format) { Clib.va_start(list, format); return Clib.vprintf(format, list); }
            print(Clib.printf("%s ", "é"), say("%d ", 10));
            Clib.puts("line"); Clib.putchar("a"); Clib.putchar(98);
            Clib.system("echo child");
            Screen.write(1, "x"); Screen.writeln(null); Screen.writeln();
            Screen.clear(); Screen.cursor(1, 1); Screen.setForeground(1, 2, 3);
            Screen.writeln(Screen.size().col, "x", Screen.size().row);
        """
        self.assert_prints(self.script(source), "é 10 2 3\nline\nabchild\n1xnull\n\n80x25\n")

    def test_errors_go_to_stderr(self) -> None:
        source = 'Clib.fputs("a ", stderr); Clib.errno = ENOENT; Clib.perror("b"); Clib.perror();'
        message = "No such file or directory\n"
        self.assertEqual(self.script(source), Outcome(0, "", f"a b: {message}{message}"))

    def test_input(self) -> None:
        source = """
            function ask(format) { Clib.va_start(list, format); return Clib.vscanf(format, list); }
            print(Clib.scanf("%d %s", n, word), n, word, ask("%f", x), x, Clib.getchar());
            print(Clib.gets(), Clib.kbhit(), Clib.getch(), Clib.ungetc("u", stdin), Clib.gets());
            print(Clib.gets(), Clib.getchar(), Clib.getch(), Clib.kbhit(), Clib.scanf("%d", n));
        """
        self.assert_prints(
            self.script(source, stdin="7 für 1.5\nwhole line\nkend"),
            "2 7 für 1 1.5 10\nwhole line true 107 117 uend\nnull -1 -1 false -1\n",
        )

    def test_keys_on_a_terminal(self) -> None:
        terminal = self.terminal("""
            Screen.write("waiting ", Clib.kbhit(), ">");
            var hidden = Clib.getch();
            Screen.write("next>");
            var shown = Clib.getche();
            Screen.write(" ", hidden, " ", shown, " line>");
            Screen.writeln("got ", Clib.gets());
        """)
        self.assertEqual(terminal.read_until(">"), "waiting false")
        terminal.type("a")
        terminal.read_until("next>")
        terminal.type("b")
        self.assertEqual(terminal.read_until("line>"), "b 97 98 ")
        terminal.type("echoed\n")
        self.assertEqual(terminal.read_until("got echoed"), "echoed\n")
        self.assertEqual(terminal.wait(), 0)

    def test_screen_controls_a_terminal(self) -> None:
        terminal = self.terminal("""
            Screen.clear(); Screen.cursor(4, 2); Screen.cursor({col: 0, row: 1});
            Screen.setForeground(255, 0, 999); Screen.setBackground(); Screen.write("end");
        """)
        self.assertEqual(
            terminal.read_until("end").split("\x1b["),
            ["", "2J", "1;1H", "3;5H", "2;1H", "38;2;255;0;255m", "49m"],
        )

    def test_reopened_streams_serve_the_script_and_its_commands(self) -> None:
        self.write("in", "from file\n")
        source = """
            Clib.freopen("in", "r", stdin); Clib.freopen("out", "w", stdout);
            Clib.puts(Clib.gets()); Clib.system("echo child"); Clib.printf("last");
            Screen.write("console");
        """
        self.assert_prints(self.script(source), "console")
        self.assertEqual((self.folder / "out").read_text(), "from file\nchild\nlast")

    def test_exit_runs_exit_functions_and_then_closes_files(self) -> None:
        source = """
            var file = Clib.fopen("out", "w");
            function named() { Clib.fputs("second", file); }
            Clib.atexit("named");
            Clib.atexit(function () { Clib.fputs("first ", file); });
            try { Clib.exit(7); } catch (error) { print("caught"); }
            print("went on");
        """
        self.assertEqual(self.script(source), Outcome(7, "", ""))
        self.assertEqual((self.folder / "out").read_text(), "first second")

    def test_files_are_closed_after_an_uncaught_error(self) -> None:
        outcome = self.script('Clib.fputs("kept", Clib.fopen("out", "w")); throw "trouble";')
        self.assert_fails(outcome, 1, "trouble")
        self.assertEqual((self.folder / "out").read_text(), "kept")

    def test_data_that_cannot_be_written_at_the_end_is_an_error(self) -> None:
        outcome = self.script('Clib.fputs("lost", Clib.fopen("/dev/full", "w"));')
        self.assert_fails(outcome, 1, "Cannot finish writing /dev/full: No space left")

    def test_abort_and_assert(self) -> None:
        for call in ["Clib.abort()", "Clib.abort(true)"]:
            self.assertEqual(self.script(f"print(1); {call}; print(2);"), Outcome(1, "1\n", ""))
        outcome = self.script("Clib.assert(1 < 2);\nClib.assert(2 < 1);\nprint(3);")
        self.assertEqual(outcome, Outcome(1, "", "Assertion failed at app.jse:2\n"))

    def test_trigonometry(self) -> None:
        source = """
            with (Clib) printf("%.4f %.4f %.4f %.4f %.4f",
                               sin(1), cos(1), tan(1), atan(1), atan2(1, -1));
        """
        self.assert_prints(self.script(source), "0.8415 0.5403 1.5574 0.7854 2.3562")

    def test_what_the_sandbox_rejects(self) -> None:
        source = """
            var rejected = [], allowed = [];
            Object.getOwnPropertyNames(Clib).sort().forEach(function (name) {
              var list = allowed;
              try {
                if (name != "exit" && name != "abort" && name != "errno") Clib[name]();
              } catch (error) {
                list = error.name == "SecurityError" ? rejected : allowed;
              }
              if (name != "errno") list.push(name);
            });
            Screen.write(JSON.stringify([rejected, allowed]));
            Clib.exit(5);
        """
        outcome = self.script(source, "--sandbox")
        self.assertEqual(outcome.status, 5, outcome.stderr)
        self.assertEqual(json.loads(outcome.stdout), [INSECURE.split(), SECURE.split()])
        self.assertEqual(self.script("Clib.abort()", "--sandbox"), Outcome(1, "", ""))
        self.assert_fails(self.script("Clib.abort(true)", "--sandbox"), 1, "Not allowed .* abort")
