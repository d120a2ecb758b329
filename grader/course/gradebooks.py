"""Grades as CSV, and what a platform's gradebook file must do."""

import csv
from collections.abc import Callable, Iterable
from typing import Protocol, TextIO

from grader.course.graded import Graded
from grader.course.roster import Submission
from grader.phrases import number, printable

# The columns that each download adds to grades.csv.
EXTRAS = {
    "gradescope": ("id", "email", "submitted"),
    "canvas": ("id", "late"),
    "moodle": ("id",),
    "blackboard": ("id", "submitted"),
    "brightspace": ("id", "submitted"),
}


class Gradebook(Protocol):
    file: str
    warnings: list[str]

    def enter(self, submission: Submission, graded: Graded) -> str | None:
        """Returns the reason if the grade, or a member's, could not be entered."""

    def write(self, create: Callable[[str], TextIO]) -> None: ...


def as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    cell = printable(cell)
    return "'" + cell if cell.lstrip().startswith(tuple("=+-@＝＋－＠")) else cell


class Sheet:
    """A CSV file, to be opened as UTF-8 with a byte-order mark, which Excel needs."""

    def __init__(self, file: TextIO, header: Iterable[str]) -> None:
        self._writer = csv.writer(file)
        self.add(header)

    def add(self, cells: Iterable[str | float]) -> None:
        self._writer.writerow(as_text(c) if isinstance(c, str) else number(c) for c in cells)
