"""Finds a Turing machine's table among a file's lines. Its cells tell it: they end in L, R or S."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice

from grader.answers.documents.keys import fold, roles
from grader.answers.documents.source import Source
from grader.answers.formats.table import latex
from grader.answers.formats.table.cells import (
    LINED_UP,
    SEPARATORS,
    Cell,
    has_separator,
    is_comment,
    is_rule,
    plain,
    split,
)
from grader.answers.formats.table.finding import (
    SEVERAL_TABLES,
    has_tabular,
    lines_under,
    may_be_row,
    within_limits,
)
from grader.answers.formats.table.framing import framed
from grader.answers.formats.table.grid import LATEX, Grid, Line, Row, filled
from grader.answers.formats.table.header import label_in
from grader.answers.formats.table.marks import ACCEPT, is_nothing
from grader.errors import GraderError, fault
from grader.limits import Limits
from grader.notation.quoting import in_quotes
from grader.notation.tape_labels import shifts_in
from grader.notation.tape_symbols import is_blank_sign

_LINES_SEARCHED, _LONGEST_SEARCHED, _ROWS_SAMPLED = 2_000, 20_000, 12
_PARTS = roles(
    read="reads input symbol inputsymbol readsymbol symbolread currentsymbol tapesymbol scanned",
    to="next nextstate newstate target goto tostate",
    write="writes output writesymbol newsymbol symbolwritten outputsymbol print",
    move="direction dir shift headmove movement movedirection",
)
_OURS = re.compile(
    r"[{(\[]{0,2}[^\s,=()]+ ?,.{0,40}(?<![^\s,(])(?:[LRSN]+|[←→]|(?i:left|right))[)\]}]{0,3}"
)
# Some books put the state last: (X, R, q1) or XRq1.
_STATE_LAST = re.compile(r"\(?([^\s,]+) ?, ?([LRSN]) ?, ?([^\s,)]+)\)?|(\S) ?([LRS]) ?([a-z]_?\w+)")
_MAY_HOLD_MOVE = re.compile(r"[LRSN←→]|(?i:left|right)")
_HOLDS_RESULT = re.compile(r", ?(?:[LRSN]{1,10}\b|[←→]|(?i:left|right)\b)|\S[LRS][a-z]_?\d")
_WORDED = re.compile(
    r"(?i)(?:(?:on|read|input|tape|symbol)[ :=]+){1,3}(\S+)|(\S+) \(blank\)|blank \((\S+)\)"
)


def parts_of(headings: Sequence[str]) -> list[str]:
    """What each column holds, in a table with a row for each move. Otherwise nothing."""
    found = [_PARTS.get(fold(each), "") for each in headings]
    return found if sorted(filter(None, found)) == ["move", "read", "to", "write"] else []


def symbol_in(heading: str) -> str:
    """The `a` of "Read a" or "δ(q, a)"."""
    if heading in (" ", ","):  # a cell has lost its quotes
        return in_quotes(heading)
    match = _WORDED.fullmatch(heading) if len(heading) < 40 else None
    return plain(next(filter(None, match.groups())) if match else label_in(heading)).text


def in_our_order(grid: Grid) -> dict[str, str]:
    """If the table's cells have the state last, each as `q, X, R`."""
    texts = {cell.text for row in grid.rows for cell in row.cells if len(cell.text) < 200}
    turned = {text: match for text in texts if (match := _STATE_LAST.fullmatch(text))}
    if len(turned) <= sum(1 for text in texts if _OURS.fullmatch(text)):
        return {}
    parts = {text: list(filter(None, match.groups())) for text, match in turned.items()}
    return {text: f"{to}, {write}, {move}" for text, (write, move, to) in parts.items()}


def is_turing_table(source: Source, rows: range, limits: Limits) -> bool:
    """Whether most of its cells are moves. An NFA's cell `{p,q,R}` may look like one."""
    with suppress(GraderError):
        if grid := find_table(source, rows, limits):
            cells = [cell for row in grid.rows for cell in row.cells if not is_nothing(cell.text)]
            is_listed = bool(parts_of([cell.text for cell in grid.columns]))
            return is_listed or 2 * sum(map(_is_result, cells)) > len(cells)
    return False


def find_table(source: Source, rows: range, limits: Limits) -> Grid | None:
    if has_tabular(source, rows):
        found = list(islice(_tabulars(source, rows, limits), 2))
        if len(found) > 1:
            raise fault("several-answers", SEVERAL_TABLES, found[1].columns[0].place)
        return found[0] if found else None
    lines = source.lines
    searched = [n for n in rows[:_LINES_SEARCHED] if may_be_row(lines[n][:_LONGEST_SEARCHED])]
    searched = _with_header_like_comment(source, rows, searched)
    best, room = (0, 0, ""), 30 * _LONGEST_SEARCHED
    for index, top in enumerate(searched[:-1]):
        below = searched[index + 1 : index + 1 + _ROWS_SAMPLED]
        if room < 0 or (best[0] and top > best[1]):
            break
        if not any(_MAY_HOLD_MOVE.search(lines[n]) for n in below[:3]):
            continue
        for separator in SEPARATORS:
            if has_separator(lines[top], separator) and has_separator(lines[below[0]], separator):
                room -= sum(len(lines[n]) + 20 for n in (top, *below))
                score = 0 if room < 0 else _score(source, top, below, separator)
                best = (score, top, separator) if score > best[0] else best
    score, top, separator = best
    if not score:
        return None
    below_all = within_limits(lines_under(source, range(top + 1, rows.stop), separator), limits)
    return _grid(split(source, top, separator), below_all, separator)


def _with_header_like_comment(source: Source, rows: range, searched: list[int]) -> list[int]:
    """With no corner cell, the header `#  0  1` begins as a comment does. It is only symbols."""
    lines = source.lines
    first = next((n for n in searched if _HOLDS_RESULT.search(lines[n][:2_000])), rows.start)
    top = next((n for n in range(first - 1, rows.start - 1, -1) if not is_rule(lines[n])), None)
    if top is None or not is_comment(lines[top]):
        return searched
    sign, *others = re.split(r"[\s,;|&]+", lines[top].strip())
    are_symbols = all(len(each) < 3 or is_blank_sign(each, None) for each in others)
    has_header = any(_may_head(source, n, first) for n in [n for n in searched if n < top][-3:])
    is_header = len(sign) == 1 and others and are_symbols and not has_header
    return [top, *(n for n in searched if n > top)] if is_header else searched


def _may_head(source: Source, top: int, first: int) -> bool:
    """Whether line `top` has a heading for each cell of the row on line `first`."""
    if max(len(source.lines[n]) for n in (top, first)) > _LONGEST_SEARCHED:
        return False
    for separator in (each for each in SEPARATORS if has_separator(source.lines[top], each)):
        row = Line(split(source, first, separator))
        grid = _grid(split(source, top, separator), [row], separator, is_sample=True)
        if grid and len(grid.columns) >= filled(grid.rows[0].cells):
            return True
    return False


def _score(source: Source, top: int, below: list[int], separator: str) -> int:
    """How many moves the first rows have, with line `top` for their header."""
    header = split(source, top, separator)
    lines = [Line(split(source, n, separator), not source.lines[n - 1].strip()) for n in below]
    grid = _grid(header, lines, separator, is_sample=True)
    return sum(_moves_in(row, grid) for row in grid.rows if grid.fits(row)) if grid else 0


def _tabulars(source: Source, rows: range, limits: Limits) -> Iterator[Grid]:
    for body in latex.tabulars(source, rows):
        lines = within_limits(map(Line, body), limits)
        for top in range(min(3, len(lines)) - 1, -1, -1):  # a heading may span the columns
            if grid := _grid(lines[top].cells, lines[top + 1 :], LATEX):
                yield grid
                break


def _is_result(cell: Cell) -> bool:
    return len(cell.text) < 200 and bool(
        _OURS.fullmatch(cell.text) or _STATE_LAST.fullmatch(cell.text)
    )


def _moves_in(row: Row, grid: Grid) -> int:
    if parts := parts_of([cell.text for cell in grid.columns]):
        return sum(
            1 for part, cell in zip(parts, row.cells) if part == "move" and shifts_in(cell.text)
        )
    return sum(map(_is_result, row.cells))


def _grid(
    header: list[Cell], lines: list[Line], separator: str, is_sample: bool = False
) -> Grid | None:
    """Any line that has a move is a row, or else a fault, so that none is lost in silence."""
    frame = None if any(map(_is_result, header)) else framed(header, lines, separator)
    if frame is None:
        return None
    grid, found = frame
    if not _may_be_header(grid):
        return None
    has_ended = False
    for line, row in found:
        has_moves = _moves_in(row, grid)
        if not has_moves and (has_ended or not _is_row_without_moves(line, row, grid)):
            if not any(_moves_in(each, grid) for each in grid.rows):
                return None
            has_ended = True
        elif has_ended and not is_sample:
            raise fault("several-answers", SEVERAL_TABLES, row.spot.place)
        elif not has_ended:
            grid.rows.append(row)
            grid.used.update(cell.row for cell in line.cells)
    return grid if any(_moves_in(row, grid) for row in grid.rows) else None


def _may_be_header(grid: Grid) -> bool:
    """A sentence or a key above the real header is none."""
    texts = [cell.text for cell in grid.columns if cell.text]
    if grid.separator not in LINED_UP or parts_of(texts):
        return bool(texts)
    words = [text for text in texts if len(text) > 3 and text.isalpha() and text.lower() != "blank"]
    return 2 * len(words) <= len(texts) and not any(c.text.endswith(":") for c in grid.corner)


def _is_row_without_moves(line: Line, row: Row, grid: Grid) -> bool:
    """Such as `*q4  -  -`, or a row whose cells are all mistyped. But `accept: q4` is none."""
    if row.name.endswith(":") or re.search("[:=] ", row.name) or row.name in ("State", "state"):
        return False
    if all(is_nothing(cell.text) for cell in row.cells):
        return " " not in row.name and bool(row.cells or ACCEPT in row.marks or not line.after_gap)
    return not line.after_gap and len(row.cells) >= len(grid.columns) and "=" not in line.texts
