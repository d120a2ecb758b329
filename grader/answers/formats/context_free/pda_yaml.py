"""A pushdown automaton in YAML, as states and arrows. drawn.py makes moves of those."""

import re
from typing import NamedTuple

from grader.answers.answer import Reading
from grader.answers.documents.keys import REMARKS, fold, meaning, roles
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    fields,
    is_blank,
    is_map,
    key_text,
)
from grader.answers.drawing import Drawing, Tool
from grader.answers.formats.context_free.pda_moves import SHAPE, MoveReader
from grader.answers.formats.yaml.automaton import read_layout
from grader.answers.formats.yaml.symbols import read_alphabet
from grader.errors import GraderError, Message
from grader.notation.stack_labels import ARROW
from grader.phrases import did_you_mean, quote
from grader.theory.pushdown.machine import Mode

WRAPPERS = (
    "pda",
    "npda",
    "dpda",
    "pushdown",
    "pushdownautomaton",
    "automaton",
    "machine",
    "answer",
)
OWN_KEYS = roles(
    stack="initialstack initialstacksymbol stackstart startstack startstacksymbol stackbottom "
    "bottom z0 z",
    accept_by="acceptby acceptance acceptancemode acceptsby mode",
    stack_alphabet="stackalphabet stacksymbols gamma γ",
)
_SHARED_KEYS = ("start", "accept", "transitions", "states", "alphabet")
_MODES = {fold(each.value): each for each in Mode} | {
    "final": Mode.FINAL_STATE,
    "empty": Mode.EMPTY_STACK,
}
_NO_START = 'there is no start state; name it, as in "start: p"'


class Outlined(NamedTuple):
    drawing: Drawing
    stack: Node | None = None
    mode: Mode | None = None


def _role(key: str) -> str | None:
    shared = {"accepts": "accept", "rules": "transitions"}.get(meaning(key) or "", meaning(key))
    return OWN_KEYS.get(fold(key)) or (shared if shared in _SHARED_KEYS else None)


def unwrapped(node: Node) -> Node:
    for _ in range(3):
        if not is_map(node):
            break
        inner = [value for key, value in node.pairs() if fold(key_text(key)) in WRAPPERS]
        others = [key for key in node.key_texts() if fold(key) not in (*WRAPPERS, *REMARKS)]
        node = inner[0] if len(inner) == 1 and not others else node
    return node


def looks_pushdown(node: Node) -> bool:
    """By its own keys, or by a move with a comma before its arrow."""
    inner = unwrapped(node)
    if not is_map(inner):
        return False
    keys = [*map(fold, inner.key_texts()), *map(fold, node.key_texts() if is_map(node) else ())]
    if any(
        len(key) > 2 and (key in WRAPPERS[:5] or OWN_KEYS.get(key, "").startswith("stack"))
        for key in keys
    ):
        return True
    pending = [value for key, value in inner.pairs() if meaning(key_text(key)) == "transitions"]
    for each in pending:
        if isinstance(each, Table | Items) and len(pending) < 50:
            pending += each.items[:8]
    texts = (
        each.text if isinstance(each, Text) else each.typed() or ""
        for each in pending[1:] or pending
    )
    texts = (text[:200] for text in texts)
    return any(
        re.search(rf",.*,.*(?:{ARROW}|=).*,|^[^,]+,[^,]+(?:{ARROW}|/)[^,]+(?:$|\n)", text)
        for text in texts
    )


def read_yaml(node: Node, reading: Reading) -> Outlined:
    table = unwrapped(node)
    if not is_map(table):
        raise table.fault(
            "wrong-shape", 'a pushdown automaton has "start", "accept" and "transitions"'
        )
    values = _values(table)
    if reading.alphabet is None and "alphabet" in values:
        reading = reading._replace(alphabet=read_alphabet(values["alphabet"]))
    reader = MoveReader(Drawing(reading, table, Tool.FREE_TEXT, _NO_START))
    reader.read(values)
    out = reader.out
    out.points = {
        out.numbers[k]: point for k, point in read_layout(table).items() if k in out.numbers
    }
    return Outlined(out, values.get("stack"), _mode(values.get("accept_by")))


def _values(table: Table) -> dict[str, Node]:
    faults: list[Message] = []
    values, unknown = fields(table, _role, faults)
    for key, _ in unknown[:5]:
        if fold(name := key_text(key)) not in (*REMARKS, "layout"):
            keys = ("start", "accept", "stack", "transitions")
            advice = did_you_mean(name, keys) or f"; the keys here are {', '.join(keys)}"
            faults.append(Message("unknown-key", f"unknown key {quote(name)}{advice}", key.place))
    if "transitions" not in values and not faults:
        faults.append(Message("missing-key", f'this lacks "transitions"; {SHAPE}', table.place))
    if faults:
        raise GraderError(*faults)
    return values


def _mode(node: Node | None) -> Mode | None:
    if node is None or is_blank(node):
        return None
    if fold(key_text(node)) not in _MODES:
        raise node.fault("wrong-shape", "a machine accepts by final_state or by empty_stack")
    return _MODES[fold(key_text(node))]
