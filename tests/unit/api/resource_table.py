"""Checks that the table of resources has the messages that the sources have, and no others."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
TABLE = ROOT / "runtime/api/resource_table.cpp"

LITERAL = r'"(?:[^"\\\n]|\\.)*"'
TOKEN = re.compile(rf"//[^\n]*|'(?:[^'\\\n]|\\.)+'|(?:{LITERAL}\s*)+|\w+|\S")

# Which argument is the message.
ENGINE_CALLS = {
    "throwError": 2,
    "throwTypeError": 1,
    "throwRangeError": 1,
    "throwSecurityError": 1,
    "throwWrongValue": 2,
}
COMPILER_CALLS = {
    "fail": 1,
    "failIncomplete": 1,
    "failLimit": 1,
    "failNewerSyntax": 1,
    "throwError": 1,
}
# The sources put these together from shorter pieces.
ASSEMBLED = re.compile(r"Cannot (connect to|listen at) |a goto cannot jump |The value must be ")

Tokens = list[str]


def tokens_of(path: Path) -> Tokens:
    found = TOKEN.findall(path.read_text(encoding="utf-8"))
    return [token for token in found if not token.startswith("//")]


def sources_in(*folders: str) -> list[Tokens]:
    paths = [path for folder in folders for path in sorted((ROOT / folder).rglob("*"))]
    return [tokens_of(path) for path in paths if path.suffix in {".cpp", ".h"} and path != TABLE]


def strings_in(tokens: Tokens) -> list[str]:
    """Adjacent literals make one string."""
    return [
        "".join(literal[1:-1] for literal in re.findall(LITERAL, token))
        for token in tokens
        if token.startswith('"')
    ]


def items_after(tokens: Tokens, opening: int) -> list[Tokens]:
    """What is between a bracket and its partner, split at the commas."""
    items: list[Tokens] = [[]]
    depth = 0
    for token in tokens[opening + 1 :]:
        depth += (token in {"(", "{", "["}) - (token in {")", "}", "]"})
        if depth < 0:
            break
        if token == "," and depth == 0:
            items.append([])
        else:
            items[-1].append(token)
    return items


def message_arguments(sources: list[Tokens], calls: dict[str, int]) -> Iterator[Tokens]:
    for tokens in sources:
        for index, token in enumerate(tokens):
            if token in calls and tokens[index + 1] == "(":
                yield from items_after(tokens, index + 1)[calls[token] :][:1]


def messages_in(argument: Tokens) -> list[str]:
    """With a % for each detail. The compiler gives a message as a list of its parts."""
    if argument[0] != "{":
        return strings_in(argument)
    parts = items_after(argument, 0)
    return ["".join(strings_in(part)[0] if part[0][0] == '"' else "%" for part in parts)]


def main() -> int:
    texts = [re.sub(r"%\d", "%", text) for text in strings_in(tokens_of(TABLE))[1:]]
    engine = sources_in("runtime", "with_compiler", "jit")
    compiler = sources_in("compiler")
    thrown = {
        message
        for sources, calls in ((engine, ENGINE_CALLS), (compiler, COMPILER_CALLS))
        for argument in message_arguments(sources, calls)
        for message in messages_in(argument)
    }
    strings = "\n".join(
        string
        for tokens in engine + compiler + sources_in("support")
        for string in strings_in(tokens)
    )
    faults = {
        "is not in the table": {
            message for message in thrown - set(texts) - {"%"} if not ASSEMBLED.match(message)
        },
        "is in the table twice": {text for text in texts if texts.count(text) > 1},
        "is no longer in the sources": {
            text
            for text in texts
            if not ASSEMBLED.match(text) and any(words not in strings for words in text.split("%"))
        },
    }
    for fault, messages in faults.items():
        for message in sorted(messages):
            print(f'"{message}" {fault}')
    print(f"the table has {len(texts)} texts, and {len(thrown)} were found in calls")
    return 0 if "% is not defined" in thrown and not any(faults.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
