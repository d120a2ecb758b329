"""The many shapes of "transitions", all brought to rows of (label, target) pairs."""

import re
from collections.abc import Iterator
from typing import NamedTuple, TypeGuard

from grader.answers.builder import Assembly
from grader.answers.documents.foreign import wrong_machine
from grader.answers.documents.keys import LOOKS, REMARKS, fold, roles
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    fields,
    is_bare,
    is_blank,
    is_map,
    key_text,
    piece,
    unfolded,
)
from grader.answers.formats.yaml.state_names import inside, split_list, written
from grader.phrases import did_you_mean, quote

_MOVE_KEYS = roles(
    source="from src state fromstate fromid sourcestate sourceid current currentstate origin "
    "start startstate statefrom",
    on="symbol symbols input inputs inputsymbol with withsymbol onsymbol oninput label read "
    "char chars character letter via by event trigger when value",
    target="to dst dest destination destinations destinationstate tostate tostates toid targets "
    "targetstate targetstates targetid next nextstate nextstates newstate end endstate "
    "stateto goto",
    moves="transitions transition edges delta",
)
_OTHER_MACHINES = roles(
    pda="push pop stack stacktop", turing="write direction", mealy="output out emit"
)
_IGNORED = (REMARKS | LOOKS | {"index", "transitionid"}) - {"type", "kind"}
_MOVE_SHAPE = "a transition is {from: q0, on: a, to: q1}"
Cells = list[tuple[Node, Node]]
_NAME = r"(\{[^{}]*\}|\([^()]*\)|\[[^\[\]]*\]|[^\s,(){}\[\]]+?)"
_TARGETS = r"((?:\([^()=>→]*\)|[^()=>→])+)"
_WRITTEN_MOVES = [
    re.compile(pattern)
    for pattern in (
        rf"(?:δ|delta)?\(?{_NAME}, *([^\s,()]*)\)? *(?:->|→|=>|=) *{_TARGETS}",
        rf"{_NAME} *-+([^\s-]*)-*[>→] *{_TARGETS}",
        rf"\(?{_NAME}, *([^\s,]*), *{_NAME}\)?",
        rf"{_NAME} +([^\s,]+) +(?:(?:->|→) *)?{_NAME}",
    )
]
ROW_SHAPE = "write a state's transitions as q0: {a: q1, b: q0}, or one transition as [q0, a, q1]"


class Row(NamedTuple):
    """The moves out of one state, as (label, target) pairs still to be read."""

    source: Node
    cells: Cells


def read_rows(node: Node, out: Assembly) -> Iterator[Row]:
    """Faults go to `out`, and the rest is still read."""
    for item in node.items if isinstance(node, Items) else [node]:
        if isinstance(item, Items):
            if len(item.items) == 3:
                yield Row(item.items[0], [(item.items[1], item.items[2])])
            else:
                advice = 'put several symbols in quotes ("a,b") and several targets in brackets'
                out.fault("wrong-shape", f"a transition is [from, symbol, to]; {advice}", item)
        elif isinstance(item, Table):
            yield from _rows_of_table(item, out, in_list=item is not node)
        elif isinstance(item, Text):
            yield from _written_moves(item, out)


def _written_moves(node: Text, out: Assembly) -> Iterator[Row]:
    for line in filter(str.strip, unfolded(node).split("\n")):
        line = line.strip().rstrip(";")
        matches = (pattern.fullmatch(line) for pattern in _WRITTEN_MOVES if len(line) < 200)
        match = next(filter(None, matches), None)
        if match is None:
            out.fault("wrong-shape", f"{quote(line)} is not a transition; {ROW_SHAPE}", node)
        else:
            source, label, target = (piece(node, text) for text in match.groups())
            yield Row(source, [(label, target)])


def _role(key: str) -> str | None:
    return _MOVE_KEYS.get(fold(key)) if len(key) > 1 else None


def _roles_in(node: Node) -> set[str | None]:
    return set(map(_role, node.key_texts())) if is_map(node) else set()


def _rows_of_table(table: Table, out: Assembly, in_list: bool) -> Iterator[Row]:
    found = _roles_in(table) if in_list else set()
    # "start" and "end" may also be states, each with its row.
    if "source" in found and not all(map(is_map, table.items[1::2])):
        yield from _described_move(table, out)
        return
    for key, value in table.pairs():
        if _holds_a_move(value):
            yield from _described_move(value, out)  # the key is the move's id
        elif (cells := read_cells(value, out)) is not None:
            yield Row(key, cells)
        elif len(pair := split_list(inside(written(key), "([") or written(key))) == 2:
            yield Row(piece(key, pair[0]), [(piece(key, pair[1]), value)])
        else:
            reason = f"the transitions of {quote(written(key))} are not clear; {ROW_SHAPE}"
            out.fault("wrong-shape", reason, key, "unclear row")


def _holds_a_move(node: Node) -> TypeGuard[Table]:
    """As in `t1: {from: q0, on: a, to: q1}`."""
    is_long = isinstance(node, Table) and len(node.items) > 4
    return is_long and _roles_in(node) >= {"source", "target"}


def _described_move(table: Table, out: Assembly) -> Iterator[Row]:
    """`{from: q0, on: a, to: q1}`, or a whole row: `{state: q0, a: q1}`, `{state: q0, on: {…}}`."""
    known, others = _move_fields(table, out)
    parts = [node for role, node in known.items() if role != "source"]
    cells: Cells | None = None
    if known.keys() == {"source", "on", "target"}:
        cells = [(known["on"], known["target"])]
    elif len(parts) == 1 and not is_blank(parts[0]):
        cells = read_cells(parts[0], out)
    elif not parts and others:
        cells, others = others, []
    if others:
        _refuse_key(*others[0], out)
    elif cells is None:
        out.fault("wrong-shape", f'{_MOVE_SHAPE}; for an ε-transition write "on: eps"', table)
    else:
        yield Row(known["source"], cells)


def _move_fields(table: Table, out: Assembly) -> tuple[dict[str, Node], Cells]:
    known, unknown = fields(table, _role, out.faults)
    others = []
    for key, value in unknown:
        name = fold(key_text(key))
        if name in _OTHER_MACHINES:
            raise wrong_machine(_OTHER_MACHINES[name], key.place)
        if name not in _IGNORED or is_bare(value):
            others.append((key, value))
    return known, others


def _refuse_key(key: Node, value: Node, out: Assembly) -> None:
    name = key_text(key)
    if is_bare(value):
        reason = f'{_MOVE_SHAPE}; put a choice in quotes ("a,b") and several targets in brackets'
    else:
        advice = did_you_mean(name, ("from", "on", "to", "symbol", "source", "target"), 0.7)
        reason = f"unknown key {quote(name)}{advice or '; ' + _MOVE_SHAPE}"
    out.fault("wrong-shape", reason, key)


def read_cells(node: Node, out: Assembly) -> Cells | None:
    """One state's moves, as a map or a list; None if `node` is neither."""
    if isinstance(node, Text):
        return [] if is_blank(node) and not is_bare(node) else None
    if isinstance(node, Table) and not node.items:
        return []
    cells: Cells = []
    for item in node.items if isinstance(node, Items) else [node]:
        if isinstance(item, Items) and len(item.items) == 2:
            cells.append((item.items[0], item.items[1]))
        elif not is_map(item):
            return None
        elif _spells_out_a_move(item):
            cells += _move_of_state(item, out)
        else:
            for label, value in item.pairs():
                cells.append((label, _target(value) if isinstance(value, Table) else value))
    return cells


def _spells_out_a_move(table: Table) -> bool:
    """As in `{on: a, to: q1}`."""
    found = _roles_in(table)
    return "on" in found and len(found) > 1


def _move_of_state(table: Table, out: Assembly) -> Cells:
    """`{on: a, to: q1}`, under the state that it leaves."""
    known, others = _move_fields(table, out)
    if "target" not in known and "state" in map(fold, table.key_texts()):
        known["target"] = known.pop("source")
    if others:
        _refuse_key(*others[0], out)
    elif known.keys() != {"on", "target"}:
        out.fault("wrong-shape", "under its state, a transition is {on: a, to: q1}", table)
    else:
        return [(known["on"], known["target"])]
    return []


def _target(node: Table) -> Node:
    """`{target: q1}` is q1."""
    if _roles_in(node) == {"target"} and len(node.items) == 2:
        return node.items[1]
    return node
