"""Random expressions.

A form is text in which each `$kind` stands for another expression of that kind. Only a `number` is
sure to be what it says. No form keeps the sum of two values that may be strings, so text cannot
grow exponentially.
"""

import random
import re
from collections.abc import Mapping, Sequence

from tests.jit import values

Forms = Mapping[str, Sequence[str]]

LEAVES: Forms = {
    "integer": values.INTEGERS,
    "number": [*values.INTEGERS * 3, *values.EDGES, *values.DOUBLES[:-1], *["i", "j"] * 12],
    "numeric": ["x", "y", "m", "n", "m", "n", "i", "j", "scale", "total", "($integer)"],
    "value": ["$numeric", "$numeric", "v", "s", "$oddity", "$text"],
    "oddity": values.ODDITIES,
    "text": values.STRINGS,
    "string": ["s", "s", "$text"],
    "index": ["i", "i", "j", "0", "1", "2", "x"],
    "condition": ["x", "v", "i < 2", "j === 1", "m < n"],
    "object": ["o", "o", "p"],
    "array": ["a", "a", "b", "t", "t"],
    "variable": ["m", "n", "m", "n", "x", "y"],
    "field": ["x", "y", "x", "y", "z", "w", "both"],
    "arithmetic": ["-", "-", "*", "*", "/", "%"],
    "bitwise": ["&", "|", "^", "<<", ">>", ">>>"],
    "comparison": ["<", "<=", ">", ">=", "==", "!=", "===", "!==", "==="],
    "type": ["number", "string", "object", "function", "undefined", "boolean"],
    "rounding": ["floor", "ceil", "round", "abs", "sqrt"],
    "extreme": ["min", "max"],
    "constructor": ["Point", "Point", "Solid", "Forwarder", "Chooser"],
    "function": ["g", "g", "helper", "twice", "sum", "fussy"],
}

BRANCHES: Forms = {
    "number": [
        *["($numeric $arithmetic $numeric)", "($numeric $bitwise $numeric)"] * 3,
        "($number + $number)",
        "(($numeric + $numeric) | 0)",
        "(+($numeric + $numeric))",
        "($value $arithmetic $numeric)",
        "($value $bitwise $numeric)",
        "($numeric >>> 0)",
        "(- $numeric)",
        "(~$numeric)",
        "(+ $value)",
        "($variable++)",
        "(--$variable)",
        "Math.$rounding($numeric)",
        "Math.$extreme($numeric, $numeric)",
    ],
    "numeric": [
        *["$number"] * 6,
        *["$array[$index]", "$object.$field"] * 3,
        "($numeric + $number)",
        "($condition ? $numeric : $numeric)",
        "($variable = $numeric)",
        "$array.length",
        "$string.length",
        "$string.charCodeAt($index)",
        "config.step",
        "config.limit",
        "$object.method($numeric)",
        "$function($numeric)",
        "$function($numeric, $numeric)",
        "$function.call($value, $numeric)",
        "$function.apply(o, [$numeric, $numeric])",
    ],
    "value": [
        *["$numeric"] * 3,
        "$string",
        "$object",
        "($condition)",
        "($value && $value)",
        "($value || $value)",
        "($condition ? $value : $value)",
        "$object['$field']",
        "$array[$value]",
        "b.pop()",
        "a.pop()",
    ],
    "string": [
        "($string + $number)",
        "($text + $value)",
        "$string.charAt($index)",
        "s[$index]",
        "String.fromCharCode($numeric & 0x7fff)",
        "(typeof $value)",
    ],
    "index": ["(i + 1)", "(i - 1)", "(i + j)", "($numeric & 3)", "($numeric % 9)", "(i / 2)"],
    "condition": [
        *["$numeric $comparison $numeric"] * 4,
        "$value $comparison $value",
        "$string $comparison $string",
        "$object === $object",
        "$value == null",
        "$value === undefined",
        "typeof $value === '$type'",
        "$value instanceof $constructor",
        "$index in b",
        "!$value",
        "$numeric",
        "($condition) && ($condition)",
        "($condition) || ($condition)",
    ],
    "object": [
        "new $constructor($numeric, $numeric)",
        "({ x: $numeric, y: $value, method: half })",
        "($condition ? o : p)",
    ],
    "array": ["[$numeric, $numeric, $value]", "[1, , $numeric]", "($condition ? a : b)"],
}


class Expressions:
    """Each instance favours other forms, so that a program has much of a few things."""

    def __init__(self, chance: random.Random) -> None:
        self.chance = chance
        self.weights: dict[str, float] = {}

    def pick(self, forms: Sequence[str]) -> str:
        for form in forms:
            self.weights.setdefault(form, self.chance.choice([0.1, 1, 1, 4]))
        return self.chance.choices(forms, [self.weights[form] for form in forms])[0]

    def expand(self, form: str, depth: int = 3) -> str:
        return re.sub(r"\$([a-z]+)", lambda match: self.of_kind(match[1], depth), form)

    def of_kind(self, kind: str, depth: int) -> str:
        if kind in BRANCHES and self.chance.random() < depth / 4:
            return self.expand(self.pick(BRANCHES[kind]), depth - 1)
        leaf = self.expand(self.pick(LEAVES[kind]), 0)
        return f"({leaf})" if kind == "number" else leaf
