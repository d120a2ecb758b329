"""The many shapes of "states": names, or states that hold their own marks and moves."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from grader.answers.builder import Assembly
from grader.answers.documents.foreign import wrong_machine
from grader.answers.documents.keys import LOOKS, REMARKS, fold, roles
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    fields,
    is_blank,
    is_map,
    key_text,
    members,
)
from grader.answers.formats.yaml.rows import ROW_SHAPE, Cells, Row, read_cells
from grader.phrases import closest, quote

_MARKS = roles(
    start="starting initial init isstart isstarting isinitial startstate initialstate "
    "isstartstate isinitialstate",
    accept="accepting accepts accepted final terminal end isaccept isaccepting isaccepted isfinal "
    "isterminal isend acceptstate acceptingstate finalstate isacceptstate isacceptingstate "
    "isfinalstate",
)
_KEYS = _MARKS | roles(
    id="key stateid",
    name="state statename",
    label="",
    type="kind role flags",
    moves="on transitions transition edges delta next to arcs paths links rules outgoing",
)
_NAMES = ("id", "name", "label")
# The kinds of state that need no mark.
_PLAIN = roles(
    normal="regular intermediate state null none atomic reject rejecting nonfinal nonaccepting "
    "dead trap sink"
)
_TRUTH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


class State(NamedTuple):
    name: Node
    marks: frozenset[str] = frozenset()  # of "start" and "accept"
    cells: Cells | None = None  # its moves, if they are given here


def _role(key: str) -> str | None:
    return _KEYS.get(fold(key))


def describes_state(table: Table) -> bool:
    """Whether this is `{final: true, on: {a: q1}}` or the like, and so not a whole answer."""
    for key, value in table.pairs():
        role = _role(key_text(key))
        if role in ("start", "accept") and key_text(value).lower() in ("true", "false"):
            return True
        if role == "moves" and is_map(value) and not any(map(is_map, value.items[1::2])):
            return True
    return False


def read_states(
    node: Node, beside: Mapping[str, Node], rows: list[Row], out: Assembly
) -> list[State]:
    """`beside` holds the automaton's values, and `rows` the moves that stand outside `node`."""
    reader = _Reader(beside, out)
    if is_map(node):
        return [reader.keyed(key, value) for key, value in node.pairs()]
    items = members(node) or []
    described = [item for item in items if is_map(item)]
    naming = _naming(described, beside, rows) if described else ()
    return [reader.listed(item, naming) if is_map(item) else State(item) for item in items]


def _naming(states: list[Table], beside: Mapping[str, Node], rows: list[Row]) -> tuple[str, ...]:
    """Where states have both an id and a name, the one that the file goes by comes first."""
    uses = [row.source for row in rows] + [beside[k] for k in ("start", "accept") if k in beside]
    # Moves inside the states count too, however deep they lie.
    inside = [v for state in states for k, v in state.pairs() if _role(key_text(k)) == "moves"]
    used = set()
    waiting = uses + inside
    while waiting:
        node = waiting.pop()
        if isinstance(node, Text):
            used.add(node.text)
        elif isinstance(node, Table | Items):
            waiting += node.items[1::2] if is_map(node) else node.items
    hits = dict.fromkeys(_NAMES, 0)
    for key, value in (pair for state in states for pair in state.pairs()):
        if (role := _role(key_text(key)) or "") in hits and key_text(value) in used:
            hits[role] += 1
    return tuple(sorted(_NAMES, key=lambda role: -hits[role]))


class _Reader:
    def __init__(self, beside: Mapping[str, Node], out: Assembly) -> None:
        self.out = out
        self.has_moves = "transitions" in beside
        self.is_complete = self.has_moves and "start" in beside and "accept" in beside

    def listed(self, table: Table, naming: tuple[str, ...]) -> State:
        """`{name: q0, …}`, or `q0: {…}` after a dash."""
        known, others = fields(table, _role, self.out.faults)
        name = next((known[role] for role in naming if role in known), None)
        if len(table.items) == 2 and not isinstance(name, Text):
            return self.keyed(*table.items)
        if name is None:
            raise table.fault("wrong-shape", 'this state needs a name, as in "name: q0"')
        return self._described(name, known, others, self.has_moves)

    def keyed(self, name: Node, value: Node) -> State:
        """`q0: {a: q1}`, `q0: {final: true, on: {a: q1}}` or `q0: accepting`."""
        if is_map(value):
            return self._described(name, *fields(value, _role, self.out.faults), False)
        if (marks := _marks_in(value)) is not None:
            return State(name, marks, None if self.has_moves else [])
        if isinstance(value, Text) and self.is_complete:
            return State(name)  # with a description
        if (cells := read_cells(value, self.out)) is None:
            advice = "write it as q0: {accept: true, a: q1, b: q0}"
            self.out.fault(
                "wrong-shape", f"what this says of the state is unclear; {advice}", value
            )
        return State(name, cells=cells)

    def _described(
        self, name: Node, known: dict[str, Node], others: Cells, is_moveless: bool
    ) -> State:
        marks: set[str] = {
            mark for mark in ("start", "accept") if mark in known and self._holds(known[mark])
        }
        if "type" in known:
            kinds = _marks_in(known["type"])
            if kinds is None and not self.is_complete and not known.keys() & {"start", "accept"}:
                reason = 'a state\'s type is "start", "accept", both of them, or "normal"'
                self.out.fault("wrong-shape", reason, known["type"])
            marks |= kinds or set()
        cells: Cells = []
        if "moves" in known:
            inner = read_cells(known["moves"], self.out)
            if inner is None and not self.has_moves:
                self.out.fault(
                    "wrong-shape", f"these transitions are unclear; {ROW_SHAPE}", known["moves"]
                )
            cells += inner or []
        are_elsewhere = self.has_moves or "moves" in known
        for key, value in others:
            if self._is_move(key, value, are_elsewhere):
                if is_moveless:
                    self.out.note("unknown-key", f"the key {quote(key_text(key))} was ignored", key)
                else:
                    cells.append((key, value))
        return State(name, frozenset(marks), cells if cells or not self.has_moves else None)

    def _is_move(self, key: Node, value: Node, are_elsewhere: bool) -> bool:
        """Whether a state's key that has no role of its own is a move's label."""
        text, alphabet = key_text(key), self.out.alphabet
        if text in ("x", "y") and re.fullmatch(r"-?[\d.]+", key_text(value)):
            return not are_elsewhere and (alphabet is None or alphabet.has(text))
        if fold(text) in REMARKS or fold(text) in LOOKS:
            return False
        if fold(text) == "output" and not self.is_complete:
            raise wrong_machine("moore", key.place)
        if len(text) > 3 and key_text(value).lower() in ("true", "false"):
            if meant := closest(text, ("start", "initial", "accept", "accepting", "final")):
                reason = f"unknown key {quote(text)}; did you mean {quote(meant)}?"
                self.out.fault("unknown-key", reason, key)
            else:
                self.out.note("unknown-key", f"the key {quote(text)} was ignored", key)
            return False
        return True

    def _holds(self, flag: Node) -> bool:
        truth = _TRUTH.get(key_text(flag).lower())
        if truth is None:
            self.out.fault("wrong-shape", "write true or false here", flag)
        return bool(truth)


def _marks_in(node: Node) -> frozenset[str] | None:
    """The marks that `initial`, `[start, final]` or `normal` stand for; None for anything else."""
    if is_blank(node):
        return frozenset()
    items = members(node)
    items = [node] if items is None else items
    if not all(isinstance(each, Text) for each in items):
        return None
    words: list[str] = []
    for text in map(key_text, items):
        is_one = fold(text) in _MARKS or fold(text) in _PLAIN
        words += [fold(text)] if is_one else re.split(r"[\s,;+&|/_-]+", text.lower())
    if all(word in _MARKS or word in _PLAIN or word in ("", "and") for word in words):
        return frozenset(_MARKS[word] for word in words if word in _MARKS)
    return None
