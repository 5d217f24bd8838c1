"""Memory follows what is live: caches, tables and garbage leave a small heap its room."""

from tests.cli.case import CommandTest

# Each keeps 20 elements of `table`.
RISING_KEYS = [
    ("{}", "table[n] = n; delete table[n - 20];"),
    ("[]", "table[n] = n; delete table[n - 20];"),
    ("[]", "table.push(n); delete table[n - 20];"),
    ("[]", "table.push(n, n); delete table[2 * n - 20]; delete table[2 * n - 19];"),
    ("[]", "table.length = n + 1; table[n] = n; delete table[n - 20];"),
    ("[]", "table[3 * n] = n; delete table[3 * (n - 20)];"),
    ("{}", "table[n] = n; if (n > 19) delete table[n - 19];"),
    ("{}", "table['r' + n] = n; delete table['r' + (n - 20)];"),
]

# Each fills `table` with 16 KiB or more, and empties it.
BURSTS = [
    ("[]", "table.push(i)", 2000, "table.length = 0"),
    ("[]", "table.push(i)", 2000, "table.pop()"),
    ("[]", "table.push(i)", 2000, "table.shift()"),
    ("[]", "table.push(i)", 2000, "table.splice(0, 7)"),
    ("{}", "table[i] = i", 2000, "delete table[i]"),
    ("{}", "table['k' + i] = i", 200, "delete table['k' + i]"),
]


class LongRunningTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.skip_if_sanitized("blocks are larger, and old pointers linger in the stack")

    def assert_prints_in_64k(self, source: str, stdout: str) -> None:
        self.compile(source)
        self.assert_prints(self.serun("--heap", "64K", "app.jsb"), stdout)

    def test_many_shapes_at_one_site(self) -> None:
        self.assert_prints_in_64k(
            """for (var i = 0, total = 0; i < 50000; i++) {
                 var message = {};
                 message['k' + i] = i;
                 message.t = 1;
                 total += message.t;
               }
               print(total);""",
            "50000\n",
        )

    def test_caches_do_not_keep_the_dead(self) -> None:
        self.assert_prints_in_64k(
            """function read(object) { return object.size; }
               function visit() {
                 return read(Object.create({ size: 1, bytes: new Uint8Array(20000) }));
               }
               for (var i = 0, total = 0; i < 100; i++) total += visit();
               print(total);""",
            "100\n",
        )

    def test_side_tables_give_way(self) -> None:
        reads = " + ".join(["o.a"] * 50)
        functions = ", ".join([f"function (o) {{ return {reads}; }}"] * 60)
        self.assert_prints_in_64k(
            f"""var functions = [{functions}], total = 0;
                for (var i = 0; i < 600; i++) total += functions[i % 60]({{ a: 1 }});
                for (var kept = []; kept.length < 28; ) kept.push(new Uint8Array(900));
                print(total, kept.length, functions[0]({{ a: 2 }}));""",
            "30000 28 100\n",
        )

    def test_patterns_give_way(self) -> None:
        self.assert_prints_in_64k(
            """var long = Array(60).join('[ab]');
               for (var i = 0, found = 0; i < 500; i++)
                 found += new RegExp(long + '|x' + i).test('x' + i);
               print(found);""",
            "500\n",
        )

    def test_parts_of_strings_do_not_keep_the_whole(self) -> None:
        self.assert_prints_in_64k(
            """for (var kept = [], padding = Array(2000).join('.'); kept.length < 100; )
                 kept.push((kept.length + padding).slice(0, 20));
               print(kept[99]);""",
            "99" + "." * 18 + "\n",
        )

    def test_rising_keys(self) -> None:
        for empty, step in RISING_KEYS:
            with self.subTest(step):
                self.assert_prints_in_64k(
                    f"""var table = {empty}, values = [];
                        for (var n = 0; n < 50000; n++) {{ {step} }}
                        for (var key in table) values.push(table[key]);
                        print(values.length, values.every(function (value, i) {{
                          return i == 0 || value >= values[i - 1];
                        }}), values.pop());""",
                    "20 true 49999\n",
                )

    def test_rising_keys_in_compiled_code(self) -> None:
        if not self.build.has_jit:
            self.skipTest("there is no JIT")
        self.compile(
            """function run(table) {
                 for (var n = 20; n < 500000; n++) { table[n] = n; delete table[n - 20]; }
                 return Object.keys(table).length;
               }
               print(run([]));"""
        )
        self.assert_prints(self.sec("run", "--jit=eager", "--heap", "1M", "app.jsb"), "20\n")

    def test_what_has_been_emptied_shrinks(self) -> None:
        for empty, add, count, remove in BURSTS:
            with self.subTest(remove):
                self.assert_prints_in_64k(
                    f"""var table = {empty}, kept = [], i;
                        for (i = 0; i < {count}; i++) {add};
                        for (i = 0; i < {count}; i++) {remove};
                        while (kept.length < 38) kept.push(new Uint8Array(900));
                        print(Object.keys(table).length, kept.length);""",
                    "0 38\n",
                )

    def test_scattered_survivors_leave_room_for_a_buffer(self) -> None:
        self.assert_prints_in_64k(
            """for (var kept = [], x = 7, total = 0, i = 1; i <= 100000; i++) {
                 x = x * 16807 % 2147483647;
                 kept[x % 100] = { name: 'entry ' + i, value: x / 3 };
                 if (i % 1000 == 0) total += new Uint8Array(12000).length;
               }
               print(total);""",
            "1200000\n",
        )
