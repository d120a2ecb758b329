"""The UC Davis simulator's `.tm` files, in YAML and in the older syntax.

Each character is a symbol, `_` is the blank, `?` reads anything else, and the tapes are one-way.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from itertools import islice

from grader.answers.answer import Reading, Spot
from grader.answers.documents.keys import fold
from grader.answers.documents.source import Source
from grader.answers.documents.spans import Span, without_comments
from grader.answers.documents.yaml.nodes import (
    Node,
    Table,
    is_blank,
    is_empty,
    is_map,
    key_text,
    members,
)
from grader.answers.drawing import Drawing, Tool
from grader.answers.formats.machines.yaml_keys import machine_values
from grader.answers.formats.turing.draft import OTHERWISE, Cell, Draft, Rule, count_of
from grader.answers.formats.turing.yaml_keys import role
from grader.answers.formats.turing.yaml_machine import refuse_lost_rows
from grader.answers.formats.yaml.state_names import written
from grader.errors import fault
from grader.notation.charset import CharSet
from grader.notation.quoting import is_chosen
from grader.notation.tape_labels import shifts_in
from grader.phrases import quote
from grader.theory.turing.machine import BLANK

_KEYS = ("input_alphabet", "start_state", "accept_state", "reject_state", "delta")
_NO_START = 'there is no start state; name it in "start_state"'
_HEADING = re.compile(r"(?<![^\s;}])([A-Za-z_]{4,30})\s{0,40}=")
_RULE = re.compile(r"\s*([^\s,;]+)\s*,\s*(\S+?)\s*->\s*([^\s,;]+)\s*,\s*(\S+)\s*,\s*([LRS]+)\s*")
_ROW = "a row is written a_: [q, aa, RR], with the next state, what to write and the directions"


def is_ucdavis(table: Table) -> bool:
    keys = set(table.key_texts())
    moves = [value for key, value in table.pairs() if key_text(key) == "delta"]
    is_named_so = "tape_alphabet_extra" in keys or keys == {"states", *_KEYS}
    return is_named_so and any(map(is_map, moves))


class _Machine:
    """`listed` gives the names under a key, and `spots` has each key's place."""

    def __init__(
        self,
        reading: Reading,
        spot: Spot,
        listed: Callable[[str], list[str]],
        spots: Mapping[str, Spot],
    ) -> None:
        symbols = listed("alphabet")
        if reading.alphabet is None and symbols:
            reading = reading._replace(alphabet=CharSet.of("".join(symbols)))
        if is_chosen("_", reading.alphabet):
            reason = 'to this simulator "_" is the blank, but here it is a symbol of the input'
            raise fault("ambiguous", reason, spot.place)
        self.out = Drawing(reading, spot, Tool.FREE_TEXT, _NO_START)
        self.draft = Draft(self.out, states_accept=True, states_blank=True, is_from_drawing=False)
        self.draft.is_one_way = self.draft.is_tape_fixed = True
        self.draft.before = ()
        self.listed = listed("states")
        for name in self.listed:
            self.out.state(name, name, spots.get("states", spot))
        for key in ("start", "accept", "reject"):
            self.mark(key, listed(key), spots.get(key, spot))

    def state(self, name: str, spot: Spot) -> int:
        return self.out.listed_state(name, self.listed or None, spot)

    def mark(self, key: str, names: Sequence[str], spot: Spot) -> None:
        states = [self.state(name, spot) for name in names]
        if key == "start":
            self.out.starts, self.out.start_spot = states, spot
        elif key == "accept":
            self.out.accepting, self.out.accept_spot = states, spot
        else:
            self.draft.rejecting = states

    def add(self, parts: Sequence[str], spot: Spot) -> None:
        source, read, target, write, moves = parts
        shift = shifts_in(moves) if re.fullmatch("[LRS]+", moves) else ()
        if not len(read) == len(write) == len(shift) > 0:
            text = "a transition has one character for each tape in what it reads and writes, "
            self.out.fault("wrong-label", f"{text}and one of L, R and S", spot)
        elif any(new == "?" != old for old, new in zip(read, write)):
            self.out.fault(
                "wrong-label", 'a transition can write "?" only where it reads "?"', spot
            )
        else:
            cells = tuple(OTHERWISE if each == "?" else Cell((_symbol(each),)) for each in read)
            put = tuple(None if each == "?" else _symbol(each) for each in write)
            ends = self.state(source, spot), self.state(target, spot)
            self.draft.rules.append(Rule(ends[0], cells, ends[1], put, shift, spot))


def _symbol(character: str) -> str:
    return BLANK if character == "_" else character


def read_yaml(table: Table, reading: Reading) -> Draft:
    values = machine_values(table, role, _KEYS, _ROW)

    def listed(key: str) -> list[str]:
        if key not in values or is_blank(values[key]):
            return []
        items = members(values[key])
        return [written(each) for each in ([values[key]] if items is None else items)]

    machine = _Machine(reading, table, listed, values)
    moves = values["transitions"]
    for state, row in moves.pairs() if is_map(moves) else ():
        if not (is_map(row) or is_empty(row)):
            raise row.fault("wrong-shape", _ROW)
        for read, result in row.pairs() if is_map(row) else ():
            machine.add([key_text(state), key_text(read), *_result(result)], read)
    refuse_lost_rows(moves, machine.out)
    return machine.draft


def _result(node: Node) -> list[str]:
    items = members(node)
    if items is None or len(items) != 3:
        raise node.fault("wrong-shape", _ROW)
    return [key_text(each) for each in items]


def read_old(source: Source, reading: Reading) -> Draft:
    parts = _sections(source)

    def listed(key: str) -> list[str]:
        text = parts[key].text.strip().rstrip(";") if key in parts else ""
        names = text.removeprefix("{").removesuffix("}").split(",")
        return [] if text == "?" else [name.strip() for name in names if name.strip()]

    whole = Span(source, 0, "")
    machine = _Machine(reading, whole, listed, parts)
    if "tapes" in parts:
        machine.draft.tapes = count_of(parts["tapes"].text)
    delta = parts.get("transitions", whole)
    for statement in re.finditer(r"[^;\s][^;]*", delta.text):
        span = Span(source, delta.offset + statement.start(), statement[0])
        text = " ".join(span.text.split())
        if len(text) < 300 and (rule := _RULE.fullmatch(text)):
            machine.add(rule.groups(), span)
        else:
            machine.out.fault("syntax", 'write each transition as "p,a -> q,X,R;"', span)
    return machine.draft


def _sections(source: Source) -> dict[str, Span]:
    text = without_comments(source.text, "//")
    parts: dict[str, Span] = {}
    headings = list(islice(_HEADING.finditer(text), 100))
    for match, end in zip(headings, [*(each.start() for each in headings[1:]), len(text)]):
        key, place = role(match[1]), source.place_at(match.start(), len(match[1]))
        if key is None or fold(key) in ("blank", "tape", "before"):
            raise fault("unknown-key", f"{quote(match[1])} is not part of a Turing machine", place)
        if key in parts:
            raise fault("repeated-key", f"{quote(match[1])} is given twice", place)
        parts[key] = Span(source, match.end(), text[match.end() : end])
    return parts
