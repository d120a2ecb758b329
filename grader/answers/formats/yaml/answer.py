"""One answer in YAML: a regex, or an automaton."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from functools import partial

from grader.answers.answer import IF_WRONG, Answer, Reading
from grader.answers.automaton import Automaton
from grader.answers.documents.foreign import wrong_machine
from grader.answers.documents.keys import OTHER_MACHINES, REMARKS, fold, meaning
from grader.answers.documents.yaml.nodes import (
    Node,
    Table,
    Text,
    comment_after,
    fields,
    is_blank,
    is_map,
    key_text,
    place_within,
    unfolded,
)
from grader.answers.expression import Expression, read_expression
from grader.answers.formats.turing import has_idle_directions, is_surely_turing, may_be_turing
from grader.answers.formats.yaml.automaton import read_automaton, read_layout
from grader.answers.formats.yaml.embedded_table import is_table, read_table
from grader.answers.formats.yaml.symbols import with_own_alphabet
from grader.answers.formats.yaml.usual import usual_automaton
from grader.answers.formats.yaml.wrappers import unwrapped
from grader.errors import GraderError, Message
from grader.phrases import closest, did_you_mean, listing, quote
from grader.theory.regex.dialects import SYNTAXES

AUTOMATON_KEYS = (
    "start",
    "accept",
    "transitions",
    "states",
    "alphabet",
    "epsilon_symbol",
    "epsilon_transitions",
    "table",
)
REGEX_KEYS = ("regex", "alphabet", "regex_syntax")
WRAPPERS = ("dfa", "nfa", "automaton", "machine", "answer")
_STAND_INS = {"accepts": "accept", "accept": "accepts", "rules": "transitions"}
# What programs keep beside an automaton. Whatever these hold, it is no part of the answer.
_EXTRAS = (
    "tests",
    "testcases",
    "teststrings",
    "examples",
    "meta",
    "metadata",
    "positions",
)


def answer_fields(
    table: Table, keys: Collection[str], faults: list[Message], notes: list[Message]
) -> dict[str, Node]:
    """The values under `keys`. Another key is a fault if it could hold part of the answer."""

    # "e: {a: o}" is a state's row that slipped out, although E is a name for the alphabet.
    texts = table.key_texts()
    maps = (key for key, value in zip(texts, table.items[1::2]) if len(key) < 3 and is_map(value))
    rows = set(maps) - {"T", "δ", "F"}
    meanings = [meaning(key) for key in texts if key not in rows]

    def name(key: str) -> str | None:
        known = None if key in rows else meaning(key)
        if key == "S" and meanings.count("start") > 1 and "states" not in meanings:
            known = "states"  # as in the tuple (S, Σ, δ, s0, F)
        if known not in keys and (known != "rules" or "transitions" not in meanings):
            known = _STAND_INS.get(known or "")
        return known if known in keys else None

    values, unknown = fields(table, name, faults)
    for key, value in unknown[:20]:
        text = key_text(key)
        if fold(text) in OTHER_MACHINES:
            raise wrong_machine(OTHER_MACHINES[fold(text)], key.place)
        if fold(text) in REMARKS or fold(text) == "layout":
            continue
        unused = [each for each in keys if each not in values]
        is_remark = isinstance(value, Text) and meaning(text) in (None, "table")
        if fold(text) in _EXTRAS or (is_remark and not closest(text, unused)):
            notes.append(ignored(key))
        else:
            reason = _unknown_key(text, value, list(keys), unused)
            faults.append(Message("unknown-key", reason, key.place))
    return values


def ignored(key: Node) -> Message:
    name = f"the key {quote(key_text(key))}"
    return Message("unknown-key", f"{name} was ignored", key.place, in_a_key=f"{name} is unknown")


def _unknown_key(name: str, value: Node, keys: list[str], unused: list[str]) -> str:
    if "transitions" in keys and is_map(value):
        labels = value.key_texts()
        if all(len(label) < 2 or label == "eps" or "," in label for label in labels):
            advice = 'check its indentation, as it belongs under "transitions"'
            if not closest(name, unused, 0.75):
                return f"{quote(name)} seems to be a state's row; {advice}"
    expected = f"; the keys here are {listing([quote(each) for each in keys[:4]])}"
    if meaning(name) and len(name) > 2:
        return f"{quote(name)} is not a key of this kind of answer{expected}"
    return f"unknown key {quote(name)}{did_you_mean(name, unused) or expected}"


def read_answer(node: Node, reading: Reading) -> Answer:
    if usual := usual_automaton(node, reading):
        return usual
    notes: list[Message] = []
    node = unwrapped(node, WRAPPERS, notes)
    if is_table(node):
        return read_table(node, {}, reading)
    if not is_map(node):
        return read_regex(node, reading)
    faults: list[Message] = []
    found = {meaning(key) for key in node.key_texts()}
    if "regex" not in found or "transitions" in found:
        automaton = _read_finite(node, reading, notes)
        if drawn := read_layout(node):
            layout = {name: drawn[name] for name in automaton.nfa.names if name in drawn}
            automaton = replace(automaton, layout=layout)
        return replace(automaton, notes=[*notes, *automaton.notes]) if notes else automaton
    values = answer_fields(node, REGEX_KEYS, faults, notes)
    if "regex_syntax" in values:
        syntax = key_text(values["regex_syntax"]).lower()
        if syntax not in SYNTAXES:
            raise values["regex_syntax"].fault("wrong-shape", "the syntax is unix or textbook")
        reading = reading._replace(dialect=SYNTAXES[syntax])
    reading = with_own_alphabet(reading, values)
    if faults:
        raise GraderError(*faults)
    return read_regex(values["regex"], reading, notes)


def _read_finite(node: Table, reading: Reading, notes: list[Message]) -> Automaton:
    """A Turing machine is refused as such, though `p, a -> q, X, R` could be three targets."""
    try:
        automaton = _read_machine(node, reading, notes)
    except GraderError:
        if may_be_turing(node):
            from grader.answers.formats.turing.entries import is_turing  # slow to import

            if is_surely_turing(node) or is_turing(node, reading):
                raise wrong_machine("turing", node.place) from None
        raise
    if has_idle_directions(automaton.nfa) and is_surely_turing(node):
        raise wrong_machine("turing", node.place)
    return automaton


def _read_machine(node: Table, reading: Reading, notes: list[Message]) -> Automaton:
    faults: list[Message] = []
    values = answer_fields(node, AUTOMATON_KEYS, faults, notes)
    if not values.keys() - {"alphabet"}:
        reason = 'an answer here has "regex", "table", or "start", "accept" and "transitions"'
        raise GraderError(*faults, Message("wrong-shape", reason, node.place))
    if (table := values.pop("table", None)) is not None:
        if "transitions" in values and not is_blank(values["transitions"]):
            notes.append(ignored(next(key for key, value in node.pairs() if value is table)))
        elif not isinstance(table, Text):
            values["transitions"] = table
        elif faults:
            raise GraderError(*faults)
        else:
            return read_table(table, values, reading)
    try:
        return read_automaton(node, values, reading, faults)
    except GraderError:
        # Lines such as "q0 a q1" are moves first, and the rows of a table only failing that.
        if faults or "transitions" not in values or not is_table(values["transitions"]):
            raise
    return read_table(values["transitions"], values, reading)


def read_regex(node: Node, reading: Reading, notes: Collection[Message] = ()) -> Expression:
    """A regex as typed, even where YAML saw a list (`[01]`) or a comment (`a #b`)."""
    text = node.text if isinstance(node, Text) else node.typed()
    if text is None or (not isinstance(node, Text) and text[0] not in "[{"):
        raise node.fault("wrong-shape", "a regex should be text, not a list or map")
    if isinstance(node, Text) and node.style in ("|", ">"):
        text = text.rstrip("\n")
    elif isinstance(node, Text) and "=" in text:
        text = unfolded(node)  # definitions
    notes, alphabet = list(notes), reading.alphabet
    if alphabet and alphabet.has("#") and (comment := comment_after(node)):
        if whole := _with_comment(text, comment, node, reading, notes):
            return whole
        reason = f"{quote(comment.strip())} was taken as a comment; if it is not, quote the regex"
        notes.append(Message(IF_WRONG, reason, node.place))
    if (
        alphabet
        and alphabet.has('"')
        and isinstance(node, Text)
        and (node.typed() or " ")[0] == '"'
    ):
        reason = "the outer quotes are not part of the regex; to match them, write '\"…\"'"
        notes.append(Message(IF_WRONG, reason, node.place))
    if not text and not is_blank(node):
        text = "()"  # a pair of quotes is how many write the empty word
    return _located_regex(text, node, reading, notes)


def _with_comment(
    text: str, comment: str, node: Node, reading: Reading, notes: list[Message]
) -> Expression | None:
    """The regex with as much of a supposed comment as is a regex too, if any of it is."""
    line = text + comment if text else comment.lstrip()
    # Where spaces are symbols, any text would be a regex, so there "# " starts a comment.
    has_space = reading.alphabet is not None and reading.alphabet.has(" ")
    starts = [m.start() for m in re.finditer(" +#(?= |$)" if has_space else " +#", line[:1000])]
    ends = [*starts, len(line)][:1] if has_space else [len(line), *starts[4::-1]]
    for end in [end for end in ends if end > len(text) and line[:2] != "# "]:
        with suppress(GraderError):
            reason = f'"#" is a symbol here, so the regex was read as {quote(line[:end])}'
            return _located_regex(
                line[:end], node, reading, [*notes, Message("hash", reason, node.place)]
            )
    return None


def _located_regex(text: str, node: Node, reading: Reading, notes: list[Message]) -> Expression:
    return read_expression(text, reading, node, partial(place_within, node, text), notes)
