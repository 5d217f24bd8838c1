"""Code such as generators write: one function with very many of something."""


def long_programs(count: int) -> dict[str, tuple[str, int]]:
    """By what there are `count` of: the source, and the number that it prints."""
    cases = "".join(f"case -{i}: return {i};" for i in range(count))
    else_ifs = "".join(f"if (x == {count - i}) return {i}; else " for i in range(count))
    bodies = {
        "statements": ("var n = 0;" + "n += x;" * count + "return n;", count),
        "elements": ("return [" + "x," * count + "].length;", count),
        "cases": (f"switch (x - 2) {{ {cases} }}", 1),
        "else ifs": (else_ifs + ";", count - 1),
        "terms": ("return " + "x + " * count + "0;", count),
    }
    return {
        name: (f"print((function (x) {{ {body} }})(1));", result)
        for name, (body, result) in bodies.items()
    }
