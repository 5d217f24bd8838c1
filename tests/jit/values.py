"""The values that generated programs work on, and the changes made under their running code."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Role:
    """A parameter of every generated function. It starts usual, and may later be odd."""

    name: str
    usual: list[str]
    odd: list[str]


INTEGERS = ["0", "1", "2", "3", "5", "-1", "-7", "31", "32", "255", "1000", "65536"]
EDGES = ["2147483647", "-2147483648", "2147483648", "4294967295", "1073741824", "46341"]
DOUBLES = ["0.5", "-0.5", "1.5", "-2.25", "-0", "NaN", "Infinity", "-Infinity", "1e21", "half(4)"]
STRINGS = ['""', '"7"', '"x"', '"abc"', '"-0"', '"\\u20acuro"']
ODDITIES = ["undefined", "null", "true", "false"]
NOT_INTEGERS = [*EDGES, *DOUBLES, *DOUBLES, *STRINGS, *ODDITIES, "noisy(2)"]
INTEGER_KINDS = ["Int8", "Uint8", "Uint8Clamped", "Int16", "Uint16", "Int32", "Uint32"]
TYPED_ARRAYS = [
    f"new {kind}Array([1, -2, 300, 2.5, -1e10, 6])"
    for kind in [*INTEGER_KINDS, "Float32", "Float64"]
]

ROLES = [
    Role("x", INTEGERS, NOT_INTEGERS),
    Role("y", [*INTEGERS, "0.5", "2.75"], NOT_INTEGERS),
    Role(
        "s",
        ['"abcdefgh"', '"abc"', '"12"'],
        [*STRINGS, '"a rope of some length, " + total + " \\u0100"', 'new String("abc")', "5"],
    ),
    Role(
        "o",
        ["new Point(1, 2)", "new Solid(3, 4)", "literal(5, 6)"],
        [
            "new Point(0.5, -0)",
            "new Solid(2147483647, 'y')",
            "new Forwarder(1, 2)",
            "literal(1, null)",
            "dictionary(1, 2)",
            "Object.freeze(new Point(1, 2))",
            "Object.create(new Point(8, 9))",
            "Point.prototype",
            "config",
            "null",
            '"text"',
        ],
    ),
    Role(
        "a",
        ["[1, 2, 3, 4, 5, 6, 7, 8]", "[0.5, 1, 2.5, 3, 4, 5]"],
        [
            "[]",
            "[1, , 3, , 5]",
            "new Array(6)",
            "['a', null, -0, NaN]",
            "Object.freeze([1, 2, 3])",
            "Object.preventExtensions([1, , 3])",
            "indexed(1, 2)",
            "argumentsOf(1, 2, 3)",
            "mappedArgumentsOf(1, 2, 3)",
        ],
    ),
    Role("t", TYPED_ARRAYS, [*TYPED_ARRAYS, "new Int32Array(0)", "[1, 2, 3]", "indexed(4, 5)"]),
    Role(
        "g",
        ["half", "twice", "sum", "counter(1)"],
        ["fussy", "receiver", "counter(5)", "Math.abs", "sum.bind(null, 1)", "String", "undefined"],
    ),
]

CHANGES = [
    "scale = 4",
    "scale = 0.25",
    "scale = '2'",
    "total = 2147483640",
    "helper = half",
    "helper = counter(2)",
    "twice = fussy",
    "config.step = 2",
    "config.limit = 2.5",
    "delete config.step",
    "config = { limit: 3, step: -1 }",
    "Object.freeze(config)",
    "Object.defineProperty(config, 'step', { get: function () { return total++ & 3; } })",
    "Point.prototype.z = -0",
    "delete Point.prototype.z",
    "Point.prototype.w = 11",
    "Object.prototype.w = 12",
    "Point.prototype.method = function (n) { tick(); return this.y - n; }",
    "delete Solid.prototype.method",
    "Object.defineProperty(Point.prototype, 'both', { get: function () { return this.y; } })",
    "Object.defineProperty(Point.prototype, 'x', { set: function (v) { total++; } })",
    "Object.defineProperty(Point.prototype, 'w', { value: 3, writable: false })",
    "Solid.prototype.__proto__ = { z: 9, both: 8 }",
    "Point.prototype = { z: 2, method: half }",
    "Array.prototype[1] = 77",
    "Object.prototype[7] = 78",
    "Math.floor = Math.ceil",
    "String.prototype.charCodeAt = half",
]
