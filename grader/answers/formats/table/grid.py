"""A table as cells: its corner, its headings and its rows."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.answers.formats.table.cells import LINED_UP, Cell
from grader.answers.formats.table.marks import is_nothing, split_marks

LATEX = "\\\\"  # stands for the separator of a tabular

WORD = re.compile(r"\w+")


class Line(NamedTuple):
    cells: list[Cell]
    after_gap: bool = False

    @property
    def texts(self) -> list[str]:
        return [cell.text for cell in self.cells if cell.text]


class Row(NamedTuple):
    spot: Cell
    name: str
    marks: frozenset[str]
    cells: list[Cell]  # those to the right of the name
    indent: int  # how many cells stand to its left


@dataclass
class Grid:
    separator: str
    corner: list[Cell]
    columns: list[Cell]
    rows: list[Row]
    second_header: Cell | None = None
    used: set[int] = field(default_factory=set)  # the numbers of the table's lines

    def fits(self, row: Row) -> bool:
        """Whether the row has a cell for each column, or may have left the last ones out."""
        count = filled(row.cells)
        if count > len(self.columns):
            return not any(split_marks(cell.text).name for cell in row.cells[len(self.columns) :])
        if self.separator == "\t":
            # Tabs may line columns up instead, and then several in a row are no blank cell.
            is_full = sum(1 for cell in row.cells if cell.text) == len(self.columns)
            in_step = is_full or len(self.corner) == row.indent + 1
            return in_step and not any("  " in cell.text for cell in row.cells)
        return self.separator in (*LINED_UP, LATEX) or len(row.cells) >= len(self.columns)

    @property
    def fit(self) -> float:
        return sum(map(self.fits, self.rows)) / len(self.rows)


def row_of(cells: list[Cell]) -> Row | None:
    """The first cell that is more than marks names the state."""
    marks: frozenset[str] = frozenset()
    for at, cell in enumerate(cells):
        name, more = split_marks(cell.text)
        marks |= more
        if name:
            return Row(cell, name, marks, cells[at + 1 :], at)
    return None


def filled(cells: list[Cell]) -> int:
    """The number of cells, without the blank ones at the end."""
    return next((n for n in range(len(cells), 0, -1) if cells[n - 1].text), 0)


def words_in(cells: Iterable[Cell]) -> set[str]:
    return {word for cell in cells if not is_nothing(cell.text) for word in WORD.findall(cell.text)}
