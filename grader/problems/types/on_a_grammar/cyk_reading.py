"""Reads a CYK table: a row of sets for each length."""

import re
from collections.abc import Sequence

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Items, Node, Table, is_map, key_text, members
from grader.answers.formats.context_free.typed import Typed, from_node, plain_lines
from grader.answers.formats.readers import Entry, place_of
from grader.errors import fault, too_large
from grader.notation.charset import NOTHING
from grader.notation.faults import NotationError
from grader.notation.grammar_symbols import Vocabulary
from grader.notation.signs import EMPTY_SET_SIGNS
from grader.phrases import listing, plural, quote
from grader.problems.types.on_a_grammar.problem import under_key
from grader.theory.grammars.cyk import Cell

MOST_SYMBOLS = 30
_NONE = (
    *EMPTY_SET_SIGNS,
    "",
    "-",
    "–",
    "—",
    "_",
    "0",
    "none",
    "empty",
    "emptyset",
    "null",
    "~",
    "/",
)
_CELL = re.compile(r"[{\[][^{}\[\]]*(?:_\{\w+\}[^{}\[\]]*)*[}\]]|[^\s,;]+")
_BAR = re.compile(r"[|;\t]")


def cell_texts(entry: Entry, reading: Reading) -> list[list[Typed]]:
    """From length 1, although the table may stand on its head, as some books print it."""
    found = under_key(entry, reading, ("cyk", "table", "cyktable", "answer"))
    if isinstance(found, Items) or is_map(found):
        nodes = found.items if isinstance(found, Items) else found.items[1::2]
        rows = [_row(node) for node in nodes[: MOST_SYMBOLS + 1]]
    else:
        wholes = found if isinstance(found, list) else [from_node(found, None)]
        if sum(len(each.text) for each in wholes) > reading.limits.regex_size:
            raise too_large("this table is too long", "regex_size", place_of(entry))
        as_rows = (each._replace(text=each.text.replace("&", "|")) for each in wholes)
        lines = (line for whole in as_rows for line in plain_lines(whole))
        rows = [
            _in_line(line) for line in lines if not re.fullmatch(r"[|:+ ]*--[-|:+ ]*", line.text)
        ]
    if not rows or len(rows) > MOST_SYMBOLS or max(map(len, rows)) > MOST_SYMBOLS:
        text = "a table has a row of sets for each length, such as [A, {A, B}, ∅]"
        raise fault("wrong-shape", text, place_of(entry))
    return rows[::-1] if len(rows[0]) < len(rows[-1]) else rows


def _row(node: Node) -> list[Typed]:
    if isinstance(node, Table):  # a row of one set, without the brackets of a list
        return [_cell(node)]
    if isinstance(node, Items):
        return [_cell(each) for each in node.items] or [from_node(node, None)._replace(text="")]
    return _in_line(from_node(node, None))


def _cell(node: Node) -> Typed:
    items = members(node)
    if items is None:
        return from_node(node, None)
    return Typed(",".join(map(key_text, items)), lambda start, end: node.place)


def _in_line(line: Typed) -> list[Typed]:
    """Cells stand between bars. Where there are none, a set of several needs its braces."""
    if _BAR.search(line.text):
        cells = line.split(_BAR)
        is_framed = len(cells) > 2 and line.text.startswith("|") and line.text.endswith("|")
        return cells[1:-1] if is_framed else cells
    return [line.cut(*match.span()) for match in _CELL.finditer(line.text)] or [line]


def as_one_set(last_row: list[Typed]) -> Typed:
    """The last row is one set, with or without braces. Blank cells may square the table off."""
    filled = filter(None, (cell.text.strip() for cell in last_row))
    return last_row[0]._replace(text=", ".join(filled))


def read_table(
    entry: Entry, reading: Reading, names: Sequence[str], length: int
) -> tuple[list[list[Cell]], list[list[Typed]]]:
    rows = cell_texts(entry, reading)
    if len(rows) != length:
        text = f"the table has a row for each of {plural(length, 'symbol')}, not {len(rows)}"
        raise fault("wrong-shape", text, place_of(entry))
    rows[-1] = [as_one_set(rows[-1])]
    for at, row in enumerate(rows):
        while len(row) > length - at and not row[-1].text.strip():
            row.pop()
        if len(row) != length - at:
            text = f"the row for length {at + 1} has {plural(length - at, 'set')}, not {len(row)}; "
            raise row[0].fault(
                "wrong-shape", f"{text}write a set as {{A, B}}, and an empty one as ∅"
            )
    return [[_variables(each, names) for each in row] for row in rows], rows


def _variables(cell: Typed, names: Sequence[str]) -> Cell:
    found: set[int] = set()
    inner = re.sub(r"^[{\[]|(?<!_\{\w)[}\]]$", "", cell.text.strip())
    for part in inner.split(","):
        if part.strip() in _NONE or part.strip() == "{}":
            continue
        try:
            symbols = Vocabulary(names, NOTHING).form(part, 0, len(part))
        except NotationError:
            symbols = ()
        if not symbols or any(isinstance(each, str) or each >= len(names) for each in symbols):
            known = listing([quote(name) for name in names], "and", 12)
            raise cell.fault(
                "unknown-symbol", f"{quote(part.strip())} is no variable; they are {known}"
            )
        found.update(map(int, symbols))
    return frozenset(found)
