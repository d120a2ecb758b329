"""A pushdown automaton in YAML, as states and arrows. drawn.py makes moves of those."""

import re
from typing import NamedTuple

from grader.answers.answer import Reading
from grader.answers.documents.keys import fold, roles
from grader.answers.documents.yaml.nodes import (
    Node,
    is_blank,
    is_map,
    key_text,
)
from grader.answers.drawing import Drawing
from grader.answers.formats.context_free.pda_moves import SHAPE, MoveReader
from grader.answers.formats.machines.yaml_keys import (
    ANY_WRAPPERS,
    first_moves,
    machine_values,
    shared_role,
    unwrapped,
)
from grader.notation.signs import ARROW
from grader.theory.pushdown.machine import Mode

_OWN_WRAPPERS = ("pda", "npda", "dpda", "pushdown", "pushdownautomaton")
WRAPPERS = (*_OWN_WRAPPERS, *ANY_WRAPPERS)
OWN_KEYS = roles(
    stack="initialstack initialstacksymbol stackstart startstack startstacksymbol stackbottom "
    "bottom z0 z",
    accept_by="acceptby acceptance acceptancemode acceptsby mode",
    stack_alphabet="stackalphabet stacksymbols gamma γ",
)
_MODES = {fold(each.value): each for each in Mode} | {
    "final": Mode.FINAL_STATE,
    "empty": Mode.EMPTY_STACK,
}


class Outlined(NamedTuple):
    drawing: Drawing
    stack: Node | None = None
    mode: Mode | None = None


def _role(key: str) -> str | None:
    return OWN_KEYS.get(fold(key)) or shared_role(key)


def looks_pushdown(node: Node) -> bool:
    """By its own keys, or by a move with a comma before its arrow."""
    inner = unwrapped(node, WRAPPERS)
    if not is_map(inner):
        return False
    keys = [*map(fold, inner.key_texts()), *map(fold, node.key_texts() if is_map(node) else ())]
    if any(
        len(key) > 2 and (key in _OWN_WRAPPERS or OWN_KEYS.get(key, "").startswith("stack"))
        for key in keys
    ):
        return True
    return any(
        re.search(rf",.*,.*(?:{ARROW}|=).*,|^[^,]+,[^,]+(?:{ARROW}|/)[^,]+(?:$|\n)", text)
        for text in first_moves(inner)
    )


def read_yaml(node: Node, reading: Reading) -> Outlined:
    table = unwrapped(node, WRAPPERS)
    if not is_map(table):
        raise table.fault(
            "wrong-shape", 'a pushdown automaton has "start", "accept" and "transitions"'
        )
    values = machine_values(table, _role, ("start", "accept", "stack", "transitions"), SHAPE)
    out = MoveReader(table, values, reading).read()
    return Outlined(out, values.get("stack"), _mode(values.get("accept_by")))


def _mode(node: Node | None) -> Mode | None:
    if node is None or is_blank(node):
        return None
    if fold(key_text(node)) not in _MODES:
        raise node.fault("wrong-shape", "a machine accepts by final_state or by empty_stack")
    return _MODES[fold(key_text(node))]
