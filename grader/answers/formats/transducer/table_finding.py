"""Finds a state table among a file's lines. Its header may take three of them."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from grader.answers.answer import Reading
from grader.answers.documents.source import Source
from grader.answers.formats.table import latex
from grader.answers.formats.table.cells import (
    LINED_UP,
    SEPARATORS,
    Cell,
    has_separator,
    is_comment,
    is_rule,
    split,
)
from grader.answers.formats.table.finding import has_tabular
from grader.answers.formats.table.grid import LATEX, Row, filled, row_of
from grader.answers.formats.table.marks import is_nothing
from grader.answers.formats.transducer.table_header import (
    Column,
    Header,
    Holds,
    in_pairs,
    with_output_above,
)
from grader.errors import too_large
from grader.notation.output_labels import split_name, split_result

_LINES_SEARCHED, _ROWS_SAMPLED, _LONGEST_LINE = 60, 20, 4_000


class StateTable(NamedTuple):
    columns: list[Column]
    separator: str
    lines: list[list[Cell]]  # all that follow the header

    def fits(self, row: Row) -> bool:
        if self.separator in LINED_UP:
            return len(row.cells) == len(self.columns)
        return filled(row.cells) <= len(self.columns) <= len(row.cells)

    @property
    def rows(self) -> list[Row]:
        return [row for cells in self.lines if (row := row_of(cells))]


def find_table(
    source: Source, rows: range, reading: Reading, is_asked_for: bool
) -> StateTable | None:
    """Of the ways to cut the lines into cells, the one that fits the most rows counts."""
    header = Header(reading.alphabet, is_asked_for)
    if has_tabular(source, rows):
        bodies = (list(body) for body in latex.tabulars(source, rows))
        return next(filter(None, (_table_in(lines, LATEX, header) for lines in bodies)), None)
    lines = source.lines
    numbers = [n for n in rows if not (is_rule(lines[n][:_LONGEST_LINE]) or is_comment(lines[n]))]
    short = [n for n in numbers[:_LINES_SEARCHED] if len(lines[n]) <= _LONGEST_LINE]
    samples = [
        _table_in([split(source, n, separator) for n in short], separator, header)
        for separator in SEPARATORS
        if sum(has_separator(lines[n], separator) for n in short) > 1
    ]
    best = max(filter(None, samples), key=_rows_that_fit, default=None)
    if best is None:
        return None
    below = [n for n in numbers if n >= best.lines[0][0].row]
    if sum(20 + len(lines[n]) for n in below) > 6 * reading.limits.values:
        raise too_large("the table has too many entries", "values", source.place(below[0]))
    if longest := next((n for n in below if len(lines[n]) > _LONGEST_LINE), None):
        raise too_large("this line is too long", place=source.place(longest))
    return best._replace(
        lines=list(filter(None, (split(source, n, best.separator) for n in below)))
    )


def _rows_that_fit(table: StateTable) -> int:
    return sum(map(table.fits, table.rows[:_ROWS_SAMPLED]))


def _table_in(lines: list[list[Cell]], separator: str, header: Header) -> StateTable | None:
    lines = [cells for cells in lines if filled(cells)]
    for top in range(min(len(lines) - 1, _LINES_SEARCHED)):
        for columns, height in _readings(lines, top, header):
            table = StateTable(columns, separator, lines[top + height :])
            if _has_outputs(table) and not _is_a_row(lines[top], table):
                return table
    return None


def _readings(
    lines: Sequence[list[Cell]], top: int, header: Header
) -> Iterator[tuple[list[Column], int]]:
    """The columns that line `top` may stand over, and how many lines lie before the first row."""
    if columns := header.of_moves(lines[top]):
        yield columns, 1
    firsts = (cells[0] for cells in lines[max(top - 2, 0) : top])
    above = " ".join(cell.source.lines[cell.row][:_LONGEST_LINE] for cell in firsts)
    if columns := header.of_states(lines[top], above):
        if paired := in_pairs(columns, lines[top + 1]):
            yield paired, 2
        yield columns, 1
        if all(each.holds is Holds.MOVE for each in columns) and (
            wider := with_output_above(columns, above)
        ):
            yield wider, 1


def _is_a_row(cells: list[Cell], table: StateTable) -> bool:
    """Under a header that is not understood, `A | A,0 | B,0` could pass for lists of symbols."""
    row = row_of(cells)
    results = [split_result(cell.text) for cell in row.cells if cell.text] if row else []
    if not (row and results and all(results)):
        return False
    below = table.lines[:_ROWS_SAMPLED]
    pairs = (split_result(cell.text) for line in (cells, *below) for cell in line)
    has_own_row = any(each.name == row.name for each in map(row_of, below) if each)
    return not has_own_row and any(row.name in pair for pair in pairs if pair)


def _has_outputs(table: StateTable) -> bool:
    """Whether its first rows name one another, and have outputs where the header leaves room."""
    rows = list(islice(filter(None, map(row_of, table.lines)), _ROWS_SAMPLED))
    fitting = [row for row in rows if table.fits(row)]
    if not any(map(table.fits, rows[:2])):
        return False
    cells = [
        cell.text
        for row in fitting
        for cell, column in zip(row.cells, table.columns)
        if column.holds in (Holds.MOVE, Holds.TARGET) and not is_nothing(cell.text)
    ]
    names = {(split_name(row.name) or [row.name])[0] for row in rows}
    results = [split_result(text) for text in cells]
    if names.isdisjoint((result or [text])[0] for result, text in zip(results, cells)):
        return False
    if any(column.holds is Holds.OUTPUT for column in table.columns):
        return True
    if any(split_name(row.name) for row in fitting):
        return True
    # In a finite automaton's "p, q", the second is a state too.
    return all(results) or any(
        r and ("/" in text or r[1] not in names) for r, text in zip(results, cells)
    )
