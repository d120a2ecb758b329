"""Finds a table among a file's lines: its header, and what separates its cells."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, chain, islice

from grader.answers.documents.source import Source
from grader.answers.formats.table import latex
from grader.answers.formats.table.cells import (
    SEPARATORS,
    Cell,
    has_separator,
    is_comment,
    is_rule,
    split,
)
from grader.answers.formats.table.evidence import is_table
from grader.answers.formats.table.framing import grid_of
from grader.answers.formats.table.grid import LATEX, Grid, Line
from grader.errors import fault, too_large
from grader.limits import Limits

KEY_LINE = re.compile(r"""[ \t-]{0,80}["']?(\w[\w .'-]{0,60})["']?:(?!\S)(.*)""")
SEVERAL_TABLES = "a second table starts here; keep only the one that is your answer"

_LINES_SEARCHED = 2_000
_ROWS_SAMPLED = 30
_CHARACTERS_SAMPLED = 20_000
_CHARACTERS_TRIED = 600_000
_LONGEST_LINE = 200_000
_DECLARED_SEPARATOR = re.compile(r'"?sep=([^\w\s])"?\s*')  # as Excel reads it


def sample(source: Source, rows: range, is_announced: bool = False) -> Grid | None:
    """The first table's header and first rows, found with a bounded amount of work."""
    lines = source.lines
    if has_tabular(source, rows):
        return next((grid for grid, _ in _tabulars(source, rows)), None)
    declared = _DECLARED_SEPARATOR.fullmatch(lines[rows[0]]) if rows else None
    separators = (declared[1],) if declared else SEPARATORS
    searched = [n for n in rows[:_LINES_SEARCHED] if may_be_row(lines[n])]
    search = _Search(source, separators, is_announced)
    for index, top in enumerate(searched[:-1]):
        if KEY_LINE.match(lines[top]) or (declared and index == 0):
            continue
        if grids := search.under(top, searched[index + 1 : index + 1 + _ROWS_SAMPLED]):
            return max(grids, key=lambda grid: grid.fit)
        if search.allowance < 0:
            break
    return None


class _Search:
    def __init__(self, source: Source, separators: Sequence[str], is_announced: bool) -> None:
        self.source, self.separators, self.is_announced = source, separators, is_announced
        self.allowance = _CHARACTERS_TRIED

    def under(self, top: int, below: list[int]) -> list[Grid]:
        """The tables that have line `top` for a header: at most one for each separator."""
        source, lines, grids = self.source, self.source.lines, []
        sizes = accumulate(len(lines[n]) for n in below[:-1])
        below = below[: 1 + sum(size < _CHARACTERS_SAMPLED for size in sizes)]
        for separator in self.separators:
            if not all(has_separator(lines[n], separator) for n in (top, below[0])):
                continue
            self.allowance -= len(lines[top])
            header = split(source, top, separator)
            if not _may_be_header(header):
                continue
            self.allowance -= sum(len(lines[n]) + 20 for n in below)
            if self.allowance < -_CHARACTERS_TRIED:
                return []
            grid = grid_of(header, [_line(source, n, separator) for n in below], separator)
            if grid and is_table(grid, self.is_announced):
                grids.append(grid)
        return grids


def whole(source: Source, rows: range, limits: Limits, is_announced: bool) -> Grid | None:
    if has_tabular(source, rows):
        found = list(islice(_tabulars(source, rows), 2))
        # A tabular with no marks is still read, so that the student hears what it lacks.
        found = found or list(islice(_tabulars(source, rows, is_announced=True), 1))
        if len(found) > 1:
            raise fault("several-answers", SEVERAL_TABLES, found[1][0].columns[0].place)
        if not found:
            return None
        _, body = found[0]
        return grid_of(next(body), within_limits(map(Line, body), limits), LATEX)
    first = sample(source, rows, is_announced)
    if first is None:
        return None
    top, separator = first.columns[0].row, first.separator
    below = lines_under(source, range(top + 1, rows.stop), separator)
    return grid_of(split(source, top, separator), within_limits(below, limits), separator)


def may_be_row(line: str) -> bool:
    return 0 < len(line) <= _LONGEST_LINE and not is_rule(line) and not is_comment(line)


def _may_be_header(cells: list[Cell]) -> bool:
    """A cheap test that spares most prose the rest."""
    return (
        len(cells) < 9
        or 2 * sum(1 for cell in cells if len(cell.text) < 2) > len(cells)
        or (any(not cell.text or cell.text[0] == "[" for cell in cells))
    )


def _line(source: Source, row: int, separator: str) -> Line:
    return Line(split(source, row, separator), after_gap=not source.lines[row - 1].strip())


def lines_under(source: Source, rows: range, separator: str) -> Iterator[Line]:
    for row in rows:
        line = source.lines[row]
        if len(line) > _LONGEST_LINE:
            text = f"this line is over {_LONGEST_LINE:,} characters long"
            raise too_large(text, place=source.place(row))
        if may_be_row(line):
            yield _line(source, row, separator)


def within_limits(lines: Iterator[Line], limits: Limits) -> list[Line]:
    """Names, borders and blank cells are no moves, so there is room for twice as many."""
    kept: list[Line] = []
    room = 2 * limits.values
    for line in lines:
        room -= sum(1 + len(cell.text) // 8 for cell in line.cells)
        if room < 0:
            text = "the table has too many entries"
            raise too_large(text, "values", line.cells[0].place)
        if len(kept) > limits.states + _LINES_SEARCHED:
            text = f"there are over {limits.states:,} states"
            raise too_large(text, "states", line.cells[0].place)
        kept.append(line)
    return kept


def has_tabular(source: Source, rows: range) -> bool:
    lines = (source.lines[n] for n in rows[:_LINES_SEARCHED])
    return any(
        "\\begin" in line and latex.BEGIN.search(line) and not is_comment(line) for line in lines
    )


def _tabulars(
    source: Source, rows: range, is_announced: bool = False
) -> Iterator[tuple[Grid, Iterator[list[Cell]]]]:
    """A sample of each tabular that is a transition table, with all its rows from the header on."""
    for body in latex.tabulars(source, rows):
        first = list(islice(body, _ROWS_SAMPLED))
        for top, header in enumerate(first[:3]):
            grid = grid_of(header, [Line(cells) for cells in first[top + 1 :]], LATEX)
            if grid and is_table(grid, is_announced):
                yield grid, chain(first[top:], body)
                break
