"""Makes a message-handling script from a seed. What it keeps is bounded; its keys are ever new.

The script prints a checksum of what it has read, the order of keys included. Now and then it needs
a large buffer.
"""

import math
import random
from dataclasses import dataclass
from string import Template


@dataclass(frozen=True)
class Handler:
    """`$state` is its variable, `$window` how much it keeps, and `n` how often it has run."""

    initial_state: str
    body: str


HANDLERS = {
    "named requests": Handler(
        "{}", "$state['r' + n] = message.value; delete $state['r' + (n - $window)];"
    ),
    "numbered requests": Handler(
        "$container", "$state[n] = message.id; delete $state[n - $window];"
    ),
    "requests with one that is never answered": Handler(
        "$container",
        "$state[n * $stride] = n; if (n > $window) delete $state[(n - $window) * $stride];",
    ),
    "queue that shifts": Handler(
        "[]", "$state.push(message); if ($state.length > 6) note($state.shift().id);"
    ),
    "queue that deletes": Handler("[]", "$state.push(message.value); delete $state[n - $window];"),
    "length ahead of the elements": Handler(
        "[]", "$state.length = n + $stride; $state[n] = n; delete $state[n - $window];"
    ),
    "batches": Handler(
        "[]", "$state.push(message.value); if ($state.length > 8 * $window) $state.length = 0;"
    ),
    "bursts of keys": Handler(
        "{}",
        "if (n % 4096 < 2 * $window) $state['b' + n] = n;"
        " else delete $state['b' + (n - 2 * $window)];",
    ),
    "records replaced at random": Handler(
        "[]", "$state[random($window)] = { name: 'log_' + n, value: message.value / 3 };"
    ),
    "records with keys of their own": Handler(
        "[]",
        "var record = {}; for (var i = random(4); i >= 0; i--) record['f' + n + '_' + i] = i;"
        " $state[n % 4] = record;",
    ),
    "prototypes": Handler(
        "[]", "var heir = Object.create(message); heir.own = n; note(heir.value); $state[0] = heir;"
    ),
    "patterns": Handler(
        "[]", "if (n % 8 == 0) note(new RegExp('^t' + n + '$$').test('t' + n) ? 1 : 0);"
    ),
    "text": Handler(
        "[]",
        "if (n % 4 == 0) { var text = JSON.stringify(message); note(JSON.parse(text).id);"
        " $state[n % 16] = text.slice(0, 20); }",
    ),
}

PRELUDE = Template("""\
var checksum = 0, randomState = $seed;
function random(limit) {
  randomState = randomState * 16807 % 2147483647;
  return randomState % limit;
}
function note(number) { checksum = (checksum * 31 + number) % 1000000007; }
function noteKeys(object) {
  for (var key in object) note(key.length + key.charCodeAt(key.length - 1));
}
""")

HANDLER = Template("""\
// $name
var state$number = $initial_state, count$number = 0;
function handle$number(message) {
  var n = count$number++;
  $body
  if (n % 1000 == 0) noteKeys(state$number);
}
""")

MAIN = Template("""\
function receive(id) {
  var message;
  switch (random($kinds + 1)) {
$cases
    default: message = {}; message['once' + id] = true;
  }
  message.id = id;
  message.value = random(1000);
  return message;
}
var handlers = [$handlers];
for (var id = 0; id < $messages; id++) {
  var message = receive(id);
  note(message.value);
  if (id % 16 == 0) noteKeys(message);
  handlers[random(handlers.length)](message);
  if (id % 10000 == 9999) note(new Uint8Array(8192).length);
}
print(id, checksum);
""")

HANDLERS_IN_A_SCRIPT = 5
SCRIPTS_WITH_ALL = math.ceil(len(HANDLERS) / HANDLERS_IN_A_SCRIPT)


def choose_handlers(seed: int) -> list[str]:
    """Consecutive seeds take them in turn, so that a few scripts have them all."""
    names = list(HANDLERS)
    turn, position = divmod(seed * HANDLERS_IN_A_SCRIPT, SCRIPTS_WITH_ALL * HANDLERS_IN_A_SCRIPT)
    random.Random(turn).shuffle(names)
    return (names * 2)[position : position + HANDLERS_IN_A_SCRIPT]


def handler_source(chance: random.Random, number: int, name: str) -> str:
    choices = {
        "state": f"state{number}",
        "window": chance.randint(5, 24),
        "stride": chance.randint(1, 4),
        "container": chance.choice(["{}", "[]"]),
    }
    return HANDLER.substitute(
        name=name,
        number=number,
        initial_state=Template(HANDLERS[name].initial_state).substitute(choices),
        body=Template(HANDLERS[name].body).substitute(choices),
    )


def message_case(chance: random.Random, kind: int) -> str:
    fields = chance.sample(["to", "from", "topic", "time", "retries"], chance.randint(1, 2))
    literal = ", ".join(f"{field}: id" for field in fields)
    return f"    case {kind}: message = {{ {literal} }}; break;"


def generate(seed: int, messages: int) -> str:
    chance = random.Random(seed)
    names = choose_handlers(seed)
    kinds = chance.randint(7, 10)
    main = MAIN.substitute(
        kinds=kinds,
        cases="\n".join(message_case(chance, kind) for kind in range(kinds)),
        handlers=", ".join(f"handle{number}" for number in range(len(names))),
        messages=messages,
    )
    handlers = (handler_source(chance, number, name) for number, name in enumerate(names))
    return PRELUDE.substitute(seed=seed + 1) + "".join(handlers) + main
