"""An automaton as the canvas holds it: named states, and one labelled arrow for each pair."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import TYPE_CHECKING, Any, TypeVar

from grader.answers.answer import Reading
from grader.answers.builder import Assembly
from grader.answers.documents.keys import meaning
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    is_blank,
    key_text,
    members,
)
from grader.answers.formats.yaml.automaton import read_layout
from grader.answers.formats.yaml.rows import read_rows
from grader.answers.formats.yaml.state_names import StateNames, written
from grader.answers.formats.yaml.writer import flow
from grader.answers.layout import Layout, in_pixels
from grader.answers.plain_data import Document, layout_value
from grader.errors import GraderError, Message
from grader.notation.charset import CharSet
from grader.notation.classes import write_class
from grader.notation.labels import read_label
from grader.notation.words import written_empty_move
from grader.phrases import quote
from grader.theory.automata.nfa import NFA, Move

if TYPE_CHECKING:
    from grader.answers.machine import WrittenMachine

S = TypeVar("S", bound="Sketch")

MOST_STATES = 300
# A label that is still to be typed. No alphabet can read it, whereas "" is the empty move.
NO_LABEL = "unlabelled"
_MOST_LISTED = 12
_KEYS = ("states", "start", "accept", "transitions")


@dataclass
class Sketch:
    alphabet: CharSet
    names: list[str]
    starts: list[str]
    accepting: list[str]
    labels: dict[tuple[str, str], str]
    layout: Layout = field(default_factory=dict)

    @classmethod
    def of(cls: type[S], answer: "WrittenMachine[Any]") -> S:
        """With what every kind of machine has."""
        names, (starts, accepting) = answer.machine.names, answer.marks()
        labels = answer.picture(None).labels
        return cls(
            answer.alphabet,
            list(names),
            [names[state] for state in starts],
            [names[state] for state in sorted(accepting)],
            {(names[p], names[q]): "\n".join(lines) for (p, q), lines in labels.items()},
            answer.layout,
        )

    @property
    def is_placed(self) -> bool:
        return all(name in self.layout for name in self.names)

    def lacks(self) -> list[Message]:
        """What is still to be typed."""
        bare = (map(quote, ends) for ends, label in self.labels.items() if not label)
        return [
            Message("no-label", f"The arrow from {p} to {q} has no label yet.") for p, q in bare
        ]

    def read_label(self, label: str) -> Iterable[CharSet | None]:
        """Raises if it cannot be read."""
        return read_label(label, self.alphabet)

    def nfa(self) -> NFA:
        """With the moves that can be read so far. It may have no start."""
        number = {name: index for index, name in enumerate(self.names)}
        moves: list[Move] = []
        for (source, target), label in self.labels.items():
            try:
                choices = self.read_label(label) if label else ()
            except GraderError:
                continue
            moves += [Move(number[source], symbols, number[target]) for symbols in choices]
        starts = tuple(number[name] for name in self.starts)
        accepting = frozenset(number[name] for name in self.accepting)
        return NFA(self.alphabet, tuple(self.names), starts, accepting, tuple(moves))

    def more_of(self, state: str) -> Document:
        """What a `State` of web/canvas/types.js has only in some kinds of machine."""
        return {}

    def to_json(self) -> Document:
        ids = {name: f"s{index}" for index, name in enumerate(self.names)}
        states = [
            {
                "id": ids[name],
                "name": name,
                "x": round(x, 1),
                "y": round(y, 1),
                "start": name in self.starts,
                "accepting": name in self.accepting,
                **self.more_of(name),
            }
            for name, (x, y) in zip(self.names, in_pixels(self.nfa(), self.layout))
        ]
        edges = [
            {"id": f"{ids[p]}-{ids[q]}", "from": ids[p], "to": ids[q], "label": label}
            for (p, q), label in self.labels.items()
        ]
        return {"states": states, "edges": edges}

    def marks_as_yaml(self) -> list[str]:
        """The lines between "start" and "transitions"."""
        return [f"accept: {flow(self.accepting)}"]

    def to_yaml(self) -> str:
        lines = [f"states: {flow(self.names)}", f"start: {flow(self.starts)}"]
        lines += self.marks_as_yaml()
        lines.append("transitions:" if self.labels else "transitions: []")
        lines += [f"  - {flow([p, on or NO_LABEL, q])}" for (p, q), on in self.labels.items()]
        if self.layout:
            lines.append(f"layout: {flow(layout_value(self.layout))}")
        return "\n".join(lines)


def _label(choices: list[CharSet | None], alphabet: CharSet) -> str:
    """One that reads back as these choices."""
    symbols = CharSet.union(each for each in choices if each)
    parts = list(symbols.characters()) if symbols.size <= _MOST_LISTED else []
    if symbols and not (parts and all(each.isprintable() and each != " " for each in parts)):
        # Within a list of choices, these three would end the class.
        body = re.sub(r"\\?[,| ]|\\.", _in_hex, write_class(symbols))
        is_space = parts == [" "] and not alphabet.has("␣")
        parts = ["␣" if is_space else f"[{body}]"]
    if None in choices:
        parts.append(written_empty_move(alphabet))
    if len(parts) > 1 and parts[0][0] + parts[-1][-1] in ("{}", "[]"):
        parts.reverse()  # or they would be brackets around the others
    return ",".join(parts)


def _in_hex(match: re.Match[str]) -> str:
    return f"\\x{ord(match[0][-1]):02x}" if match[0][-1] in ",| " else match[0]


def from_nfa(nfa: NFA, layout: Layout | None = None) -> Sketch:
    names = nfa.names
    choices: dict[tuple[str, str], list[CharSet | None]] = {}
    for source, symbols, target in nfa.moves:
        choices.setdefault((names[source], names[target]), []).append(symbols)
    return Sketch(
        nfa.alphabet,
        list(names),
        [names[state] for state in nfa.starts],
        [names[state] for state in sorted(nfa.accepting)],
        {ends: _label(each, nfa.alphabet) for ends, each in choices.items()},
        layout or {},
    )


def is_as_drawn(
    table: Table, lists: Collection[str] = ("accept",), others: Collection[str] = ()
) -> bool:
    """Whether this has the very shape that the page writes, so that its labels stay as typed.

    `lists` are the keys that list states, besides "states" and "start". `others` may be there too.
    """
    values = dict(zip(table.key_texts(), table.items[1::2]))
    keys = ("states", "transitions", "start", *lists)
    if values.keys() - {"layout", *others} != set(keys):
        return False
    states, rows, *marked = (members(values[key]) or [] for key in keys)
    if not all(isinstance(values[key], Items) or is_blank(values[key]) for key in keys):
        return False
    triples = [members(row) or [] for row in rows]
    if any(len(each) != 3 or not isinstance(each[1], Text) for each in triples):
        return False
    used = chain(states, *marked, *(each[::2] for each in triples))
    names = set(map(key_text, states))
    pairs = {(key_text(each[0]), key_text(each[2])) for each in triples}
    return len(pairs) == len(rows) and all(isinstance(e, Text) and e.text in names for e in used)


def sketched(table: Table, reading: Reading, alphabet: CharSet) -> Sketch | None:
    """One that may be unfinished or have bad labels; None if drawing it would lose text."""
    pairs = [(meaning(key_text(k)), v) for k, v in table.pairs() if key_text(k) != "layout"]
    values = dict(pairs)
    if not values or len(values) < len(pairs) or not values.keys() <= {*_KEYS, "alphabet"}:
        return None
    out = Assembly(reading, table)
    try:
        drawing = _sketch(values, out, alphabet)
    except GraderError:
        return None
    return None if drawing is None or out.faults else replace(drawing, layout=read_layout(table))


def _sketch(values: dict[str | None, Node], out: Assembly, alphabet: CharSet) -> Sketch | None:
    rows = list(read_rows(values["transitions"], out)) if "transitions" in values else []
    listed = members(values["states"]) or [] if "states" in values else []
    known = [*map(written, listed), *(written(row.source) for row in rows)]
    names = StateNames(known, out.reading.states_are_sets)

    def named(node: Node | None, is_target: bool) -> list[str]:
        return [name for name, _ in names.several(node, is_target)] if node else []

    typed: dict[tuple[str, str], list[str]] = {}
    for row in rows:
        for label, value in row.cells:
            targets = named(value, True)
            if not targets and is_blank(value):
                return None  # a move that leads nowhere yet has no arrow
            for target in targets:
                typed.setdefault((written(row.source), target), []).append(key_text(label))
    starts, accepting = named(values.get("start"), True), named(values.get("accept"), False)
    states = [*known, *named(values.get("states"), False), *starts, *accepting]
    states = list(dict.fromkeys([*states, *(target for _, target in typed)]))
    labels = {ends: _joined(some, alphabet) for ends, some in typed.items()}
    return Sketch(alphabet, states, starts, accepting, labels)


def _joined(labels: list[str], alphabet: CharSet) -> str:
    text = ",".join(each or _label([None], alphabet) for each in labels)
    return "" if text == NO_LABEL else text
