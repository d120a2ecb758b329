"""The many shapes of "transitions", all brought to rows of (label, target) pairs."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.formats.common.builder import Assembly
from grader.formats.common.keys import fold
from grader.formats.common.state_names import inside, split_list, written
from grader.formats.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    fields,
    is_bare,
    is_blank,
    is_map,
    members,
    piece,
    unfolded,
)
from grader.phrases import quote

_MOVE_KEYS = {
    **dict.fromkeys(("from", "source", "src", "state", "fromstate", "current"), "from"),
    **dict.fromkeys(("on", "symbol", "input", "with", "label", "read", "char"), "on"),
    **dict.fromkeys(("to", "target", "dst", "dest", "destination", "tostate", "next"), "to"),
}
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
ROW_SHAPE = "write a state's moves as q0: {a: q1, b: q0}, or one move as [q0, a, q1]"


class Row(NamedTuple):
    """The moves out of one state, as (label, target) pairs still to be read."""

    source: Node
    cells: list[tuple[Node, Node]]


def read_rows(node: Node, out: Assembly) -> Iterator[Row]:
    """Faults go to `out`, and the rest is still read."""
    for item in node.items if isinstance(node, Items) else [node]:
        if isinstance(item, Items):
            if len(item.items) == 3:
                yield Row(item.items[0], [(item.items[1], item.items[2])])
            else:
                advice = 'put several symbols in quotes ("a,b") and several targets in brackets'
                out.fault("wrong-shape", f"a move is [from, symbol, to]; {advice}", item)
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
            out.fault("wrong-shape", f"{quote(line)} is not a move; {ROW_SHAPE}", node)
        else:
            source, label, target = (piece(node, text) for text in match.groups())
            yield Row(source, [(label, target)])


def _rows_of_table(table: Table, out: Assembly, in_list: bool) -> Iterator[Row]:
    roles = {_MOVE_KEYS.get(fold(key)) for key in table.key_texts()} if in_list else ()
    if "from" in roles and "to" in roles:
        known, unknown = fields(table, lambda key: _MOVE_KEYS.get(fold(key)), out.faults)
        if "on" not in known or unknown:
            reason = 'a move is {from: q0, on: a, to: q1}; put a choice in quotes: "a,b"'
            out.fault("wrong-shape", reason, unknown[0][0] if unknown else table)
        else:
            yield Row(known["from"], [(known["on"], known["to"])])
        return
    for key, value in table.pairs():
        if is_map(value):
            yield Row(key, list(value.pairs()))
            continue
        tables = value.items if isinstance(value, Items) else [value]
        cells = [pair for each in tables if isinstance(each, Table) for pair in each.pairs()]
        if not is_bare(value) and (is_blank(value) or members(value) == []):
            yield Row(key, [])
        elif all(is_map(each) for each in tables):
            yield Row(key, cells)
        elif len(pair := split_list(inside(written(key), "([") or written(key))) == 2:
            yield Row(piece(key, pair[0]), [(piece(key, pair[1]), value)])
        else:
            reason = f"the moves of {quote(written(key))} are not clear; {ROW_SHAPE}"
            out.fault("wrong-shape", reason, key)
