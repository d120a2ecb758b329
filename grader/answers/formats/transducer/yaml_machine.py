"""A Mealy or Moore machine in YAML, as states and arrows. drawn.py makes moves of those."""

import re

from grader.answers.answer import Reading
from grader.answers.documents.keys import fold, roles
from grader.answers.documents.yaml.nodes import (
    Node,
    Table,
    is_empty,
    is_map,
    key_text,
    members,
)
from grader.answers.drawing import Drawing, Machine
from grader.answers.formats.machines import yaml_keys
from grader.answers.formats.transducer import WRAPPERS, has_output_lines
from grader.answers.formats.transducer.drawn import OUTPUT
from grader.answers.formats.transducer.yaml_moves import SHAPE, MoveReader, is_output_key
from grader.answers.formats.transducer.yaml_names import moore_names, refuse_halved
from grader.answers.formats.transducer.yaml_outputs import add_to_moves, outputs_under

_OWN_KEYS = roles(
    outputs="output stateoutputs outputfunction outputtable outputmap lambda λ",
    output_alphabet="outputalphabet outputsymbols gamma γ",
)
_USUAL = ("start", "transitions", "outputs", "states", "alphabet")
# `a/0` or `q/0` as a key or value, a line `p, a -> q, 0` or `p, a/0 -> q`, or the key "output".
_PLAIN_MOVE = re.compile(
    r"\w+ ?/ ?\w+|\w+, ?\w+ ?(?:(?:->|→) ?\w+ ?[,/]|/ ?\w+ ?(?:->|→)) ?\w+|out|output"
    r"|(?:δ|delta|d)?\(\w+, ?\w+\) ?(?:=|->|→) ?\(\w+ ?[,/] ?\w+\)"  # δ(p, a) = (q, 0)
    r"|\w+ ?[-─—]{1,3} ?\w+ ?/ ?\w+ ?(?:-{1,3}>|─?→) ?\w+"  # p -a/0-> q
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
    if accept is not None and not is_empty(accept):
        return False
    if has_output_lines(table):
        return True
    texts = yaml_keys.first_moves(table)
    return any(map(_PLAIN_MOVE.fullmatch, texts)) and not any(map(_OTHER_MOVE.search, texts))


def read_yaml(table: Table, reading: Reading) -> Drawing:
    values = yaml_keys.machine_values(table, role, _USUAL, SHAPE)
    reader = MoveReader(table, values, reading)
    outputs = values.get("outputs")
    apart = [] if outputs is None else list(outputs_under(outputs))
    labels = [t for _, row in _rows(values["transitions"]) if is_map(row) for t in row.key_texts()]
    reader.moore_names = None if apart else moore_names(table, values, reading)
    reader.is_moore = bool(reader.moore_names) or any(each.read is None for each in apart)
    reader.is_moore = reader.is_moore or any(map(is_output_key, labels))
    out = reader.read()
    if isinstance(outputs, Table) and not outputs.items:  # a drawing whose states have none yet
        out.machine = Machine("moore", outputs)
    apart += reader.output_lines
    for each in apart:
        if each.read is None and each.text:
            reader.give_output(reader.state(each.state, each.state_node), each.text, each.node)
    add_to_moves(out, (each for each in apart if each.read is not None))
    declared = reader.declared
    _refuse_swapped(out, declared)
    refuse_halved(out, declared)
    if reader.listed is None:
        out.undeclared = {state: None for state in range(len(out.names)) if state not in declared}
    return out


def _rows(transitions: Node) -> list[tuple[Node, Node]]:
    tables = [each for each in members(transitions) or [transitions] if is_map(each)]
    return [pair for each in tables for pair in each.pairs()]


def _refuse_swapped(out: Drawing, declared: set[int]) -> None:
    """In `p, a -> 0, q`, the output would become a state and the state an output."""
    for arrow in out.arrows:
        if arrow.target not in declared and out.numbers.get(arrow.boxes.get(OUTPUT)) in declared:
            text = "the next state and the output seem to be swapped; the state comes first"
            out.fault("wrong-shape", text, arrow.spot)
