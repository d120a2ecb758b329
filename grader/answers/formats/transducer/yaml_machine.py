"""A Mealy or Moore machine in YAML, as states and arrows. drawn.py makes moves of those."""

import re

from grader.answers.answer import Reading
from grader.answers.documents.keys import fold, roles
from grader.answers.documents.yaml.nodes import Node, Table, is_blank, is_map, key_text, members
from grader.answers.drawing import Drawing, Machine
from grader.answers.formats.machines import yaml_keys
from grader.answers.formats.transducer import WRAPPERS
from grader.answers.formats.transducer.drawn import OUTPUT
from grader.answers.formats.transducer.labels import MooreNames, split_name
from grader.answers.formats.transducer.yaml_moves import (
    SHAPE,
    MoveReader,
    is_output_key,
    typed_text,
)
from grader.phrases import quote

_OWN_KEYS = roles(
    outputs="output stateoutputs outputfunction outputtable outputmap lambda λ",
    output_alphabet="outputalphabet outputsymbols gamma γ",
)
_USUAL = ("start", "transitions", "outputs", "states", "alphabet")
# `a/0` or `q/0` as a key or value, a line `p, a -> q, 0` or `p, a/0 -> q`, or the key "output".
_PLAIN_MOVE = re.compile(
    r"\w+ ?/ ?\w+|\w+, ?\w+ ?(?:(?:->|→) ?\w+ ?[,/]|/ ?\w+ ?(?:->|→)) ?\w+|out|output"
)
# YAML cuts `{a/b, R: q}` and `{a, Z/AZ: q}` into pieces that look like those.
_OTHER_MOVE = re.compile(r"/ ?\S+, ?[LRS] ?:|[{,] ?[^\s,:]+, ?[A-Z$][^,:]*/")


def unwrapped(node: Node) -> Node:
    return yaml_keys.unwrapped(node, (*WRAPPERS, *yaml_keys.ANY_WRAPPERS))


def role(key: str) -> str | None:
    return _OWN_KEYS.get(fold(key)) or yaml_keys.shared_role(key)


def looks_like_transducer(node: Node) -> bool:
    """By its own keys, or by a move with an output where nothing accepts."""
    table = unwrapped(node)
    if not (is_map(node) and is_map(table)):
        return False
    if any(fold(key) in WRAPPERS[:5] for key in node.key_texts()):
        return True
    values = {role(key_text(key)): value for key, value in table.pairs()}
    if "transitions" not in values or any(re.match("(?i)stack|tape", k) for k in table.key_texts()):
        return False
    if any(fold(key).startswith("output") and role(key) for key in table.key_texts()):
        return True
    accept = values.get("accept")
    if accept is not None and not is_blank(accept) and members(accept) != []:
        return False
    texts = yaml_keys.first_moves(table)
    return any(map(_PLAIN_MOVE.fullmatch, texts)) and not any(map(_OTHER_MOVE.search, texts))


def read_yaml(table: Table, reading: Reading) -> Drawing:
    values = yaml_keys.machine_values(table, role, _USUAL, SHAPE)
    reader = MoveReader(table, values, reading)
    outputs = values.get("outputs")
    pairs = list(outputs.pairs()) if is_map(outputs) else []  # a list is the output alphabet
    of_states = [(key, value) for key, value in pairs if not is_map(value)]
    rows = _rows(values["transitions"])
    labels = [text for _, row in rows if is_map(row) for text in row.key_texts()]
    names = [key for key, _ in rows] + (members(values.get("states", table)) or [])
    named = [split_name(text) for text in map(key_text, names) if _may_be_moore_name(text)]
    if any(named) and not (pairs or any("/" in label[1:] for label in labels)):
        reader.moore_names = MooreNames(named)
    reader.is_moore = bool(of_states or reader.moore_names)
    reader.is_moore = reader.is_moore or any(map(is_output_key, labels))
    out = reader.read()
    if isinstance(outputs, Table) and not outputs.items:  # a drawing whose states have none yet
        out.machine = Machine("moore", outputs)
    for key, value in of_states:
        if members(value) is not None:
            raise value.fault("wrong-shape", 'each state has one output, as in "outputs: {p: 0}"')
        if text := typed_text(value) or ("" if is_blank(value) else "ε"):
            reader.give_output(reader.state(key_text(key), key), text, value)
    _add_outputs_of_moves(out, [(key, value) for key, value in pairs if is_map(value)])
    declared = reader.declared
    _refuse_swapped(out, declared)
    if reader.listed is None:
        out.undeclared = {state: None for state in range(len(out.names)) if state not in declared}
    return out


def _rows(transitions: Node) -> list[tuple[Node, Node]]:
    tables = [each for each in members(transitions) or [transitions] if is_map(each)]
    return [pair for each in tables for pair in each.pairs()]


def _may_be_moore_name(name: str) -> bool:
    return len(name) < 200 and "," not in name


def _add_outputs_of_moves(out: Drawing, rows: list[tuple[Node, Table]]) -> None:
    """A Mealy machine's outputs may have a table of their own: `outputs: {p: {a: 0}}`."""
    cells = {
        (key_text(state), key_text(read)): value
        for state, row in rows
        for read, value in row.pairs()
    }
    used = set()
    for at, arrow in enumerate(out.arrows if cells else ()):
        cell = out.names[arrow.source], arrow.label
        if cell in cells and not arrow.boxes:
            out.arrows[at] = arrow._replace(boxes={OUTPUT: typed_text(cells[cell])})
            used.add(cell)
    for (state, read), value in cells.items():
        if (state, read) not in used:
            text = f"no move from {quote(state)} on {quote(read)} needs this output"
            out.fault("wrong-shape", text, value)


def _refuse_swapped(out: Drawing, declared: set[int]) -> None:
    """In `p, a -> 0, q`, the output would become a state and the state an output."""
    for arrow in out.arrows:
        if arrow.target not in declared and out.numbers.get(arrow.boxes.get(OUTPUT)) in declared:
            text = "the next state and the output seem to be swapped; the state comes first"
            out.fault("wrong-shape", text, arrow.spot)
