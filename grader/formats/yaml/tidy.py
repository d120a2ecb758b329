"""A short cut from text to nodes, for YAML so plain that it needs neither mending nor a parser.

It gives just the nodes that the long way gives, places included, or else declines.
"""

import re

from grader.formats.common.keys import meaning
from grader.formats.common.source import Source
from grader.formats.yaml.mend.flow import DEEPEST
from grader.formats.yaml.nodes import Items, Node, Origin, Table, Text

_WORD = r"\w{1,60}"
_LIST = rf"\[(?:{_WORD}(?:, {_WORD})*)?\]"
_CELL = rf"{_WORD}: (?:{_WORD}|{_LIST})"
# `even-a:`, `regex: (a|b)*`, `accept: [q0]` or `q0: {a: q1, b: [q0, q1]}`.
_LINE = re.compile(
    rf"( *)({_WORD}(?:-{_WORD}){{0,8}}):"
    r"(?: ([\w(][\w()|*+?]{0,900})"
    rf"| ({_LIST}|\{{(?:{_CELL}(?:, {_CELL}){{0,39}})?\}}))?"
)
_SKIPPED = re.compile(r" *(?:# [ -~]*)?")


def tidy_table(source: Source, first: int, lines: list[str], end: tuple[int, int]) -> Table | None:
    """The map in `lines`, which start at the file's line `first`. Open maps close at `end`."""
    if lines[-1] and _SKIPPED.fullmatch(lines[-1]):
        return None  # where the maps end then depends on the parser
    origin = Origin(source, first, _same_column)
    tables: list[Table] = []  # those still open, the outermost first
    waiting: Text | None = None  # a key with nothing after it on its line
    for row, line in enumerate(lines):
        match = _LINE.fullmatch(line)
        if match is None:
            if _SKIPPED.fullmatch(line):
                continue
            return None
        indent, name, plain, bracketed = match.groups()
        column = len(indent)
        if not tables or (waiting and column > tables[-1].column):
            if len(tables) + 3 > DEEPEST or (waiting and meaning(waiting.text) == "regex"):
                return None
            table = Table(origin, row, column, *end)
            table.items = []
            if tables:
                tables[-1].items.append(table)
            tables.append(table)
        elif waiting:
            tables[-1].items.append(_text(origin, waiting.row, waiting.end_column, ""))
        while column < tables[-1].column and len(tables) > 1:
            closed = tables.pop()
            closed.end_row, closed.end_column = row, column
        if column != tables[-1].column or (bracketed and "-" in name):
            return None
        if bracketed == "{}" and meaning(name) == "regex":
            return None
        key, at, waiting = _text(origin, row, column, name), column + len(name) + 2, None
        if plain:
            tables[-1].items += key, _text(origin, row, at, plain)
        elif bracketed:
            read = _list if bracketed[0] == "[" else _map
            tables[-1].items += key, read(origin, row, at, bracketed)
        else:
            tables[-1].items.append(key)
            waiting = key
    if waiting:
        tables[-1].items.append(_text(origin, waiting.row, waiting.end_column, ""))
    return tables[0] if tables else None


def _same_column(row: int, column: int) -> int:
    return column


def _text(origin: Origin, row: int, column: int, text: str) -> Text:
    # Most nodes are made here, and the constructor would double their cost.
    node = Text.__new__(Text)
    node.origin = origin
    node.row = node.end_row = row
    node.column = column
    node.end_column = column + len(text)
    node.text = text
    node.style = ""
    return node


def _list(origin: Origin, row: int, column: int, typed: str) -> Node:
    node = Items(origin, row, column, row, column + len(typed))
    node.items = []
    column += 1
    for word in typed[1:-1].split(", ") if typed != "[]" else ():
        node.items.append(_text(origin, row, column, word))
        column += len(word) + 2
    return node


def _map(origin: Origin, row: int, column: int, typed: str) -> Node:
    node = Table(origin, row, column, row, column + len(typed))
    items = node.items = []
    column += 1
    # Keys and values alike stand two characters apart: ": " or ", ".
    if "[" in typed:
        parts = re.findall(r"\[[^\]]*\]|\w+", typed)
    else:
        parts = typed[1:-1].replace(":", ",").split(", ") if typed != "{}" else []
    for part in parts:
        read = _list if part[0] == "[" else _text
        items.append(read(origin, row, column, part))
        column += len(part) + 2
    return node
