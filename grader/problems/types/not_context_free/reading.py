"""Reads a word and its pumps from YAML."""

import re
from collections.abc import Callable
from functools import partial
from typing import NamedTuple, TypeVar

from grader.answers.answer import Reading
from grader.answers.documents.keys import meaning
from grader.answers.documents.yaml.nodes import Node, Text, is_map, key_text, members
from grader.answers.formats.readers import Entry, as_node
from grader.errors import Message, Place, Wording
from grader.notation.charset import CharSet
from grader.problems.languages.pattern_lines import parsed, typed
from grader.problems.types.nonregular.reading import (
    insist_on_both,
    proof_fields,
    read_chosen,
    sample,
)
from grader.problems.types.not_context_free.form import LABELS
from grader.theory.patterns.five_parts.proof import MOST_PUMPS, FivePartPumping
from grader.theory.patterns.five_parts.reader import TOO_MANY, PumpLine
from grader.theory.patterns.parser.proofs import Chosen
from grader.theory.patterns.terms import Number

T = TypeVar("T")
_KEYS = ("word", "pump")
# A form has its own examples beside the blank.
_ADVICE = Wording('. Lines of the right form are "pump: 5" and "pump: [3, 5]"', "")
# Several pumps, as in `0 or 2`, `[0, 2]` and `i = 0, i = 2`, or the letters of five parts.
_FIVE_PARTS = re.compile(r"\b(?:or|and)\b|\[|[0-9] *[,;]|∈|\\in\b|[uv].*x|u.*w.*y")


class Proof(NamedTuple):
    argument: FivePartPumping
    places: dict[str, Place]


def read_proof(entry: Entry, reading: Reading, notes: list[Message]) -> Proof:
    values = _values(as_node(entry, reading.limits), reading.alphabet, notes)
    chosen = read_chosen(values["word"], reading.alphabet)
    argument = FivePartPumping(chosen.word, _pumps(values["pump"], chosen), chosen.letter)
    return Proof(argument, {key: value.place for key, value in values.items()})


def has_five_parts(entry: Entry, reading: Reading) -> bool:
    """Whether the pump looks meant for this lemma. `lint` has no problem to tell it."""
    node = as_node(entry, reading.limits)
    pairs = node.pairs() if is_map(node) else ()
    pumps = (value for key, value in pairs if meaning(key_text(key)) == "pump")
    return any(not isinstance(e, Text) or _FIVE_PARTS.search(e.text[:200]) for e in pumps)


def _values(node: Node, alphabet: CharSet | None, notes: list[Message]) -> dict[str, Node]:
    values = proof_fields(node, _KEYS, alphabet, notes)
    if not values:
        text = 'a proof that a language is not context-free has "word" and "pump". Two lines of '
        text += f"the right form are {sample('word', alphabet)} and {sample('pump', alphabet)}"
        raise node.fault("wrong-shape", text)
    insist_on_both(_KEYS, values, LABELS, alphabet)
    return values


def _pumps(node: Node, chosen: Chosen) -> tuple[Number, ...]:
    listed = members(node)
    if listed == []:
        raise node.fault("wrong-shape", f"this list has no pump{_ADVICE.in_a_file}")
    items = listed or [node]
    if len(items) > MOST_PUMPS:
        raise items[MOST_PUMPS].fault("notation", TOO_MANY)
    lines = [_parsed(each, partial(PumpLine, typed(each, None), chosen)) for each in items]
    books = {book for line in lines for book in line.books}
    pumps: list[Number] = []
    for item, line in zip(items, lines):
        pumps += _parsed(item, partial(line.pumps, books))
        if len(pumps) > MOST_PUMPS:
            raise item.fault("notation", TOO_MANY)
    return tuple(dict.fromkeys(pumps))


def _parsed(node: Node, read: Callable[[], T]) -> T:
    return parsed(node, typed(node, None), read, _ADVICE)
