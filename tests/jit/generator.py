"""Makes a program from a seed. It always ends, and prints everything that it computes.

Its functions run in phases. Within a phase their arguments keep their types, so that the JIT
speculates; then an argument turns odd, or something that looked constant changes.
"""

import random
from dataclasses import dataclass
from pathlib import Path

from tests.jit.expressions import Expressions
from tests.jit.values import CHANGES, ROLES

PRELUDE = Path(__file__).with_name("prelude.js")
# As a regular expression.
FUNCTION_NAME = r"generated\d+"


@dataclass(frozen=True)
class Size:
    functions: int
    phases: int
    calls_per_phase: int
    chance_of_odd_argument: float
    chance_of_collecting: float


LARGE = Size(
    functions=3, phases=7, calls_per_phase=10, chance_of_odd_argument=0.2, chance_of_collecting=1
)
SMALL = Size(
    functions=1, phases=2, calls_per_phase=5, chance_of_odd_argument=0.5, chance_of_collecting=0.05
)

PARAMETERS = ", ".join(role.name for role in ROLES)
COUNTERS = ["i", "j"]
CALL = (
    "try {{ tick(); var list = [{arguments}]; seen.push({function}.apply(null, list), "
    "list[3].x, list[4].length, list[4][1], list[5][1]); }} "
    "catch (error) {{ seen.push(caught(error)); }}"
)

SIMPLE_STATEMENTS = [
    *["$variable = $numeric;", "seen.push($value);", "$array[$index] = $numeric;"] * 3,
    *["$object.$field = $numeric;", "$variable += $number;", "tick();"] * 2,
    "$variable $bitwise= $numeric;",
    "$array[$index] $arithmetic= $numeric;",
    "$object.$field++;",
    "v = $value;",
    "v = m; m = n; n = v;",
    "s = $string;",
    "p = $object;",
    "b = [$numeric, $value];",
    "b.push($value);",
    "a.push($numeric);",
    "b.length = $numeric & 3;",
    "$array[$index] = $value;",
    "delete $array[$index];",
    "delete $object.$field;",
    # Nothing else refers to q, so it need not be allocated.
    "q = new Point($numeric, $value);",
    "q = { x: $numeric, y: q };",
    "q.x = $numeric;",
    "$variable = q.x - $numeric;",
    "total = $number;",
    "config.limit = $numeric;",
    "for (v in $object) seen.push(v);",
    "if ($condition) return $value;",
    "if ($condition) throw $numeric;",
]
# A function has few of these, because they change how all of it is compiled.
CLOSURE_STATEMENTS = [
    # It must not call itself: how deep a recursion can go depends on the tier.
    "g = function (k) { var g = half; return (m = $number) - k; };",
    "n = (function (x) { return $numeric; })($numeric);",
    "[1, 2].forEach(function (y) { m = $numeric; });",
]
ARGUMENTS_STATEMENTS = [
    "m = arguments[$index];",
    "n = arguments.length;",
    "m = sum.apply(this, arguments);",
    "arguments[i & 1] = $numeric;",
]
LOOPS = [
    "for (@ = 0; @ < 4; @++) { BODY }",
    "for (@ = 5; @ >= -1; @ -= 2) { BODY }",
    "for (@ = 0; @ < a.length && @ < 6; @++) { BODY }",
    "for (@ = 0, m = x, n = $numeric; @ < 3; @++) { BODY m++; n--; }",
    "@ = 0; while (@++ < 4) { BODY }",
    "@ = 0; do { BODY } while (++@ < 3);",
]
COMPOUND_STATEMENTS = [
    "if ($condition) { BODY }",
    "if ($condition) { BODY } else { BODY }",
    "switch ($index) { case 0: BODY case 1: BODY break; case 2: case 3: break; default: BODY }",
    "switch ($value) { case 'x': m++; break; case 1: n = $numeric; default: BODY }",
    "try { BODY } catch (error) { v = caught(error); BODY }",
    "try { BODY } finally { BODY }",
]


class Generator:
    def __init__(self, seed: int, size: Size) -> None:
        self.size = size
        self.chance = random.Random(seed)
        self.expressions = Expressions(self.chance)
        self.simple_statements: list[str] = []

    def statement(self, depth: int, loops: int) -> str:
        roll = self.chance.random()
        if depth > 0 and loops < len(COUNTERS) and roll < 0.3:
            form = self.expressions.pick(LOOPS).replace("@", COUNTERS[loops])
            loops += 1
        elif depth > 0 and roll < 0.45:
            form = self.expressions.pick(COMPOUND_STATEMENTS)
        elif loops > 0 and roll > 0.95:
            form = f"if ($condition) {self.chance.choice(['break', 'continue'])};"
        else:
            form = self.expressions.pick(self.simple_statements)
        text, *rest = self.expressions.expand(form, self.chance.randint(1, 3)).split("BODY")
        for part in rest:
            text += "\n" + self.block(depth - 1, loops) + "\n" + part
        return text

    def block(self, depth: int, loops: int) -> str:
        return "\n".join(self.statement(depth, loops) for _ in range(self.chance.randint(1, 3)))

    def function(self, number: int) -> str:
        """The first is small enough to inline. Each calls only those before it."""
        self.simple_statements = list(SIMPLE_STATEMENTS)
        for rare in [CLOSURE_STATEMENTS, ARGUMENTS_STATEMENTS]:
            if self.chance.random() < 0.25:
                self.simple_statements += rare * 2
        for callee in range(number):
            self.simple_statements += [
                f"$variable = generated{callee}($numeric, $numeric, s, $object, a, t, g);",
                f"v = generated{callee}.call(o, m, n, s, p, b, t, g);",
            ] * 2
        lines = [
            f"function generated{number}({PARAMETERS}) {{",
            '"use strict";' if self.chance.random() < 0.3 else "",
            "var i = 0, j = 1, m = x, n = y, v, p = o, b = [x, y, 3], q = { x: y, y: x };",
            self.block(1 if number == 0 else 3, 0),
            self.block(0 if number == 0 else 2, 0),
            self.expressions.expand("seen.push(m, n, v, q.x, q.y); return $numeric;", 2),
            "}",
        ]
        return "\n".join(lines)

    def phase(self, arguments: list[str], change: str) -> str:
        """It has no loop, so that no time goes into compiling it."""
        calls = self.size.calls_per_phase
        collection = "collect();" if self.chance.random() < self.size.chance_of_collecting else ""
        lines = [
            f"fuse.change = function () {{ {change}; {collection} }};",
            f"fuse.left = {self.chance.randint(1, calls * self.size.functions)};",
        ]
        for number in range(self.size.functions):
            call = CALL.format(function=f"generated{number}", arguments=", ".join(arguments))
            lines += [call] * calls
        return "\n".join(lines)

    def program(self) -> str:
        parts = [PRELUDE.read_text(encoding="utf-8")]
        parts += [self.function(number) for number in range(self.size.functions)]
        usual = [self.chance.choice(role.usual) for role in ROLES]
        parts.append(self.phase(usual, ""))
        for _ in range(self.size.phases - 1):
            arguments = [
                self.chance.choice(role.odd)
                if self.chance.random() < self.size.chance_of_odd_argument
                else value
                for role, value in zip(ROLES, usual, strict=True)
            ]
            parts.append(self.phase(arguments, self.chance.choice(CHANGES)))
        return "\n".join(parts) + "\nreport();\n"


def generate(seed: int, size: Size) -> str:
    return Generator(seed, size).program()
